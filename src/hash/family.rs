//! What a table needs from a universal family.

use crate::hash::xorshift::Xorshift;
use std::convert::TryFrom;

/// A universal family: under a function drawn at random, two different keys share one of `m`
/// slots with probability at most `1/m`.
///
/// ```
/// use fixedset::{BinaryMatrix, Family, Xorshift};
///
/// let function = BinaryMatrix::draw(&mut Xorshift::new(1));
/// assert_eq!(u128::from(function.slot(42, 1024)), function.hash(42) % 1024);
/// ```
pub trait Family {
    /// Draws one function of the family.
    fn draw(rng: &mut Xorshift) -> Self;

    /// The function's value before it is cut down to a table's size.
    fn hash(&self, key: u64) -> u128;

    /// The key's slot, `hash(key) mod slots`.
    ///
    /// # Panics
    /// If `slots` is 0.
    #[inline]
    fn slot(&self, key: u64, slots: u32) -> u32 {
        remainder(self.hash(key), slots)
    }
}

/// `value mod modulus`, with a narrow division where that is enough.
#[inline]
pub fn remainder(value: u128, modulus: u32) -> u32 {
    match u32::try_from(value) {
        Ok(narrow) => narrow % modulus,
        Err(_) => (value % u128::from(modulus)) as u32,
    }
}
