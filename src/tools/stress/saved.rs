//! The sample folder of one failure. It is always new, so nothing saved before is lost or mixed in.

use super::failure::Failure;
use crate::catalog::Job;
use crate::judge::Scratch;
use crate::tools::generate::Test;
use crate::tools::test::repeats::{EXTENSION, MOST_RECORDED};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

const ROOT: &str = "stress-failures";

/// Saves the `original` input and the `small` one, and returns the folder. It is named for the
/// test, with `-2`, `-3` and so on if a different failure has that name. An error is a message.
pub fn save(
    job: Job,
    test: &Test,
    original: &Failure,
    small: Option<&Failure>,
) -> Result<PathBuf, String> {
    let args = format!("{}\n", job.arguments());
    let mut files = vec![("args".to_string(), args.as_bytes())];
    for (name, failure) in [("case", Some(original)), ("small", small)] {
        if let Some(failure) = failure {
            files.push((format!("{name}.in"), &failure.input));
            files.push((format!("{name}.out"), &failure.answer));
        }
    }
    // One failing case fails a replay, so only one is repeated. The small one runs faster.
    let (repeated, runs) = match small.map(Failure::repeats) {
        Some(runs) if runs < MOST_RECORDED || runs <= original.repeats() => ("small", runs),
        _ => ("case", original.repeats()),
    };
    let record = format!("{runs}\n");
    if runs > 1 {
        files.push((format!("{repeated}.{EXTENSION}"), record.as_bytes()));
    }
    let task = job
        .name()
        .replace(" --format ", "-")
        .replace(" --task ", "-");
    let name = format!("{task}-{}-{}-{}", test.kind.name, test.size, test.seed);
    let root = root();
    write_folder(&root, &name, &files)
        .map_err(|cause| format!("cannot save the failure in {}: {cause}", root.display()))
}

/// A name and what the file holds.
type File<'a> = (String, &'a [u8]);

/// The folder is filled out of sight and then moved, since a cut case would fail a right solution.
fn write_folder(root: &Path, name: &str, files: &[File]) -> io::Result<PathBuf> {
    fs::create_dir_all(root)?;
    let drafts = Scratch::hidden_in(root)?;
    let draft = drafts.file("failure");
    fs::create_dir(&draft)?;
    for (name, bytes) in files {
        fs::write(draft.join(name), bytes)?;
    }
    let mut folder = root.join(name);
    let mut number = 1;
    // A folder that cannot be read is left alone.
    while !has_exactly(&folder, files).unwrap_or(false) {
        if folder.symlink_metadata().is_ok() {
            number += 1;
            folder = root.join(format!("{name}-{number}"));
            continue;
        }
        match fs::rename(&draft, &folder) {
            Ok(()) => break,
            // Another run has just taken the name.
            Err(_) if folder.exists() => {}
            Err(cause) => return Err(cause),
        }
    }
    Ok(folder)
}

/// A link of that name may have come with downloaded cases, and must not choose where we write.
fn root() -> PathBuf {
    let mut root = PathBuf::from(ROOT);
    let mut number = 1;
    while root.is_symlink() {
        number += 1;
        root = PathBuf::from(format!("{ROOT}-{number}"));
    }
    root
}

fn has_exactly(folder: &Path, files: &[File]) -> io::Result<bool> {
    for (name, bytes) in files {
        let file = folder.join(name);
        // Reading a pipe of that name would never end.
        if !file.is_file() || fs::read(file)? != *bytes {
            return Ok(false);
        }
    }
    Ok(folder.read_dir()?.count() == files.len())
}
