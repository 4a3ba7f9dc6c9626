//! Cuts a failing input, which is ASCII, down for as long as it keeps failing.
//!
//! An input is made of tokens, each at a place. A row is the tokens of one key or one query. A
//! token's field says what it is: a text, a position in that text, or a key or value, which may be
//! a word or a number.
//!
//! Each pass proposes edits to the smallest failing input so far, and keeps those after which it
//! still fails. Rows and texts go first, since that makes every later run cheaper and leaves fewer
//! words and numbers to work on. They are all cut in coarse pieces before any is cut in fine ones,
//! so that a part which cannot shrink does not use up the time.

use super::candidates::Candidates;
use crate::catalog::{Field, List, Rule};
use crate::io::error::Error;
use crate::judge::{ParsedInput, Place, Report, RowId};
use std::collections::hash_map::DefaultHasher;
use std::collections::HashSet;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::time::{Duration, Instant};

const MOST_TIME: Duration = Duration::from_secs(60);
/// Shrinking gives up sooner once both so much time and so many attempts have gained nothing.
const FRUITLESS_TIME: Duration = Duration::from_secs(10);
const FRUITLESS_ATTEMPTS: u64 = 100;
const FRUITLESS_COSTLY_ATTEMPTS: u64 = 10;
/// While attempts are costly, an input that is longer than this is only cut in the coarsest pieces.
pub const SHORT_BYTES: usize = 1000;
/// Into how many pieces a list or a text may be divided, in each round.
const PIECES: [usize; 4] = [4, 32, 256, usize::MAX];
/// Texts and ranges are worked on one by one, so a round of n pieces leaves them alone while the
/// input has more than n times so many tokens.
const TOKENS_PER_PIECE: usize = 8;

/// Why shrinking ended before its passes did.
enum Stop {
    OutOfTime,
    /// Ctrl-C is one.
    Error(Error),
}

type Pass = Result<(), Stop>;

/// Works down from an `input` that fails. The result is the smallest of the `candidates`.
pub fn shrink(
    input: ParsedInput,
    rules: &'static [Rule],
    candidates: &mut Candidates,
    report: &mut Report,
) -> Result<(), Error> {
    let mut shrinker = Shrinker {
        tried: HashSet::from([digest(&input)]),
        best: input,
        rules,
        candidates,
        report,
        started: Instant::now(),
        last_gain: Instant::now(),
        attempts_since_gain: 0,
        gains: 0,
    };
    match shrinker.while_it_gains(Shrinker::every_pass) {
        Ok(()) => Ok(()),
        Err(Stop::OutOfTime) => {
            report.line("Shrinking ran out of time, so a smaller input may fail too.")
        }
        Err(Stop::Error(error)) => Err(error),
    }
}

struct Shrinker<'a, 'b, 'c> {
    /// The smallest input so far that fails.
    best: ParsedInput<'a>,
    /// The digests of the inputs that have been tried, since passes propose some again.
    tried: HashSet<u64>,
    rules: &'static [Rule],
    candidates: &'b mut Candidates<'c>,
    report: &'b mut Report,
    started: Instant,
    /// How many edits have been kept.
    gains: u64,
    last_gain: Instant,
    attempts_since_gain: u64,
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

impl<'a> Shrinker<'a, '_, '_> {
    fn every_pass(&mut self) -> Pass {
        // A fault in building a table shows with any query.
        let (rules, queries) = (self.rules, self.best.queries.len());
        if queries > 1 {
            self.attempt(|input| input.cut_rows(List::Queries, 1..queries, rules))?;
        }
        for most_pieces in PIECES {
            self.while_it_gains(|shrinker| shrinker.cut_rows_and_texts(most_pieces))?;
            if self.candidates.are_costly() && self.best.text().len() > SHORT_BYTES {
                return Ok(());
            }
        }
        self.cut_words()?;
        self.reduce_numbers()
    }

    fn cut_rows_and_texts(&mut self, most_pieces: usize) -> Pass {
        self.cut_rows(List::Queries, most_pieces)?;
        self.cut_rows(List::Keys, most_pieces)?;
        if self.best.places().count() <= most_pieces.saturating_mul(TOKENS_PER_PIECE) {
            self.cut_texts(most_pieces)?;
            self.narrow_ranges()?;
        }
        Ok(())
    }

