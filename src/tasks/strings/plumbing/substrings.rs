//! Reads a string and queries that each name two of its substrings.

use super::hasher::draw_hasher;
use crate::hash::prime::Mersenne61;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::line::Line;
use crate::io::rows::Rows;
use crate::io::writer::Writer;
use crate::strings::comparer::{Comparer, Pair};
use crate::strings::symbol::Symbol;
use crate::tasks::plumbing::run::Run;

/// How a judge writes a query.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Query {
    /// "a b c d": two ranges, 1-based and inclusive.
    Ranges,
    /// "x y": two suffixes, 1-based.
    Suffixes,
    /// "a b length", 0-based.
    LengthLast,
    /// "length a b", 0-based.
    LengthFirst,
}

#[derive(Clone, Copy)]
pub struct Wording {
    /// "n q" comes before the string, rather than "q" after it.
    pub header: bool,
    pub query: Query,
}

pub const RANGES: Wording = Wording { header: false, query: Query::Ranges };
pub const COUNTED: Wording = Wording { header: true, query: Query::Ranges };
pub const SUFFIXES: Wording = Wording { header: true, query: Query::Suffixes };
pub const LENGTH_LAST: Wording = Wording { header: false, query: Query::LengthLast };
pub const LENGTH_FIRST: Wording = Wording { header: false, query: Query::LengthFirst };

/// Valid queries. A pair is as long as its shorter substring.
#[derive(Default)]
pub struct Batch {
    pub pairs: Vec<Pair>,
    /// The lengths of the left and the right substring.
    pub lengths: Vec<[usize; 2]>,
}

/// What a mode does with the queries.
pub trait Question {
    fn answer<S: Symbol>(
        &mut self,
        comparer: &mut Comparer<S, Mersenne61>,
        batch: &mut Batch,
        out: &mut Writer,
    ) -> Result<(), Error>;
}

pub fn solve(console: &mut Console, run: &mut Run, wording: Wording, question: impl Question) -> Result<(), Error> {
    const QUERIES: &str = "the number of queries";
    let (line, count) = if wording.header {
        let declared = console.count("the length of the string", 0, MAX_ITEMS)?;
        let count = console.count(QUERIES, 0, UNLIMITED)?;
        (Line::read_stated(console, "the string", declared)?, count)
    } else {
        (Line::read(console, "the string")?, console.count(QUERIES, 0, UNLIMITED)?)
    };
    let hasher = draw_hasher(run);
    match line.code_points()? {
        Some(text) => {
            drop(line);
            answer_all(console, Comparer::new(&text, hasher), wording.query, count, question)
        }
        None => answer_all(console, Comparer::new(&line.bytes, hasher), wording.query, count, question),
    }
}

fn answer_all<S: Symbol>(
    console: &mut Console,
    mut comparer: Comparer<S, Mersenne61>,
    query: Query,
    count: u64,
    mut question: impl Question,
) -> Result<(), Error> {
    let fields: &[&str] = match query {
        Query::Ranges => &["position a", "position b", "position c", "position d"],
        Query::Suffixes => &["position x", "position y"],
        Query::LengthLast => &["position a", "position b", "the length"],
        Query::LengthFirst => &["the length", "position a", "position b"],
    };
    let (mut batch, cpu) = (Batch::default(), console.window.cpu);
    Rows { noun: "query", count, fields }.read(console, Integers, |values, out| {
        let refusal = batch.take(query, values, comparer.text.len() as i64);
        let mut answer = |comparer: &mut Comparer<S, Mersenne61>, batch: &mut Batch| {
            cpu.tuned(
                #[inline(always)]
                || question.answer(comparer, batch, out),
            )
        };
        if let Err(no_memory) = answer(&mut comparer, &mut batch) {
            batch.pairs.truncate(comparer.settled());
            return answer(&mut comparer, &mut batch).and(Err(no_memory));
        }
        refusal
    })
}

