//! Reads a string and queries that each name two of its substrings.

use super::hasher::draw_hasher;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::line::Line;
use crate::io::rows::Rows;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use crate::solvers::run::Run;
use crate::strings::comparer::Comparer;
use crate::strings::pair::Pair;
use crate::strings::symbol::Symbol;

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

impl Query {
    fn rows(self, count: u64) -> Rows<'static> {
        let fields: &[&str] = match self {
            Query::Ranges => &["position a", "position b", "position c", "position d"],
            Query::Suffixes => &["position x", "position y"],
            Query::LengthLast => &["position a", "position b", "the length"],
            Query::LengthFirst => &["the length", "position a", "position b"],
        };
        Rows {
            noun: "query",
            count,
            fields,
        }
    }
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
    pub lengths: Vec<Lengths>,
}

/// The whole lengths of a query's two substrings.
#[derive(Clone, Copy, Default)]
pub struct Lengths {
    pub left: usize,
    pub right: usize,
}

/// What a mode does with the queries.
pub trait Question {
    fn answer<S: Symbol>(
        &mut self,
        comparer: &mut Comparer<S>,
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
    let (line, count) = read_string_and_count(console, wording)?;
    let hasher = draw_hasher(run);
    match line.code_points()? {
        Some(text) => {
            drop(line);
            let comparer = Comparer::new(&text, hasher);
            answer_all(console, comparer, wording.query, count, question)
        }
        None => {
            let comparer = Comparer::new(&line.bytes, hasher);
            answer_all(console, comparer, wording.query, count, question)
        }
    }
}

/// Reads what `solve` reads, for `explain`. Returns the string, and the error that ended the queries.
pub fn read_queries(
    console: &mut Console,
    wording: Wording,
    mut take: impl FnMut([std::ops::Range<usize>; 2]),
) -> Result<(Line, Result<(), Error>), Error> {
    let (line, count) = read_string_and_count(console, wording)?;
    let rows = wording.query.rows(count);
    let mut batch = Batch::default();
    let ending = rows.read(console, Integers, |values, _| {
        let validity = batch.take(wording.query, values, line.characters as i64);
        for (&Pair { left, right, .. }, lengths) in batch.pairs.iter().zip(&batch.lengths) {
            take([left..left + lengths.left, right..right + lengths.right]);
        }
        validity
    });
    Ok((line, ending))
}

fn read_string_and_count(console: &mut Console, wording: Wording) -> Result<(Line, u64), Error> {
    const QUERIES: &str = "the number of queries";
    if wording.header {
        let stated = console.count("the length of the string", 0, MAX_ITEMS)?;
        let count = console.count(QUERIES, 0, UNLIMITED)?;
        let line = Line::read_stated(console, "the string", stated)?;
        Ok((line, count))
    } else {
        let line = Line::read(console, "the string")?;
        let count = console.count(QUERIES, 0, UNLIMITED)?;
        Ok((line, count))
    }
}

fn answer_all<S: Symbol>(
    console: &mut Console,
    mut comparer: Comparer<S>,
    query: Query,
    count: u64,
    mut question: impl Question,
) -> Result<(), Error> {
    let cpu = console.window.cpu;
    let mut batch = Batch::default();
    query.rows(count).read(console, Integers, |values, out| {
        // The queries before an invalid one are answered first.
        let validity = batch.take(query, values, comparer.text.len() as i64);
        if let Err(no_memory) = answer(&mut question, &mut comparer, &mut batch, out, cpu) {
            // So are those before the first that needs the hashes, which did not fit.
            batch.pairs.truncate(comparer.settled());
            answer(&mut question, &mut comparer, &mut batch, out, cpu)?;
            return Err(no_memory);
        }
        validity
    })
}

/// This is most of a mode's code, so it is compiled only once.
#[inline(never)]
fn answer<S: Symbol>(
    question: &mut impl Question,
    comparer: &mut Comparer<S>,
    batch: &mut Batch,
    out: &mut Writer,
    cpu: Cpu,
) -> Result<(), Error> {
    cpu.accelerate(
        #[inline(always)]
        || question.answer(comparer, batch, out),
    )
}

impl Batch {
    /// Takes the rows up to the first invalid one, whose error it returns.
    #[inline(never)]
    fn take(&mut self, query: Query, values: &[i64], size: i64) -> Result<(), Error> {
        // Each arm is a loop of its own, in which the width and the fields are constants.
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
        self.lengths.resize(count, Lengths::default());
        let pairs = &mut self.pairs[..count];
        let lengths = &mut self.lengths[..count];
        let mut rest = values;
        for index in 0..count {
            let row = Row {
                values: &rest[..width],
                size,
            };
            match parse(row) {
                Ok([left, right]) => {
                    pairs[index] = Pair {
                        left: left.start,
                        right: right.start,
                        len: left.len.min(right.len),
                    };
                    lengths[index] = Lengths {
                        left: left.len,
                        right: right.len,
                    };
                }
                Err(fault) => {
                    self.pairs.truncate(index);
                    return Err(refusal(values, index * width, size, fault));
                }
            }
            rest = &rest[width..];
        }
        Ok(())
    }
}

struct Substring {
    /// 0-based.
    start: usize,
    len: usize,
}

/// A query about a string of `size` characters. A field is an index into `values`.
#[derive(Clone, Copy)]
struct Row<'a> {
    values: &'a [i64],
    size: i64,
}

