//! Finds the tests of an archive.

use super::layouts::{answer_paths, holds_generators, is_packed, lacks_only_a_number};
use crate::io::error::tell;
use crate::io::terminal::escape;
use std::cmp::Ordering;
use std::ffi::{OsStr, OsString};
use std::io;
use std::path::{Path, PathBuf};

const NO_CASES: &str =
    "no cases found (a case is NAME.in and NAME.out in a folder; --help lists the other layouts)";

pub struct Case {
    pub input: PathBuf,
    /// The answer files that exist.
    pub answers: Vec<PathBuf>,
    /// Where an answer was most likely to be.
    pub usual_answer: PathBuf,
}

/// The case whose input is `input`, if its name is that of an input.
pub fn case_of(input: &Path) -> io::Result<Option<Case>> {
    let paths = answer_paths(input)?;
    // An archive that has a folder for its answers should get one more there.
    let is_in_a_folder_apart = |path: &&PathBuf| {
        path.parent() != input.parent() && path.parent().map_or(false, Path::is_dir)
    };
    let usual_answer = paths.iter().find(is_in_a_folder_apart).or(paths.first());
    let existing = paths.iter().filter(|path| path.is_file());
    Ok(usual_answer.map(|usual_answer| Case {
        input: input.to_path_buf(),
        answers: existing.cloned().collect(),
        usual_answer: usual_answer.clone(),
    }))
}

/// The cases at or under `path`, in natural order. It is an error if there are none.
pub fn find(path: &Path) -> Result<Vec<Case>, String> {
    let mut cases = Vec::new();
    if path.is_dir() {
        cases = under(path).map_err(|cause| cause.to_string())?;
    } else {
        require_file(path)?;
        cases.extend(case_of(path).map_err(|cause| cause.to_string())?);
    }
    if !cases.is_empty() {
        return Ok(cases);
    }
    let names = visible_names(path).map_err(|cause| cause.to_string())?;
    let packed = names.iter().map(Path::new).find(|name| is_packed(name));
    Err(match packed.map(Path::display) {
        Some(archive) => format!("no cases found, but there is {archive}; unpack it first"),
        None => NO_CASES.to_string(),
    })
}

/// The cases in a folder and in its subfolders.
pub fn under(folder: &Path) -> io::Result<Vec<Case>> {
    let mut cases = Vec::new();
    walk(folder, &mut Vec::new(), &mut cases)?;
    Ok(cases)
}

/// Says why `path` cannot be read as a file, if it cannot.
pub fn require_file(path: &Path) -> Result<(), String> {
    match path.metadata() {
        Ok(metadata) if metadata.is_file() => Ok(()),
        Ok(_) => Err("not a regular file".to_string()),
        Err(cause) if cause.kind() != io::ErrorKind::NotFound => Err(cause.to_string()),
        Err(_) if path.is_symlink() => {
            Err("no such file: it is a link that leads nowhere".to_string())
        }
        Err(_) => Err("no such file or folder".to_string()),
    }
}

/// `above` holds the folders on the way here, since a link may lead back to one.
fn walk(folder: &Path, above: &mut Vec<PathBuf>, cases: &mut Vec<Case>) -> io::Result<()> {
    let identity = real_path(folder);
    if above.contains(&identity) {
        return Ok(());
    }
    above.push(identity);
    let names = visible_names(folder).map_err(|cause| {
        let message = format!("cannot list {}: {cause}", folder.display());
        io::Error::new(cause.kind(), message)
    })?;
    let has_plain_inputs = names.iter().any(|name| ends_in_in(name.as_ref()));
    for name in names {
        let path = folder.join(name);
        if path.is_dir() {
            let is_build_folder = path.join("CACHEDIR.TAG").exists();
            if !is_build_folder {
                walk(&path, above, cases)?;
            }
        } else if let Some(case) = case_of(&path)? {
            // Beside NAME.in files, a NAME.dat or a 1 with no answer is just another file.
            let needs_no_answer =
                (has_plain_inputs && !ends_in_in(&path)) || holds_generators(folder);
            if !(needs_no_answer && case.answers.is_empty()) {
                cases.push(case);
            }
        } else if above.len() > 1 && lacks_only_a_number(&path) {
            // In the top folder, these are most likely the solution's own files.
            tell(&format_args!(
                "warning: skipped {}, since the name of its folder is not a number",
                escape(&path.to_string_lossy())
            ));
        }
    }
    above.pop();
    Ok(())
}

/// The path with its links resolved, or the path as it is if that fails.
pub fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_path_buf())
}

fn ends_in_in(path: &Path) -> bool {
    path.extension() == Some(OsStr::new("in"))
}

/// The names in natural order, so that 2.in comes before 10.in.
fn visible_names(folder: &Path) -> io::Result<Vec<OsString>> {
    let mut names = Vec::new();
    for entry in folder.read_dir()? {
        let name = entry?.file_name();
        if !name.to_string_lossy().starts_with('.') && name != "__MACOSX" {
            names.push(name);
        }
    }
    names.sort_unstable_by(|one, other| natural_order(one, other));
    Ok(names)
}

/// Orders runs of digits by their value, however long they are.
fn natural_order(one: &OsStr, other: &OsStr) -> Ordering {
    let by_pieces = pieces(&one.to_string_lossy()).cmp(&pieces(&other.to_string_lossy()));
    by_pieces.then(one.cmp(other))
}

/// Each piece is some text, and then the length and the digits of the number after it.
fn pieces(mut name: &str) -> Vec<(&str, usize, &str)> {
    let mut pieces = Vec::new();
    while !name.is_empty() {
        let text_end = name.find(|c: char| c.is_ascii_digit());
        let (text, rest) = name.split_at(text_end.unwrap_or(name.len()));
        let digits_end = rest.find(|c: char| !c.is_ascii_digit());
        let (digits, rest) = rest.split_at(digits_end.unwrap_or(rest.len()));
        let digits = digits.trim_start_matches('0');
        pieces.push((text, digits.len(), digits));
        name = rest;
    }
    pieces
}
