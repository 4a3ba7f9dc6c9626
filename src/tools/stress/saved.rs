//! The sample folder of one failure. It is always new, so nothing saved before is lost or mixed in.

use super::failure::Failure;
use crate::catalog::job::Job;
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

fn write_folder(root: &Path, name: &str, files: &[File]) -> io::Result<PathBuf> {
    fs::create_dir_all(root)?;
    let mut folder = root.join(name);
    let mut number = 1;
    while let Err(cause) = fs::create_dir(&folder) {
        if cause.kind() != io::ErrorKind::AlreadyExists {
            return Err(cause);
        }
        // A folder that cannot be read is left alone.
        if has_exactly(&folder, files).unwrap_or(false) {
            return Ok(folder);
        }
        number += 1;
        folder = root.join(format!("{name}-{number}"));
    }
    for (name, bytes) in files {
        if let Err(cause) = fs::write(folder.join(name), bytes) {
            // A case that is cut short would fail a right solution.
            fs::remove_dir_all(&folder)?;
            return Err(cause);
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
