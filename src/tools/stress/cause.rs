//! Decides what a failure points to. The evidence is the small input and its rate first, and only
//! then the kind of test that happened to find it.

use super::experiments::Experiments;
use super::failure::Failure;
use super::pace::Pace;
use super::shrink::SHORT_BYTES;
use crate::catalog::Shape;
use crate::io::error::Error;
use crate::judge::process::is_a_signal;
use crate::judge::Verdict;
use crate::tools::collide::Polynomial;
use crate::tools::generate::kinds::Target;
use crate::tools::generate::Test;

/// Shorter Thue-Morse strings do not collide for every odd base, even modulo 2^32.
const THUE_MORSE_LETTERS: usize = 128;
/// Up to this size, even brute force in Python is done at once.
pub const TINY_SIZE: u64 = 100;
/// A hang under only some functions seldom comes so many times in a row.
const HANGS_TO_BLAME_THE_PRIME: u64 = 6;

/// How a failure shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Symptom {
    WrongAnswer,
    Crash,
    /// Out of time on a large input.
    Slow,
    /// Out of time on an input so small that no method is slow on it.
    Endless,
    TooMuchMemory,
    TooMuchOutput,
}

pub enum Cause<'a> {
    /// A sanitizer has found the line of a crash, and says this.
    Located(String),
    /// Nothing is known of a crash but its signal.
    Signal,
    /// Two different strings are equal under these hashes.
    Collision(&'a [Polynomial]),
    Overflow,
    SmallModulus,
    /// This key stands for an empty slot.
    Marker(i64),
    /// No function of the solution's family tells two keys apart.
    SmallPrime,
    /// A table is never built once a function has failed.
    BadRetry,
    SlowOnEverything,
    CrowdedTable {
        name: &'static str,
        cure: &'static str,
    },
    /// Only the way of failing is known.
    Unknown(Symptom),
}

pub fn diagnose<'a>(experiments: &Experiments<'a>, pace: Pace) -> Result<Cause<'a>, Error> {
    let Experiments { test, failure, .. } = *experiments;
    if let Some(finding) = experiments.tester.locate(failure)? {
        return Ok(Cause::Located(finding));
    }
    let Failure { input, rate, .. } = failure;
    let symptom = symptom(test, failure);
    let is_long = input.len() > SHORT_BYTES;
    let is_frequent = 3 * rate.failed >= rate.runs;
    // A static table that other keys do not hold up is searching for a hash function.
    let is_stuck = pace.is_quick() && matches!(test.task.format.shape, Shape::Keys { .. });
    let always_hangs = rate.is_steady() && rate.runs >= HANGS_TO_BLAME_THE_PRIME;

    let may_be_overflow = test.kind.target == Target::Overflow && input.len() > THUE_MORSE_LETTERS;
    // A base that is odd only half of the time still overflows, but any modulus can fail rarely.
    if symptom == Symptom::WrongAnswer && may_be_overflow && is_frequent {
        return Ok(Cause::Overflow);
    }
    // A fixed base fails every time.
    if failure.outcome.verdict.is_in_the_logic() && rate.is_steady() {
        if let Some(hashes) = experiments.colliding_hashes()? {
            return Ok(Cause::Collision(hashes));
        }
    }
    let unknown = match failure.outcome.verdict {
        Verdict::RuntimeError(status) if is_a_signal(status) => Cause::Signal,
        _ => Cause::Unknown(symptom),
    };
    Ok(match (symptom, test.kind.target) {
        // On a long input, experiments with its keys would take long and prove little.
        (Symptom::WrongAnswer, _) if !is_long => {
            experiments.marker()?.map_or(unknown, Cause::Marker)
        }
        (Symptom::WrongAnswer, _) if !rate.is_steady() => Cause::SmallModulus,
        (Symptom::Endless, _) if is_stuck && always_hangs && has_two_integer_keys(experiments) => {
            Cause::SmallPrime
        }
        (Symptom::Endless, _) if is_stuck && rate.passed > 0 => Cause::BadRetry,
        (Symptom::Slow, _) if pace == Pace::NearlyAsSlow => Cause::SlowOnEverything,
        (Symptom::Slow, Target::Container { name, cure }) if is_frequent => {
            Cause::CrowdedTable { name, cure }
        }
        _ => unknown,
    })
}

pub fn symptom(test: &Test, failure: &Failure) -> Symptom {
    match failure.outcome.verdict {
        Verdict::RuntimeError(_) => Symptom::Crash,
        _ if failure.outcome.exception.is_some() => Symptom::Crash,
        Verdict::TimeLimit if test.size <= TINY_SIZE || failure.is_tiny() => Symptom::Endless,
        Verdict::TimeLimit => Symptom::Slow,
        Verdict::MemoryLimit => Symptom::TooMuchMemory,
        Verdict::OutputLimit => Symptom::TooMuchOutput,
        Verdict::WrongAnswer | Verdict::Accepted => Symptom::WrongAnswer,
    }
}

fn has_two_integer_keys(Experiments { test, input, .. }: &Experiments) -> bool {
    matches!(test.task.format.shape, Shape::Keys { with_values: false })
        && matches!(&input.keys[..], [one, other] if one != other)
}
