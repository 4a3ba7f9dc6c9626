//! How a run ended.

use super::process::interrupted;
use super::scratch::trouble;
use crate::io::error::{tell, Error};
use std::fmt::Display;
use std::io;
use std::process::ExitStatus;
use std::time::Duration;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    RuntimeError(ExitStatus),
    TimeLimit,
    MemoryLimit,
    OutputLimit,
}

impl Verdict {
    /// Whether the solution went wrong, and did not just break a limit, which takes a large input.
    pub fn is_in_the_logic(self) -> bool {
        matches!(self, Verdict::WrongAnswer | Verdict::RuntimeError(_))
    }
}

/// How far a solution got.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// The shell could not run the command, which `test` counts as an RE. With our advice.
    Shell(&'static str),
    /// Its runtime never got as far as its own code, and would not on any other case. With our advice.
    Runtime(&'static str),
    /// It failed one of the checks that a header's `main` makes before it reads the input.
    Checks,
    Solving,
}

#[derive(Clone)]
pub struct Outcome {
    pub verdict: Verdict,
    /// What ended the solution or one of its threads, if stderr names it.
    pub exception: Option<String>,
    pub stage: Stage,
    pub time: Duration,
    /// 0 where that is not known.
    pub peak_bytes: u64,
    /// Lines that say what went wrong, or under AC what is suspect.
    pub details: Vec<String>,
}

impl Outcome {
    /// Whether both runs show the same fault.
    pub fn fails_like(&self, failure: &Outcome) -> bool {
        self.verdict == failure.verdict && self.exception == failure.exception
    }
}

/// Says why no case can be judged, unless the reason is Ctrl-C. Returns the exit code.
pub fn not_judged(message: &dyn Display) -> u8 {
    if !interrupted() {
        tell(message);
    }
    2
}

pub fn cannot_run(cause: io::Error) -> Error {
    Error::io("run the solution", cause)
}

/// Why a run has no verdict.
pub enum NoVerdict {
    /// One of the case's own files cannot be read. Other cases can still be judged.
    BadCase(String),
    /// Ctrl-C, or trouble with this machine.
    Stopped(Error),
}

impl From<Error> for NoVerdict {
    fn from(error: Error) -> NoVerdict {
        NoVerdict::Stopped(error)
    }
}

/// For a case that we wrote ourselves, in the temporary folder.
impl From<NoVerdict> for Error {
    fn from(no_verdict: NoVerdict) -> Error {
        match no_verdict {
            NoVerdict::BadCase(reason) => trouble(io::Error::new(io::ErrorKind::Other, reason)),
            NoVerdict::Stopped(error) => error,
        }
    }
}
