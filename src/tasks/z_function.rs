//! The Z-function of a string, on one line.

use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::line::Line;
use crate::strings::z_function::stream_z_function;
use crate::tasks::run::Run;
use crate::tasks::text::draw_hasher;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let line = Line::read(console, "the string")?;
    let (hasher, cpu) = (draw_hasher(run), console.window.cpu);
    let write = |values: &[usize]| {
        console.out.numbers(values, b' ');
        console.out.check()
    };
    if line.is_multibyte() {
        stream_z_function(&line.code_points()?, hasher, cpu, write)?;
    } else {
        stream_z_function(&line.bytes, hasher, cpu, write)?;
    }
    console.out.end_row();
    Ok(())
}
