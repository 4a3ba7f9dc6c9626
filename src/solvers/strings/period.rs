//! The periods and the borders of a string.

use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::line::Line;
use crate::machine::zeros::Zeros;
use crate::solvers::run::Run;
use crate::strings::borders::{all_borders, prefix_function};
use std::iter::once;

pub fn least(console: &mut Console, _: &mut Run) -> Result<(), Error> {
    let borders = read_prefix_function(console)?;
    let len = borders.len();
    let longest_border = borders[len - 1] as usize;
    console.out.row(once(len - longest_border))
}

pub fn all(console: &mut Console, _: &mut Run) -> Result<(), Error> {
    let mut borders = read_prefix_function(console)?;
    let len = borders.len();
    // Each border leaves a period, and the whole string is the last one.
    let longest_first = all_borders(&mut borders).iter().rev();
    let periods = longest_first.map(|&border| len - border as usize);
    console.out.row(periods.chain(once(len)))
}

pub fn list_borders(console: &mut Console, _: &mut Run) -> Result<(), Error> {
    let mut borders = read_prefix_function(console)?;
    let lengths = all_borders(&mut borders);
    console.out.row(lengths.iter().map(|&len| len as usize))
}

/// The length of the longest border of each prefix. A line is never empty.
fn read_prefix_function(console: &mut Console) -> Result<Zeros<u32>, Error> {
    let line = Line::read(console, "the string")?;
    let mut borders = Zeros::new(line.characters)?;
    match line.code_points()? {
        Some(text) => prefix_function(&text, &mut borders),
        None => prefix_function(&line.bytes, &mut borders),
    }
    Ok(borders)
}
