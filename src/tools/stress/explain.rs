//! Says what a failure means. Where it can, it runs the solution again with the suspected cause
//! taken out, and names the cause only if the failure goes too.

use super::failure::Failure;
use super::tester::Tester;
use crate::io::error::Error;
use crate::tools::collide::Polynomial;
use crate::tools::generate::collisions::Planting;
use crate::tools::generate::kinds::Pattern;
use crate::tools::generate::Test;
use crate::tools::judge::runner::Verdict;
use crate::tools::parsed::outline::{Field, Outline};
use crate::tools::parsed::ParsedInput;
use std::rc::Rc;

const CURE: [&str; 2] = [
    "The judge may have no such test, but one can be made against any fixed base.",
    "The cure: draw the base at random at start-up, and hash modulo a large prime such as 2^61-1.",
];
/// Shorter Thue-Morse strings do not collide for every odd base, even modulo 2^32.
const THUE_MORSE_LETTERS: usize = 128;

/// Lines on the cause of a failure that repeats. `failure` is `test` itself, or was cut from it.
pub fn causes(tester: &Tester, test: &Test, failure: &Failure) -> Result<Vec<String>, Error> {
    let mut lines = Vec::new();
    if let Some(collision) = collision(tester, test, failure)? {
        lines.push(collision);
        lines.extend(CURE.map(String::from));
    }
    lines.extend(edition(tester, test, failure)?.map(String::from));
    Ok(lines)
}

fn collision(tester: &Tester, test: &Test, failure: &Failure) -> Result<Option<String>, Error> {
    if !failure.fault.is_in_the_logic() {
        return Ok(None);
    }
    let may_be_overflow = test.kind.pattern == Pattern::ThueMorse
        && failure.fault.verdict == Verdict::WrongAnswer
        && failure.input.len() > THUE_MORSE_LETTERS;
    if may_be_overflow {
        let line = "If your hash overflows: for every odd base, Thue-Morse strings of 128 letters collide \
                    modulo 2^32, and those of 1024 modulo 2^64.";
        return Ok(Some(line.to_string()));
    }
    Ok(colliding_hashes(tester, test)?.map(|hashes| {
        let name = |hash: &Polynomial| format!("base {} modulo {}", hash.base, hash.modulus);
        let names: Vec<String> = hashes.iter().map(name).collect();
        format!(
            "It fails on two different strings that have the same hash with {}.",
            names.join(" and ")
        )
    }))
}

/// The hashes of the planted pair without which the test passes, if there is one.
fn colliding_hashes<'a>(
    tester: &Tester,
    test: &'a Test,
) -> Result<Option<&'a [Polynomial]>, Error> {
    let passes_with_first = |pairs: usize| -> Result<bool, Error> {
        let pairs = Rc::new(test.pairs.spoiled_after(pairs));
        let outcome = tester.try_test(&Test {
            pairs,
            ..test.clone()
        })?;
        Ok(outcome.verdict == Verdict::Accepted)
    };
    if Planting::if_any(test).is_none() || !passes_with_first(0)? {
        return Ok(None);
    }
    let mut passing = 0;
    let mut failing = test.pairs.targets.len();
    while failing - passing > 1 {
        let middle = (passing + failing) / 2;
        if passes_with_first(middle)? {
            passing = middle;
        } else {
            failing = middle;
        }
    }
    // This is the one pair that the failing run has and the passing run lacks.
    Ok(Some(&test.pairs.targets[passing]))
}

/// The note of the statement's usual edition, if the case passes once it keeps to that.
fn edition(tester: &Tester, test: &Test, failure: &Failure) -> Result<Option<&'static str>, Error> {
    let edition = match test.task.constraints.usual_edition {
        Some(edition) => edition,
        None => return Ok(None),
    };
    let outline = Outline::of(test.task.format.shape);
    let text = String::from_utf8_lossy(&failure.input);
    let mut input = match ParsedInput::parse(&outline, &text) {
        Some(input) => input,
        None => return Ok(None),
    };
    for key in input.places_of(&[Field::Key]) {
        input.set_number(key, (edition.allowed_key)(input.number(key)));
    }
    if input.text() == text {
        return Ok(None);
    }
    let outcome = tester.try_edited(&input, test)?;
    let passes = outcome.map_or(false, |outcome| outcome.verdict == Verdict::Accepted);
    Ok(passes.then_some(edition.note))
}
