//! Splits the arguments into words and options, before any of them is given a meaning.

use super::option_rows::{self, Spelling};
use super::tool_list::{ToolRow, TOOLS};
use crate::hash::xorshift::fresh_seed;
use crate::io::error::Error;
use crate::io::files::Files;
use crate::io::nearest::did_you_mean;
use crate::judge::build::SourceFile;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

/// A usage error, as the line to print.
pub type Misuse = String;

/// Why a command line did not run to its end.
pub enum Stop {
    Misuse(Misuse),
    Error(Error),
}

impl From<Misuse> for Stop {
    fn from(misuse: Misuse) -> Stop {
        Stop::Misuse(misuse)
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        Stop::Error(error)
    }
}

#[derive(Default)]
pub struct Options {
    pub words: Vec<OsString>,
    /// The options that nothing has claimed yet.
    given: Vec<Given>,
    /// An option that does not exist, at which the parsing has stopped.
    unknown: Option<String>,
}

struct Given {
    name: &'static str,
    /// Empty for a flag.
    value: OsString,
}

pub fn parse(arguments: Vec<OsString>) -> Result<Options, Misuse> {
    let mut options = Options::default();
    let mut arguments = arguments.into_iter();
    while let Some(argument) = arguments.next() {
        if argument == "--" {
            options.words.extend(&mut arguments);
        } else if argument.to_string_lossy().starts_with('-') && !is_source_file(&argument) {
            let text = argument.to_string_lossy();
            let typed = text.split('=').next().unwrap_or(&text);
            match option_rows::find(typed) {
                Some(known) => options
                    .given
                    .push(option(known, &argument, &mut arguments)?),
                None => {
                    options.unknown = Some(typed.to_string());
                    break;
                }
            }
        } else {
            options.words.push(argument);
        }
    }
    Ok(options)
}

/// Such a name may start with a dash, and still be no option.
fn is_source_file(argument: &OsStr) -> bool {
    let path = Path::new(argument);
    SourceFile::named(path).is_some() && path.is_file()
}

/// Reads `--flag`, `--name=value`, or `--name` and the first of the `later` arguments.
fn option(
    known: Spelling,
    argument: &OsStr,
    later: &mut impl Iterator<Item = OsString>,
) -> Result<Given, Misuse> {
    let name = known.name;
    let equals_sign = argument.to_string_lossy().find('=');
    if !known.takes_a_value {
        let value = OsString::new();
        return match equals_sign {
            Some(_) => Err(format!("{name} takes no value")),
            None => Ok(Given { name, value }),
        };
    }
    let value = match equals_sign {
        Some(sign) => Some(without_prefix(argument, sign + 1)?),
        None => later
            .next()
            .filter(|next| !next.to_string_lossy().starts_with("--")),
    };
    match value {
        Some(value) if !value.is_empty() => Ok(Given { name, value }),
        _ => Err(format!("{name} needs a value")),
    }
}

#[cfg(unix)]
fn without_prefix(argument: &OsStr, len: usize) -> Result<OsString, Misuse> {
    use std::os::unix::ffi::OsStrExt;
    Ok(OsStr::from_bytes(&argument.as_bytes()[len..]).into())
}

#[cfg(not(unix))]
fn without_prefix(argument: &OsStr, len: usize) -> Result<OsString, Misuse> {
    let text = argument
        .to_str()
        .ok_or("put a space, not =, before a value that is not Unicode")?;
    Ok(text[len..].into())
}

/// The choice that is named `typed`; the error lists them all.
pub fn choose<'a, T>(
    what: &str,
    typed: &str,
    choices: impl IntoIterator<Item = (&'a str, T)>,
) -> Result<T, Misuse> {
    let mut names = Vec::new();
    for (name, choice) in choices {
        if name == typed {
            return Ok(choice);
        }
        names.push(name);
    }
    let names = names.join(", ");
    Err(format!("unknown {what} {typed:?}; choose from {names}"))
}

