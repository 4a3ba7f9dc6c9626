//! Cuts a failing input down for as long as it keeps failing.
//!
//! Each pass proposes edits to the smallest failing input so far, and keeps those after which it
//! still fails. All passes run with coarse pieces before any runs with fine ones, so that a part
//! which cannot shrink does not use up the time.

use crate::catalog::Rule;
use crate::io::error::Error;
use crate::tools::parsed::edit::{Place, RowId};
use crate::tools::parsed::outline::{Field, List};
use crate::tools::parsed::ParsedInput;
use crate::tools::platform;
use std::collections::BTreeSet;
use std::ops::Range;
use std::time::{Duration, Instant};

const SHRINKING_TIME: Duration = Duration::from_secs(10);
/// Into how many pieces a list or a text may be divided, in each round.
const PIECES: [usize; 4] = [4, 32, 256, usize::MAX];
/// Passes that work on one token at a time wait until there are at most so many for each piece.
const TOKENS_PER_PIECE: usize = 8;

/// Says whether an input is valid and fails as the first one did.
pub type Fails<'a> = &'a mut dyn FnMut(&ParsedInput) -> Result<bool, Error>;

/// Why shrinking ends before its passes do.
enum Stop {
    OutOfTime,
    Error(Error),
}

/// The last input that `fails` said yes to is the smallest.
pub fn shrink(input: ParsedInput, rules: &'static [Rule], fails: Fails) -> Result<(), Error> {
    let mut shrinker = Shrinker {
        best: input,
        rules,
        fails,
        gains: 0,
        deadline: Instant::now() + SHRINKING_TIME,
    };
    match shrinker.run() {
        Ok(()) | Err(Stop::OutOfTime) => Ok(()),
        Err(Stop::Error(error)) => Err(error),
    }
}

struct Shrinker<'a, 'b> {
    /// The smallest input so far that fails.
    best: ParsedInput<'a>,
    rules: &'static [Rule],
    fails: Fails<'b>,
    /// How many edits have been kept.
    gains: u64,
    deadline: Instant,
}

/// One end of a range, and the way that it moves: 1 or -1.
#[derive(Clone, Copy)]
struct Move {
    place: Place,
    direction: i64,
}

/// The end of a text from which a part is counted.
#[derive(Clone, Copy)]
enum CountedFrom {
    Start,
    End,
}

