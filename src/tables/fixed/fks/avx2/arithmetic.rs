//! Computes `((a*x + b) mod p) mod m` for eight keys at once.
//!
//! An AVX2 register holds eight numbers of 32 bits, called its lanes. Each lane here has its own
//! key, a, b and m. The processor can multiply only 32-bit numbers in lanes, so for p = 2^61 - 1 we
//! cut each number into a low and a high part, called its limbs, and multiply them as in long
//! multiplication.
#![allow(unsafe_code)]

use crate::hash::carter_wegman::Field;
use crate::hash::prime::{Mersenne31, Mersenne61, Prime};
use crate::tables::fixed::fks::code::{Code, NARROW_PRIME};
use std::arch::x86_64::*;

pub const LANES: usize = 8;

/// The widths of the two limbs of a coefficient or a key.
const LOW_BITS: i32 = 31;
const HIGH_BITS: i32 = 30;
const LOW_MASK: u32 = (1 << LOW_BITS) - 1;

/// A hash is cut at this bit, so that `medium_remainder` can add 2m to its low limb and stay below 2^31.
const HASH_SPLIT: i32 = 30;

pub fn supports<F: Field>() -> bool {
    F::ORDER == Mersenne31::ORDER || F::ORDER == Mersenne61::ORDER
}

/// The limbs of a and b. For p = 2^31 - 1, the high limbs are 0.
#[derive(Clone, Copy)]
pub struct Functions {
    a_low: __m256i,
    a_high: __m256i,
    b_low: __m256i,
    b_high: __m256i,
}

impl Functions {
    /// # Safety
    /// The processor must have AVX2.
    #[inline(always)]
    pub unsafe fn new(coefficients: impl Fn(usize) -> (u128, u128)) -> Functions {
        let a = |lane| coefficients(lane).0;
        let b = |lane| coefficients(lane).1;
        Functions {
            a_low: from_lanes(|lane| a(lane) as u32 & LOW_MASK),
            a_high: from_lanes(|lane| (a(lane) >> LOW_BITS) as u32),
            b_low: from_lanes(|lane| b(lane) as u32 & LOW_MASK),
            b_high: from_lanes(|lane| (b(lane) >> LOW_BITS) as u32),
        }
    }

    /// Gives each lane the function that the low three bits of its index name.
    ///
    /// # Safety
    /// The processor must have AVX2.
    #[inline(always)]
    pub unsafe fn pick(self, indices: __m256i) -> Functions {
        Functions {
            a_low: _mm256_permutevar8x32_epi32(self.a_low, indices),
            a_high: _mm256_permutevar8x32_epi32(self.a_high, indices),
            b_low: _mm256_permutevar8x32_epi32(self.b_low, indices),
            b_high: _mm256_permutevar8x32_epi32(self.b_high, indices),
        }
    }
}

/// The numbers m, from 1 to 2^29, with what it takes to divide by them.
#[derive(Clone, Copy)]
pub struct Moduli {
    m: __m256i,
    /// 1 / m in units of 2^-32, rounded down.
    reciprocal: __m256i,
    /// 2^HASH_SPLIT modulo m.
    wrap: __m256i,
    /// `wrap` / m in units of 2^-32, rounded down.
    wrap_ratio: __m256i,
}

impl Moduli {
    /// # Safety
    /// The processor must have AVX2.
    #[inline(always)]
    pub unsafe fn new(m: impl Fn(usize) -> u32) -> Moduli {
        let wrap = |lane| (1 << HASH_SPLIT) % m(lane);
        let wrap_ratio = |lane| (u64::from(wrap(lane)) << 32) / u64::from(m(lane));
        Moduli {
            m: from_lanes(&m),
            reciprocal: from_lanes(|lane| u32::MAX / m(lane)),
            wrap: from_lanes(wrap),
            wrap_ratio: from_lanes(|lane| wrap_ratio(lane) as u32),
        }
    }

    /// Gives each lane the modulus that the low three bits of its index name.
    ///
    /// # Safety
    /// The processor must have AVX2.
    #[inline(always)]
    pub unsafe fn pick(self, indices: __m256i) -> Moduli {
        Moduli {
            m: _mm256_permutevar8x32_epi32(self.m, indices),
            reciprocal: _mm256_permutevar8x32_epi32(self.reciprocal, indices),
            wrap: _mm256_permutevar8x32_epi32(self.wrap, indices),
            wrap_ratio: _mm256_permutevar8x32_epi32(self.wrap_ratio, indices),
        }
    }
}

