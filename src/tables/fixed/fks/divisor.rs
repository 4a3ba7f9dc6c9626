//! Remainders by multiplying with a reciprocal, which is several times faster than dividing.

use crate::hash::carter_wegman::Field;
use crate::hash::prime::subtract_once;

/// A value of 89 bits is split here, so that both parts together fit in 63.
const SPLIT: u32 = 58;

#[derive(Clone, Copy, Debug)]
pub struct Divisor {
    modulus: u64,
    reciprocal: u64,
    /// 2^SPLIT modulo the modulus.
    wrap: u64,
}

/// The slots of each bucket size that a packed header can hold. An empty bucket looks at one slot.
const SQUARES: [Divisor; 8] = {
    let mut squares = [Divisor::new(1); 8];
    let mut size = 2;
    while size < squares.len() {
        squares[size] = Divisor::new((size * size) as u32);
        size += 1;
    }
    squares
};

impl Divisor {
    /// `modulus` is from 1 to 2^31.
    pub const fn new(modulus: u32) -> Divisor {
        let modulus = modulus as u64;
        Divisor {
            modulus,
            reciprocal: u64::MAX / modulus,
            wrap: (1 << SPLIT) % modulus,
        }
    }

    #[inline(always)]
    pub fn square(size: u32) -> Divisor {
        SQUARES
            .get(size as usize)
            .copied()
            .unwrap_or_else(|| Divisor::new(size * size))
    }

    /// The remainder of a member of the field.
    #[inline(always)]
    pub fn reduce<F: Field>(self, value: u128) -> u32 {
        if F::ORDER >> 32 == 0 {
            // Rounded up, the reciprocal gives the fraction of value / modulus to 64 bits. For 32-bit
            // numbers that is enough to get the remainder back (Lemire, Kaser and Kurz).
            let fraction = (value as u64).wrapping_mul(self.reciprocal.wrapping_add(1));
            return high_half(fraction, self.modulus) as u32;
        }
        let narrow = if F::ORDER >> 64 == 0 {
            value as u64
        } else {
            (value >> SPLIT) as u64 * self.wrap + value as u64 % (1 << SPLIT)
        };
        // The estimated quotient is at most one too small.
        let quotient = high_half(narrow, self.reciprocal);
        subtract_once(narrow - quotient * self.modulus, self.modulus) as u32
    }
}

#[inline(always)]
fn high_half(left: u64, right: u64) -> u64 {
    ((u128::from(left) * u128::from(right)) >> 64) as u64
}

#[test]
fn remainders_are_those_of_division() {
    use crate::{Mersenne31, Mersenne61, Mersenne89, Xorshift};
    let mut rng = Xorshift::new(1);
    for modulus in (1..100).chain([65_536, 1_000_003, (1 << 31) - 1, 1 << 31]) {
        let divisor = Divisor::new(modulus);
        let modulus = u128::from(modulus);
        let last_multiple = Mersenne89::ORDER / modulus * modulus;
        let edges = [
            0,
            modulus - 1,
            modulus,
            last_multiple - 1,
            last_multiple,
            Mersenne89::ORDER - 1,
        ];
        let of_every_width =
            (0..200).map(|round| rng.below_wide(Mersenne89::ORDER) >> (round % 89));
        for wide in of_every_width.chain(edges) {
            let medium = wide >> (89 - 61);
            let narrow = wide >> SPLIT;
            assert_eq!(
                u128::from(divisor.reduce::<Mersenne89>(wide)),
                wide % modulus
            );
            assert_eq!(
                u128::from(divisor.reduce::<Mersenne61>(medium)),
                medium % modulus
            );
            assert_eq!(
                u128::from(divisor.reduce::<Mersenne31>(narrow)),
                narrow % modulus
            );
        }
    }
}
