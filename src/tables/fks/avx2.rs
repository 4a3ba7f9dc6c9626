//! Carter-Wegman modulo 2^31 - 1 on eight keys at a time. The portable twin is in `batch`.
//!
//! Each entry point handles whole groups of eight and returns how many keys that was.
#![allow(unsafe_code)]

use super::buckets::OVERSIZED;
use super::code::{Code, NARROW_PRIME};
use super::{Fks, BATCH};
use crate::machine::cpu::Avx2;
use crate::machine::hints::prefetch;
use std::arch::x86_64::*;

/// Hashes onto the buckets in `first_level`, and prefetches them.
pub fn hash_each(
    _: Avx2,
    function: (u128, u128),
    keys: &[u32],
    first_level: &[u32],
    hashes: &mut [u32],
) -> usize {
    // SAFETY: the first argument proves that the processor has AVX2.
    unsafe { first_hashes(function, keys, first_level, hashes) }
    keys.len() & !7
}

/// Finds the slots of at most `BATCH` keys. With `answers`, it also says which of them hold their key.
pub fn look_up<C: Code>(
    _: Avx2,
    table: &Fks<C>,
    keys: &[C],
    slots: &mut [u32; BATCH],
    answers: Option<&mut [bool]>,
) -> usize {
    let (narrow, stored) = match C::narrow(keys).zip(C::narrow(&table.slots)) {
        Some(both) => both,
        None => return 0,
    };
    let (cells, headers) = (&mut slots[..keys.len()], &table.buckets.headers);
    assert!(!headers.is_empty() && !stored.is_empty());
    // SAFETY: the first argument proves that the processor has AVX2. Each step leaves, in every
    // whole group of `cells`, indices that are within the array that the next one reads.
    unsafe {
        first_hashes(table.first_level.coefficients(), narrow, headers, cells);
        second_hashes(table, keys, narrow, cells);
        if let Some(answers) = answers {
            compare(stored, narrow, cells, answers);
        }
    }
    keys.len() & !7
}

#[target_feature(enable = "avx2")]
unsafe fn first_hashes(
    (a, b): (u128, u128),
    keys: &[u32],
    first_level: &[u32],
    hashes: &mut [u32],
) {
    let m = first_level.len() as u32;
    let (a, b, reciprocal, m) = (
        splat(a as u32),
        splat(b as u32),
        splat(u32::MAX / m),
        splat(m),
    );
    fill_groups(
        hashes,
        keys.len(),
        first_level,
        #[inline(always)]
        |start, _| remainder(affine(a, load(&keys[start..]), b), m, reciprocal),
    );
}

/// Replaces each bucket's number by its key's slot.
#[target_feature(enable = "avx2")]
unsafe fn second_hashes<C: Code>(table: &Fks<C>, keys: &[C], narrow: &[u32], cells: &mut [u32]) {
    const SLOTS: [u32; 8] = [1, 1, 4, 9, 16, 25, 36, 1];
    let (mut a, mut b, buckets, stored) =
        ([0; 8], [0; 8], &table.buckets.headers[..], &table.slots[..]);
    for (lane, (own_a, own_b)) in table
        .second_level
        .iter()
        .take(8)
        .map(|f| f.coefficients())
        .enumerate()
    {
        (a[lane], b[lane]) = (own_a as u32, own_b as u32);
    }
    let (a, b, slots, reciprocals) = (
        load(&a),
        load(&b),
        load(&SLOTS),
        load(&SLOTS.map(|m| u32::MAX / m)),
    );
    for cells in cells.chunks_exact_mut(8) {
        _mm256_storeu_si256(cells.as_mut_ptr().cast(), gather(buckets, cells));
    }
    fill_groups(
        cells,
        narrow.len(),
        stored,
        #[inline(always)]
        |start, cells| {
            // A permutation looks up eight-entry tables by the low three bits of each lane.
            let (pick, headers) = (_mm256_permutevar8x32_epi32, load(cells));
            if _mm256_movemask_epi8(_mm256_cmpeq_epi32(
                _mm256_and_si256(headers, splat(7)),
                splat(OVERSIZED),
            )) != 0
            {
                table.headers_to_slots(&keys[start..], cells, stored);
                return load(cells);
            }
            let function = _mm256_srli_epi32(headers, 3);
            let hash = affine(pick(a, function), load(&narrow[start..]), pick(b, function));
            _mm256_add_epi32(
                _mm256_srli_epi32(headers, 6),
                remainder(hash, pick(slots, headers), pick(reciprocals, headers)),
            )
        },
    );
}

#[target_feature(enable = "avx2")]
unsafe fn compare(stored: &[u32], keys: &[u32], slots: &[u32], answers: &mut [bool]) {
    for ((keys, slots), answers) in keys
        .chunks_exact(8)
        .zip(slots.chunks_exact(8))
        .zip(answers.chunks_exact_mut(8))
    {
        let (keys, vacant) = (load(keys), splat(NARROW_PRIME));
        let found = _mm256_andnot_si256(
            _mm256_cmpeq_epi32(keys, vacant),
            _mm256_cmpeq_epi32(keys, gather(stored, slots)),
        );
        let halves = _mm_packs_epi32(
            _mm256_castsi256_si128(found),
            _mm256_extracti128_si256(found, 1),
        );
        // Each byte is 0 or 1, and so a valid `bool`.
        _mm_storel_epi64(
            answers.as_mut_ptr().cast(),
            _mm_abs_epi8(_mm_packs_epi16(halves, halves)),
        );
    }
}

/// `items` at eight indices that `fill_groups` wrote. Separate loads beat the gather instruction.
#[inline(always)]
unsafe fn gather(items: &[u32], indices: &[u32]) -> __m256i {
    let at = |lane: usize| *items.get_unchecked(indices[lane] as usize) as i32;
    _mm256_setr_epi32(at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7))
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
    (
        low,
        _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xaa),
    )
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

/// Sets each whole group of the first `count` cells to the indices that `next` gives for it, kept
/// within `items`, which is not empty. Prefetching those between the groups lets the cache misses
/// overlap with the arithmetic; it lags behind, so as not to wait for that arithmetic.
#[inline(always)]
unsafe fn fill_groups<T>(
    cells: &mut [u32],
    count: usize,
    items: &[T],
    mut next: impl FnMut(usize, &mut [u32]) -> __m256i,
) {
    const LAG: usize = 32;
    let (cells, last) = (&mut cells[..count & !7], splat(items.len() as u32 - 1));
    for start in (0..count / 8).map(|group| 8 * group) {
        let group = &mut cells[start..start + 8];
        let indices = _mm256_min_epu32(next(start, group), last);
        _mm256_storeu_si256(group.as_mut_ptr().cast(), indices);
        if start >= LAG {
            cells[start - LAG..][..8]
                .iter()
                .for_each(|&index| prefetch(items, index as usize));
        }
    }
    cells[cells.len().saturating_sub(LAG)..]
        .iter()
        .for_each(|&index| prefetch(items, index as usize));
}
