//! A kind of token that is read many at a time: by `rows`, and by the table commands.

use crate::io::console::Token;
use crate::io::scan::{self, Offsets};
use crate::io::window::Window;
use crate::io::writer::Writer;

/// Both readers fill `values` up to the first token that needs the plain path, and return how
/// many that was.
pub trait Column {
    type Value: Token + Default;

    /// Reads the unread tokens, and notes where each ends.
    fn read_ahead(window: &Window, ends: &mut Offsets, values: &mut [Self::Value]) -> usize;

    /// Reads words that `scan::words` has found.
    fn read_at(window: &Window, starts: &[u32], ends: &[u32], values: &mut [Self::Value]) -> usize;

    fn write_line(value: &Self::Value, out: &mut Writer);
}

pub struct Integers;

impl Column for Integers {
    type Value = i64;

    fn read_ahead(window: &Window, ends: &mut Offsets, values: &mut [i64]) -> usize {
        scan::integers(window.cpu, &window.bytes, window.ahead(), ends, values)
    }

    fn read_at(window: &Window, starts: &[u32], ends: &[u32], values: &mut [i64]) -> usize {
        scan::integers_at(window.cpu, &window.bytes, starts, ends, values)
    }

    #[inline(always)]
    fn write_line(value: &i64, out: &mut Writer) {
        out.signed_then(*value, b'\n');
    }
}