/// What is wrong with a query. It is small, so that checking a valid one costs next to nothing.
enum Fault {
    /// A position, counted from `origin`.
    Outside { field: u8, origin: u8 },
    /// The range that starts in `field` ends before that.
    Reversed { field: u8 },
    /// A length, given the two positions from field `starts` on.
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
        // One below the origin wraps around, so one comparison checks both ends.
        let position = self.value(field).wrapping_sub(origin.into()) as u64;
        if position < self.size as u64 {
            return Ok(position as usize);
        }
        Err(Fault::Outside { field, origin })
    }

    /// From the position in `field` to the one in the next field.
    #[inline(always)]
    fn range(self, field: u8) -> Result<Substring, Fault> {
        let start = self.position(field, 1)?;
        let last = self.position(field + 1, 1)?;
        let distance = last.checked_sub(start).ok_or(Fault::Reversed { field })?;
        let len = distance + 1;
        Ok(Substring { start, len })
    }

    #[inline(always)]
    fn suffix(self, field: u8) -> Result<Substring, Fault> {
        let start = self.position(field, 1)?;
        let len = self.size as usize - start;
        Ok(Substring { start, len })
    }

    /// From the two positions in field `starts` and the next, with the length in `field`.
    #[inline(always)]
    fn equally_long(self, starts: u8, field: u8) -> Result<[Substring; 2], Fault> {
        let left = self.position(starts, 0)?;
        let right = self.position(starts + 1, 0)?;
        let len = self.value(field);
        let longest = self.size - left.max(right) as i64;
        if !(0..=longest).contains(&len) {
            return Err(Fault::TooLong { field, starts });
        }
        let len = len as usize;
        Ok([
            Substring { start: left, len },
            Substring { start: right, len },
        ])
    }
}

/// The error for the row that starts at `values[row_start]`.
#[cold]
fn refusal(values: &[i64], row_start: usize, size: i64, fault: Fault) -> Error {
    let value = |field: u8| values[row_start + usize::from(field)];
    let blame = |field: u8, message: String| Error::Refused {
        index: row_start + usize::from(field),
        message,
    };
    match fault {
        Fault::Outside { field, origin } => {
            let position = value(field);
            let last = size + i64::from(origin) - 1;
            let message = format!("position {position} is outside the string ({origin} to {last})");
            blame(field, message)
        }
        Fault::Reversed { field } => {
            let start = value(field);
            let end = value(field + 1);
            let message = format!(
                "the range {start} to {end} is reversed (its end must be {start} to {size})"
            );
            blame(field + 1, message)
        }
        Fault::TooLong { field, starts } => {
            let len = value(field);
            let start = value(starts).max(value(starts + 1));
            let longest = size - start;
            let message = format!(
                "length {len} does not fit the string from position {start} (0 to {longest})"
            );
            blame(field, message)
        }
    }
}
