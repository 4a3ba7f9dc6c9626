//! The end of every short file.

use crate::short::fixed_set::solve;
use crate::short::input::{Input, Outcome};
use std::io::{BufWriter, Read, Write};

pub fn main() -> Outcome<()> {
    let mut source = std::io::stdin();
    let mut text = Vec::new();
    source.read_to_end(&mut text)?;

    let sink = std::io::stdout();
    let mut out = BufWriter::new(sink);
    solve(&mut Input { unread: &text }, &mut out)?;
    out.flush()?;
    Ok(())
}
