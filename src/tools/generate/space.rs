//! Numbers the keys of a space, so that one generator serves integers and words alike.

use crate::catalog::Space;
use crate::hash::xorshift::mix;
use crate::io::writer::Writer;

impl Space {
    /// The least and the greatest number. Words are numbered from 1 in order of length.
    pub(super) fn bounds(self) -> (i128, i128) {
        match self {
            Space::Integers(least, most) => (least.into(), most.into()),
            Space::Words { alphabet, longest } => (1, (1..=longest).map(|len| (alphabet.len() as i128).pow(len)).sum()),
        }
    }

    /// The member that random `bits` choose. Words come in every length.
    pub(super) fn random(self, bits: u64) -> i128 {
        let (least, most) = match self {
            Space::Words { alphabet, longest } => {
                let len = longest - (bits % u64::from(longest)).min((bits >> 32) % u64::from(longest)) as u32;
                Space::Words { alphabet, longest: len }.bounds()
            }
            integers => integers.bounds(),
        };
        least + (i128::from(mix(bits) >> 1) << 64 | i128::from(bits)) % (most - least + 1)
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
