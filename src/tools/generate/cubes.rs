//! Tests that are a row of coloured cubes.

use super::letters::Text;
use super::{end_item, select, write_row, Test};
use crate::io::error::Error;
use crate::io::writer::Writer;

/// States as many colours as the greatest that is used.
pub fn write(count: u64, colour: &dyn Fn(u64) -> u64, out: &mut Writer) -> Result<(), Error> {
    let colour_count = (0..count).map(colour).max().unwrap_or(1);
    write_row(out, &[count, colour_count])?;
    for index in 0..count {
        out.signed(colour(index) as i64);
        end_item(out, index, count)?;
    }
    Ok(())
}

pub fn colour_of_the_letter(_: &Test, text: &Text, index: u64) -> u64 {
    1 + text.rank(index)
}

/// The least and the greatest colour, each with another that has the same low 16 bits.
pub fn edge_colour(test: &Test, _: &Text, index: u64) -> u64 {
    let most = test.constraints().extent;
    let colours = [1, most, most - (1 << 16), 1 + (1 << 16)];
    select(test.noise(index), &colours)
}
