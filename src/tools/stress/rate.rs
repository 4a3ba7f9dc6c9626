//! How often an input fails. A solution that draws its hash functions may fail only now and then.

use crate::judge::Rate;
use crate::tools::test::repeats::MOST_RECORDED;
use std::time::Duration;

/// Measuring ends after so many runs, after so many failures with no pass, or after so long.
const MOST_RUNS: u64 = 50;
const STEADY_RUNS: u64 = 20;
pub const MEASURING_TIME: Duration = Duration::from_secs(4);
/// After this many failures in a row, we trust that one replay will fail too.
const RUNS_TO_TRUST: u64 = 12;
/// A replay has enough runs for this many failures at the measured rate, which may be too high.
const EXPECTED_FAILURES: u64 = 10;

/// The rate of a failure counts the run that found it.
impl Rate {
    pub fn with_the_first_failure(mut self) -> Rate {
        self.failed += 1;
        self.runs += 1;
        self
    }

    pub fn is_measured(self) -> bool {
        self.runs >= MOST_RUNS || (self.is_steady() && self.runs >= STEADY_RUNS)
    }

    pub fn is_steady(self) -> bool {
        self.failed == self.runs
    }

    /// Whether it was steady for long enough to rule out luck.
    pub fn is_certain(self) -> bool {
        self.is_steady() && self.runs >= RUNS_TO_TRUST
    }

    /// How many runs the input needs to fail again, at least 19 times in 20.
    pub fn repeats(self) -> u64 {
        if self.is_certain() {
            return 1;
        }
        // The first run says nothing about the rate, since it was picked for failing.
        let repeats = (EXPECTED_FAILURES * self.runs).checked_div(self.failed - 1);
        repeats.unwrap_or(MOST_RECORDED).min(MOST_RECORDED)
    }

    /// Whether the fault may be too rare, or the runs too slow, for a replay to be sure.
    pub fn may_escape_a_replay(self) -> bool {
        self.failed == 1 || (!self.is_steady() && !self.is_measured())
    }
}

/// Works out the chance exactly, over every way that measuring can go in the time for `runs` runs.
#[test]
fn a_replay_fails_19_times_in_20_if_the_fault_shows_in_one_run_of_50() {
    for percent in 2..=100 {
        let fails = f64::from(percent) / 100.0;
        for runs in 1..=MOST_RUNS {
            // The chance of each number of failures so far.
            let mut chances = vec![0.0, 1.0];
            let mut missed = 0.0;
            for done in 1..=runs {
                let mut next = vec![0.0; chances.len() + 1];
                for (failed, chance) in chances.into_iter().enumerate().skip(1) {
                    let rate = Rate {
                        failed: failed as u64,
                        passed: done - failed as u64,
                        runs: done,
                    };
                    if rate.is_measured() || done == runs {
                        missed += chance * (1.0 - fails).powi(rate.repeats() as i32);
                    } else {
                        next[failed] += chance * (1.0 - fails);
                        next[failed + 1] += chance * fails;
                    }
                }
                chances = next;
            }
            assert!(missed < 0.05, "{percent}%, {runs} runs: {missed}");
        }
    }
}
