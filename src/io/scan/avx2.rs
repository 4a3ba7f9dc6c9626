//! The fast path with AVX2: 64 bytes to a test, four numbers to a conversion.
#![allow(unsafe_code)]

use super::Classify;
use crate::machine::cpu::Avx2;
use std::arch::x86_64::*;

/// The most that can precede the last 16 digits of an `i64`. Up to it, a `u64` holds the number.
const MAX_TOP_DIGITS: i64 = 922;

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
        let limit = 129 + (high - low);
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

/// Reads integers backwards from their ends in whole groups of four, up to a group in which one
/// overflows. With `CHECK` it also stops at a word that is not an integer; without, `starts` is not read.
pub fn convert<const CHECK: bool>(
    _: Avx2,
    bytes: &[u8],
    starts: &[u32],
    ends: &[u32],
    values: &mut [i64],
) -> usize {
    // SAFETY: the first argument proves that the processor has AVX2.
    unsafe { convert_groups::<CHECK>(bytes, starts, ends, values) }
}

#[target_feature(enable = "avx2")]
unsafe fn convert_groups<const CHECK: bool>(
    bytes: &[u8],
    starts: &[u32],
    ends: &[u32],
    values: &mut [i64],
) -> usize {
    // This one check covers every load: each is from the 32 bytes before an end.
    let starts_of_loads = ends.iter().map(|end| end.wrapping_sub(32));
    let farthest = starts_of_loads.fold(0, u32::max);
    assert!(u64::from(farthest) + 32 <= bytes.len().min(1 << 31) as u64);
    let text = bytes.as_ptr();
    let zero = _mm256_setzero_si256();
    let groups = ends.chunks_exact(4).zip(values.chunks_exact_mut(4));
    // Each 64-bit lane reads one number backwards, eight digits at a time while any lane goes on.
    for (group, (ends, values)) in groups.enumerate() {
        let mut read = Progress::<CHECK> {
            going: _mm256_set1_epi64x(-1),
            minus: zero,
            digits: zero,
        };
        let (low, middle) = load_backwards(text, ends, 16);
        let mut value = read.eight_digits(low);
        if any(read.going) {
            let middle = read.eight_digits(middle);
            value = _mm256_add_epi64(value, times(middle, 100_000_000));
            if any(read.going) {
                let (top, _) = load_backwards(text, ends, 32);
                let top = read.eight_digits(top);
                // 10^16 = 5^6 * 5^10 * 2^16, in factors that a 32-bit multiplication can take.
                let scaled = _mm256_slli_epi64(times(times(top, 15_625), 9_765_625), 16);
                value = _mm256_add_epi64(value, scaled);
                let too_long = _mm256_cmpgt_epi64(top, _mm256_set1_epi64x(MAX_TOP_DIGITS));
                // The top bit shows an overflow, once a negative number is allowed one more.
                let overflows = _mm256_add_epi64(value, _mm256_cmpgt_epi64(read.minus, zero));
                let too_large = _mm256_or_si256(too_long, overflows);
                if any(_mm256_or_si256(read.going, too_large)) {
                    return 4 * group;
                }
            }
        }
        // -1 where the number is negative.
        let sign = _mm256_cmpgt_epi64(read.minus, zero);
        if CHECK {
            // All of a word but its sign must be digits, and there must be some.
            let len = _mm256_sub_epi64(widen(ends), widen(&starts[4 * group..]));
            let due = _mm256_add_epi64(len, sign);
            let too_few = _mm256_cmpgt_epi64(due, read.digits);
            if any(_mm256_or_si256(too_few, _mm256_cmpeq_epi64(due, zero))) {
                return 4 * group;
            }
        }
        let signed = _mm256_sub_epi64(_mm256_xor_si256(value, sign), sign);
        _mm256_storeu_si256(values.as_mut_ptr().cast(), signed);
    }
    ends.len() / 4 * 4
}

