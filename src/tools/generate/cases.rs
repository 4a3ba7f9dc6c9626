//! Writes a test together with its answer, for `stress` and for `gen --cases`.

use super::Test;
use crate::catalog::Job;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::judge::process;
use crate::machine::cpu::Cpu;
use crate::solvers::run::Run;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

/// Writes this program's own answer to `input`.
pub fn solve(job: Job, input: &mut dyn Read, answer: &mut dyn Write) -> Result<(), Error> {
    let mut console = Console::new(input, answer, Cpu::detect());
    job.solve(&mut console, &mut Run::new(None))?;
    console.out.flush()
}

/// It stops early after Ctrl-C, and leaves the files cut short.
pub fn write_case(job: Job, test: &Test, input: &Path, answer: &Path) -> io::Result<()> {
    let mut file = UntilInterrupted(File::create(input)?);
    let mut out = Writer::new(&mut file);
    test.write(&mut out)
        .and_then(|()| out.flush())
        .map_err(cause_of)?;
    let mut answer = UntilInterrupted(File::create(answer)?);
    solve(job, &mut File::open(input)?, &mut answer).map_err(cause_of)
}

struct UntilInterrupted(File);

impl Write for UntilInterrupted {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if process::interrupted() {
            // After an error of the kind `Interrupted`, the caller would only try again.
            return Err(io::Error::new(io::ErrorKind::Other, "interrupted"));
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// The reader and the writer speak of "the input" and "the output", which would mislead here.
fn cause_of(error: Error) -> io::Error {
    match error {
        Error::Io { cause, .. } => cause,
        other => io::Error::new(io::ErrorKind::Other, other.to_string()),
    }
}
