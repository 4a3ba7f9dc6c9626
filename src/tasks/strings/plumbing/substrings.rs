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

pub const RANGES: Wording = Wording {
    header: false,
    query: Query::Ranges,
};
pub const COUNTED: Wording = Wording {
    header: true,
    query: Query::Ranges,
};
pub const SUFFIXES: Wording = Wording {
    header: true,
    query: Query::Suffixes,
};
pub const LENGTH_LAST: Wording = Wording {
    header: false,
    query: Query::LengthLast,
};
pub const LENGTH_FIRST: Wording = Wording {
    header: false,
    query: Query::LengthFirst,
};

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

pub fn solve(
    console: &mut Console,
    run: &mut Run,
    wording: Wording,
    question: impl Question,
) -> Result<(), Error> {
    const QUERIES: &str = "the number of queries";
    let (line, count) = if wording.header {
        let declared = console.count("the length of the string", 0, MAX_ITEMS)?;
        let count = console.count(QUERIES, 0, UNLIMITED)?;
        (Line::read_stated(console, "the string", declared)?, count)
    } else {
        (
            Line::read(console, "the string")?,
            console.count(QUERIES, 0, UNLIMITED)?,
        )
    };
    let hasher = draw_hasher(run);
    match line.code_points()? {
        Some(text) => {
            drop(line);
            answer_all(
                console,
                Comparer::new(&text, hasher),
                wording.query,
                count,
                question,
            )
        }
        None => answer_all(
            console,
            Comparer::new(&line.bytes, hasher),
            wording.query,
            count,
            question,
        ),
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
    Rows {
        noun: "query",
        count,
        fields,
    }
    .read(console, Integers, |values, out| {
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
            Query::Suffixes => {
                self.fill(values, size, 2, |row| Ok([row.suffix(0)?, row.suffix(1)?]))
            }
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
        parse: impl Fn(Row) -> Result<[Substring; 2], Fault>,
    ) -> Result<(), Error> {
        let count = values.len() / width;
        self.pairs.resize(count, Pair::default());
        self.lengths.resize(count, [0; 2]);
        let (pairs, lengths, mut rest) =
            (&mut self.pairs[..count], &mut self.lengths[..count], values);
        for row in 0..count {
            let query = Row {
                values: &rest[..width],
                size,
            };
            match parse(query) {
                Ok([(left, left_len), (right, right_len)]) => {
                    pairs[row] = Pair {
                        left,
                        right,
                        len: left_len.min(right_len),
                    };
                    lengths[row] = [left_len, right_len];
                }
                Err(fault) => {
                    self.pairs.truncate(row);
                    let (field, message) = describe(&values[row * width..], size, fault);
                    return Err(Error::Refused {
                        index: row * width + field,
                        message,
                    });
                }
            }
            rest = &rest[width..];
        }
        Ok(())
    }
}

/// A 0-based start and a length.
type Substring = (usize, usize);

/// A query about a string of `size` characters.
#[derive(Clone, Copy)]
struct Row<'a> {
    values: &'a [i64],
    size: i64,
}

/// What is wrong with a query. It is small, so that checking a valid one costs next to nothing.
enum Fault {
    Outside { field: u8, origin: u8 },
    Reversed { field: u8 },
    TooLong { field: u8, starts: u8 },
}

impl Row<'_> {
    #[inline(always)]
    fn value(self, field: u8) -> i64 {
        self.values[usize::from(field)]
    }

    /// A position counted from `origin`, made 0-based.
    #[inline(always)]
    fn position(self, field: u8, origin: u8) -> Result<usize, Fault> {
        match self.value(field).wrapping_sub(origin.into()) as u64 {
            position if position < self.size as u64 => Ok(position as usize),
            _ => Err(Fault::Outside { field, origin }),
        }
    }

    #[inline(always)]
    fn range(self, field: u8) -> Result<Substring, Fault> {
        let (start, last) = (self.position(field, 1)?, self.position(field + 1, 1)?);
        last.checked_sub(start)
            .map(|distance| (start, distance + 1))
            .ok_or(Fault::Reversed { field })
    }

    #[inline(always)]
    fn suffix(self, field: u8) -> Result<Substring, Fault> {
        self.position(field, 1)
            .map(|start| (start, self.size as usize - start))
    }

    #[inline(always)]
    fn equally_long(self, starts: u8, field: u8) -> Result<[Substring; 2], Fault> {
        let (left, right, len) = (
            self.position(starts, 0)?,
            self.position(starts + 1, 0)?,
            self.value(field),
        );
        if (0..=self.size - left.max(right) as i64).contains(&len) {
            return Ok([(left, len as usize), (right, len as usize)]);
        }
        Err(Fault::TooLong { field, starts })
    }
}

/// The field to blame, and the message.
#[cold]
fn describe(values: &[i64], size: i64, fault: Fault) -> (usize, String) {
    let at = |field: u8| values[usize::from(field)];
    match fault {
        Fault::Outside { field, origin } => {
            let (value, last) = (at(field), size + i64::from(origin) - 1);
            (
                field.into(),
                format!("position {value} is outside the string ({origin} to {last})"),
            )
        }
        Fault::Reversed { field } => {
            let (a, b) = (at(field), at(field + 1));
            (
                usize::from(field) + 1,
                format!("the range {a} to {b} is reversed (its end must be {a} to {size})"),
            )
        }
        Fault::TooLong { field, starts } => {
            let (len, start) = (at(field), at(starts).max(at(starts + 1)));
            (
                field.into(),
                format!(
                    "length {len} does not fit the string from position {start} (0 to {})",
                    size - start
                ),
            )
        }
    }
}
