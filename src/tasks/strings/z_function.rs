//! The Z-function of a string, on one line.

use super::plumbing::hasher::draw_hasher;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::line::Line;
use crate::machine::memory;
use crate::strings::z_algorithm::z_algorithm;
use crate::tasks::plumbing::run::Run;

pub fn library_checker(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let values = read_z_function(console, run)?;
    console.out.row(values.iter().map(|&value| value as usize))
}

pub fn yandex(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let mut values = read_z_function(console, run)?;
    values[0] = 0;
    console.out.row(values.iter().map(|&value| value as usize))
}

fn read_z_function(console: &mut Console, run: &mut Run) -> Result<Vec<u32>, Error> {
    let line = Line::read(console, "the string")?;
    // No hash is needed, but scripts may rely on the lines that this adds to `--stats`.
    draw_hasher(run);
    let mut values = memory::filled(0, line.characters)?;
    match line.code_points()? {
        Some(text) => z_algorithm(&text, &mut values),
        None => z_algorithm(&line.bytes, &mut values),
    }
    Ok(values)
}
