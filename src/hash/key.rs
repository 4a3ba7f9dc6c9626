//! Turns a key into the 64 bits that a universal family takes.
//!
//! Different integers of up to 64 bits never share a fingerprint. Different strings of at most n
//! bytes do with probability below (n/7 + 4) / 2^60. Fingerprints end in a bijective mix: it keeps
//! a family universal, and without it evenly spaced keys make linear probing cluster. Integers are
//! salted first, or a test could undo the mix.

use crate::hash::prime::{wide_mul_add, Mersenne61, Prime};
use crate::hash::xorshift::{mix, Xorshift};
use crate::machine::bytes::load;
use std::convert::TryInto;

/// The low seven bytes of a word, which are always below the prime.
const SYMBOL: u64 = u64::MAX >> 8;

/// A polynomial hash modulo 2^61 - 1 whose symbols are seven bytes each.
#[derive(Clone, Debug)]
pub struct Fingerprinter {
    /// x, x^2 and x^3 for a random x.
    powers: [u64; 3],
    /// The base for sequences of keys.
    outer_base: u64,
}

impl Fingerprinter {
    pub fn draw(rng: &mut Xorshift) -> Fingerprinter {
        let base = 1 + rng.below(Mersenne61::P - 1);
        let square = Mersenne61::mul_add(base, base, 0);
        Fingerprinter {
            powers: [base, square, Mersenne61::mul_add(square, base, 0)],
            outer_base: rng.below(Mersenne61::P),
        }
    }

    /// The random base serves as the salt.
    #[inline]
    pub fn of_integer(&self, bits: u64) -> u64 {
        mix(bits ^ self.powers[0])
    }

    #[inline]
    pub fn of_bytes(&self, bytes: &[u8]) -> u64 {
        let len = bytes.len();
        if len > 24 {
            return self.of_many_bytes(bytes);
        }
        // Overlapping loads cover every byte with no loop, and the length tells how they overlap.
        let half = |start: usize| {
            let four = bytes[start..start + 4].try_into().unwrap();
            u64::from(u32::from_le_bytes(four))
        };
        let limbs = match len {
            8.. => [
                load(bytes, 0),
                load(bytes, len / 2 - 4),
                load(bytes, len - 8),
            ],
            4.. => [half(0), half(len - 4), 0],
            1.. => [
                bytes[0].into(),
                bytes[len / 2].into(),
                bytes[len - 1].into(),
            ],
            _ => [0; 3],
        };
        mix(self.polynomial(limbs, len as u64))
    }

    fn of_many_bytes(&self, bytes: &[u8]) -> u64 {
        let len = bytes.len();
        let base = self.powers[0];
        // Leading with the length sets apart all other lengths, the short ones too.
        let mut hash = len as u64;
        for start in (0..len - 7).step_by(7) {
            hash = Mersenne61::mul_add(hash, base, load(bytes, start) & SYMBOL);
        }
        let last_seven = load(bytes, len - 8) >> 8;
        mix(Mersenne61::mul_add(hash, base, last_seven))
    }

    /// Fingerprints exactly 24 bytes without a loop.
    #[inline]
    pub fn of_limbs(&self, limbs: [u64; 3]) -> u64 {
        mix(self.polynomial(limbs, 0))
    }

    /// The three top bytes form a fourth symbol, together with `tag`.
    #[inline(always)]
    fn polynomial(&self, limbs: [u64; 3], tag: u64) -> u64 {
        let term = |i: usize| wide_mul_add(limbs[i] & SYMBOL, self.powers[i], 0);
        let top = |i: usize| limbs[i] >> 56;
        let tops = top(0) | top(1) << 8 | top(2) << 16 | tag << 24;
        Mersenne61::fold(term(0) + term(1) + term(2) + u128::from(tops))
    }

    /// Fingerprints a sequence from its parts' fingerprints, at a second base so that it cannot
    /// undo what the first did to them.
    pub fn of_parts(&self, parts: impl ExactSizeIterator<Item = u64>) -> u64 {
        let mut hash = parts.len() as u64;
        for part in parts {
            // A whole part may exceed the prime, so each half is a symbol.
            hash = Mersenne61::mul_add(hash, self.outer_base, part >> 32);
            hash = Mersenne61::mul_add(hash, self.outer_base, u64::from(part as u32));
        }
        mix(hash)
    }
}

/// A key of the maps: an integer, a `bool`, a `char`, a string, a [`StringHash`](crate::StringHash),
/// a tuple of up to four keys, or a slice, array or vector of keys.
///
/// A key is first cut down to 64 bits. Different integers of up to 64 bits stay different. Other
/// keys of at most n bytes, counting 8 more for each tuple or sequence within, become equal with
/// probability below (2n + 4) / 2^60. That costs only time, since the keys themselves are compared.
///
/// ```
/// let mut grid = fixedset::OpenMap::new();
/// grid.insert((1_u128 << 100, vec!["a", "b"], 'c'), 7);
/// assert_eq!(grid[&(1 << 100, vec!["a", "b"], 'c')], 7);
/// ```
///
/// The trait cannot be implemented outside this crate.
pub trait Key: Eq {
    #[doc(hidden)]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64;

    /// Bytes have a faster way.
    #[doc(hidden)]
    fn fingerprint_all(keys: &[Self], fingerprinter: &Fingerprinter) -> u64
    where
        Self: Sized,
    {
        fingerprinter.of_parts(keys.iter().map(|key| key.fingerprint(fingerprinter)))
    }
}

impl Key for i64 {
    #[inline]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        fingerprinter.of_integer(*self as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    fn fingerprinter() -> Fingerprinter {
        Fingerprinter::draw(&mut Xorshift::new(1))
    }

    #[test]
    fn every_length_counts() {
        let fingerprinter = fingerprinter();
        let prints: HashSet<_> = (0..50)
            .map(|len| fingerprinter.of_bytes(&vec![0; len]))
            .collect();
        assert_eq!(prints.len(), 50);
    }

    #[test]
    fn every_bit_of_three_limbs_counts() {
        let fingerprinter = fingerprinter();
        let mut prints = HashSet::from([fingerprinter.of_limbs([0; 3])]);
        for bit in 0..192 {
            let mut limbs = [0; 3];
            limbs[bit / 64] = 1 << (bit % 64);
            prints.insert(fingerprinter.of_limbs(limbs));
        }
        assert_eq!(prints.len(), 193);
    }

    #[test]
    fn every_byte_of_a_word_counts() {
        let fingerprinter = fingerprinter();
        let mut prints = HashSet::new();
        for len in 0..60 {
            for place in 0..len {
                for byte in [1, 128] {
                    let mut word = vec![0; len];
                    word[place] = byte;
                    prints.insert(fingerprinter.of_bytes(&word));
                }
            }
        }
        assert_eq!(prints.len(), 60 * 59);
    }
}
