//! Turns a key into the 64 bits that a universal family takes.
//!
//! Different integers never share a fingerprint. Different strings of at most n bytes do with
//! probability below (n/7 + 1) / 2^60. Fingerprints end in a bijective mix: it keeps a family
//! universal, and without it evenly spaced keys make linear probing cluster. Integers are salted
//! first, or a test could undo the mix.

use crate::hash::prime::{wide_mul_add, Mersenne61, Prime};
use crate::hash::xorshift::{mix, Xorshift};

/// A polynomial hash modulo 2^61 - 1 whose symbols are seven bytes each.
#[derive(Clone, Debug)]
pub struct Fingerprinter {
    /// x, x^2 and x^3 for a random x.
    powers: [u64; 3],
}

impl Fingerprinter {
    pub fn draw(rng: &mut Xorshift) -> Fingerprinter {
        let base = 1 + rng.below(Mersenne61::P - 1);
        Fingerprinter { powers: [1, 2, 3].map(|exponent| Mersenne61::pow(base, exponent)) }
    }

    #[inline]
    pub fn of_integer(&self, bits: u64) -> u64 {
        mix(bits ^ self.powers[0])
    }

    pub fn of_bytes(&self, bytes: &[u8]) -> u64 {
        // Leading with the length tells apart strings that differ only in zero bytes.
        mix(bytes.chunks(7).fold(bytes.len() as u64, |hash, chunk| {
            let symbol = chunk.iter().fold(0, |symbol, &byte| symbol << 8 | u64::from(byte));
            Mersenne61::mul_add(hash, self.powers[0], symbol)
        }))
    }

    /// Fingerprints exactly 24 bytes without a loop: the three top bytes form a fourth symbol.
    #[inline]
    pub fn of_limbs(&self, limbs: [u64; 3]) -> u64 {
        let term = |i: usize| wide_mul_add(limbs[i] << 8 >> 8, self.powers[i], 0);
        let tops = limbs[0] >> 56 | limbs[1] >> 56 << 8 | limbs[2] >> 56 << 16;
        mix(Mersenne61::fold(term(0) + term(1) + term(2) + u128::from(tops)))
    }
}

/// A key of the maps: an integer of up to 64 bits, a `char`, a string, a byte string, a
/// [`StringHash`], or a pair of keys.
///
/// The trait cannot be implemented outside this crate.
pub trait Key: Eq {
    #[doc(hidden)]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64;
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

    #[test]
    fn every_length_and_every_bit_counts() {
        let fingerprinter = Fingerprinter::draw(&mut Xorshift::new(1));
        let zeros: HashSet<_> = (0..50).map(|len| fingerprinter.of_bytes(&vec![0; len])).collect();
        assert_eq!(zeros.len(), 50);
        let one_bit = |bit: usize| [0, 1, 2].map(|limb| u64::from(bit / 64 == limb) << (bit % 64));
        let bits: HashSet<_> = (0..=192).map(|bit| fingerprinter.of_limbs(one_bit(bit))).collect();
        assert_eq!(bits.len(), 193);
    }
}
