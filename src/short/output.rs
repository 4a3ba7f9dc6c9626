use crate::short::input::Outcome;
use std::io::Write;

pub fn write_line(out: &mut impl Write, text: &[u8]) -> Outcome<()> {
    out.write_all(text)?;
    Ok(out.write_all(b"\n")?)
}

/// Writes a number and the byte that follows it, several times faster than `write!`.
pub fn write_number(out: &mut impl Write, mut number: usize, end: u8) -> Outcome<()> {
    let mut text = [end; 21];
    let mut start = text.len() - 1;
    loop {
        start -= 1;
        text[start] = b'0' + (number % 10) as u8;
        number /= 10;
        if number == 0 {
            return Ok(out.write_all(&text[start..])?);
        }
    }
}

/// Writes numbers on one line.
pub fn write_row(out: &mut impl Write, numbers: impl Iterator<Item = usize>) -> Outcome<()> {
    let mut last = None;
    for number in numbers {
        if let Some(previous) = last.replace(number) {
            write_number(out, previous, b' ')?;
        }
    }
    match last {
        Some(number) => write_number(out, number, b'\n'),
        None => Ok(writeln!(out)?),
    }
}
