//! Arithmetic modulo primes just below a power of two, where folding replaces division.

/// A prime modulus. Operands must be below `P`, and so are results.
///
/// ```
/// use fixedset::{Mersenne61, Prime};
///
/// assert_eq!(Mersenne61::mul_add(Mersenne61::P - 1, 2, 5), 3);
///
/// #[derive(Clone, Copy)]
/// struct Seven;
/// impl Prime for Seven {
///     const P: u64 = 7;
/// }
/// assert_eq!(Seven::pow(3, 6), 1);
/// ```
pub trait Prime: Copy {
    /// The prime itself.
    const P: u64;

    /// `(a * b + c) mod P`.
    #[inline]
    fn mul_add(a: u64, b: u64, c: u64) -> u64 {
        (wide_mul_add(a, b, c) % u128::from(Self::P)) as u64
    }

    /// `(a - b) mod P`.
    #[inline]
    fn sub(a: u64, b: u64) -> u64 {
        let borrowed = if a < b { Self::P } else { 0 };
        a.wrapping_sub(b).wrapping_add(borrowed)
    }

    /// `base^exponent mod P`, by squaring.
    fn pow(mut base: u64, mut exponent: u64) -> u64 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = Self::mul_add(power, base, 0);
            }
            base = Self::mul_add(base, base, 0);
            exponent >>= 1;
        }
        power
    }
}

#[inline]
pub fn wide_mul_add(a: u64, b: u64, c: u64) -> u128 {
    u128::from(a) * u128::from(b) + u128::from(c)
}

/// Reduces a value below `2 * p` without a branch.
#[inline]
pub fn subtract_once(value: u64, p: u64) -> u64 {
    value.min(value.wrapping_sub(p))
}

/// The prime 2^31 - 1. It is too small for string hashes at a contest's sizes: among 10^5 different
/// strings, two probably share a hash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mersenne31;

impl Prime for Mersenne31 {
    const P: u64 = (1 << 31) - 1;

    #[inline]
    fn mul_add(a: u64, b: u64, c: u64) -> u64 {
        let value = a * b + c;
        subtract_once((value >> 31) + (value & Self::P), Self::P)
    }
}

/// The prime 2^32 - 5. Like [`Mersenne31`], it is too small for string hashes at a contest's sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prime32;

impl Prime for Prime32 {
    const P: u64 = (1 << 32) - 5;

    #[inline]
    fn mul_add(a: u64, b: u64, c: u64) -> u64 {
        (a * b + c) % Self::P
    }
}

/// The prime 2^61 - 1, which the solvers use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mersenne61;

impl Prime for Mersenne61 {
    const P: u64 = (1 << 61) - 1;

    #[inline]
    fn mul_add(a: u64, b: u64, c: u64) -> u64 {
        // 2^61 = 1 (mod P), so the high bits are added to the low ones.
        let value = wide_mul_add(a, b, c);
        subtract_once((value >> 61) as u64 + (value as u64 & Self::P), Self::P)
    }

    #[inline]
    fn sub(a: u64, b: u64) -> u64 {
        subtract_once(a + Self::P - b, Self::P)
    }
}

/// The prime 2^64 - 59.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prime64;

impl Prime for Prime64 {
    const P: u64 = u64::MAX - 58;

    #[inline]
    fn mul_add(a: u64, b: u64, c: u64) -> u64 {
        // 2^64 = 59 (mod P), and two folds leave less than 2 * P.
        let fold = |value: u128| wide_mul_add((value >> 64) as u64, 59, value as u64);
        let value = fold(fold(wide_mul_add(a, b, c)));
        value.min(value.wrapping_sub(u128::from(Self::P))) as u64
    }
}

/// The least prime that is at least `from`, by trial division.
pub fn next_prime(from: usize) -> usize {
    let is_prime = |n: &usize| (2..).take_while(|d| d * d <= *n).all(|d| n % d != 0);
    (from.max(2)..).find(is_prime).unwrap()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hash::xorshift::Xorshift;

    fn agrees_with_u128<M: Prime>() {
        let p = M::P;
        let mut rng = Xorshift::new(p);
        let mut values = vec![0, 1, 2, 58, 59, 60, p / 2, p / 2 + 1, p - 60, p - 2, p - 1];
        values.extend((0..25).map(|_| rng.below(p)));
        for &a in &values {
            for &b in &values {
                let difference = (i128::from(a) - i128::from(b)).rem_euclid(p.into());
                assert_eq!(i128::from(M::sub(a, b)), difference);
                for &c in &values {
                    let expected = (a as u128 * b as u128 + c as u128) % p as u128;
                    assert_eq!(
                        M::mul_add(a, b, c) as u128,
                        expected,
                        "{a} * {b} + {c} mod {p}"
                    );
                }
            }
            assert_eq!(
                M::pow(a, p - 1),
                u64::from(a != 0),
                "Fermat's theorem for {a}"
            );
        }
    }

    #[test]
    fn each_prime_agrees_with_u128_at_its_edges() {
        agrees_with_u128::<Mersenne31>();
        agrees_with_u128::<Prime32>();
        agrees_with_u128::<Mersenne61>();
        agrees_with_u128::<Prime64>();
    }

    #[test]
    fn next_prime_skips_one_and_squares() {
        assert_eq!(
            [0, 1, 2, 4, 9, 24, 100_000].map(next_prime),
            [2, 2, 2, 5, 11, 29, 100_003]
        );
    }
}
