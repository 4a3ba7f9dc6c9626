use crate::short::input::Outcome;
use std::io::Write;

pub fn write_line(out: &mut impl Write, text: &[u8]) -> Outcome<()> {
    out.write_all(text)?;
    out.write_all(b"\n")?;
    Ok(())
}

/// Writes numbers on one line, with spaces between them.
pub fn write_row(out: &mut impl Write, numbers: impl Iterator<Item = usize>) -> Outcome<()> {
    for (index, number) in numbers.enumerate() {
        if index > 0 {
            out.write_all(b" ")?;
        }
        write!(out, "{}", number)?;
    }
    writeln!(out)?;
    Ok(())
}
