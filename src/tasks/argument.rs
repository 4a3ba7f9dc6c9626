//! The keys and values of table commands: integers, words, or nothing at all in a set.

use crate::io::console::{Console, Token};
use crate::io::error::Error;
use crate::io::scan::portable::integer_before;
use crate::io::writer::Writer;
use crate::tasks::word::Word;
use std::fmt::Display;
use std::ops::Range;

pub trait Argument: Token + Default {
    /// Whether it takes up a token of the input.
    const IS_TOKEN: bool = true;

    /// The fast path: `None` leaves the token at `range` of the window to the plain path.
    fn parse(bytes: &[u8], range: Range<usize>) -> Option<Self>;

    fn write_line(&self, out: &mut Writer);
}

impl Argument for i64 {
    #[inline(always)]
    fn parse(bytes: &[u8], range: Range<usize>) -> Option<i64> {
        let (value, start) = integer_before(bytes, range.end)?;
        (start == range.start).then_some(value)
    }

    #[inline(always)]
    fn write_line(&self, out: &mut Writer) {
        out.integer(*self);
        out.text(b"\n");
    }
}

impl Argument for Word {
    #[inline(always)]
    fn parse(bytes: &[u8], range: Range<usize>) -> Option<Word> {
        Word::at(bytes, range).ok()
    }

    #[inline(always)]
    fn write_line(&self, out: &mut Writer) {
        Word::write_line(self, out);
    }
}

impl Token for () {
    fn read(_: &mut Console, _: &dyn Display) -> Result<(), Error> {
        Ok(())
    }
}

impl Argument for () {
    const IS_TOKEN: bool = false;

    fn parse(_: &[u8], _: Range<usize>) -> Option<()> {
        Some(())
    }

    fn write_line(&self, _: &mut Writer) {}
}
