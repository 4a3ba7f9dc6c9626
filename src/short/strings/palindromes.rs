//! The answer follows from the longest palindrome around each centre.

use crate::short::input::{Input, Outcome};
use crate::short::output::{write_line, write_row};
use crate::strings::manacher::{count_palindromes, cube_counts, longest_palindrome, manacher};
use std::io::Write;

fn lengths_around<S: Eq>(text: &[S]) -> Vec<u32> {
    let mut lengths = vec![0; (2 * text.len()).saturating_sub(1)];
    manacher(text, &mut lengths);
    lengths
}

pub fn count(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let lengths = lengths_around(input.line()?);
    Ok(writeln!(out, "{}", count_palindromes(&lengths))?)
}

pub fn longest(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let (start, end) = longest_palindrome(&lengths_around(text));
    write_line(out, &text[start..end])
}

pub fn centres(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let lengths = lengths_around(input.line()?);
    write_row(out, lengths.iter().map(|&length| length as usize))
}

pub fn cubes(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (size, colours) = (input.count()?, input.count()?);
    let mut colouring = Vec::new();
    for _ in 0..size {
        colouring.push(input.number(1, colours)?);
    }
    write_row(out, cube_counts(&lengths_around(&colouring), size))
}
