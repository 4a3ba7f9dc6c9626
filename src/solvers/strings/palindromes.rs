//! The palindromes in a string that does not change.

use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::line::Line;
use crate::io::rows::Rows;
use crate::machine::memory;
use crate::machine::zeros::Zeros;
use crate::solvers::run::Run;
use crate::strings::manacher::{count_palindromes, cube_counts, longest_palindrome, manacher};

pub fn count(console: &mut Console, _: &mut Run) -> Result<(), Error> {
    let (_, lengths) = read_centres(console)?;
    let count = count_palindromes(&lengths);
    console.out.line(count.to_string().as_bytes());
    Ok(())
}

pub fn longest(console: &mut Console, _: &mut Run) -> Result<(), Error> {
    let (line, lengths) = read_centres(console)?;
    let (start, end) = longest_palindrome(&lengths);
    console.out.line(line.slice(start, end));
    Ok(())
}

pub fn centres(console: &mut Console, _: &mut Run) -> Result<(), Error> {
    let (_, lengths) = read_centres(console)?;
    console.out.numbers(&lengths, b' ');
    console.out.end_row();
    Ok(())
}

pub fn cubes(console: &mut Console, _: &mut Run) -> Result<(), Error> {
    let cubes = read_cubes(console)?;
    let lengths = centres_of(&cubes)?;
    console.out.row(cube_counts(&lengths, cubes.len()))
}

/// The colour of each cube.
fn read_cubes(console: &mut Console) -> Result<Vec<i64>, Error> {
    let count = console.count("the number of cubes", 0, MAX_ITEMS)?;
    let colours = console.count("the number of colours", 0, UNLIMITED)? as i64;
    let mut cubes = Vec::new();
    Rows::single("cube", count).read(console, Integers, |batch: &mut [i64], _| {
        for (index, colour) in batch.iter().enumerate() {
            if !(1..=colours).contains(colour) {
                let message = format!("colour {colour} is outside 1 to {colours}");
                return Err(Error::Refused { index, message });
            }
        }
        Ok(memory::extend(&mut cubes, batch.iter().copied())?)
    })?;
    Ok(cubes)
}

/// The string, and the length of the longest palindrome at each of its centres.
fn read_centres(console: &mut Console) -> Result<(Line, Zeros<u32>), Error> {
    let line = Line::read(console, "the string")?;
    let lengths = match line.code_points()? {
        Some(text) => centres_of(&text)?,
        None => centres_of(&line.bytes)?,
    };
    Ok((line, lengths))
}

/// There is a centre at each letter, and one between each two.
fn centres_of<S: Eq>(text: &[S]) -> Result<Zeros<u32>, Error> {
    let mut lengths = Zeros::new((2 * text.len()).saturating_sub(1))?;
    manacher(text, &mut lengths);
    Ok(lengths)
}
