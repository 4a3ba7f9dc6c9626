//! The `args` file, which names the task of the cases at or under its folder.
//!
//! A folder is often downloaded from a stranger. So its lines are never run as they are: each is
//! parsed as a solver's arguments, and only what the parser understood is used.

use super::cases::real_path;
use crate::catalog::SolveCommand;
use crate::io::files::Files;
use crate::io::terminal::escape;
use crate::judge::lines::{read_saved, tidy};
use crate::judge::shell_words;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// The command line's own parser. An error is a message for the user.
pub type Parser = fn(Vec<OsString>) -> Result<SolveCommand, String>;

#[derive(Clone)]
pub struct Line {
    /// As the file has it, for the report.
    pub text: String,
    pub command: SolveCommand,
}

/// The lines of an `args` file, or why it cannot be read.
pub type Contents = Result<Vec<Line>, String>;

/// The `args` file in the folder of `input` or the nearest one above it.
pub fn nearest(input: &Path) -> Option<PathBuf> {
    let folder = folder_of(input);
    let real = real_path(folder);
    // The path as it was given comes first, since it may pass through a link.
    let has_a_name = |folder: &&Path| folder.file_name().is_some();
    let given = folder.ancestors().take_while(has_a_name);
    // A link that leads nowhere counts, or its cases would be judged as another task's.
    let is_there = |file: &PathBuf| file.is_file() || (file.is_symlink() && !file.exists());
    let folders = given.chain(real.ancestors());
    folders.map(|folder| folder.join("args")).find(is_there)
}

/// Whether `file` lies outside the folder that the user named, or that holds the named input.
pub fn is_above(file: &Path, named: &Path) -> bool {
    let folder = if named.is_dir() {
        named
    } else {
        folder_of(named)
    };
    !file.starts_with(folder) && !real_path(folder_of(file)).starts_with(real_path(folder))
}

fn folder_of(file: &Path) -> &Path {
    match file.parent() {
        Some(folder) if folder != Path::new("") => folder,
        _ => Path::new("."),
    }
}

/// Reads the lines that are not empty. `allowed` are the files that `test` was given.
///
/// A file that cannot be read fails only its own cases. A refused line is the outer error, which
/// stops the whole run.
pub fn read(file: &Path, parse: Parser, allowed: &Files) -> Result<Contents, String> {
    let name = file.to_string_lossy();
    let saved = match read_saved(file) {
        Ok(saved) => saved,
        Err(cause) => return Ok(Err(format!("cannot read {name}: {cause}"))),
    };
    let mut lines = Vec::new();
    for (index, line) in saved.split(|&byte| byte == b'\n').enumerate() {
        let text = String::from_utf8_lossy(&tidy(line, false)).into_owned();
        if text.trim().is_empty() {
            continue;
        }
        let command = parse_line(&text, parse, allowed).map_err(|cause| {
            format!(
                "{}, line {}: {cause}\n\
                 A line of an args file may hold only a mode and the options for solving. \
                 Correct or delete that line. Nothing was run.",
                escape(&name),
                index + 1
            )
        })?;
        lines.push(Line { text, command });
    }
    Ok(Ok(lines))
}

fn parse_line(text: &str, parse: Parser, allowed: &Files) -> Result<SolveCommand, String> {
    let words = shell_words::split(text)?;
    let command = parse(words.into_iter().map(OsString::from).collect())?;
    for (option, named, allowed) in [
        ("--input", &command.files.input, &allowed.input),
        ("--output", &command.files.output, &allowed.output),
    ] {
        let is_allowed =
            |name: &Path| Some(name.strip_prefix(".").unwrap_or(name)) == allowed.as_deref();
        if let Some(name) = named.as_deref().filter(|name| !is_allowed(name)) {
            return Err(format!(
                "{option} {name:?} names a file that you did not give to fixedset test"
            ));
        }
    }
    Ok(command)
}
