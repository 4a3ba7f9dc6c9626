//! Writes tests together with their answers: one for `stress`, or a folder for `gen --cases`.

use super::Test;
use crate::catalog::job::Job;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use crate::solvers::run::Run;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// A test of this size can be checked by eye.
const SMALL_SIZE: u64 = 5;
const MIDDLE_SIZE: u64 = 1000;

/// Writes this program's own answer to `input`.
pub fn solve(job: Job, input: &mut dyn Read, answer: &mut dyn Write) -> Result<(), Error> {
    let mut console = Console::new(input, answer, Cpu::detect());
    job.solve(&mut console, &mut Run::new(None))?;
    console.out.flush()
}

pub fn write_case(job: Job, test: &Test, input: &Path, answer: &Path) -> io::Result<()> {
    let mut file = File::create(input)?;
    let mut out = Writer::new(&mut file);
    test.write(&mut out)
        .and_then(|()| out.flush())
        .map_err(cause_of)?;
    solve(job, &mut File::open(input)?, &mut File::create(answer)?).map_err(cause_of)
}

/// The reader and the writer speak of "the input" and "the output", which would mislead here.
fn cause_of(error: Error) -> io::Error {
    match error {
        Error::Io { cause, .. } => cause,
        other => io::Error::new(io::ErrorKind::Other, other.to_string()),
    }
}

/// The sizes of a folder's tests, in order. There are fewer than three only if `largest` is tiny.
pub fn sizes_up_to(largest: u64) -> Vec<u64> {
    let small = SMALL_SIZE.min(largest);
    let middle = MIDDLE_SIZE.min((small + largest) / 2);
    let mut sizes = vec![small, middle, largest];
    sizes.dedup();
    sizes
}

/// The files are numbered in the order of `tests`. If one is in the way, nothing is written.
pub fn write_folder(job: Job, tests: &[Test], folder: &Path) -> Result<(), Error> {
    let files_of = |index: usize| -> [PathBuf; 2] {
        let Test { kind, size, .. } = tests[index];
        ["in", "out"]
            .map(|ending| folder.join(format!("{:02}-{}-{size}.{ending}", index + 1, kind.name)))
    };
    let args = folder.join("args");
    let all: Vec<PathBuf> = (0..tests.len())
        .flat_map(files_of)
        .chain([args.clone()])
        .collect();
    let failed = |cause| Error::io(&format!("write the cases in {}", folder.display()), cause);
    // A link that leads nowhere is in the way too.
    if let Some(file) = all.iter().find(|file| file.symlink_metadata().is_ok()) {
        let reason = format!(
            "{} already exists; choose another folder, or delete it",
            file.display()
        );
        return Err(failed(io::Error::new(io::ErrorKind::AlreadyExists, reason)));
    }
    fs::create_dir_all(folder).map_err(failed)?;
    fs::write(args, job.arguments() + "\n").map_err(failed)?;
    for (index, test) in tests.iter().enumerate() {
        let [input, answer] = files_of(index);
        if let Err(cause) = write_case(job, test, &input, &answer) {
            // A case that is cut short would fail a right solution. The error to report is the first.
            let _ = fs::remove_file(input).and_then(|()| fs::remove_file(answer));
            return Err(failed(cause));
        }
    }
    Ok(())
}