impl<'a> Shrinker<'a, '_> {
    fn run(&mut self) -> Result<(), Stop> {
        for pieces in PIECES {
            self.while_it_gains(|shrinker| shrinker.every_pass(pieces))?;
        }
        Ok(())
    }

    fn while_it_gains(
        &mut self,
        passes: impl Fn(&mut Self) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        loop {
            let gains_before = self.gains;
            passes(self)?;
            if self.gains == gains_before {
                return Ok(());
            }
        }
    }

    fn every_pass(&mut self, pieces: usize) -> Result<(), Stop> {
        self.cut_rows(List::Queries, pieces)?;
        self.cut_rows(List::Keys, pieces)?;
        if self.best.places().count() <= pieces.saturating_mul(TOKENS_PER_PIECE) {
            self.cut_texts(pieces)?;
            self.cut_words()?;
            self.narrow_ranges()?;
            self.lessen_numbers()?;
        }
        Ok(())
    }

    /// Keeps the edit if the input still fails after it, and returns whether it did.
    fn attempt(&mut self, edit: impl FnOnce(&mut ParsedInput<'a>)) -> Result<bool, Stop> {
        if Instant::now() >= self.deadline || platform::interrupted() {
            return Err(Stop::OutOfTime);
        }
        let mut candidate = self.best.clone();
        edit(&mut candidate);
        if candidate.text() == self.best.text() || !(self.fails)(&candidate).map_err(Stop::Error)? {
            return Ok(false);
        }
        self.best = candidate;
        self.gains += 1;
        Ok(true)
    }

    /// Tries to `cut` out each half of something, then each quarter and so on, for as long as that
    /// makes no more than `pieces`. It works from the end, so that a cut does not move what is
    /// still to be tried.
    fn in_pieces(
        &mut self,
        pieces: usize,
        length: impl Fn(&ParsedInput) -> usize,
        cut: impl Fn(&mut ParsedInput<'a>, Range<usize>),
    ) -> Result<(), Stop> {
        let mut piece = length(&self.best);
        while piece > 1 {
            piece = (piece + 1) / 2;
            let mut end = length(&self.best);
            if end / piece > pieces {
                break;
            }
            while end > 0 {
                let start = end.saturating_sub(piece);
                self.attempt(|input| cut(input, start..end))?;
                end = start.min(length(&self.best));
            }
        }
        Ok(())
    }

    /// Tries `edit` with a step of `first`, then with half of that, and so on down to 1.
    fn in_steps(
        &mut self,
        first: i64,
        edit: impl Fn(&mut ParsedInput<'a>, i64),
    ) -> Result<(), Stop> {
        let mut step = first;
        while step > 0 {
            self.attempt(|input| edit(input, step))?;
            step = if step == 1 { 0 } else { (step + 1) / 2 };
        }
        Ok(())
    }

    fn cut_rows(&mut self, list: List, pieces: usize) -> Result<(), Stop> {
        let rules = self.rules;
        self.in_pieces(
            pieces,
            |input| input.rows(list).len(),
            |input, rows| input.cut_rows(list, rows, rules),
        )
    }

    /// What makes two strings equal can only be cut from both at once, so a part of one text is
    /// tried alone, wherever else it occurs, and with the same part of the other text.
    fn cut_texts(&mut self, pieces: usize) -> Result<(), Stop> {
        let texts = self.best.places_of(&[Field::Text]);
        for &text in &texts {
            let length = |input: &ParsedInput| input.token(text).len();
            self.in_pieces(pieces, length, |input, part| {
                input.cut_letters(text, &[part])
            })?;
            self.in_pieces(pieces, length, |input, part| {
                let letters = input.token(text)[part].to_string();
                cut_everywhere(input, &texts, &letters);
            })?;
        }
        for pair in texts.chunks_exact(2) {
            if pair[0].row == pair[1].row {
                self.cut_both(pair[0], pair[1], pieces)?;
            }
        }
        Ok(())
    }

    fn cut_both(&mut self, first: Place, second: Place, pieces: usize) -> Result<(), Stop> {
        use CountedFrom::{End, Start};
        let shorter = |input: &ParsedInput| input.token(first).len().min(input.token(second).len());
        for (in_first, in_second) in [(Start, Start), (End, End), (Start, End), (End, Start)] {
            self.in_pieces(pieces, shorter, |input, part| {
                cut_counted(input, first, part.clone(), in_first);
                cut_counted(input, second, part, in_second);
            })?;
        }
        Ok(())
    }

    /// One place for each different token of these fields.
    fn distinct(&self, fields: &[Field]) -> Vec<Place> {
        let mut seen = BTreeSet::new();
        let mut places = self.best.places_of(fields);
        places.retain(|&place| seen.insert(self.best.token(place)));
        places
    }

    /// Shortens each key and value that is a word, in all its places at once.
    fn cut_words(&mut self) -> Result<(), Stop> {
        for word in self.distinct(&[Field::Key, Field::Value]) {
            if self.best.token(word).parse::<i64>().is_ok() {
                continue;
            }
            let length = |input: &ParsedInput| input.token(word).len();
            self.in_pieces(usize::MAX, length, |input, part| {
                let mut shorter = input.token(word).to_string();
                shorter.replace_range(part, "");
                input.rename(word, &shorter);
            })?;
        }
        Ok(())
    }

    /// Moves the ends of each query's ranges inwards.
    fn narrow_ranges(&mut self) -> Result<(), Stop> {
        for index in 0..self.best.queries.len() {
            for moves in ways_to_narrow(&self.best, RowId::Of(List::Queries, index)) {
                let text = &self.best.head[0];
                self.in_steps(text.len() as i64 / 2, |input, step| {
                    for &Move { place, direction } in &moves {
                        input.set_number(place, input.number(place) + direction * step);
                    }
                })?;
            }
        }
        Ok(())
    }

    /// Brings each number towards 0, in all its places at once.
    fn lessen_numbers(&mut self) -> Result<(), Stop> {
        for place in self.distinct(&[Field::Key, Field::Value, Field::Number]) {
            for small in [0_i64, 1, -1, 2] {
                let is_less = small.unsigned_abs() < self.best.number(place).unsigned_abs();
                if is_less && self.attempt(|input| input.rename(place, &small.to_string()))? {
                    break;
                }
            }
            let half = (self.best.number(place) / 2).abs();
            self.in_steps(half, |input, step| {
                let number = input.number(place);
                if number.unsigned_abs() > step.unsigned_abs() {
                    input.rename(place, &(number - number.signum() * step).to_string());
                }
            })?;
        }
        Ok(())
    }
}

fn cut_everywhere(input: &mut ParsedInput, texts: &[Place], letters: &str) {
    for &text in texts {
        let found = input.token(text).match_indices(letters);
        let parts: Vec<_> = found
            .map(|(start, _)| start..start + letters.len())
            .collect();
        input.cut_letters(text, &parts);
    }
}

fn cut_counted(input: &mut ParsedInput, text: Place, part: Range<usize>, from: CountedFrom) {
    let length = input.token(text).len();
    let part = match from {
        CountedFrom::Start => part,
        CountedFrom::End => length - part.end..length - part.start,
    };
    input.cut_letters(text, &[part]);
}

/// The sets of a query's numbers that may move together. None for a query without ranges.
fn ways_to_narrow(input: &ParsedInput, query: RowId) -> Vec<Vec<Move>> {
    let moving = |rising: &[Field], falling: &[Field]| {
        let mut moves = Vec::new();
        for place in input.places_in(query) {
            if rising.contains(&place.field) {
                moves.push(Move {
                    place,
                    direction: 1,
                });
            } else if falling.contains(&place.field) {
                moves.push(Move {
                    place,
                    direction: -1,
                });
            }
        }
        moves
    };
    let from_the_right = moving(&[], &[Field::Last, Field::Span]);
    let from_the_left = moving(&[Field::First, Field::Offset], &[Field::Span]);
    let from_both_sides = moving(&[Field::First], &[Field::Last]);
    let one_end_alone: Vec<_> = from_both_sides.iter().map(|&end| vec![end]).collect();

    let mut ways = vec![from_the_right, from_the_left, from_both_sides];
    ways.extend(one_end_alone);
    ways.retain(|moves| !moves.is_empty());
    ways
}
