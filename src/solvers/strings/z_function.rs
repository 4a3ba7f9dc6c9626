//! The Z-function of a string, on one line.

use super::hasher::draw_hasher;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::line::Line;
use crate::machine::zeros::Zeros;
use crate::solvers::run::Run;
use crate::strings::z_function::fill_z_values;

pub fn library_checker(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let values = read_z_function(console, run)?;
    console.out.numbers(&values, b' ');
    console.out.end_row();
    Ok(())
}

pub fn yandex(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let mut values = read_z_function(console, run)?;
    values[0] = 0;
    console.out.numbers(&values, b' ');
    console.out.end_row();
    Ok(())
}

fn read_z_function(console: &mut Console, run: &mut Run) -> Result<Zeros<u32>, Error> {
    let line = Line::read(console, "the string")?;
    // No hash is needed, but scripts may rely on the lines that this adds to `--stats`.
    draw_hasher(run);
    let mut values = Zeros::new(line.characters)?;
    match line.code_points()? {
        Some(text) => fill_z_values(&text, &mut values),
        None => fill_z_values(&line.bytes, &mut values),
    }
    Ok(values)
}
