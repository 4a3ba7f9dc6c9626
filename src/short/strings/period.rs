//! The prefix function gives the borders, and the borders give the periods.

use crate::short::input::{Input, Outcome};
use crate::short::output::write_row;
use crate::strings::borders::{all_borders, prefix_function};
use std::io::Write;

fn read_prefix_function(input: &mut Input) -> Outcome<Vec<u32>> {
    let text = input.line()?;
    let mut borders = vec![0; text.len()];
    prefix_function(text, &mut borders);
    Ok(borders)
}

pub fn least(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let borders = read_prefix_function(input)?;
    let longest = borders[borders.len() - 1] as usize;
    Ok(writeln!(out, "{}", borders.len() - longest)?)
}

pub fn all(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = read_prefix_function(input)?;
    let size = table.len();
    let borders = all_borders(&mut table).iter().rev().chain(&[0]);
    write_row(out, borders.map(|&border| size - border as usize))
}

pub fn list_borders(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = read_prefix_function(input)?;
    let borders = all_borders(&mut table).iter();
    write_row(out, borders.map(|&border| border as usize))
}
