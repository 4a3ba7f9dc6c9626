//! Splits the arguments into words and options, before any of them is given a meaning.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

/// A usage error, as the line to print.
pub type Misuse = String;

const WITH_VALUE: [&str; 15] = [
    "--format",
    "--seed",
    "--input",
    "--output",
    "--probe",
    "--hash",
    "--kind",
    "--size",
    "--against",
    "--command",
    "--mode",
    "--time-limit",
    "--memory-limit",
    "--rounds",
    "--checkout",
];
const FLAGS: [&str; 5] = ["--short", "--stats", "--list", "--help", "--version"];

#[derive(Default)]
pub struct Options {
    pub words: Vec<OsString>,
    /// The options that nothing has claimed yet.
    given: Vec<(&'static str, OsString)>,
}

pub fn parse(arguments: Vec<OsString>) -> Result<Options, Misuse> {
    let mut options = Options::default();
    let mut arguments = arguments.into_iter();
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        if !text.starts_with('-') {
            options.words.push(argument);
            continue;
        }
        let (typed, attached) = match text.split_once('=') {
            Some((name, _)) => (name, true),
            None => (&*text, false),
        };
        let name = known_option(typed)?;
        let value = match (WITH_VALUE.contains(&name), attached) {
            (true, true) => Some(without_prefix(&argument, typed.len() + 1)?),
            (true, false) => arguments
                .next()
                .filter(|next| !next.to_string_lossy().starts_with("--")),
            (false, true) => return Err(format!("{name} takes no value")),
            (false, false) => Some(name.into()),
        };
        let value = value
            .filter(|value| !value.is_empty())
            .ok_or(format!("{name} needs a value"))?;
        options.given.push((name, value));
    }
    Ok(options)
}

fn known_option(typed: &str) -> Result<&'static str, Misuse> {
    let long = match typed {
        "-h" => "--help",
        "-V" => "--version",
        other => other,
    };
    choose(
        "option",
        long,
        WITH_VALUE.iter().chain(&FLAGS).map(|&name| (name, name)),
    )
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
    Err(format!(
        "unknown {what} {typed:?}; choose from {}",
        names.join(", ")
    ))
}

impl Options {
    /// Claims an option and returns its values.
    pub fn take_all(&mut self, name: &str) -> Vec<OsString> {
        let values = self
            .given
            .iter()
            .filter(|given| given.0 == name)
            .map(|given| given.1.clone())
            .collect();
        self.given.retain(|given| given.0 != name);
        values
    }

    /// Claims an option and returns its last value.
    pub fn take(&mut self, name: &str) -> Option<OsString> {
        self.take_all(name).pop()
    }

    pub fn refuse_repeats(&self) -> Result<(), Misuse> {
        let contradicts = |(name, value): &&(&str, OsString)| {
            *name != "--against"
                && self
                    .given
                    .iter()
                    .any(|other| other.0 == *name && other.1 != *value)
        };
        let repeat = self.given.iter().find(contradicts);
        repeat.map_or(Ok(()), |(name, _)| {
            Err(format!("{name} is given twice, with different values"))
        })
    }

    /// A file, unless it is the standard stream.
    pub fn file(&mut self, name: &str) -> Option<PathBuf> {
        self.take(name)
            .filter(|path| path != "-")
            .map(PathBuf::from)
    }

    pub fn flag(&mut self, name: &str) -> bool {
        self.take(name).is_some()
    }

    pub fn choice<'a, T>(
        &mut self,
        name: &str,
        choices: impl IntoIterator<Item = (&'a str, T)>,
    ) -> Result<Option<T>, Misuse> {
        self.take(name)
            .map(|typed| choose(&name[2..], &typed.to_string_lossy(), choices))
            .transpose()
    }

    pub fn number(&mut self, name: &str, least: u64, most: u64) -> Result<Option<u64>, Misuse> {
        let parse = |typed: OsString| match typed.to_string_lossy().parse() {
            Ok(number) if (least..=most).contains(&number) => Ok(number),
            _ => Err(format!(
                "{name} takes a whole number from {least} to {most}, not {typed:?}"
            )),
        };
        self.take(name).map(parse).transpose()
    }

    /// Refuses whatever was not claimed.
    pub fn finish(self, command: &str) -> Result<(), Misuse> {
        match self.given.first() {
            Some((name, _)) => Err(format!("{name} does not apply to {command}")),
            None => Ok(()),
        }
    }
}
