//! Tests a suspected cause by running the solution again with that cause taken out.

use super::failure::Failure;
use super::tester::Tester;
use crate::catalog::constraints::Doubtful;
use crate::catalog::outline::Field;
use crate::catalog::Space;
use crate::io::error::Error;
use crate::judge::parsed_input::ParsedInput;
use crate::judge::verdict::Verdict;
use crate::tools::collide::Polynomial;
use crate::tools::generate::collisions::Planting;
use crate::tools::generate::pairs::Pairs;
use crate::tools::generate::Test;
use std::collections::BTreeSet;
use std::rc::Rc;

/// How far a key is moved to make it an ordinary one. Any odd number of this size would do.
const NUDGE: i64 = 1237;
/// Under a fixed hash function, only some choices of the other keys leave the right slot empty.
const CHOICES_OF_KEYS: i64 = 4;

/// Whether an edit of the `failure`'s input fails too, given as many runs. `None` if it is not valid.
fn fails(
    tester: &Tester,
    test: &Test,
    failure: &Failure,
    edited: &ParsedInput,
) -> Result<Option<bool>, Error> {
    if tester.load_edited(edited, test)?.is_none() {
        return Ok(None);
    }
    Ok(Some(tester.look_for(failure)?.0.failed > 0))
}

/// A key that people use to mark empty slots, if the wrong answer depends on it and on no other key.
pub fn marker(
    tester: &Tester,
    test: &Test,
    failure: &Failure,
    input: &ParsedInput,
) -> Result<Option<i64>, Error> {
    let suspects = match test.task.constraints.keys {
        Space::Integers(least, most) => [0, -1, least, most],
        Space::Words { .. } => return Ok(None),
    };
    let places = input.places_of(&[Field::Key]);
    let keys = BTreeSet::from_iter(places.iter().map(|&place| input.number(place)));
    let moving = |is_moved: &dyn Fn(i64) -> bool, distance: i64| {
        let mut edited = input.clone();
        for &place in places
            .iter()
            .filter(|&&place| is_moved(input.number(place)))
        {
            edited.set_number(place, moved(input.number(place), distance));
        }
        fails(tester, test, failure, &edited)
    };
    for suspect in keys.into_iter().filter(|key| suspects.contains(key)) {
        if moving(&|key| key == suspect, NUDGE)? != Some(false) {
            continue;
        }
        for choice in 1..=CHOICES_OF_KEYS {
            if moving(&|key| key != suspect, choice * NUDGE)? == Some(true) {
                return Ok(Some(suspect));
            }
        }
    }
    Ok(None)
}

/// A small key moves away from 0, and a large one towards it, so each keeps its sign.
fn moved(key: i64, distance: i64) -> i64 {
    let outwards = if key < 0 { -distance } else { distance };
    if key.unsigned_abs() > 2 * distance.unsigned_abs() {
        key - outwards
    } else {
        key + outwards
    }
}

/// The hashes of the planted pair without which the test passes, if there is one.
pub fn colliding_hashes<'a>(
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
pub fn doubt(
    tester: &Tester,
    test: &Test,
    failure: &Failure,
    input: &ParsedInput,
) -> Result<Option<&'static str>, Error> {
    let doubt = match test.task.constraints.doubt {
        Some(doubt) => doubt,
        None => return Ok(None),
    };
    let mut input = input.clone();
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
    let passes = input.text().as_bytes() != failure.input
        && fails(tester, test, failure, &input)? == Some(false);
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