/// Hashes the first eight `keys`, which are at most the prime. `supports` must accept `F`.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
pub unsafe fn hash_group<C: Code, F: Field>(
    functions: Functions,
    keys: &[C],
    moduli: Moduli,
) -> __m256i {
    match C::narrow(keys) {
        Some(keys) if F::ORDER == Mersenne31::ORDER => {
            let hashes = narrow_affine(functions.a_low, load(keys), functions.b_low);
            remainder(hashes, moduli)
        }
        _ => {
            let keys = &keys[..LANES];
            let x = |lane: usize| keys[lane].into() as i64;
            let first = _mm256_setr_epi64x(x(0), x(1), x(4), x(5));
            let second = _mm256_setr_epi64x(x(2), x(3), x(6), x(7));
            let first = medium_affine(functions, first, Half::First);
            let second = medium_affine(functions, second, Half::Second);
            medium_remainder(first, second, moduli)
        }
    }
}

/// Eight lanes of 64 bits take two vectors. This order is the quickest to reach and to leave.
#[derive(Clone, Copy)]
enum Half {
    /// Lanes 0, 1, 4 and 5.
    First,
    /// Lanes 2, 3, 6 and 7.
    Second,
}

/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn widen(lanes: __m256i, half: Half) -> __m256i {
    match half {
        Half::First => _mm256_unpacklo_epi32(lanes, _mm256_setzero_si256()),
        Half::Second => _mm256_unpackhi_epi32(lanes, _mm256_setzero_si256()),
    }
}

/// The low 32 bits of the lanes of both halves, in their proper order.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn join(first: __m256i, second: __m256i) -> __m256i {
    const EVEN_LANES: i32 = 0b10_00_10_00;
    let first = _mm256_castsi256_ps(first);
    let second = _mm256_castsi256_ps(second);
    _mm256_castps_si256(_mm256_shuffle_ps(first, second, EVEN_LANES))
}

/// `(a*x + b) mod (2^61 - 1)` for four keys.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn medium_affine(functions: Functions, x: __m256i, half: Half) -> __m256i {
    let add = _mm256_add_epi64;
    let times = _mm256_mul_epu32;
    let p = _mm256_set1_epi64x(Mersenne61::P as i64);
    let a_low = widen(functions.a_low, half);
    let a_high = widen(functions.a_high, half);
    let x_low = _mm256_and_si256(x, splat(LOW_MASK));
    let x_high = _mm256_srli_epi64(x, LOW_BITS);

    // a*x + b = low + middle * 2^31 + high * 2^62
    let low = add(times(a_low, x_low), widen(functions.b_low, half));
    let crossed = add(times(a_low, x_high), times(a_high, x_low));
    let middle = add(crossed, widen(functions.b_high, half));
    let high = times(a_high, x_high);

    // Since 2^61 = 1 (mod p), the bits from 61 up count as if they began at bit 0.
    let middle_below = _mm256_and_si256(_mm256_slli_epi64(middle, LOW_BITS), p);
    let middle_above = _mm256_srli_epi64(middle, HIGH_BITS);
    let sum = add(add(low, add(high, high)), add(middle_below, middle_above));

    // To subtract p is to add 1 and drop 2^61. `sum / p` is `sum >> 61` or one more: the latter if
    // adding that many ones carries into bit 61.
    let estimate = add(_mm256_srli_epi64(sum, 61), _mm256_set1_epi64x(1));
    let quotient = _mm256_srli_epi64(add(sum, estimate), 61);
    _mm256_and_si256(add(sum, quotient), p)
}

/// `value mod m` for the two halves of eight values below 2^61.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn medium_remainder(first: __m256i, second: __m256i, moduli: Moduli) -> __m256i {
    let low = _mm256_and_si256(join(first, second), splat((1 << HASH_SPLIT) - 1));
    let high = join(
        _mm256_srli_epi64(first, HASH_SPLIT),
        _mm256_srli_epi64(second, HASH_SPLIT),
    );
    // The estimated quotient of high * wrap by m is at most one too small. That leaves less than
    // 2m, so the low 32 bits of the products are enough (Shoup's method).
    let (_, quotient) = multiply(high, moduli.wrap_ratio);
    let product = _mm256_mullo_epi32(high, moduli.wrap);
    let wrapped = _mm256_sub_epi32(product, _mm256_mullo_epi32(quotient, moduli.m));
    remainder(_mm256_add_epi32(wrapped, low), moduli)
}

