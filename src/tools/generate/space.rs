//! Numbers the keys of a space, so that one generator serves integers and words alike.

use crate::catalog::Space;
use crate::hash::xorshift::{mix, Xorshift};
use crate::io::writer::Writer;

impl Space {
    /// The least and the greatest number. Words are numbered from 1 in order of length.
    pub(super) fn bounds(self) -> (i128, i128) {
        match self {
            Space::Integers(least, most) => (least.into(), most.into()),
            Space::Words { alphabet, longest } => (
                1,
                (1..=longest)
                    .map(|len| (alphabet.len() as i128).pow(len))
                    .sum(),
            ),
        }
    }

    /// The member that random `bits` choose. Words come in every length.
    pub(super) fn random(self, bits: u64) -> i128 {
        let (least, most) = match self {
            Space::Words { alphabet, longest } => {
                let len = longest
                    - (bits % u64::from(longest)).min((bits >> 32) % u64::from(longest)) as u32;
                Space::Words {
                    alphabet,
                    longest: len,
                }
                .bounds()
            }
            integers => integers.bounds(),
        };
        least + (i128::from(mix(bits) >> 1) << 64 | i128::from(bits)) % (most - least + 1)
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
                let (stem, sign) = (self.random(stem) as i64, 1 - 2 * rng.below(2) as i64);
                let places = u64::from(super::log2(most as u64)) + 1;
                let (bit, digit) = (
                    1 << rng.below(places),
                    10_i64.pow(rng.below(places * 3 / 10 + 1) as u32),
                );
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
                    stem ^ bit,
                    stem + digit,
                    sign * bit,
                ];
                super::pick(rng, &choices)
                    .clamp(least, most)
                    .to_string()
                    .into_bytes()
            }
            Space::Words { alphabet, longest } => {
                let (letters, last) = (alphabet.len() as u64, longest as usize - 1);
                let mut word: Vec<u8> = (0..=last as u64)
                    .map(|place| (mix(stem ^ place) % letters) as u8)
                    .collect();
                let place = [0, last, rng.below(longest.into()) as usize][rng.below(3) as usize];
                let letter = [0, letters - 1, rng.below(letters)][rng.below(3) as usize] as u8;
                match rng.below(8) {
                    0 => {}
                    1 => word[place] = letter,
                    2 => word[place] = ((u64::from(word[place]) + 26) % letters) as u8,
                    3 => word.truncate(place.max(1)),
                    4 => word.swap(place, last),
                    5 => word = vec![letter; [1, 2, place + 1][rng.below(3) as usize]],
                    6 => word = vec![letter],
                    _ => {
                        let reserved = super::pick(rng, &["none", "get", "add", "null"]);
                        return if self.contains(reserved) {
                            reserved.into()
                        } else {
                            self.spell(&word)
                        };
                    }
                }
                self.spell(&word)
            }
        }
    }

    pub(super) fn write(self, mut number: i128, out: &mut Writer) {
        let alphabet = match self {
            Space::Integers(..) => return out.signed(number as i64),
            Space::Words { alphabet, .. } => alphabet,
        };
        let (mut word, mut start) = ([0; 128], 128);
        while number > 0 {
            start -= 1;
            word[start] = alphabet.as_bytes()[((number - 1) % alphabet.len() as i128) as usize];
            number = (number - 1) / alphabet.len() as i128;
        }
        out.text(&word[start..]);
    }
}