/// The 16 bytes that start `back` before each end, reversed: the last eight, then the first.
#[inline(always)]
unsafe fn load_backwards(text: *const u8, ends: &[u32], back: usize) -> (__m256i, __m256i) {
    let at = |lane: usize| text.add(ends[lane] as usize - back).cast();
    let reverse = twice(&[15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
    let even = _mm256_shuffle_epi8(_mm256_loadu2_m128i(at(2), at(0)), reverse);
    let odd = _mm256_shuffle_epi8(_mm256_loadu2_m128i(at(3), at(1)), reverse);
    (
        _mm256_unpacklo_epi64(even, odd),
        _mm256_unpackhi_epi64(even, odd),
    )
}

/// What has been read of four numbers.
struct Progress<const CHECK: bool> {
    /// -1 where the number has not ended.
    going: __m256i,
    /// Positive where it ended at a minus sign.
    minus: __m256i,
    /// How many there have been.
    digits: __m256i,
}

impl<const CHECK: bool> Progress<CHECK> {
    /// The value of each lane's leading digits, lowest first.
    #[inline(always)]
    unsafe fn eight_digits(&mut self, text: __m256i) -> __m256i {
        // Without `CHECK`, the scan has left only blanks and signs, which are below the digits.
        let mut others = _mm256_cmpgt_epi8(splat(b'0'), text);
        if CHECK {
            others = _mm256_or_si256(others, _mm256_cmpgt_epi8(text, splat(b'9')));
        }
        // Subtracting 1 sets the bits below the first non-digit, and clears one bit of it.
        let borrowed = _mm256_add_epi64(others, self.going);
        let signs = _mm256_andnot_si256(borrowed, _mm256_cmpeq_epi8(text, splat(b'-')));
        let kept = _mm256_andnot_si256(others, borrowed);
        let zero = _mm256_setzero_si256();
        self.minus = _mm256_or_si256(self.minus, signs);
        self.going = _mm256_and_si256(self.going, _mm256_cmpeq_epi64(others, zero));
        self.digits = _mm256_add_epi64(self.digits, _mm256_sad_epu8(_mm256_abs_epi8(kept), zero));
        // A digit's value is its low four bits. Each step then joins neighbours.
        let digits = _mm256_and_si256(_mm256_and_si256(text, splat(15)), kept);
        let pairs = _mm256_maddubs_epi16(digits, _mm256_set1_epi16(10 << 8 | 1));
        let fours = _mm256_madd_epi16(pairs, _mm256_set1_epi32(100 << 16 | 1));
        // Puts a lane's two fours side by side; an index of 128 gives a zero.
        let pack = twice(&[
            0, 1, 4, 5, 128, 128, 128, 128, 8, 9, 12, 13, 128, 128, 128, 128,
        ]);
        let packed = _mm256_shuffle_epi8(fours, pack);
        _mm256_madd_epi16(packed, _mm256_set1_epi32(10_000 << 16 | 1))
    }
}

/// The first four offsets, one to a lane.
#[inline(always)]
unsafe fn widen(offsets: &[u32]) -> __m256i {
    _mm256_cvtepu32_epi64(_mm_loadu_si128(offsets[..4].as_ptr().cast()))
}

/// Multiplies the low 32 bits of each lane.
#[inline(always)]
unsafe fn times(value: __m256i, factor: i64) -> __m256i {
    _mm256_mul_epu32(value, _mm256_set1_epi64x(factor))
}

/// Whether any lane has its top bit set.
#[inline(always)]
unsafe fn any(flags: __m256i) -> bool {
    _mm256_movemask_pd(_mm256_castsi256_pd(flags)) != 0
}

#[inline(always)]
unsafe fn splat(byte: u8) -> __m256i {
    _mm256_set1_epi8(byte as i8)
}

/// The same bytes in both halves, since a shuffle works within each.
#[inline(always)]
unsafe fn twice(bytes: &[u8; 16]) -> __m256i {
    _mm256_broadcastsi128_si256(_mm_loadu_si128(bytes.as_ptr().cast()))
}
