//! The Z-function at i is the length of the longest common prefix of the text and its suffix
//! at i. Each value starts from what an earlier match already shows, so all take O(n) time.

use crate::short::input::{Input, Outcome};
use crate::short::output::write_row;
use crate::short::strings::z_algorithm::z_algorithm;
use std::io::Write;

pub fn library_checker(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let mut values = vec![0; text.len()];
    z_algorithm(text, &mut values);
    write_row(out, values.iter().map(|&value| value as usize))
}

pub fn yandex(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let mut values = vec![0; text.len()];
    z_algorithm(text, &mut values);
    // This task wants 0 for the whole text.
    values[0] = 0;
    write_row(out, values.iter().map(|&value| value as usize))
}
