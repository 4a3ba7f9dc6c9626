//! Carter-Wegman modulo 2^31 - 1 on eight keys at a time. The portable twin is in `batch`.
//!
//! Each entry point handles whole groups of eight and returns how many keys that was.
#![allow(unsafe_code)]

use super::buckets::OVERSIZED;
use super::code::NARROW_PRIME;
use crate::hash::carter_wegman::CarterWegman;
use crate::machine::cpu::Avx2;
use std::arch::x86_64::*;

pub fn hash_each(_: Avx2, (a, b): (u128, u128), keys: &[u32], m: u32, hashes: &mut [u32]) -> usize {
    // SAFETY: the first argument proves that the processor has AVX2.
    unsafe { first_level(a as u32, b as u32, keys, m, hashes) }
    keys.len() & !7
}

/// Replaces each header by its key's slot. `oversized(header, position)` does the rare ones.
pub fn headers_to_slots<M>(
    _: Avx2,
    functions: &[CarterWegman<M>],
    keys: &[u32],
    cells: &mut [u32],
    oversized: impl Fn(u32, usize) -> u32,
) -> usize {
    let (mut a, mut b) = ([0; 8], [0; 8]);
    for (lane, function) in functions.iter().take(8).enumerate() {
        a[lane] = function.coefficients().0 as u32;
        b[lane] = function.coefficients().1 as u32;
    }
    // SAFETY: the first argument proves that the processor has AVX2.
    unsafe { second_level(a, b, keys, cells, oversized) }
    keys.len() & !7
}

#[target_feature(enable = "avx2")]
unsafe fn first_level(a: u32, b: u32, keys: &[u32], m: u32, hashes: &mut [u32]) {
    let (a, b, reciprocal, m) = (splat(a), splat(b), splat(u32::MAX / m), splat(m));
    for (keys, hashes) in keys.chunks_exact(8).zip(hashes.chunks_exact_mut(8)) {
        store(hashes, remainder(affine(a, load(keys), b), m, reciprocal));
    }
}

#[target_feature(enable = "avx2")]
unsafe fn second_level(
    a: [u32; 8],
    b: [u32; 8],
    keys: &[u32],
    cells: &mut [u32],
    oversized: impl Fn(u32, usize) -> u32,
) {
    const SLOTS: [u32; 8] = [1, 1, 4, 9, 16, 25, 36, 1];
    let (a, b, slots) = (load(&a), load(&b), load(&SLOTS));
    let reciprocals = load(&SLOTS.map(|m| u32::MAX / m));
    for (group, (keys, cells)) in keys.chunks_exact(8).zip(cells.chunks_exact_mut(8)).enumerate() {
        // A permutation looks up eight-entry tables by the low three bits of each lane.
        let pick = _mm256_permutevar8x32_epi32;
        let headers = load(cells);
        let function = _mm256_srli_epi32(headers, 3);
        let hash = affine(pick(a, function), load(keys), pick(b, function));
        let offset = remainder(hash, pick(slots, headers), pick(reciprocals, headers));
        let slot = _mm256_add_epi32(_mm256_srli_epi32(headers, 6), offset);
        let rare = _mm256_cmpeq_epi32(_mm256_and_si256(headers, splat(7)), splat(OVERSIZED));
        let mut rare_lanes = _mm256_movemask_ps(_mm256_castsi256_ps(rare));
        store(cells, _mm256_blendv_epi8(slot, headers, rare));
        while rare_lanes != 0 {
            let lane = rare_lanes.trailing_zeros() as usize;
            cells[lane] = oversized(cells[lane], 8 * group + lane);
            rare_lanes &= rare_lanes - 1;
        }
    }
}

/// `(a*x + b) mod p`. The halves of `2*a*x` are `a*x >> 31` and twice its low 31 bits.
#[inline(always)]
unsafe fn affine(a: __m256i, x: __m256i, b: __m256i) -> __m256i {
    let p = splat(NARROW_PRIME);
    let (low, high) = multiply(_mm256_add_epi32(a, a), x);
    let product = subtract_once(_mm256_add_epi32(_mm256_srli_epi32(low, 1), high), p);
    subtract_once(_mm256_add_epi32(product, b), p)
}

/// `value mod m` for values below 2^31: the estimated quotient is at most one too small.
#[inline(always)]
unsafe fn remainder(value: __m256i, m: __m256i, reciprocal: __m256i) -> __m256i {
    let quotient = multiply(value, reciprocal).1;
    subtract_once(_mm256_sub_epi32(value, _mm256_mullo_epi32(quotient, m)), m)
}

/// The low and the high halves of eight 64-bit products.
#[inline(always)]
unsafe fn multiply(x: __m256i, y: __m256i) -> (__m256i, __m256i) {
    let even = _mm256_mul_epu32(x, y);
    let odd = _mm256_mul_epu32(_mm256_srli_epi64(x, 32), _mm256_srli_epi64(y, 32));
    let low = _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), 0xaa);
    (low, _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xaa))
}

#[inline(always)]
unsafe fn subtract_once(value: __m256i, m: __m256i) -> __m256i {
    _mm256_min_epu32(value, _mm256_sub_epi32(value, m))
}

#[inline(always)]
unsafe fn splat(value: u32) -> __m256i {
    _mm256_set1_epi32(value as i32)
}

#[inline(always)]
unsafe fn load(lanes: &[u32]) -> __m256i {
    _mm256_loadu_si256(lanes[..8].as_ptr().cast())
}

#[inline(always)]
unsafe fn store(lanes: &mut [u32], value: __m256i) {
    _mm256_storeu_si256(lanes[..8].as_mut_ptr().cast(), value)
}
