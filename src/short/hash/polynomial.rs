use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;

/// The base x of the polynomial hash. A fixed one could be attacked with prepared strings.
pub fn draw_base(rng: &mut Xorshift) -> u64 {
    1 + rng.below(PRIME - 1)
}

/// The sum of text[i] * x^(n-1-i) mod p. Two different texts share it for fewer than n bases.
pub fn polynomial_hash(text: &[u8], base: u64) -> u64 {
    let append = |hash, &byte| mul_add(hash, base, u64::from(byte));
    text.iter().fold(0, append)
}
