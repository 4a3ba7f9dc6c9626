//! Carter-Wegman modulo 2^31 - 1 or 2^61 - 1 on eight keys at a time. The portable twin is in
//! `batch`.
//!
//! Each entry point handles whole groups of eight and returns how many keys that was. With any
//! other prime it takes none.
#![allow(unsafe_code)]

mod arithmetic;

use self::arithmetic::{
    from_lanes, hash_group, load, splat, store, supports, Functions, Moduli, LANES,
};
use super::buckets::{FIELD_BITS, FIELD_MASK, OVERSIZED, START_SHIFT};
use super::code::{Code, NARROW_PRIME};
use super::{Fks, BATCH};
use crate::hash::carter_wegman::{CarterWegman, Field};
use crate::machine::cpu::Avx2;
use crate::machine::hints::prefetch;
use std::arch::x86_64::*;

/// Hashes onto the `buckets`, and prefetches them.
pub fn hash_each<C: Code, F: Field>(
    _: Avx2,
    function: &CarterWegman<F>,
    keys: &[C],
    buckets: &[u32],
    hashes: &mut [u32],
) -> usize {
    if !supports::<F>() {
        return 0;
    }
    // SAFETY: the first argument proves that the processor has AVX2.
    unsafe { first_hashes(function, keys, buckets, hashes) }
    keys.len() / LANES * LANES
}

/// Finds the slots of at most `BATCH` keys. With `answers`, it also says which of them hold their key.
pub fn look_up<C: Code, F: Field>(
    _: Avx2,
    table: &Fks<C, F>,
    keys: &[C],
    slots: &mut [u32; BATCH],
    answers: Option<&mut [bool]>,
) -> usize {
    if !supports::<F>() {
        return 0;
    }
    let keys = &keys[..keys.len() / LANES * LANES];
    let cells = &mut slots[..keys.len()];
    let headers = &table.buckets.headers;
    assert!(!headers.is_empty() && !table.slots.is_empty());
    // SAFETY: the first argument proves that the processor has AVX2. Each step leaves, in every
    // whole group of `cells`, indices that are within the array that the next one reads.
    unsafe {
        first_hashes(&table.first_level, keys, headers, cells);
        second_hashes(table, keys, cells);
        if let Some(answers) = answers {
            match C::narrow(keys).zip(C::narrow(&table.slots)) {
                Some((keys, stored)) => compare(stored, keys, cells, answers),
                None => table.compare(keys, cells, answers),
            }
        }
    }
    keys.len()
}

/// # Safety
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
unsafe fn first_hashes<C: Code, F: Field>(
    function: &CarterWegman<F>,
    keys: &[C],
    buckets: &[u32],
    hashes: &mut [u32],
) {
    let functions = Functions::new(|_| function.coefficients());
    let moduli = Moduli::new(|_| buckets.len() as u32);
    fill_groups(
        hashes,
        keys.len(),
        buckets,
        #[inline(always)]
        |start, _| hash_group::<C, F>(functions, &keys[start..], moduli),
    );
}

/// Replaces each bucket's number by its key's slot.
///
/// # Safety
/// The processor must have AVX2. Each whole group of `cells` must hold numbers of buckets.
#[target_feature(enable = "avx2")]
unsafe fn second_hashes<C: Code, F: Field>(table: &Fks<C, F>, keys: &[C], cells: &mut [u32]) {
    // A header's size and function have three bits each, so a table by either fits in one vector.
    const SLOTS_BY_SIZE: [u32; LANES] = [1, 1, 4, 9, 16, 25, 36, 1];
    let by_size = Moduli::new(|size| SLOTS_BY_SIZE[size]);
    let function = |number: usize| table.second_level.get(number);
    let by_function =
        Functions::new(|number| function(number).map_or((0, 0), CarterWegman::coefficients));

    let buckets = &table.buckets.headers[..];
    for group in cells.chunks_exact_mut(LANES) {
        store(gather(buckets, group), group);
    }
    let stored = &table.slots[..];
    fill_groups(
        cells,
        keys.len(),
        stored,
        #[inline(always)]
        |first, group| {
            let headers = load(group);
            let sizes = _mm256_and_si256(headers, splat(FIELD_MASK));
            let oversized = _mm256_cmpeq_epi32(sizes, splat(OVERSIZED));
            if _mm256_movemask_epi8(oversized) != 0 {
                table.headers_to_slots(&keys[first..], group, stored);
                return load(group);
            }
            let functions = by_function.pick(_mm256_srli_epi32(headers, FIELD_BITS as i32));
            let offsets = hash_group::<C, F>(functions, &keys[first..], by_size.pick(headers));
            let starts = _mm256_srli_epi32(headers, START_SHIFT as i32);
            _mm256_add_epi32(starts, offsets)
        },
    );
}

/// Says for each key whether it is the one `stored` in its slot.
///
/// # Safety
/// The processor must have AVX2. Each whole group of `slots` must hold indices into `stored`.
#[target_feature(enable = "avx2")]
unsafe fn compare(stored: &[u32], keys: &[u32], slots: &[u32], answers: &mut [bool]) {
    let groups = keys.chunks_exact(LANES).zip(slots.chunks_exact(LANES));
    for ((keys, slots), answers) in groups.zip(answers.chunks_exact_mut(LANES)) {
        let keys = load(keys);
        let vacant = _mm256_cmpeq_epi32(keys, splat(NARROW_PRIME));
        let equal = _mm256_cmpeq_epi32(keys, gather(stored, slots));
        let found = _mm256_andnot_si256(vacant, equal);
        // Each lane is 0 or -1. It shrinks to a byte that is 0 or 1, and so a valid `bool`.
        let upper = _mm256_extracti128_si256(found, 1);
        let words = _mm_packs_epi32(_mm256_castsi256_si128(found), upper);
        let bytes = _mm_abs_epi8(_mm_packs_epi16(words, words));
        _mm_storel_epi64(answers.as_mut_ptr().cast(), bytes);
    }
}

/// `items` at eight indices that `fill_groups` wrote. Separate loads beat the gather instruction.
///
/// # Safety
/// The processor must have AVX2. The first eight `indices` must be within `items`.
#[inline(always)]
unsafe fn gather(items: &[u32], indices: &[u32]) -> __m256i {
    from_lanes(|lane| *items.get_unchecked(indices[lane] as usize))
}

/// Sets each whole group of the first `count` cells to the indices that `next` gives for it, kept
/// within `items`, which is not empty. Prefetching those between the groups lets the cache misses
/// overlap with the arithmetic; it lags behind, so as not to wait for that arithmetic.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn fill_groups<T>(
    cells: &mut [u32],
    count: usize,
    items: &[T],
    mut next: impl FnMut(usize, &mut [u32]) -> __m256i,
) {
    const LAG: usize = 32;
    let cells = &mut cells[..count / LANES * LANES];
    let last = splat(items.len() as u32 - 1);
    for start in (0..count / LANES).map(|group| LANES * group) {
        let group = &mut cells[start..start + LANES];
        let indices = _mm256_min_epu32(next(start, group), last);
        store(indices, group);
        if start >= LAG {
            for &index in &cells[start - LAG..][..LANES] {
                prefetch(items, index as usize);
            }
        }
    }
    for &index in &cells[cells.len().saturating_sub(LAG)..] {
        prefetch(items, index as usize);
    }
}
