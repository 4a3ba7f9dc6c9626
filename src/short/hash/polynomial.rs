use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;

/// The sum of text[i] * x^(n-1-i) mod p, by Horner's rule. No letter is 0, so different
/// texts are different polynomials, and those agree at fewer than n bases x.
pub fn polynomial_hash(text: &[u8], base: u64) -> u64 {
    let mut hash = 0;
    for &letter in text {
        hash = mul_add(hash, base, u64::from(letter));
    }
    hash
}

/// The base x is random, as strings can be made to collide at a fixed one.
pub fn draw_base(rng: &mut Xorshift) -> u64 {
    1 + rng.below(PRIME - 1)
}
