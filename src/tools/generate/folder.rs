//! The folder that `gen --cases` writes.

use super::cases::write_case;
use super::kinds::MARKERS;
use super::Test;
use crate::catalog::Job;
use crate::io::error::Error;
use crate::io::terminal::escape;
use crate::judge::Scratch;
use crate::tools::test::{args, cases, repeats};
use std::fs;
use std::io;
use std::path::Path;

/// A test of this size can be checked by eye.
const SMALL_SIZE: u64 = 5;
const MIDDLE_SIZE: u64 = 1000;
/// A query lands in an empty slot of FKS in 1 run of 7, so 36 runs miss that about once in 240 times.
/// They are spread over several cases, for a solution that draws the same functions in every run.
const MARKER_CASES: u64 = 4;
const MARKER_RUNS: u64 = 9;

/// The sizes of a folder's tests, in order. There are fewer than three only if `largest` is tiny.
pub fn sizes_up_to(largest: u64) -> Vec<u64> {
    let small = SMALL_SIZE.min(largest);
    let middle = MIDDLE_SIZE.min((small + largest) / 2);
    let mut sizes = vec![small, middle, largest];
    sizes.dedup();
    sizes
}

/// More tests like the `smallest`, for a solution that takes the mark of an empty slot for a key.
pub fn marker_tests(smallest: &Test) -> Vec<Test> {
    if !(MARKERS.suits)(smallest.task) {
        return Vec::new();
    }
    let seeds = (0..MARKER_CASES).map(|number| smallest.seed.wrapping_add(number));
    Vec::from_iter(seeds.map(|seed| smallest.with(&MARKERS, smallest.size, seed)))
}

/// The files are numbered in the order of `tests`. If one is in the way, nothing is written.
pub fn write(job: Job, tests: &[Test], folder: &Path) -> Result<(), Error> {
    check_nothing_is_in_the_way(tests, folder)
        .and_then(|()| write_files(job, tests, folder))
        .map_err(|cause| Error::io(&format!("write the cases in {}", folder.display()), cause))
}

/// The ending and the name of each file of a case. The input is last, since it makes the case appear.
fn files_of(tests: &[Test], index: usize) -> Vec<(&'static str, String)> {
    let Test { kind, size, .. } = tests[index];
    let mut endings = vec!["out", "in"];
    if kind.name == MARKERS.name {
        endings.insert(0, repeats::EXTENSION);
    }
    let name = |ending| format!("{:02}-{}-{size}.{ending}", index + 1, kind.name);
    Vec::from_iter(endings.into_iter().map(|ending| (ending, name(ending))))
}

fn check_nothing_is_in_the_way(tests: &[Test], folder: &Path) -> io::Result<()> {
    let refusal = |reason: String| Err(io::Error::new(io::ErrorKind::AlreadyExists, reason));
    let files = (0..tests.len()).flat_map(|index| files_of(tests, index));
    for name in files.map(|(_, name)| name).chain(["args".into()]) {
        let file = folder.join(name);
        // A link that leads nowhere is in the way too.
        if file.symlink_metadata().is_ok() {
            return refusal(format!(
                "{} already exists; choose another folder, or delete it",
                file.display()
            ));
        }
    }
    if !folder.is_dir() {
        return Ok(());
    }
    for case in cases::under(folder)? {
        if args::nearest(&case.input).map_or(true, |file| args::is_above(&file, folder)) {
            return refusal(format!(
                "it already has the case {}, and a new args file would change that case's task; \
                 choose another folder",
                escape(&case.input.to_string_lossy())
            ));
        }
    }
    Ok(())
}

/// Each file is written out of sight and then moved, since a cut case would fail a right solution.
fn write_files(job: Job, tests: &[Test], folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let drafts = Scratch::hidden_in(folder)?;
    fs::write(drafts.file("args"), job.arguments() + "\n")?;
    fs::rename(drafts.file("args"), folder.join("args"))?;
    for (index, test) in tests.iter().enumerate() {
        write_case(job, test, &drafts.file("in"), &drafts.file("out"))?;
        fs::write(drafts.file(repeats::EXTENSION), format!("{MARKER_RUNS}\n"))?;
        for (ending, name) in files_of(tests, index) {
            fs::rename(drafts.file(ending), folder.join(name))?;
        }
    }
    Ok(())
}
