//! Every sentence about what a failure means.

use super::cause::{symptom, Cause, Symptom};
use super::failure::Failure;
use super::pace::Pace;
use crate::catalog::Judge;
use crate::judge::Rate;
use crate::tools::collide::Polynomial;
use crate::tools::generate::kinds::{Kind, Target};
use crate::tools::generate::Test;

const RANDOM_BASE: &str =
    "The judge may have no such test, but one can be made against any fixed base.\n\
    To be safe, draw the base at random at start-up, and hash modulo a large prime such as 2^61-1.";

pub const NO_KEYS: &str = "Note: your solution fails when there are no keys, as on the input \
    \"0 / / 1 / 1\", in which / is a line break.\nThe judge may have no such test, but the course's \
    algorithm provides for n = 0: every answer is then No.";

/// `failure` is `test` itself, or was cut from it.
pub fn hint(cause: Cause, test: &Test, failure: &Failure) -> String {
    match cause {
        Cause::Located(finding) => finding,
        // The line under the verdict has said what the signal means.
        Cause::Signal => String::new(),
        Cause::Collision(hashes) => {
            let name = |hash: &Polynomial| format!("base {} modulo {}", hash.base, hash.modulus);
            let names = Vec::from_iter(hashes.iter().map(name)).join(" and ");
            format!(
                "Your solution fails on two different strings that have the same hash with \
                 {names}.\n{RANDOM_BASE}"
            )
        }
        Cause::Overflow => format!(
            "Check whether your hash is left to overflow. For every odd base, Thue-Morse strings \
             of 128 letters collide modulo 2^32, and those of 1024 modulo 2^64.\n{RANDOM_BASE}"
        ),
        Cause::SmallModulus => "The answer is wrong only now and then, and only on a long input, \
            which points to a small modulus.\nModulo 10^9+7, some two of 40,000 hashes are likely \
            to be equal. Use a large prime such as 2^61-1.".into(),
        Cause::Marker(key) => format!(
            "The answer is wrong only because of the key {key}. If {key} marks your empty slots, \
             mark them with a flag or with a value that no key and no query can have."
        ),
        Cause::SmallPrime => "Your solution seems to search for ever for a hash function that tells \
            these two keys apart.\nCheck that your prime is larger than the range of the keys, and \
            that no cast, as to unsigned, makes them equal modulo the prime.\nIf your random numbers \
            have a fixed seed, check too that you empty the slots before each new function.".into(),
        Cause::BadRetry => "Your solution ends under some hash functions and hangs under others.\n\
            After a function fails, check that you draw a new one, and that you empty the buckets \
            or slots before you try it.".into(),
        Cause::SlowOnEverything => format!(
            "Plain random tests of this size are nearly as slow, so the cause is not in this test.\n{}",
            general_hint(Symptom::Slow, false)
        ),
        Cause::CrowdedTable { name, cure } => format!(
            "{}\nIt is made to slow down {name}.\nIf your solution uses such a table, {cure}.\n{}",
            describe(test.kind),
            whether_the_judge_attacks(test.task.judge)
        ),
        Cause::Unknown(symptom) => what_to_check(symptom, test.kind, failure),
    }
}

fn describe(kind: &Kind) -> String {
    format!("This test ({}) has {}.", kind.name, kind.has)
}

/// The advice when we know only the kind of test and the way that the solution failed.
fn what_to_check(symptom: Symptom, kind: &Kind, failure: &Failure) -> String {
    let fits_the_rate = match kind.target {
        Target::EveryFunction | Target::Container { .. } => failure.rate.passed == 0,
        _ => true,
    };
    let own = match symptom {
        Symptom::WrongAnswer => kind.if_wrong,
        Symptom::Crash => kind.if_it_crashes,
        Symptom::Slow => kind.if_slow,
        Symptom::Endless => kind.if_endless,
        Symptom::TooMuchMemory => kind.if_too_large,
        Symptom::TooMuchOutput => "",
    };
    let own = (fits_the_rate && !own.is_empty()).then_some(own);
    let mut lines = Vec::new();
    // What the test was like matters only for its own hint, or if the input is still much the same.
    if kind.name != "random" && (own.is_some() || !failure.is_tiny()) {
        lines.push(describe(kind));
    }
    lines.extend(own.map(String::from));
    if own.is_none() || (!failure.is_tiny() && failure.outcome.verdict.is_in_the_logic()) {
        lines.push(general_hint(symptom, failure.is_tiny()).to_string());
    }
    lines.join("\n")
}

pub fn how_often(test: &Test, failure: &Failure, pace: Pace) -> String {
    let Rate { runs, failed, .. } = failure.rate;
    let other = runs - failed - failure.rate.passed;
    if failure.rate.is_certain() {
        return "It fails every time.".to_string();
    }
    let hangs = pace.is_quick() && symptom(test, failure) == Symptom::Endless;
    let mut line = format!("Your solution failed {failed} of {runs} runs on this input");
    if other > 0 {
        line += &format!(" in this way, and {other} in another");
    }
    line += if failure.rate.is_steady() {
        ". There was no time for more, so it may pass other runs, and even a replay."
    } else if failure.outcome.verdict.is_in_the_logic() || hangs {
        ", so only some hash functions show the fault.\nIf it makes no random choice, look for \
         uninitialised memory."
    } else {
        ", so it is close to the limit, or only some hash functions break the limit."
    };
    if failure.rate.may_escape_a_replay() {
        line += "\nA replay may miss this fault, so run stress again too once you have mended it.";
    }
    line
}

fn whether_the_judge_attacks(judge: &Judge) -> String {
    let name = judge.name;
    if judge.attacks_hash_tables {
        format!("{name} has tests that are made to slow down such tables.")
    } else {
        "The judge may have no such test. Add --keep-going to try the other kinds too.".to_string()
    }
}

fn general_hint(symptom: Symptom, is_tiny: bool) -> &'static str {
    match symptom {
        Symptom::WrongAnswer if !is_tiny => {
            "The input did not shrink to a tiny one, so check the sizes of your arrays, and look \
             for an overflow or for a hash with a small modulus."
        }
        Symptom::WrongAnswer => "Work through the input by hand, and find the first step at which your solution differs.",
        Symptom::Crash if !is_tiny => {
            "The input did not shrink to a tiny one, so check the sizes of your arrays and the \
             depth of any recursion."
        }
        Symptom::Crash => "Run your solution on this input, and find the line at which it stops.",
        Symptom::Slow => {
            "Check how your time grows with the size of the input, and that you read and print \
             through a buffer."
        }
        Symptom::Endless => {
            "The input is tiny, so look for a loop that never ends, or for slow work at start-up."
        }
        Symptom::TooMuchMemory => {
            "Check the sizes of your arrays and tables, and that you do not keep copies of the input."
        }
        Symptom::TooMuchOutput => {
            "Look for a loop that keeps printing, and remove any output that is for debugging."
        }
    }
}
