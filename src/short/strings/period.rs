//! A border is a shorter prefix that is also a suffix. A text of n letters has a border of
//! length b exactly if it has the period n - b, and the prefix function finds all in O(n) time.

use crate::short::input::{Input, Outcome};
use crate::short::output::write_row;
use crate::strings::borders::{all_borders, prefix_function};
use std::io::Write;

pub fn least(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let longest_border = longest_borders(text)[text.len() - 1] as usize;
    writeln!(out, "{}", text.len() - longest_border)?;
    Ok(())
}

pub fn all(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let mut table = longest_borders(text);
    let mut periods = Vec::new();
    // The longer the border, the shorter the period.
    for &border in all_borders(&mut table).iter().rev() {
        periods.push(text.len() - border as usize);
    }
    // The whole length is always a period.
    periods.push(text.len());
    write_row(out, periods.into_iter())
}

pub fn list_borders(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut table = longest_borders(input.line()?);
    let borders = all_borders(&mut table);
    write_row(out, borders.iter().map(|&border| border as usize))
}

/// The length of the longest border of each prefix.
fn longest_borders(text: &[u8]) -> Vec<u32> {
    let mut borders = vec![0; text.len()];
    prefix_function(text, &mut borders);
    borders
}
