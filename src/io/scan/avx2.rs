//! The fast path with AVX2: 64 bytes to a test, four numbers to a conversion.
#![allow(unsafe_code)]

use super::Classify;
use crate::machine::cpu::Avx2;
use std::arch::x86_64::*;

/// The weight of the digits before the last 16.
const TOP_SCALE: i64 = 10_000_000_000_000_000;

/// The most bytes that a number and the blanks before it may take. The portable code has the same limit.
const MAX_WIDTH: u32 = 23;

/// Applies a test to both halves of a block and joins the results into 64 bits.
macro_rules! mask {
    ($block:expr, |$half:ident| $test:expr) => {
        // SAFETY: an `Avx2` exists, and each load is from a slice of 32 bytes.
        unsafe {
            let $half = _mm256_loadu_si256($block[..32].as_ptr().cast());
            let low = _mm256_movemask_epi8($test) as u32;
            let $half = _mm256_loadu_si256($block[32..64].as_ptr().cast());
            u64::from(_mm256_movemask_epi8($test) as u32) << 32 | u64::from(low)
        }
    };
}

impl Classify for Avx2 {
    #[inline(always)]
    fn between(&self, block: &[u8], low: u8, high: u8) -> u64 {
        // Moving `low` to -128 lets one signed comparison check both ends.
        let shift = 128_u8.wrapping_sub(low);
        let limit = high.wrapping_add(shift).wrapping_add(1);
        mask!(block, |half| _mm256_cmpgt_epi8(
            splat(limit),
            _mm256_add_epi8(half, splat(shift))
        ))
    }

    #[inline(always)]
    fn blanks(&self, block: &[u8]) -> u64 {
        // No two blanks share their low four bits, so a byte is blank if it looks itself up.
        let table = b" \0\0\0\0\0\0\0\0\t\n\x0b\x0c\r\0\0";
        mask!(block, |half| _mm256_cmpeq_epi8(
            half,
            _mm256_shuffle_epi8(twice(table), half)
        ))
    }
}

/// How many of the words, from the first, are of the form `-?[0-9]+`.
pub fn count_integers(proof: Avx2, bytes: &[u8], starts: &[u32], ends: &[u32]) -> usize {
    let is_integer = |&(&start, &end): &(&u32, &u32)| {
        let first_digit = start + u32::from(bytes[start as usize] == b'-');
        let block = &bytes[first_digit as usize..][..64];
        let digits = (proof.between(block, b'0', b'9') as u32).trailing_ones();
        digits > 0 && first_digit + digits == end
    };
    starts.iter().zip(ends).take_while(is_integer).count()
}

/// Reads integers in whole groups of four, up to a group in which one is empty, is
/// too long or overflows. From each start to its end there must be any blanks and `-?[0-9]+`.
pub fn convert(_: Avx2, bytes: &[u8], starts: &[u32], ends: &[u32], values: &mut [i64]) -> usize {
    // SAFETY: the first argument proves that the processor has AVX2.
    unsafe { convert_groups(bytes, starts, ends, values) }
}

/// # Safety
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
unsafe fn convert_groups(bytes: &[u8], starts: &[u32], ends: &[u32], values: &mut [i64]) -> usize {
    // One less than the width, so that an empty number wraps around and counts as too wide.
    let spread = |(&end, &start): (&u32, &u32)| end.wrapping_sub(start).wrapping_sub(1);
    let spreads = || ends.iter().zip(starts).map(spread);
    let widest = spreads().fold(0, u32::max).saturating_add(1);
    let mut count = ends.len();
    if widest > MAX_WIDTH {
        count = spreads().take_while(|&spread| spread < MAX_WIDTH).count();
    }
    // This one check covers every load: each is from the 24 bytes before an end.
    let farthest = ends
        .iter()
        .map(|end| end.wrapping_sub(24))
        .fold(0, u32::max);
    assert!(u64::from(farthest) + 24 <= bytes.len().min(1 << 31) as u64);

    let groups = starts.chunks_exact(4).zip(ends[..count].chunks_exact(4));
    let mut done = 0;
    for ((starts, ends), values) in groups.zip(values.chunks_exact_mut(4)) {
        let four = |offsets: &[u32]| _mm_loadu_si128(offsets.as_ptr().cast());
        let widths = _mm256_broadcastsi128_si256(_mm_sub_epi32(four(ends), four(starts)));
        let group = Group {
            bytes,
            ends,
            widths,
        };
        let (mut value, mut minus) = if widest <= 8 {
            group.eight_digits(0)
        } else {
            group.sixteen_digits()
        };
        if widest > 16 {
            let (top, top_minus) = group.eight_digits(16);
            // The factor has more than 32 bits, so it takes two multiplications.
            let scaled_high = _mm256_slli_epi64(times(top, TOP_SCALE >> 32), 32);
            value = _mm256_add_epi64(value, _mm256_add_epi64(scaled_high, times(top, TOP_SCALE)));
            minus = _mm256_or_si256(minus, top_minus);
            let too_long = _mm256_cmpgt_epi64(top, _mm256_set1_epi64x(i64::MAX / TOP_SCALE));
            // The top bit shows an overflow. That leaves `i64::MIN` to the portable code.
            if _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_or_si256(too_long, value))) != 0 {
                break;
            }
        }
        // With -1 in a lane this gives the value, and with 0 its negative.
        let positive = _mm256_cmpeq_epi64(minus, _mm256_setzero_si256());
        let signed = _mm256_sub_epi64(positive, _mm256_xor_si256(value, positive));
        _mm256_storeu_si256(values.as_mut_ptr().cast(), signed);
        done += 4;
    }
    done
}

