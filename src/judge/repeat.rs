//! Runs a case again and again. A solution that draws its hash functions may fail only some runs.

use super::verdict::{Outcome, Verdict};
use std::time::{Duration, Instant};

#[derive(Clone, Copy, Default)]
pub struct Rate {
    pub runs: u64,
    pub passed: u64,
    /// The runs that showed the fault in question. Any that are left showed another.
    pub failed: u64,
}

/// Makes one `run`, and more until the rate `is_enough` or the `time` is over. A run counts as failed
/// if it fails like the `sought` one, or with none given, in any way.
///
/// The outcome is the last run's. If several runs passed, it has the largest time and memory of any.
pub fn repeat<E>(
    run: impl Fn() -> Result<Outcome, E>,
    sought: Option<&Outcome>,
    is_enough: impl Fn(Rate) -> bool,
    time: Duration,
) -> Result<(Rate, Outcome), E> {
    let started = Instant::now();
    let mut rate = Rate::default();
    let mut outcome = run()?;
    loop {
        rate.runs += 1;
        if outcome.verdict == Verdict::Accepted {
            rate.passed += 1;
        } else if sought.map_or(true, |failure| outcome.fails_like(failure)) {
            rate.failed += 1;
        }
        if is_enough(rate) || started.elapsed() >= time {
            return Ok((rate, outcome));
        }
        outcome = combine(outcome, run()?);
    }
}

pub fn until_it_fails(most_runs: u64) -> impl Fn(Rate) -> bool {
    move |rate| rate.failed > 0 || rate.runs >= most_runs
}

fn combine(earlier: Outcome, mut next: Outcome) -> Outcome {
    if earlier.verdict == Verdict::Accepted && next.verdict == Verdict::Accepted {
        next.time = next.time.max(earlier.time);
        next.peak_bytes = next.peak_bytes.max(earlier.peak_bytes);
        // The first warning is the one whose stderr was kept.
        if !earlier.details.is_empty() {
            next.details = earlier.details;
        }
    }
    next
}
