//! The text of each kind, as a function from a position to a letter's place in the alphabet.

use super::collisions::Planting;
use super::{Pattern, Test};
use crate::catalog::{Shape, Topic};
use crate::io::error::Error;
use crate::io::writer::Writer;
use std::rc::Rc;

#[derive(Clone)]
pub struct Text {
    pub len: u64,
    pub rank: Rc<dyn Fn(u64) -> u64>,
}

impl Text {
    pub fn new(len: u64, rank: impl Fn(u64) -> u64 + 'static) -> Text {
        Text {
            len,
            rank: Rc::new(rank),
        }
    }

    /// `len` letters from `start`, which may go on past the end of the text.
    pub fn part(&self, start: u64, len: u64) -> Text {
        let rank = self.rank.clone();
        Text::new(len, move |index| rank(start + index))
    }

    /// The same text, with `motif` written over it from `start`.
    pub fn overlaid(&self, start: u64, motif: Vec<u8>) -> Text {
        let rank = self.rank.clone();
        let within = move |index: u64| {
            motif
                .get(usize::try_from(index.checked_sub(start)?).ok()?)
                .copied()
        };
        Text::new(self.len, move |index| {
            within(index).map_or_else(|| rank(index), u64::from)
        })
    }

    pub fn letter(&self, test: &Test, index: u64) -> u8 {
        let alphabet = test.format.limits.alphabet.as_bytes();
        alphabet[((self.rank)(index) % alphabet.len() as u64) as usize]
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

/// The main text of a test.
pub fn text(test: &Test) -> Text {
    let own = test.clone();
    let plain = Text::new(test.size, move |index| rank(&own, index));
    match (test.kind.pattern, test.format.shape) {
        (Pattern::NearMisses, _) => copies(test, (test.size / 2).max(1)),
        (Pattern::Collisions, Shape::Text(Topic::Borders)) => {
            let [start, end] = Planting::new(test).motifs();
            plain
                .overlaid(0, start)
                .overlaid(test.size - end.len() as u64, end)
        }
        (Pattern::Collisions, _) => {
            plain.overlaid(0, std::mem::take(&mut Planting::new(test).motifs()[0]))
        }
        _ => plain,
    }
}

pub fn period(test: &Test) -> u64 {
    2 + test.noise(u64::MAX) % (test.size / 4).clamp(1, 50)
}

/// Where `one-flaw` has its flaw among `len` letters: early, in the middle or last.
fn flaw(test: &Test, len: u64) -> u64 {
    [(len / 100).min(100), len / 2, len - 1][test.variation(3) as usize]
}

fn rank(test: &Test, index: u64) -> u64 {
    // 2^64 over the golden ratio; the Fibonacci word marks where its multiples pass an integer.
    const GOLDEN: u128 = 0x9e37_79b9_7f4a_7c15;
    let whole_part = |multiple: u64| ((GOLDEN * u128::from(multiple)) >> 64) as u64;
    let (noise, letters) = (test.noise(index), test.format.limits.alphabet.len() as u64);
    match test.kind.pattern {
        // A few flaws make long substrings differ in a single place.
        Pattern::Periodic if test.noise(!index) % (test.size / 4 + 8) == 0 => 25,
        Pattern::Periodic => test.noise(index % period(test)) % 25,
        Pattern::Fibonacci => 1 + whole_part(index + 1) - whole_part(index + 2),
        Pattern::ThueMorse => u64::from(index.count_ones() % 2),
        Pattern::AllEqual => 0,
        Pattern::OneFlaw => u64::from(index == flaw(test, test.size)),
        // The first and the last of the small letters, of the capitals and of the digits.
        Pattern::Edges if noise >> 63 == 0 => {
            [0, 25, 26, 51, 52, 61][(noise % 6) as usize] % letters
        }
        Pattern::Edges => noise % letters,
        Pattern::Collisions => noise % 26,
        _ => noise % [2, 3, 26][(test.noise(u64::MAX) % 3) as usize],
    }
}

/// Where copy `copy` of a block differs from the first; `block` if it does not.
pub fn flaw_of_copy(test: &Test, block: u64, copy: u64) -> u64 {
    let anywhere = test.noise(!copy) % block;
    [0, block - 1, anywhere, block][if copy == 0 {
        3
    } else {
        (test.variation(4) + copy) as usize % 4
    }]
}

/// Copies of a random block, most with one letter changed to its neighbour or to the other case.
/// Where palindromes are sought, every second copy is reversed.
pub fn copies(test: &Test, block: u64) -> Text {
    let (own, letters) = (test.clone(), test.format.limits.alphabet.len() as u64);
    let mirrors = matches!(
        test.format.shape,
        Shape::Text(Topic::Palindromes) | Shape::Cubes | Shape::PalindromeQueries
    );
    let change = if letters > 26 && test.noise(u64::MAX) % 2 == 0 {
        26
    } else {
        1
    };
    Text::new(test.size, move |index| {
        let (copy, offset) = (index / block, index % block);
        let offset = if mirrors && copy % 2 == 1 {
            block - 1 - offset
        } else {
            offset
        };
        (own.noise(offset) % letters
            + change * u64::from(offset == flaw_of_copy(&own, block, copy)))
            % letters
    })
}
