//! The text of each kind, as a function from a position to a rank: a letter's place in the alphabet.

use super::collisions::Planting;
use super::{select, Test, LATIN_LETTERS};
use crate::catalog::{Shape, Topic};
use crate::io::error::Error;
use crate::io::writer::Writer;
use std::rc::Rc;

#[derive(Clone)]
pub struct Text {
    pub len: u64,
    rank: Rc<dyn Fn(u64) -> u64>,
}

impl Text {
    pub fn new(len: u64, rank: impl Fn(u64) -> u64 + 'static) -> Text {
        Text {
            len,
            rank: Rc::new(rank),
        }
    }

    pub fn rank(&self, index: u64) -> u64 {
        (self.rank)(index)
    }

    /// `len` letters from `start`, which may go on past the end of the text.
    pub fn part(&self, start: u64, len: u64) -> Text {
        let whole = self.clone();
        Text::new(len, move |index| whole.rank(start + index))
    }

    /// The same text, with `change` applied to every rank.
    pub fn relettered(&self, change: fn(u64) -> u64) -> Text {
        let original = self.clone();
        Text::new(self.len, move |index| change(original.rank(index)))
    }

    /// The same text, with `motif` written over it from `start`.
    pub fn overlaid(&self, start: u64, motif: Vec<u8>) -> Text {
        let beneath = self.clone();
        let covered = start..start + motif.len() as u64;
        Text::new(self.len, move |index| {
            if covered.contains(&index) {
                u64::from(motif[(index - start) as usize])
            } else {
                beneath.rank(index)
            }
        })
    }

    pub fn letter(&self, test: &Test, index: u64) -> u8 {
        select(self.rank(index), test.alphabet().as_bytes())
    }

    pub fn write(&self, test: &Test, end: u8, out: &mut Writer) -> Result<(), Error> {
        for index in 0..self.len {
            out.text(&[self.letter(test, index)]);
            out.check()?;
        }
        out.text(&[end]);
        Ok(())
    }
}

/// A text of the test's size, with the ranks that `rank` gives.
pub fn ranked(test: &Test, rank: impl Fn(&Test, u64) -> u64 + 'static) -> Text {
    let test = test.clone();
    Text::new(test.size, move |index| rank(&test, index))
}

/// Over 2, 3 or 26 letters.
pub fn random(test: &Test) -> Text {
    ranked(test, |test, index| {
        let letters = select(test.overall_noise(), &[2, 3, LATIN_LETTERS]);
        test.noise(index) % letters
    })
}

pub fn periodic(test: &Test) -> Text {
    ranked(test, periodic_rank)
}

pub fn fibonacci(test: &Test) -> Text {
    Text::new(test.size, fibonacci_rank)
}

pub fn thue_morse(test: &Test) -> Text {
    Text::new(test.size, |index| u64::from(index.count_ones() % 2))
}

pub fn all_equal(test: &Test) -> Text {
    Text::new(test.size, |_| 0)
}

pub fn one_flaw(test: &Test) -> Text {
    let early = (test.size / 100).min(100);
    let flaw = test.in_turn(&[early, test.size / 2, test.size - 1]);
    Text::new(test.size, move |index| u64::from(index == flaw))
}

pub fn edges(test: &Test) -> Text {
    ranked(test, edge_rank)
}

pub fn two_near_copies(test: &Test) -> Text {
    copies(test, (test.size / 2).max(1))
}

/// The whole alphabet, one letter in both cases, or two copies that differ in one letter.
pub fn in_both_cases(test: &Test) -> Text {
    match test.variation(3) {
        0 => edges(test),
        1 => ranked(test, |test, index| test.noise(index) % 2 * LATIN_LETTERS),
        _ => two_near_copies(test),
    }
}

pub fn with_planted_pairs(test: &Test) -> Text {
    let motifs = Planting::new(test).motifs();
    let background = ranked(test, |test, index| test.noise(index) % LATIN_LETTERS);
    let text = background.overlaid(0, motifs.main);
    if let Shape::Text(Topic::Borders) = test.shape() {
        let suffix_start = test.size - motifs.other.len() as u64;
        return text.overlaid(suffix_start, motifs.other);
    }
    text
}

pub fn period(test: &Test) -> u64 {
    2 + test.overall_noise() % (test.size / 4).clamp(1, 50)
}

/// A few flaws make long substrings differ in a single place. Only they use the letter z.
fn periodic_rank(test: &Test, index: u64) -> u64 {
    const Z: u64 = LATIN_LETTERS - 1;
    let is_flaw = test.noise(!index) % (test.size / 4 + 8) == 0;
    if is_flaw {
        Z
    } else {
        test.noise(index % period(test)) % Z
    }
}

/// The Fibonacci word marks where the multiples of 1 / (the golden ratio) pass an integer.
fn fibonacci_rank(index: u64) -> u64 {
    /// With 64 bits after the point.
    const INVERSE_GOLDEN_RATIO: u128 = 0x9e37_79b9_7f4a_7c15;
    let whole_part = |multiple: u64| ((INVERSE_GOLDEN_RATIO * u128::from(multiple)) >> 64) as u64;
    1 + whole_part(index + 1) - whole_part(index + 2)
}

/// Half of the letters are the first or the last of the small letters, the capitals or the digits.
fn edge_rank(test: &Test, index: u64) -> u64 {
    const ENDS_OF_CLASSES: [u64; 6] = [0, 25, 26, 51, 52, 61];
    let letters = test.alphabet().len() as u64;
    let noise = test.noise(index);
    if noise >> 63 == 0 {
        select(noise, &ENDS_OF_CLASSES) % letters
    } else {
        noise % letters
    }
}

/// Where copy `copy` of a block differs from the first; `block_len` if it does not.
pub fn flaw_of_copy(test: &Test, block_len: u64, copy: u64) -> u64 {
    let nowhere = block_len;
    if copy == 0 {
        return nowhere;
    }
    let anywhere = test.noise(!copy) % block_len;
    let places = [0, block_len - 1, anywhere, nowhere];
    select(test.variation(places.len() as u64) + copy, &places)
}

/// Copies of a random block, most with one letter changed to its neighbour or to the other case.
/// Where palindromes are sought, every second copy is reversed.
pub fn copies(test: &Test, block_len: u64) -> Text {
    let letters = test.alphabet().len() as u64;
    let seeks_palindromes = matches!(
        test.shape(),
        Shape::Text(Topic::Palindromes) | Shape::Cubes | Shape::PalindromeQueries
    );
    let changes_case = letters > LATIN_LETTERS && test.overall_noise() % 2 == 0;
    let change = if changes_case { LATIN_LETTERS } else { 1 };
    ranked(test, move |test, index| {
        let copy = index / block_len;
        let mut offset = index % block_len;
        if seeks_palindromes && copy % 2 == 1 {
            offset = block_len - 1 - offset;
        }
        let rank = test.noise(offset) % letters;
        if offset == flaw_of_copy(test, block_len, copy) {
            (rank + change) % letters
        } else {
            rank
        }
    })
}
