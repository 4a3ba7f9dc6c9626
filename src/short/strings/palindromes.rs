//! Every palindrome has its centre on a letter or in the gap between two. The answer follows
//! from the longest one around each centre, in O(n) time.

use crate::short::input::{Input, Outcome};
use crate::short::output::{write_line, write_row};
use crate::strings::manacher::{count_palindromes, cube_counts, longest_palindrome, manacher};
use std::io::Write;

pub fn count(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let lengths = lengths_around(input.line()?);
    writeln!(out, "{}", count_palindromes(&lengths))?;
    Ok(())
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
    let size = input.count()?;
    let colours = input.count()?;
    let mut colouring = Vec::new();
    for _ in 0..size {
        colouring.push(input.number(1, colours)?);
    }
    let lengths = lengths_around(&colouring);
    write_row(out, cube_counts(&lengths, size))
}

/// The length of the longest palindrome around each of the 2n - 1 centres.
fn lengths_around<S: Eq>(text: &[S]) -> Vec<u32> {
    let centre_count = (2 * text.len()).saturating_sub(1);
    let mut lengths = vec![0; centre_count];
    manacher(text, &mut lengths);
    lengths
}
