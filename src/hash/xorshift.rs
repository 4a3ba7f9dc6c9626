//! The xorshift64* generator, the source of every random choice.

use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};

/// A seeded generator with period 2^64 - 1, the same on every platform. Not cryptographic.
///
/// ```
/// use fixedset::Xorshift;
///
/// let mut rng = Xorshift::new(0);
/// assert!(rng.below(6) < 6);
/// assert_eq!(Xorshift::new(7).next_u64(), Xorshift::new(7).next_u64());
/// ```
#[derive(Clone, Debug)]
pub struct Xorshift {
    state: u64,
}

impl Xorshift {
    /// Any seed will do, and nearby seeds give unrelated streams.
    pub fn new(seed: u64) -> Xorshift {
        // One step of SplitMix64. Zero is the one state that xorshift never leaves.
        let state = mix(seed.wrapping_add(0x9e37_79b9_7f4a_7c15)).max(1);
        Xorshift { state }
    }

    /// A generator seeded by the operating system.
    pub fn from_entropy() -> Xorshift {
        Xorshift::new(fresh_seed())
    }

    /// The next 64 random bits.
    pub fn next_u64(&mut self) -> u64 {
        self.state ^= self.state >> 12;
        self.state ^= self.state << 25;
        self.state ^= self.state >> 27;
        self.state.wrapping_mul(0x2545_f491_4f6c_dd1d)
    }

    /// A uniform number in `0..bound`.
    ///
    /// # Panics
    /// If `bound` is 0.
    #[track_caller]
    pub fn below(&mut self, bound: u64) -> u64 {
        self.below_wide(u128::from(bound)) as u64
    }

    /// Rejects numbers that are too large, because a remainder would favour small ones.
    #[track_caller]
    pub(crate) fn below_wide(&mut self, bound: u128) -> u128 {
        assert!(bound > 0, "there is no number below 0");
        loop {
            let bits = u128::from(self.next_u64()) << 64 | u128::from(self.next_u64());
            // Keep as many bits as `bound - 1` has, which is none if it is 0.
            let candidate = bits.checked_shr((bound - 1).leading_zeros()).unwrap_or(0);
            if candidate < bound {
                return candidate;
            }
        }
    }
}

/// A seed that no prepared test can know. The standard library gets it from the system.
pub fn fresh_seed() -> u64 {
    RandomState::new().build_hasher().finish()
}

/// A fixed bijection that scatters regular inputs (the finaliser of SplitMix64).
#[inline]
pub fn mix(mut bits: u64) -> u64 {
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_seed_that_mixes_to_zero_still_moves() {
        let mut rng = Xorshift::new(0x9e37_79b9_7f4a_7c15_u64.wrapping_neg());
        assert_ne!(rng.next_u64(), rng.next_u64());
    }

    #[test]
    fn neighbouring_seeds_differ_in_half_their_bits() {
        let first = |seed| Xorshift::new(seed).next_u64();
        let differing: u32 = (0..1000)
            .map(|seed| (first(seed) ^ first(seed + 1)).count_ones())
            .sum();
        assert!((31_000..33_000).contains(&differing), "{differing}");
    }

    #[test]
    fn below_is_uniform() {
        let mut rng = Xorshift::new(1);
        let mut counts = [0; 5];
        for _ in 0..50_000 {
            counts[rng.below(5) as usize] += 1;
        }
        assert!(
            counts.iter().all(|count| (9_500..10_500).contains(count)),
            "{counts:?}"
        );
        assert_eq!(rng.below(1), 0);
    }
}
