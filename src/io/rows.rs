//! Streams rows of tokens to a task in batches: the fast path first, the plain path for the rest.

use crate::io::column::Column;
use crate::io::console::{Console, Token};
use crate::io::error::Error;
use crate::io::scan::CAPACITY;
use crate::io::writer::Writer;
use std::fmt::{self, Display};

/// `count` rows with one token for each of `fields`. The names go into error messages.
pub struct Rows<'a> {
    pub noun: &'a str,
    pub count: u64,
    pub fields: &'a [&'a str],
}

type Take<'a, T> = &'a mut dyn FnMut(&mut [T], &mut Writer) -> Result<(), Error>;

impl<'a> Rows<'a> {
    /// Rows of a single token.
    pub fn single(noun: &'a str, count: u64) -> Rows<'a> {
        Rows {
            noun,
            count,
            fields: &[""],
        }
    }

    /// Hands all rows to `take`, whole rows at a time. Each row is handed over before the input is
    /// awaited or a later row is refused, so no answer is delayed or lost.
    pub fn read<C: Column>(
        &self,
        console: &mut Console,
        _: C,
        mut take: impl FnMut(&mut [C::Value], &mut Writer) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.read_into::<C>(console, &mut take)
    }

    /// Not generic in `take`, so that it is compiled once for each kind of column.
    fn read_into<C: Column>(
        &self,
        console: &mut Console,
        take: Take<C::Value>,
    ) -> Result<(), Error> {
        let width = self.fields.len();
        let mut tokens: Vec<C::Value> = (0..CAPACITY).map(|_| Default::default()).collect();
        let mut ends = [0; CAPACITY];
        let mut lines = vec![0; width];
        let mut done = 0;
        while done < self.count {
            let scanned = C::read_ahead(&console.window, &mut ends, &mut tokens) / width;
            let rows = (scanned as u64).min(self.count - done) as usize;
            if rows > 0 {
                // The fast path has read a batch.
                let len = rows * width;
                let outcome = take(&mut tokens[..len], &mut console.out);
                locate(outcome, |index| {
                    console.window.position = ends[index] as usize;
                    console.window.line()
                })?;
                console.window.advance_to(ends[len - 1] as usize);
                done += rows as u64;
            } else {
                // The next row is unusual or has not all arrived, so the plain path reads it.
                console.window.advance_to(console.window.position);
                done += 1;
                for (index, field) in self.fields.iter().enumerate() {
                    let place = Place {
                        field,
                        row: done,
                        rows: self,
                    };
                    tokens[index] = Token::read(console, &place)?;
                    lines[index] = console.window.line();
                }
                let outcome = take(&mut tokens[..width], &mut console.out);
                locate(outcome, |index| lines[index])?;
            }
        }
        Ok(())
    }
}

/// Turns the refusal of a token into an error on its line.
fn locate(outcome: Result<(), Error>, line_of: impl FnOnce(usize) -> u64) -> Result<(), Error> {
    match outcome {
        Err(Error::Refused { index, message }) => {
            let line = line_of(index);
            Err(Error::Input { line, message })
        }
        other => other,
    }
}

/// A field and its row, shown as "position b of query 3 of 5".
struct Place<'a> {
    field: &'a str,
    row: u64,
    rows: &'a Rows<'a>,
}

impl Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Place { field, row, rows } = self;
        let of = if field.is_empty() { "" } else { " of " };
        write!(f, "{field}{of}{} {row} of {}", rows.noun, rows.count)
    }
}
