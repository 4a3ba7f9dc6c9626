//! Tests a suspected cause by running the solution again with that cause taken out.

use super::failure::Failure;
use super::tester::Tester;
use crate::catalog::constraints::Doubtful;
use crate::catalog::{Field, Space};
use crate::io::error::Error;
use crate::judge::{ParsedInput, Rate};
use crate::tools::collide::Polynomial;
use crate::tools::generate::collisions::Planting;
use crate::tools::generate::pairs::Pairs;
use crate::tools::generate::Test;
use std::collections::BTreeSet;

/// How far a key is moved to make it an ordinary one. Any odd number of this size would do.
const NUDGE: i64 = 1237;
/// Under a fixed hash function, only some choices of the other keys leave the right slot empty.
const CHOICES_OF_KEYS: i64 = 4;

pub struct Experiments<'a> {
    pub tester: &'a Tester,
    pub test: &'a Test,
    /// It is `test` itself, or was cut from it.
    pub failure: &'a Failure,
    /// The failure's input, taken apart.
    pub input: ParsedInput<'a>,
}

impl<'a> Experiments<'a> {
    /// Gives an edit of the input as many runs as the failure needs. One that is not valid gets none.
    fn rate_of(&self, edited: &ParsedInput) -> Result<Rate, Error> {
        Ok(match self.tester.load_edited(edited, self.test)? {
            Some(_) => self.tester.look_for(self.failure)?.0,
            None => Rate::default(),
        })
    }

    fn passes(&self, edited: &ParsedInput) -> Result<bool, Error> {
        let Rate { runs, passed, .. } = self.rate_of(edited)?;
        Ok(runs > 0 && passed == runs)
    }

    /// A key that people use to mark empty slots, if the wrong answer depends on it and on no other key.
    pub fn marker(&self) -> Result<Option<i64>, Error> {
        let suspects = match self.test.task.constraints.keys {
            Space::Integers(least, most) => [0, -1, least, most],
            Space::Words { .. } => return Ok(None),
        };
        let places = self.input.places_of(&[Field::Key]);
        let keys = BTreeSet::from_iter(places.iter().map(|&place| self.input.number(place)));
        for suspect in keys.into_iter().filter(|key| suspects.contains(key)) {
            let without_it = self.with_keys(|key| key == suspect, |key| moved(key, NUDGE));
            if !self.passes(&without_it)? {
                continue;
            }
            for distance in (1..=CHOICES_OF_KEYS).map(|choice| choice * NUDGE) {
                let among_others = self.with_keys(|key| key != suspect, |key| moved(key, distance));
                if self.rate_of(&among_others)?.failed > 0 {
                    return Ok(Some(suspect));
                }
            }
        }
        Ok(None)
    }

    fn with_keys(
        &self,
        which: impl Fn(i64) -> bool,
        change: impl Fn(i64) -> i64,
    ) -> ParsedInput<'a> {
        let mut edited = self.input.clone();
        for key in edited.places_of(&[Field::Key]) {
            if which(edited.number(key)) {
                edited.set_number(key, change(edited.number(key)));
            }
        }
        edited
    }

    /// If one of the planted pairs causes the failure, returns the hashes under which it collides.
    pub fn colliding_hashes(&self) -> Result<Option<&'a [Polynomial]>, Error> {
        let test = self.test;
        let fails_with = |pairs: Pairs| -> Result<bool, Error> {
            let mut changed = test.clone();
            changed.pairs = pairs;
            let outcome = self.tester.try_test(&changed)?;
            Ok(outcome.fails_like(&self.failure.outcome))
        };
        let fails_with_first = |count: usize| fails_with(test.pairs.spoiled_after(count));
        if Planting::if_any(test).is_none() || fails_with_first(0)? {
            return Ok(None);
        }
        let mut passing = 0;
        let mut failing = test.pairs.count() as usize;
        while failing - passing > 1 {
            let middle = (passing + failing) / 2;
            if fails_with_first(middle)? {
                failing = middle;
            } else {
                passing = middle;
            }
        }
        // This is the one pair that the failing run has and the passing run lacks. With a small modulus
        // a run may also fail by chance, so the pair has to be enough on its own.
        let is_enough = fails_with(test.pairs.only(passing))?;
        Ok(is_enough.then(|| test.pairs.hashes(passing)))
    }

    /// Whether the case passes once what the statement leaves in doubt is taken out.
    pub fn passes_without(&self, doubtful: Doubtful) -> Result<bool, Error> {
        let mut input = self.input.clone();
        match doubtful {
            Doubtful::NegativeKeys => input = self.with_keys(|key| key < 0, i64::saturating_abs),
            Doubtful::Capitals => {
                for text in input.places_of(&[Field::Text]) {
                    input.set(text, without_capitals(input.token(text)));
                }
            }
        }
        Ok(input.text().as_bytes() != self.failure.input && self.passes(&input)?)
    }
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
