//! After a TLE, learns how long the solution takes on other inputs of that size.

use super::tester::Tester;
use crate::io::error::Error;
use crate::judge::Verdict;
use crate::tools::generate::kinds::Kind;
use crate::tools::generate::Test;

/// A solution is quick on a test if it needs at most this part of the time limit.
const SMALL_PART: f64 = 1.0 / 3.0;
/// It is nearly too slow if it needs more than this part.
const LARGE_PART: f64 = 1.0 / 2.0;
/// The time that each try gets. A random test may by chance make the solution hang, so there are several.
const PARTS_TO_TRY: [f64; 4] = [SMALL_PART, SMALL_PART, SMALL_PART, LARGE_PART];

/// How long plain random tests take.
#[derive(Clone, Copy, PartialEq)]
pub enum Pace {
    /// They take a small part of the limit, so something in the failing input is to blame.
    Quick {
        seconds: f64,
    },
    NearlyAsSlow,
    Unclear,
}

impl Pace {
    pub fn is_quick(self) -> bool {
        matches!(self, Pace::Quick { .. })
    }
}

pub fn pace_at_the_size_of(test: &Test, tester: &Tester) -> Result<Pace, Error> {
    let limit = tester.allowance.seconds;
    let random = Kind::all_for(test.task)[0];
    for (number, part) in (1..).zip(PARTS_TO_TRY) {
        tester.load_test(&test.with(random, test.size, test.seed.wrapping_add(number)))?;
        let outcome = tester.run_within(part * limit)?;
        let seconds = outcome.time.as_secs_f64();
        match outcome.verdict {
            Verdict::TimeLimit => {}
            Verdict::Accepted if seconds <= SMALL_PART * limit => {
                return Ok(Pace::Quick { seconds })
            }
            _ => return Ok(Pace::Unclear),
        }
    }
    Ok(Pace::NearlyAsSlow)
}
