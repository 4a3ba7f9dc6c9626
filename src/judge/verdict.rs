//! How a run ended.

use std::process::ExitStatus;
use std::time::Duration;

/// The exit code when no case could be judged.
pub const NOT_JUDGED: u8 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    RuntimeError(ExitStatus),
    TimeLimit,
    MemoryLimit,
    OutputLimit,
}

/// How far a solution got.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// It never got as far as its own code, and would not on any other case.
    Starting {
        advice: &'static str,
    },
    /// A header's `main` makes these before it reads the input.
    Checks,
    Solving,
}

#[derive(Clone)]
pub struct Outcome {
    pub verdict: Verdict,
    pub stage: Stage,
    pub time: Duration,
    /// 0 where that is not known.
    pub peak_bytes: u64,
    /// Lines that say what went wrong, or under AC what is suspect.
    pub details: Vec<String>,
}
