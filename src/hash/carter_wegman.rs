//! The Carter-Wegman family, h(x) = ((a*x + b) mod p) mod m.
//!
//! Two different keys below p collide with probability at most 1/m. Keys that are equal
//! modulo p always collide, so all of `u64` needs a prime above 2^64.

use crate::hash::family::Family;
use crate::hash::prime::{wide_mul_add, Prime};
use crate::hash::xorshift::Xorshift;
use std::marker::PhantomData;

/// The integers modulo a prime: any [`Prime`], or [`Mersenne89`].
pub trait Field {
    const ORDER: u128;

    /// `(a * x + b) mod ORDER`, for `a` and `b` below `ORDER`.
    fn affine(a: u128, x: u64, b: u128) -> u128;
}

impl<M: Prime> Field for M {
    const ORDER: u128 = M::P as u128;

    #[inline]
    fn affine(a: u128, x: u64, b: u128) -> u128 {
        let x = if x < M::P { x } else { x % M::P };
        u128::from(M::mul_add(a as u64, x, b as u64))
    }
}

/// The prime 2^89 - 1, which exceeds every 64-bit key. Only [`CarterWegman`] takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mersenne89;

impl Field for Mersenne89 {
    const ORDER: u128 = (1 << 89) - 1;

    #[inline]
    fn affine(a: u128, x: u64, b: u128) -> u128 {
        // a*x + b = high * 2^64 + (low mod 2^64), and 2^89 = 1 (mod p).
        let low = wide_mul_add(a as u64, x, b as u64);
        let high = wide_mul_add((a >> 64) as u64, x, (low >> 64) as u64) + (b >> 64);
        // So add the bits from 89 up, which start at bit 25 of `high`, to those below.
        // They are added as two parts, since a shift across two words is slow on some processors.
        let below = (high << 64 | u128::from(low as u64)) & Self::ORDER;
        let folded =
            below + u128::from(high as u64 >> 25) + u128::from(((high >> 64) as u64) << 39);
        if folded < Self::ORDER {
            return folded;
        }
        subtract_order(folded)
    }
}

/// One value in 2^25 needs this, so a branch is cheaper than arithmetic on all of them.
#[cold]
#[inline(never)]
fn subtract_order(value: u128) -> u128 {
    value - Mersenne89::ORDER
}

/// One function `((a*x + b) mod p) mod m`, with `a` uniform in `1..p` and `b` in `0..p`.
///
/// `M` names p: [`Mersenne89`] or any [`Prime`]. The family is universal on keys below p.
///
/// ```
/// use fixedset::{CarterWegman, Family, Mersenne31, Xorshift};
///
/// let function = CarterWegman::<Mersenne31>::draw(&mut Xorshift::new(1));
/// let (a, b) = function.coefficients();
/// assert_eq!(u128::from(function.slot(42, 10)), (a * 42 + b) % 2_147_483_647 % 10);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct CarterWegman<M = Mersenne89> {
    a: u128,
    b: u128,
    field: PhantomData<M>,
}

impl<M> CarterWegman<M> {
    /// The pair `(a, b)`.
    pub fn coefficients(&self) -> (u128, u128) {
        (self.a, self.b)
    }
}

impl<M: Field> Family for CarterWegman<M> {
    fn draw(rng: &mut Xorshift) -> Self {
        let a = 1 + rng.below_wide(M::ORDER - 1);
        let b = rng.below_wide(M::ORDER);
        CarterWegman {
            a,
            b,
            field: PhantomData,
        }
    }

    #[inline]
    fn hash(&self, key: u64) -> u128 {
        M::affine(self.a, key, self.b)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hash::prime::{Mersenne31, Mersenne61};

    /// Splits x in two so that every product fits in 128 bits.
    fn by_definition(a: u128, x: u64, b: u128, p: u128) -> u128 {
        (((a * u128::from(x >> 32) % p) << 32) + a * u128::from(x as u32) + b) % p
    }

    fn matches_definition<M: Field>() {
        let p = M::ORDER;
        let mut rng = Xorshift::new(3);
        let mut functions: Vec<_> = (0..200)
            .map(|_| CarterWegman::<M>::draw(&mut rng))
            .collect();
        for (a, b) in [(1, 0), (1, p - 1), (p - 1, 0), (p - 1, 1), (p - 1, p - 1)] {
            functions.push(CarterWegman {
                a,
                b,
                field: PhantomData,
            });
        }
        let edge_keys = [0, 1, p as u64 - 1, p as u64, 1 << 63, u64::MAX];
        for function in functions {
            let (a, b) = function.coefficients();
            for x in edge_keys.into_iter().chain([rng.next_u64()]) {
                let expected = by_definition(a, x, b, p);
                assert_eq!(function.hash(x), expected, "a = {a}, b = {b}, x = {x}");
                for m in [1, 2, 9, 100_000, u32::MAX] {
                    assert_eq!(u128::from(function.slot(x, m)), expected % u128::from(m));
                }
            }
        }
    }

    #[test]
    fn the_hash_equals_its_u128_definition() {
        matches_definition::<Mersenne31>();
        matches_definition::<Mersenne61>();
        matches_definition::<Mersenne89>();
    }
}
