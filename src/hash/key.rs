//! Turns a key into the 64 bits that a universal family takes.
//!
//! Different integers of up to 64 bits never share a fingerprint. Different strings of at most n
//! bytes do with probability below (n/7 + 4) / 2^60. Fingerprints end in a bijective mix: it keeps
//! a family universal, and without it evenly spaced keys make linear probing cluster. Integers are
//! salted first, or a test could undo the mix.

use crate::hash::prime::{subtract_once, wide_mul_add, Mersenne61, Prime};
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
    /// The same for a second random base, which is for sequences of keys.
    outer_powers: [u64; 3],
}

impl Fingerprinter {
    pub fn draw(rng: &mut Xorshift) -> Fingerprinter {
        let powers_of = |base: u64| [1, 2, 3].map(|exponent| Mersenne61::pow(base, exponent));
        Fingerprinter {
            powers: powers_of(1 + rng.below(Mersenne61::P - 1)),
            outer_powers: powers_of(rng.below(Mersenne61::P)),
        }
    }

    /// The random base serves as the salt.
    #[inline]
    pub fn of_integer(&self, bits: u64) -> u64 {
        mix(bits ^ self.powers[0])
    }

    /// Of a string's hash. Different hashes of one length stay different, and those whose lengths
    /// differ by d become equal with probability at most d / 2^60.
    #[inline]
    pub fn of_hash(&self, value: u64, len: usize) -> u64 {
        self.of_integer(value.wrapping_add(self.outer_powers[0].wrapping_mul(len as u64)))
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
        mix(polynomial(&self.powers, limbs, len as u64))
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
        mix(polynomial(&self.powers, limbs, 0))
    }

    /// Fingerprints a sequence from its parts' fingerprints, at a second base so that it cannot
    /// undo what the first did to them. Two parts make three symbols.
    #[inline(always)]
    pub fn of_parts(&self, mut parts: impl ExactSizeIterator<Item = u64>) -> u64 {
        let len = parts.len();
        let mut next_two = |tag: u64| {
            let limbs = [parts.next().unwrap_or(0), parts.next().unwrap_or(0), 0];
            polynomial(&self.outer_powers, limbs, tag)
        };
        // Leading with the length sets apart all other lengths.
        let mut hash = next_two(len as u64);
        for _ in (2..len).step_by(2) {
            let [so_far, next] = [hash, next_two(0)].map(|sum| subtract_once(sum, Mersenne61::P));
            hash = Mersenne61::mul_add(so_far, self.outer_powers[2], next);
        }
        mix(hash)
    }
}

/// The low seven bytes of each limb are a symbol. The three top bytes form a fourth, together with `tag`.
/// The result is below 2P. A fingerprint does not need it reduced further.
#[inline(always)]
fn polynomial(powers: &[u64; 3], limbs: [u64; 3], tag: u64) -> u64 {
    let term = |i: usize| wide_mul_add(limbs[i] & SYMBOL, powers[i], 0);
    let top = |i: usize| limbs[i] >> 56;
    let tops = top(0) | top(1) << 8 | top(2) << 16 | tag << 24;
    let sum = term(0) + term(1) + term(2) + u128::from(tops);
    // Modulo P, 2^64 is 8 and 2^61 is 1.
    8 * (sum >> 64) as u64 + (sum as u64 >> 61) + (sum as u64 & Mersenne61::P)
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
    fn fingerprint(&self, with: &Fingerprinter) -> u64;

    /// What stands for the key within a tuple or a sequence. An integer needs no mixing there.
    #[doc(hidden)]
    #[inline(always)]
    fn as_part(&self, with: &Fingerprinter) -> u64 {
        self.fingerprint(with)
    }

    /// Bytes have a faster way.
    #[doc(hidden)]
    fn fingerprint_all(keys: &[Self], with: &Fingerprinter) -> u64
    where
        Self: Sized,
    {
        with.of_parts(keys.iter().map(|key| key.as_part(with)))
    }
}

/// A key of these types is treated as the 64-bit integer that it widens to.
macro_rules! integers {
    ($($kind:ty),*) => {$(
        impl Key for $kind {
            #[inline]
            fn fingerprint(&self, with: &Fingerprinter) -> u64 {
                with.of_integer(*self as u64)
            }

            #[inline]
            fn as_part(&self, _: &Fingerprinter) -> u64 {
                *self as u64
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, isize, u16, u32, u64, usize, bool, char);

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
    fn every_part_of_a_sequence_counts_and_so_does_its_length() {
        let fingerprinter = fingerprinter();
        let mut prints = HashSet::new();
        for len in 0..8 {
            prints.insert(vec![0_u64; len].fingerprint(&fingerprinter));
            for bit in 0..64 * len {
                let mut parts = vec![0_u64; len];
                parts[bit / 64] = 1 << (bit % 64);
                prints.insert(parts.fingerprint(&fingerprinter));
            }
        }
        assert_eq!(prints.len(), 8 + 64 * 28);
    }

    #[test]
    fn nested_tuples_do_not_cancel() {
        let fingerprinter = fingerprinter();
        let nested = |n: i32| ((n % 10, n / 10 % 10), (n / 100 % 10, n / 1000));
        let prints = (0..10_000).map(|n| nested(n).fingerprint(&fingerprinter));
        assert_eq!(HashSet::<u64>::from_iter(prints).len(), 10_000);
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
