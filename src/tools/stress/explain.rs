//! Says what a failure means. Where it can, it runs the solution again with the suspected cause
//! taken out, and names the cause only if the failure goes too.

use super::failure::Failure;
use super::pace::Pace;
use super::rate::Rate;
use super::tester::Tester;
use crate::catalog::constraints::Doubtful;
use crate::catalog::judges::Judge;
use crate::catalog::outline::{Field, Outline};
use crate::io::error::Error;
use crate::judge::parsed_input::ParsedInput;
use crate::judge::verdict::Verdict;
use crate::tools::collide::Polynomial;
use crate::tools::generate::collisions::Planting;
use crate::tools::generate::kinds::{Symptom, Target};
use crate::tools::generate::pairs::Pairs;
use crate::tools::generate::Test;
use std::rc::Rc;

const CURE: [&str; 2] = [
    "The judge may have no such test, but one can be made against any fixed base.",
    "To be safe, draw the base at random at start-up, and hash modulo a large prime such as 2^61-1.",
];
/// Shorter Thue-Morse strings do not collide for every odd base, even modulo 2^32.
const THUE_MORSE_LETTERS: usize = 128;
/// Up to this size, even brute force in Python is done at once.
const TINY_SIZE: u64 = 100;
/// A plain mistake shrinks to fewer bytes than this.
const TINY_BYTES: usize = 100;

/// What the test is like, and what to check. `failure` is `test` itself, or was cut from it.
pub fn lines(
    tester: &Tester,
    test: &Test,
    failure: &Failure,
    pace: Pace,
) -> Result<Vec<String>, Error> {
    let mut lines = vec![how_often(failure)];
    if pace == Pace::NearlyAsSlow {
        lines.push("Plain random tests of this size are nearly as slow.".to_string());
        lines.push(general_hint(Symptom::Slow, true).to_string());
        return Ok(lines);
    }
    if let Some(collision) = collision(tester, test, failure)? {
        lines.push(collision);
        lines.extend(CURE.map(String::from));
    } else {
        lines.extend(hints(test, failure));
    }
    if failure.rate.is_steady() {
        lines.extend(doubt(tester, test, failure)?.map(String::from));
    }
    Ok(lines)
}

