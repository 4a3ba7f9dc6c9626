//! Numbers the keys of a space, so that one generator serves integers and words alike.

use super::{log2, pick, LATIN_LETTERS};
use crate::catalog::Space;
use crate::hash::xorshift::{mix, Xorshift};
use crate::io::writer::Writer;
use std::ops::RangeInclusive;

impl Space {
    /// The numbers of the members. Words are numbered from 1 in order of length.
    pub(super) fn numbers(self) -> RangeInclusive<i128> {
        match self {
            Space::Integers(least, most) => least.into()..=most.into(),
            Space::Words { alphabet, longest } => 1..=word_count(alphabet, longest),
        }
    }

    /// The number of the member that random `bits` choose. Words come in every length.
    pub(super) fn random(self, bits: u64) -> i128 {
        let numbers = match self {
            Space::Integers(..) => self.numbers(),
            Space::Words { alphabet, longest } => {
                // The lesser of two draws, so that long words are the more common.
                let lengths = u64::from(longest);
                let shorter_by = (bits % lengths).min((bits >> 32) % lengths);
                1..=word_count(alphabet, longest - shorter_by as u32)
            }
        };
        let (least, most) = numbers.into_inner();
        // 127 bits, since there may be more than 2^64 words.
        let wide_bits = u128::from(mix(bits) >> 1) << 64 | u128::from(bits);
        least + (wide_bits % (most - least + 1) as u128) as i128
    }

    /// A word from its letters' places in the alphabet.
    pub(super) fn spell(self, ranks: &[u8]) -> Vec<u8> {
        match self {
            Space::Words { alphabet, .. } => ranks
                .iter()
                .map(|&rank| alphabet.as_bytes()[usize::from(rank)])
                .collect(),
            Space::Integers(..) => Vec::new(),
        }
    }

    /// An extreme member, or one that differs in one place from the member that `stem` chooses.
    pub(super) fn edge(self, stem: u64, bits: u64) -> Vec<u8> {
        let rng = &mut Xorshift::new(bits);
        match self {
            Space::Integers(least, most) => {
                let stem = self.random(stem) as i64;
                edge_integer(least, most, stem, rng)
                    .to_string()
                    .into_bytes()
            }
            Space::Words { alphabet, longest } => {
                self.edge_word(alphabet.len() as u64, longest, stem, rng)
            }
        }
    }

    fn edge_word(self, letters: u64, longest: u32, stem: u64, rng: &mut Xorshift) -> Vec<u8> {
        let mut word: Vec<u8> = (0..u64::from(longest))
            .map(|place| (mix(stem ^ place) % letters) as u8)
            .collect();
        let last = word.len() - 1;
        let any_place = rng.below(longest.into()) as usize;
        let place = pick(rng, &[0, last, any_place]);
        let any_letter = rng.below(letters);
        let letter = pick(rng, &[0, letters - 1, any_letter]) as u8;
        match rng.below(8) {
            0 => {}
            1 => word[place] = letter,
            2 => {
                let other_case = (u64::from(word[place]) + LATIN_LETTERS) % letters;
                word[place] = other_case as u8;
            }
            3 => word.truncate(place.max(1)),
            4 => word.swap(place, last),
            5 => word = vec![letter; pick(rng, &[1, 2, place + 1])],
            6 => word = vec![letter],
            _ => {
                // Words that a solution may take for a command or for "absent".
                let reserved = pick(rng, &["none", "get", "add", "null"]);
                if self.contains(reserved) {
                    return reserved.into();
                }
            }
        }
        self.spell(&word)
    }

    /// Writes the member with this number.
    pub(super) fn write(self, number: i128, out: &mut Writer) {
        match self {
            Space::Integers(..) => out.signed(number as i64),
            Space::Words { alphabet, .. } => write_word(alphabet.as_bytes(), number, out),
        }
    }
}

/// How many words have from 1 to `longest` letters.
fn word_count(alphabet: &str, longest: u32) -> i128 {
    let letters = alphabet.len() as i128;
    (0..longest).fold(0, |shorter, _| (shorter + 1) * letters)
}

fn edge_integer(least: i64, most: i64, stem: i64, rng: &mut Xorshift) -> i64 {
    let bits = u64::from(log2(most as u64)) + 1;
    // A bit is worth about 0.3 decimal digits.
    let digits = bits * 3 / 10 + 1;
    let sign = pick(rng, &[1, -1]);
    let power_of_two = 1 << rng.below(bits);
    let power_of_ten = 10_i64.pow(rng.below(digits) as u32);
    let choices = [
        least,
        most,
        0,
        1,
        -1,
        least + 1,
        most - 1,
        stem,
        -stem,
        stem ^ power_of_two,
        stem + power_of_ten,
        sign * power_of_two,
    ];
    pick(rng, &choices).clamp(least, most)
}

/// Counts as a spreadsheet names its columns: a, ..., z, aa, ab, ...
fn write_word(alphabet: &[u8], mut number: i128, out: &mut Writer) {
    let letters = alphabet.len() as i128;
    let mut word = [0; i128::BITS as usize];
    let mut start = word.len();
    while number > 0 {
        start -= 1;
        word[start] = alphabet[((number - 1) % letters) as usize];
        number = (number - 1) / letters;
    }
    out.text(&word[start..]);
}