/// `(a*x + b) mod (2^31 - 1)`. The halves of `2*a*x` are `a*x >> 31` and twice its low 31 bits.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn narrow_affine(a: __m256i, x: __m256i, b: __m256i) -> __m256i {
    let p = splat(NARROW_PRIME);
    let (low, high) = multiply(_mm256_add_epi32(a, a), x);
    let product = subtract_once(_mm256_add_epi32(_mm256_srli_epi32(low, 1), high), p);
    subtract_once(_mm256_add_epi32(product, b), p)
}

/// `value mod m` for values below 2^31: the estimated quotient is at most one too small.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn remainder(value: __m256i, moduli: Moduli) -> __m256i {
    let Moduli { m, reciprocal, .. } = moduli;
    let (_, quotient) = multiply(value, reciprocal);
    subtract_once(_mm256_sub_epi32(value, _mm256_mullo_epi32(quotient, m)), m)
}

/// The low and the high halves of eight 64-bit products.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn multiply(x: __m256i, y: __m256i) -> (__m256i, __m256i) {
    const ODD_LANES: i32 = 0xaa;
    let even = _mm256_mul_epu32(x, y);
    let odd = _mm256_mul_epu32(_mm256_srli_epi64(x, 32), _mm256_srli_epi64(y, 32));
    let low = _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), ODD_LANES);
    let high = _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, ODD_LANES);
    (low, high)
}

/// `value mod m` for values below 2m: a difference that wraps around is the greater of the two.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn subtract_once(value: __m256i, m: __m256i) -> __m256i {
    _mm256_min_epu32(value, _mm256_sub_epi32(value, m))
}

/// # Safety
/// The processor must have AVX2.
#[inline(always)]
pub unsafe fn splat(value: u32) -> __m256i {
    _mm256_set1_epi32(value as i32)
}

/// # Safety
/// The processor must have AVX2.
#[inline(always)]
pub unsafe fn load(lanes: &[u32]) -> __m256i {
    _mm256_loadu_si256(lanes[..LANES].as_ptr().cast())
}

/// # Safety
/// The processor must have AVX2.
#[inline(always)]
pub unsafe fn store(value: __m256i, lanes: &mut [u32]) {
    _mm256_storeu_si256(lanes[..LANES].as_mut_ptr().cast(), value)
}

/// # Safety
/// The processor must have AVX2.
#[inline(always)]
pub unsafe fn from_lanes(value: impl Fn(usize) -> u32) -> __m256i {
    let at = |lane| value(lane) as i32;
    _mm256_setr_epi32(at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::cpu::Cpu;
    use crate::Xorshift;

    fn matches_definition<C: Code, F: Field>(code: fn(u128) -> C) {
        if let Cpu::Portable = Cpu::detect() {
            return;
        }
        let p = F::ORDER;
        let rng = &mut Xorshift::new(1);
        let mut edge_or_any = |bound: u128| {
            let power_of_two = 1 << rng.below(62);
            let edges = [0, 1, bound - 2, bound - 1, power_of_two - 1, power_of_two];
            let edge = edges.get(rng.below(9) as usize).copied();
            edge.unwrap_or_else(|| rng.below_wide(bound)) % bound
        };
        for _ in 0..20_000 {
            let a = [(); LANES].map(|()| edge_or_any(p));
            let x = [(); LANES].map(|()| edge_or_any(p + 1));
            let m = [(); LANES].map(|()| 1 + edge_or_any(1 << 29));
            // b follows from the hash, so that the hash too is often at an edge.
            let hash = [(); LANES].map(|()| edge_or_any(p));
            let b = |lane: usize| (hash[lane] + p - a[lane] * x[lane] % p) % p;
            let mut slots = [0; LANES];
            // SAFETY: the processor has AVX2.
            unsafe {
                let functions = Functions::new(|lane| (a[lane], b(lane)));
                let moduli = Moduli::new(|lane| m[lane] as u32);
                store(
                    hash_group::<C, F>(functions, &x.map(code), moduli),
                    &mut slots,
                );
            }
            for lane in 0..LANES {
                let case = (a[lane], x[lane], b(lane), m[lane]);
                assert_eq!(u128::from(slots[lane]), hash[lane] % m[lane], "{case:?}");
            }
        }
    }

    #[test]
    fn each_lane_equals_the_u128_definition() {
        matches_definition::<u32, Mersenne31>(|key| key as u32);
        matches_definition::<u64, Mersenne61>(|key| key as u64);
    }
}