fn how_often(failure: &Failure) -> String {
    let Rate { failed, runs } = failure.rate;
    let mut line = format!("Your solution failed {failed} of {runs} runs on this input");
    line += if failure.rate.is_steady() {
        "."
    } else if failure.fault.is_in_the_logic() {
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

/// `None` for a verdict that is no failure.
fn symptom(verdict: Verdict, test: &Test) -> Option<Symptom> {
    Some(match verdict {
        Verdict::Accepted => return None,
        Verdict::WrongAnswer => Symptom::WrongAnswer,
        Verdict::RuntimeError(_) => Symptom::Crash,
        Verdict::TimeLimit if test.size <= TINY_SIZE => Symptom::Endless,
        Verdict::TimeLimit => Symptom::Slow,
        Verdict::MemoryLimit => Symptom::TooMuchMemory,
        Verdict::OutputLimit => Symptom::TooMuchOutput,
    })
}

/// What to check, as far as the kind of test and the way of failing tell.
fn hints(test: &Test, failure: &Failure) -> Vec<String> {
    let symptom = match symptom(failure.fault.verdict, test) {
        _ if failure.fault.is_a_crash() => Symptom::Crash,
        Some(symptom) => symptom,
        None => return Vec::new(),
    };
    if let (Symptom::Slow, Target::Container { name, cure }) = (symptom, test.kind.target) {
        return vec![
            format!("It is made to slow down {name}."),
            format!("If your solution uses such a table, {cure}."),
            whether_the_judge_attacks(test.task.judge),
        ];
    }
    let stays_long = failure.input.len() > TINY_BYTES;
    let own = test.kind.hints.iter().find(|hint| hint.0 == symptom);
    let mut hints = Vec::from_iter(own.map(|hint| hint.1.to_string()));
    if hints.is_empty() || (stays_long && failure.fault.is_in_the_logic()) {
        hints.push(general_hint(symptom, stays_long).to_string());
    }
    hints
}

fn whether_the_judge_attacks(judge: &Judge) -> String {
    if judge.attacks_hash_tables {
        format!(
            "{} has tests that are made to slow down such tables.",
            judge.name
        )
    } else {
        "The judge may have no such test. Add --keep-going to try the other kinds too.".to_string()
    }
}

fn general_hint(symptom: Symptom, stays_long: bool) -> &'static str {
    match symptom {
        Symptom::WrongAnswer if stays_long => {
            "The input did not shrink to a tiny one, so check the sizes of your arrays, and look \
             for an overflow or for a hash with a small modulus."
        }
        Symptom::WrongAnswer => {
            "Work through the input by hand, and find the first step at which your solution differs."
        }
        Symptom::Crash if stays_long => {
            "The input did not shrink to a tiny one, so check the sizes of your arrays and the \
             depth of any recursion."
        }
        Symptom::Crash => "Check your indices, and how you read the input.",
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

fn collision(tester: &Tester, test: &Test, failure: &Failure) -> Result<Option<String>, Error> {
    if !failure.fault.is_in_the_logic() {
        return Ok(None);
    }
    let may_be_overflow = test.kind.target == Target::Overflow
        && failure.fault.verdict == Verdict::WrongAnswer
        && failure.input.len() > THUE_MORSE_LETTERS;
    if may_be_overflow {
        let line =
            "Check whether your hash is left to overflow. For every odd base, Thue-Morse strings \
                    of 128 letters collide modulo 2^32, and those of 1024 modulo 2^64.";
        return Ok(Some(line.to_string()));
    }
    Ok(colliding_hashes(tester, test)?.map(|hashes| {
        let name = |hash: &Polynomial| format!("base {} modulo {}", hash.base, hash.modulus);
        let names: Vec<String> = hashes.iter().map(name).collect();
        format!(
            "Your solution fails on two different strings that have the same hash with {}.",
            names.join(" and ")
        )
    }))
}

/// The hashes of the planted pair without which the test passes, if there is one.
fn colliding_hashes<'a>(
    tester: &Tester,
    test: &'a Test,
) -> Result<Option<&'a [Polynomial]>, Error> {
    let passes_with = |pairs: Pairs| -> Result<bool, Error> {
        let outcome = tester.try_test(&Test {
            pairs: Rc::new(pairs),
            ..test.clone()
        })?;
        Ok(outcome.verdict == Verdict::Accepted)
    };
    let passes_with_first = |count: usize| passes_with(test.pairs.spoiled_after(count));
    if Planting::if_any(test).is_none() || !passes_with_first(0)? {
        return Ok(None);
    }
    let mut passing = 0;
    let mut failing = test.pairs.count() as usize;
    while failing - passing > 1 {
        let middle = (passing + failing) / 2;
        if passes_with_first(middle)? {
            passing = middle;
        } else {
            failing = middle;
        }
    }
    // This is the one pair that the failing run has and the passing run lacks. With a small modulus
    // a run may also fail by chance, so the pair has to be enough on its own.
    let is_enough = !passes_with(test.pairs.only(passing))?;
    Ok(is_enough.then(|| test.pairs.hashes(passing)))
}

/// The note on what the statement leaves in doubt, if the case passes once that is taken out.
fn doubt(tester: &Tester, test: &Test, failure: &Failure) -> Result<Option<&'static str>, Error> {
    let doubt = match test.task.constraints.doubt {
        Some(doubt) => doubt,
        None => return Ok(None),
    };
    let outline = Outline::of(test.task.format.shape);
    let text = String::from_utf8_lossy(&failure.input);
    let mut input = match ParsedInput::parse(&outline, &text) {
        Some(input) => input,
        None => return Ok(None),
    };
    match doubt.about {
        Doubtful::NegativeKeys => {
            for key in input.places_of(&[Field::Key]) {
                input.set_number(key, input.number(key).saturating_abs());
            }
        }
        Doubtful::Capitals => {
            for text in input.places_of(&[Field::Text]) {
                input.set(text, without_capitals(input.token(text)));
            }
        }
    }
    if input.text() == text {
        return Ok(None);
    }
    let passes = tester.load_edited(&input, test)?.is_some() && tester.first_failure(1)?.is_none();
    Ok(passes.then_some(doubt.note))
}

/// Each capital becomes a small letter that the text lacks, for as long as there is one. The same
/// letters are then equal as before, so any other fault still shows.
fn without_capitals(text: &str) -> String {
    let mut unused = ('a'..='z').filter(|&letter| !text.contains(letter));
    let mut changed = text.to_string();
    for capital in ('A'..='Z').filter(|&capital| text.contains(capital)) {
        let small = unused.next().unwrap_or(capital.to_ascii_lowercase());
        changed = changed.replace(capital, &small.to_string());
    }
    changed
}
