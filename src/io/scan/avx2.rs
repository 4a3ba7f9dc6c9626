//! The fast path with AVX2: 64 bytes to a test, four numbers to a conversion.
#![allow(unsafe_code)]

use super::portable::MAX_TOP_DIGITS;
use super::Classify;
use crate::machine::cpu::Avx2;
use std::arch::x86_64::*;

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
    fn equal_to(&self, block: &[u8], byte: u8) -> u64 {
        mask!(block, |half| _mm256_cmpeq_epi8(half, splat(byte)))
    }

    #[inline(always)]
    fn between(&self, block: &[u8], low: u8, high: u8) -> u64 {
        // Moving `low` to -128 lets one signed comparison check both ends.
        let (shift, limit) = (128 - low, 129 + (high - low));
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

/// Handles whole groups of four, up to the group that has a number to stop at.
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
    let farthest = ends
        .iter()
        .fold(0, |farthest, end| end.wrapping_sub(32).max(farthest));
    assert!(u64::from(farthest) + 32 <= bytes.len().min(1 << 31) as u64);
    let (text, zero) = (bytes.as_ptr(), _mm256_setzero_si256());
    for (group, (ends, values)) in ends
        .chunks_exact(4)
        .zip(values.chunks_exact_mut(4))
        .enumerate()
    {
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
                let top = read.eight_digits(load_backwards(text, ends, 32).0);
                // 10^16 = 5^6 * 5^10 * 2^16, in factors that a 32-bit multiplication can take.
                value = _mm256_add_epi64(
                    value,
                    _mm256_slli_epi64(times(times(top, 15_625), 9_765_625), 16),
                );
                let too_long = _mm256_cmpgt_epi64(top, _mm256_set1_epi64x(MAX_TOP_DIGITS as i64));
                let overflows = _mm256_add_epi64(value, _mm256_cmpgt_epi64(read.minus, zero));
                if any(_mm256_or_si256(
                    read.going,
                    _mm256_or_si256(too_long, overflows),
                )) {
                    return 4 * group;
                }
            }
        }
        let sign = _mm256_cmpgt_epi64(read.minus, zero);
        if CHECK {
            let widen =
                |four: &[u32]| _mm256_cvtepu32_epi64(_mm_loadu_si128(four[..4].as_ptr().cast()));
            let due = _mm256_add_epi64(
                _mm256_sub_epi64(widen(ends), widen(&starts[4 * group..])),
                sign,
            );
            if any(_mm256_or_si256(
                _mm256_cmpgt_epi64(due, read.digits),
                _mm256_cmpeq_epi64(due, zero),
            )) {
                return 4 * group;
            }
        }
        let signed = _mm256_sub_epi64(_mm256_xor_si256(value, sign), sign);
        _mm256_storeu_si256(values.as_mut_ptr().cast(), signed);
    }
    ends.len() & !3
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
    digits: __m256i,
}

impl<const CHECK: bool> Progress<CHECK> {
    /// The value of each lane's leading digits, lowest first.
    #[inline(always)]
    unsafe fn eight_digits(&mut self, text: __m256i) -> __m256i {
        let mut others = _mm256_cmpgt_epi8(splat(b'0'), text);
        if CHECK {
            others = _mm256_or_si256(others, _mm256_cmpgt_epi8(text, splat(b'9')));
        }
        // Subtracting 1 sets the bits below the first non-digit, and clears one bit of it.
        let borrowed = _mm256_add_epi64(others, self.going);
        let signs = _mm256_andnot_si256(borrowed, _mm256_cmpeq_epi8(text, splat(b'-')));
        let (kept, zero) = (
            _mm256_andnot_si256(others, borrowed),
            _mm256_setzero_si256(),
        );
        self.minus = _mm256_or_si256(self.minus, signs);
        self.going = _mm256_and_si256(self.going, _mm256_cmpeq_epi64(others, zero));
        self.digits = _mm256_add_epi64(self.digits, _mm256_sad_epu8(_mm256_abs_epi8(kept), zero));
        let digits = _mm256_and_si256(_mm256_and_si256(text, splat(15)), kept);
        let pairs = _mm256_maddubs_epi16(digits, _mm256_set1_epi16(10 << 8 | 1));
        let fours = _mm256_madd_epi16(pairs, _mm256_set1_epi32(100 << 16 | 1));
        let pack = twice(&[
            0, 1, 4, 5, 128, 128, 128, 128, 8, 9, 12, 13, 128, 128, 128, 128,
        ]);
        _mm256_madd_epi16(
            _mm256_shuffle_epi8(fours, pack),
            _mm256_set1_epi32(10_000 << 16 | 1),
        )
    }
}

#[inline(always)]
unsafe fn times(value: __m256i, factor: i64) -> __m256i {
    _mm256_mul_epu32(value, _mm256_set1_epi64x(factor))
}

#[inline(always)]
unsafe fn any(flags: __m256i) -> bool {
    _mm256_movemask_pd(_mm256_castsi256_pd(flags)) != 0
}

#[inline(always)]
unsafe fn splat(byte: u8) -> __m256i {
    _mm256_set1_epi8(byte as i8)
}

#[inline(always)]
unsafe fn twice(bytes: &[u8; 16]) -> __m256i {
    _mm256_broadcastsi128_si256(_mm_loadu_si128(bytes.as_ptr().cast()))
}
