//! Modular arithmetic on eight numbers at a time.

use crate::tables::fixed::fks::code::NARROW_PRIME;
use std::arch::x86_64::*;

pub const LANES: usize = 8;

/// `(a*x + b) mod p`. The halves of `2*a*x` are `a*x >> 31` and twice its low 31 bits.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
pub unsafe fn affine(a: __m256i, x: __m256i, b: __m256i) -> __m256i {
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
pub unsafe fn remainder(value: __m256i, m: __m256i, reciprocal: __m256i) -> __m256i {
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