impl Options {
    /// Claims the first word if it is `word`, and returns whether it was.
    pub fn take_word(&mut self, word: &str) -> bool {
        let is_first = self.words.first().map_or(false, |first| first == word);
        if is_first {
            self.words.remove(0);
        }
        is_first
    }

    /// Claims the first word if it is a tool.
    pub fn take_tool(&mut self) -> Option<&'static ToolRow> {
        TOOLS.iter().find(|row| self.take_word(row.name))
    }

    /// Refuses an option that does not exist, and suggests the nearest of those `taken` by `command`.
    pub fn refuse_unknown(&self, command: &str, taken: &[&str]) -> Result<(), Misuse> {
        let typed = match &self.unknown {
            Some(typed) => typed,
            None => return Ok(()),
        };
        let taken = taken.iter().copied().chain(["--help"]);
        let guess = did_you_mean(typed, taken).unwrap_or_else(|| ".".into());
        Err(format!(
            "unknown option {typed:?}{guess} For the options, run {command} --help"
        ))
    }

    pub fn has(&self, name: &str) -> bool {
        self.given.iter().any(|given| given.name == name)
    }

    pub fn values(&self, name: &str) -> Vec<OsString> {
        let named = self.given.iter().filter(|given| given.name == name);
        named.map(|given| given.value.clone()).collect()
    }

    /// Claims an option and returns its values.
    pub fn take_all(&mut self, name: &str) -> Vec<OsString> {
        let values = self.values(name);
        self.given.retain(|given| given.name != name);
        values
    }

    /// Claims an option and returns its last value.
    pub fn take(&mut self, name: &str) -> Option<OsString> {
        self.take_all(name).pop()
    }

    pub fn refuse_repeats(&self) -> Result<(), Misuse> {
        for Given { name, value } in &self.given {
            let contradicts = |other: &Given| other.name == *name && other.value != *value;
            if *name != "--against" && self.given.iter().any(contradicts) {
                return Err(format!("{name} is given twice, with different values"));
            }
        }
        Ok(())
    }

    /// A file, unless it is the standard stream.
    pub fn file(&mut self, name: &str) -> Option<PathBuf> {
        self.take(name)
            .filter(|path| path != "-")
            .map(PathBuf::from)
    }

    pub fn files(&mut self) -> Files {
        Files {
            input: self.file("--input"),
            output: self.file("--output"),
        }
    }

    pub fn flag(&mut self, name: &str) -> bool {
        self.take(name).is_some()
    }

    pub fn choice<'a, T>(
        &mut self,
        name: &str,
        choices: impl IntoIterator<Item = (&'a str, T)>,
    ) -> Result<Option<T>, Misuse> {
        let what = name.trim_start_matches('-');
        match self.take(name) {
            Some(typed) => choose(what, &typed.to_string_lossy(), choices).map(Some),
            None => Ok(None),
        }
    }

    pub fn number(&mut self, name: &str, least: u64, most: u64) -> Result<Option<u64>, Misuse> {
        let typed = match self.take(name) {
            Some(typed) => typed,
            None => return Ok(None),
        };
        match typed.to_string_lossy().parse() {
            Ok(number) if (least..=most).contains(&number) => Ok(Some(number)),
            _ => Err(format!(
                "{name} takes a whole number from {least} to {most}, not {typed:?}"
            )),
        }
    }

    /// `--seed`, or else a fresh one.
    pub fn seed(&mut self) -> Result<u64, Misuse> {
        let typed = self.number("--seed", 0, u64::MAX)?;
        Ok(typed.unwrap_or_else(fresh_seed))
    }

    /// Refuses any option that was not claimed.
    pub fn finish(&self, command: &str) -> Result<(), Misuse> {
        match self.given.first() {
            Some(given) => Err(format!("{} does not apply to {command}", given.name)),
            None => Ok(()),
        }
    }
}