/// Four numbers. Its methods give the value of some digits of each in a 64-bit lane, and a lane
/// that is 0 unless there is a minus sign among them.
struct Group<'a> {
    bytes: &'a [u8],
    ends: &'a [u32],
    /// The four widths, in both halves.
    widths: __m256i,
}

/// Eight bytes that count down from 7 to 0, and eight that are all 1.
const COUNTDOWN: i64 = 0x0001_0203_0405_0607;
const ONES: i64 = 0x0101_0101_0101_0101;

impl Group<'_> {
    /// Reads the eight bytes that come before the last `skipped`.
    ///
    /// # Safety
    /// The processor must have AVX2, and each end must be from `skipped + 8` to the length of
    /// `bytes`.
    #[inline(always)]
    unsafe fn eight_digits(&self, skipped: usize) -> (__m256i, __m256i) {
        let at = |lane: usize| {
            self.bytes
                .as_ptr()
                .add(self.ends[lane] as usize - skipped - 8)
        };
        let eight = |lane: usize| at(lane).cast::<i64>().read_unaligned();
        let text = _mm256_setr_epi64x(eight(0), eight(1), eight(2), eight(3));
        let distances = _mm256_set1_epi64x(COUNTDOWN + skipped as i64 * ONES);
        let (pairs, minus) = self.pairs(text, [0, 1, 2, 3], distances);
        let fours = _mm256_madd_epi16(pairs, _mm256_set1_epi32(1 << 16 | 100));
        (join_halves(fours, 10_000), minus)
    }

    /// Reads the last 16 bytes.
    ///
    /// # Safety
    /// The processor must have AVX2, and each end must be from 16 to the length of `bytes`.
    #[inline(always)]
    unsafe fn sixteen_digits(&self) -> (__m256i, __m256i) {
        let at = |lane: usize| {
            self.bytes
                .as_ptr()
                .add(self.ends[lane] as usize - 16)
                .cast()
        };
        let distances = twice(&[15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
        let (even, even_minus) =
            self.pairs(_mm256_loadu2_m128i(at(2), at(0)), [0, 0, 2, 2], distances);
        let (odd, odd_minus) =
            self.pairs(_mm256_loadu2_m128i(at(3), at(1)), [1, 1, 3, 3], distances);
        // Each step joins neighbours.
        let pairs = _mm256_packus_epi16(even, odd);
        let fours = _mm256_maddubs_epi16(pairs, _mm256_set1_epi16(1 << 8 | 100));
        let eights = _mm256_madd_epi16(fours, _mm256_set1_epi32(1 << 16 | 10_000));
        (
            join_halves(eights, 100_000_000),
            _mm256_packs_epi16(even_minus, odd_minus),
        )
    }

    /// The value of each two bytes of `text` as digits, and which bytes are minus signs. `owners`
    /// says which number each lane is from, and `distances` how many of its bytes follow each byte.
    ///
    /// # Safety
    /// The processor must have AVX2.
    #[inline(always)]
    unsafe fn pairs(
        &self,
        text: __m256i,
        owners: [i64; 4],
        distances: __m256i,
    ) -> (__m256i, __m256i) {
        let low_byte = |lane: usize| 4 * owners[lane] * ONES;
        let low_bytes = _mm256_setr_epi64x(low_byte(0), low_byte(1), low_byte(2), low_byte(3));
        let widths = _mm256_shuffle_epi8(self.widths, low_bytes);
        let own = _mm256_and_si256(text, _mm256_cmpgt_epi8(widths, distances));
        // Blanks and the minus sign are below the digits, so they become 0.
        let digits = _mm256_subs_epu8(own, splat(b'0'));
        let pairs = _mm256_maddubs_epi16(digits, _mm256_set1_epi16(1 << 8 | 10));
        (pairs, _mm256_cmpeq_epi8(own, splat(b'-')))
    }
}

/// In each lane, the low half times `scale` plus the high half.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn join_halves(halves: __m256i, scale: i64) -> __m256i {
    _mm256_add_epi64(times(halves, scale), _mm256_srli_epi64(halves, 32))
}

/// Multiplies the low 32 bits of each lane.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn times(value: __m256i, factor: i64) -> __m256i {
    _mm256_mul_epu32(value, _mm256_set1_epi64x(factor))
}

/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn splat(byte: u8) -> __m256i {
    _mm256_set1_epi8(byte as i8)
}

/// The same bytes in both halves, since a shuffle works within each.
///
/// # Safety
/// The processor must have AVX2.
#[inline(always)]
unsafe fn twice(bytes: &[u8; 16]) -> __m256i {
    _mm256_broadcastsi128_si256(_mm_loadu_si128(bytes.as_ptr().cast()))
}