impl Batch {
    /// Takes the rows up to the first invalid one, whose error it returns.
    #[inline(never)]
    fn take(&mut self, query: Query, values: &[i64], size: i64) -> Result<(), Error> {
        match query {
            Query::Ranges => self.fill(values, size, 4, |row| Ok([row.range(0)?, row.range(2)?])),
            Query::Suffixes => self.fill(values, size, 2, |row| Ok([row.suffix(0)?, row.suffix(1)?])),
            Query::LengthLast => self.fill(values, size, 3, |row| row.equally_long(0, 2)),
            Query::LengthFirst => self.fill(values, size, 3, |row| row.equally_long(1, 0)),
        }
    }

    #[inline(always)]
    fn fill(
        &mut self,
        values: &[i64],
        size: i64,
        width: usize,
        parse: impl Fn(Row) -> Result<[Substring; 2], Error>,
    ) -> Result<(), Error> {
        let rows = values.chunks_exact(width);
        self.pairs.resize(rows.len(), Pair::default());
        self.lengths.resize(rows.len(), [0; 2]);
        for (row, ((values, pair), lengths)) in rows.zip(&mut self.pairs).zip(&mut self.lengths).enumerate() {
            match parse(Row { values, first: row * width, size }) {
                Ok([(left, left_len), (right, right_len)]) => {
                    *pair = Pair { left, right, len: left_len.min(right_len) };
                    *lengths = [left_len, right_len];
                }
                Err(refusal) => {
                    self.pairs.truncate(row);
                    return Err(refusal);
                }
            }
        }
        Ok(())
    }
}

/// A 0-based start and a length.
type Substring = (usize, usize);

/// A query that starts at token `first` of its batch, about a string of `size` characters.
#[derive(Clone, Copy)]
struct Row<'a> {
    values: &'a [i64],
    first: usize,
    size: i64,
}

impl Row<'_> {
    /// A position counted from `origin`, made 0-based.
    #[inline(always)]
    fn position(self, field: usize, origin: i64) -> Result<usize, Error> {
        let (value, last) = (self.values[field], self.size + origin - 1);
        if (value.wrapping_sub(origin) as u64) < self.size as u64 {
            return Ok((value - origin) as usize);
        }
        Err(self.refuse(field, move || format!("position {value} is outside the string ({origin} to {last})")))
    }

    #[inline(always)]
    fn range(self, field: usize) -> Result<Substring, Error> {
        let (start, last, size) = (self.position(field, 1)?, self.position(field + 1, 1)?, self.size);
        if start <= last {
            return Ok((start, last - start + 1));
        }
        Err(self.refuse(field + 1, move || {
            let (a, b) = (start + 1, last + 1);
            format!("the range {a} to {b} is reversed (its end must be {a} to {size})")
        }))
    }

    #[inline(always)]
    fn suffix(self, field: usize) -> Result<Substring, Error> {
        self.position(field, 1).map(|start| (start, self.size as usize - start))
    }

    #[inline(always)]
    fn equally_long(self, starts: usize, length: usize) -> Result<[Substring; 2], Error> {
        let (left, right) = (self.position(starts, 0)?, self.position(starts + 1, 0)?);
        let (len, start) = (self.values[length], left.max(right));
        let room = self.size - start as i64;
        if (0..=room).contains(&len) {
            return Ok([(left, len as usize), (right, len as usize)]);
        }
        Err(self.refuse(length, move || {
            format!("length {len} does not fit the string from position {start} (0 to {room})")
        }))
    }

    #[inline(always)]
    fn refuse(self, field: usize, message: impl FnOnce() -> String) -> Error {
        refusal(self.first + field, message)
    }
}

/// Out of line, so that the numbers in a message are not laid out in memory for each valid query.
#[cold]
#[inline(never)]
fn refusal(index: usize, message: impl FnOnce() -> String) -> Error {
    Error::Refused { index, message: message() }
}