    fn while_it_gains(&mut self, passes: impl Fn(&mut Self) -> Pass) -> Pass {
        loop {
            let gains_before = self.gains;
            passes(self)?;
            if self.gains == gains_before {
                return Ok(());
            }
        }
    }

    fn is_out_of_time(&self) -> bool {
        let attempts = if self.candidates.are_costly() {
            FRUITLESS_COSTLY_ATTEMPTS
        } else {
            FRUITLESS_ATTEMPTS
        };
        let has_stalled =
            self.last_gain.elapsed() >= FRUITLESS_TIME && self.attempts_since_gain >= attempts;
        has_stalled || self.started.elapsed() >= MOST_TIME
    }

    /// Keeps the edit if the input still fails after it, and returns whether it did.
    fn attempt(&mut self, edit: impl FnOnce(&mut ParsedInput<'a>)) -> Result<bool, Stop> {
        if self.is_out_of_time() {
            return Err(Stop::OutOfTime);
        }
        let mut candidate = self.best.clone();
        edit(&mut candidate);
        if !self.tried.insert(digest(&candidate)) {
            return Ok(false);
        }
        let still_fails = self.candidates.keep_if_it_fails(&candidate);
        if !still_fails.map_err(Stop::Error)? {
            self.attempts_since_gain += 1;
            return Ok(false);
        }
        let progress = format!("shrinking: {} bytes", candidate.text().len());
        self.report.progress(&progress).map_err(Stop::Error)?;
        self.best = candidate;
        self.gains += 1;
        self.last_gain = Instant::now();
        self.attempts_since_gain = 0;
        Ok(true)
    }

    /// Tries to `cut` out each half of something, then each quarter and so on, for as long as that
    /// makes no more than `most_pieces`. It works from the end, so that a cut does not move what is
    /// still to be tried. No judge sends an empty list or text, so the last item is left alone.
    fn in_pieces(
        &mut self,
        most_pieces: usize,
        length: impl Fn(&ParsedInput) -> usize,
        cut: impl Fn(&mut ParsedInput<'a>, Range<usize>),
    ) -> Pass {
        let mut piece_length = length(&self.best);
        while piece_length > 1 {
            piece_length = (piece_length + 1) / 2;
            let mut end = length(&self.best);
            if end / piece_length > most_pieces {
                break;
            }
            while end > 0 {
                let start = end.saturating_sub(piece_length);
                self.attempt(|input| cut(input, start..end))?;
                end = start.min(length(&self.best));
            }
        }
        Ok(())
    }

    /// Tries `edit` with a step of `first`, then with half of that, and so on down to 1.
    fn in_steps(&mut self, first: i64, edit: impl Fn(&mut ParsedInput<'a>, i64)) -> Pass {
        let mut step = first;
        while step > 0 {
            self.attempt(|input| edit(input, step))?;
            step = if step == 1 { 0 } else { (step + 1) / 2 };
        }
        Ok(())
    }

    fn cut_rows(&mut self, list: List, most_pieces: usize) -> Pass {
        let rules = self.rules;
        let length = |input: &ParsedInput| input.rows(list).len();
        self.in_pieces(most_pieces, length, |input, rows| {
            input.cut_rows(list, rows, rules)
        })
    }

    /// What makes two strings equal can only be cut from both at once, so there are three ways.
    fn cut_texts(&mut self, most_pieces: usize) -> Pass {
        let texts = self.best.places_of(&[Field::Text]);
        for &text in &texts {
            let length = |input: &ParsedInput| input.token(text).len();
            // From this text alone.
            self.in_pieces(most_pieces, length, |input, part| {
                input.cut_letters(text, &[part])
            })?;
            // Wherever the same letters occur.
            self.in_pieces(most_pieces, length, |input, part| {
                let letters = input.token(text)[part].to_string();
                cut_everywhere(input, &texts, &letters);
            })?;
        }
        // From the same place of two texts that are compared, which share a row.
        for pair in texts.chunks_exact(2) {
            if pair[0].row == pair[1].row {
                self.cut_both(pair[0], pair[1], most_pieces)?;
            }
        }
        Ok(())
    }

    fn cut_both(&mut self, first: Place, second: Place, most_pieces: usize) -> Pass {
        use CountedFrom::{End, Start};
        let shorter = |input: &ParsedInput| input.token(first).len().min(input.token(second).len());
        // What they share may be at either end of each.
        for (in_first, in_second) in [(Start, Start), (End, End), (Start, End), (End, Start)] {
            self.in_pieces(most_pieces, shorter, |input, part| {
                cut_counted(input, first, part.clone(), in_first);
                cut_counted(input, second, part, in_second);
            })?;
        }
        Ok(())
    }

    /// One place for each different token of these fields.
    fn distinct(&self, fields: &[Field]) -> Vec<Place> {
        let mut seen = HashSet::new();
        let mut places = self.best.places_of(fields);
        places.retain(|&place| seen.insert(self.best.token(place)));
        places
    }

    /// Shortens each key and value that is a word, in all its places at once.
    fn cut_words(&mut self) -> Pass {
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
    fn narrow_ranges(&mut self) -> Pass {
        for index in 0..self.best.queries.len() {
            for moves in ways_to_narrow(&self.best, RowId::Of(List::Queries, index)) {
                // An input with ranges starts with the text that they are in.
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

    /// Brings each number towards 0, in all its places at once. A word reads as 0, and so stays.
    fn reduce_numbers(&mut self) -> Pass {
        for place in self.distinct(&[Field::Key, Field::Value, Field::Number]) {
            for simpler in simpler_numbers(&self.best, place) {
                if self.attempt(|input| input.rename(place, &simpler.to_string()))? {
                    break;
                }
            }
            // The search for the least number takes some 30 attempts, and gains little.
            if self.candidates.are_costly() {
                continue;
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

fn digest(input: &ParsedInput) -> u64 {
    let mut hasher = DefaultHasher::new();
    input.text().hash(&mut hasher);
    hasher.finish()
}

/// The numbers that are worth trying at once in a place: the least few, the least that differs
/// from all of its field, and its own without the sign.
fn simpler_numbers(input: &ParsedInput, place: Place) -> Vec<i64> {
    let number = input.number(place);
    let others = input.places_of(&[place.field]);
    let used: HashSet<i64> = others.iter().map(|&other| input.number(other)).collect();
    let mut numbers = vec![0, 1, -1, 2];
    numbers.extend((3..).find(|unused| !used.contains(unused)));
    numbers.extend(number.checked_abs());

    let weight = |number: i64| (number.unsigned_abs(), number < 0);
    numbers.retain(|&other| weight(other) < weight(number));
    numbers
}

fn cut_everywhere(input: &mut ParsedInput, texts: &[Place], letters: &str) {
    for &text in texts {
        let found = input.token(text).match_indices(letters);
        let parts = Vec::from_iter(found.map(|(start, _)| start..start + letters.len()));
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

/// The sets of a query's numbers that may move together, if it has ranges. A range is written as
/// `First` and `Last`, or as `Offset` and `Span`.
fn ways_to_narrow(input: &ParsedInput, query: RowId) -> Vec<Vec<Move>> {
    let moving = |directions: &[(Field, i64)]| {
        let mut moves = Vec::new();
        for place in input.places_in(query) {
            let found = directions.iter().find(|(field, _)| *field == place.field);
            moves.extend(found.map(|&(_, direction)| Move { place, direction }));
        }
        moves
    };
    let from_the_right = moving(&[(Field::Last, -1), (Field::Span, -1)]);
    let from_the_left = moving(&[(Field::First, 1), (Field::Offset, 1), (Field::Span, -1)]);
    let from_both_sides = moving(&[(Field::First, 1), (Field::Last, -1)]);
    let one_end_alone: Vec<_> = from_both_sides.iter().map(|&end| vec![end]).collect();

    let mut ways = vec![from_the_right, from_the_left, from_both_sides];
    ways.extend(one_end_alone);
    ways.retain(|moves| !moves.is_empty());
    ways
}
