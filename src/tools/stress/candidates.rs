//! Decides whether a smaller input fails as the original did, and keeps the latest that does.
//!
//! A solution that draws its hash functions gets several runs on each candidate. One that runs
//! out of time gets a short limit, which follows from how long it takes when it does end.

use super::failure::Failure;
use super::pace::Pace;
use super::tester::Tester;
use crate::io::error::Error;
use crate::judge::{until_it_fails, Outcome, ParsedInput, Verdict};
use crate::tools::generate::Test;
use std::time::Duration;

/// A fault that comes and goes must show this many times, so that a candidate which hardly ever
/// fails is not kept by luck. The original would show it as often within one `patience`.
const FAILURES_NEEDED: u64 = 3;
const LEAST_PATIENCE: u64 = 6;
const MOST_PATIENCE: u64 = 60;
/// A steady failure is confirmed by a second run, unless the first took this long.
const SLOW_RUN: Duration = Duration::from_secs(1);
/// A short limit is so many times the time of a run that ended, and so many seconds more.
const SLOWDOWN: f64 = 3.0;
const SPARE_SECONDS: f64 = 0.1;

pub struct Candidates<'a> {
    tester: &'a Tester,
    test: &'a Test,
    /// How many runs a candidate gets for each failure. It is 1 while the fault seems steady.
    patience: u64,
    /// The runs that passed, if the original ran out of time.
    timings: Vec<Timing>,
    /// At first it is the original.
    pub smallest: Failure,
}

struct Timing {
    bytes: usize,
    seconds: f64,
}

impl<'a> Candidates<'a> {
    /// Measures the `original`. If it hangs, only the short limit leaves time to learn how often.
    pub fn new(
        tester: &'a Tester,
        test: &'a Test,
        original: &mut Failure,
        pace: Pace,
    ) -> Result<Self, Error> {
        let bytes = original.input.len();
        let timings = match pace {
            Pace::Quick { seconds } => vec![Timing { bytes, seconds }],
            _ => Vec::new(),
        };
        tester.measure(original, time_limit(tester, &timings, bytes))?;
        let rate = original.rate;
        let patience = if rate.is_steady() {
            1
        } else {
            (FAILURES_NEEDED * rate.runs / rate.failed).clamp(LEAST_PATIENCE, MOST_PATIENCE)
        };
        Ok(Candidates {
            tester,
            test,
            patience,
            timings,
            smallest: original.clone(),
        })
    }

    /// Whether trying a candidate takes many runs, or a wait for a limit.
    pub fn are_costly(&self) -> bool {
        self.patience > 1 || !self.timings.is_empty()
    }

    pub fn measure_smallest(&mut self) -> Result<(), Error> {
        let seconds = time_limit(self.tester, &self.timings, self.smallest.input.len());
        self.tester.measure(&mut self.smallest, seconds)
    }

    /// Keeps the candidate if it is valid and fails often enough, and returns whether it did.
    pub fn keep_if_it_fails(&mut self, candidate: &ParsedInput) -> Result<bool, Error> {
        let bytes = match self.tester.load_edited(candidate, self.test)? {
            Some(bytes) => bytes,
            None => return Ok(false),
        };
        let mut failures = 0;
        loop {
            match self.next_failure(bytes)? {
                Some(outcome) => {
                    failures += 1;
                    if failures >= self.failures_needed(&outcome) {
                        self.smallest = self.tester.latest_failure(outcome)?;
                        return Ok(true);
                    }
                }
                // A fault that was steady on a large input may come and go on a smaller one.
                None if failures > 0 && self.patience == 1 => self.patience = LEAST_PATIENCE,
                None => return Ok(false),
            }
        }
    }

    fn failures_needed(&self, latest: &Outcome) -> u64 {
        match self.patience {
            1 if latest.time >= SLOW_RUN => 1,
            1 => 2,
            _ => FAILURES_NEEDED,
        }
    }

    /// Runs the latest case until it shows the fault, or until our patience ends.
    fn next_failure(&mut self, bytes: usize) -> Result<Option<Outcome>, Error> {
        let seconds = time_limit(self.tester, &self.timings, bytes);
        let is_enough = until_it_fails(self.patience);
        let (rate, outcome) = self.tester.repeat(&self.smallest, seconds, is_enough)?;
        if outcome.verdict == Verdict::Accepted && !self.timings.is_empty() {
            let seconds = outcome.time.as_secs_f64();
            self.timings.push(Timing { bytes, seconds });
        }
        Ok((rate.failed > 0).then_some(outcome))
    }
}

/// The limit for an input of so many bytes. The timings of much smaller inputs are ignored, since
/// they say little about it.
fn time_limit(tester: &Tester, timings: &[Timing], bytes: usize) -> f64 {
    let comparable = timings.iter().filter(|timing| 2 * timing.bytes >= bytes);
    let limits = comparable.map(|timing| {
        let growth = (bytes as f64 / timing.bytes as f64).max(1.0);
        SLOWDOWN * growth * timing.seconds + SPARE_SECONDS
    });
    limits.fold(tester.allowance.seconds, f64::min)
}
