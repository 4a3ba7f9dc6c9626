//! The fast path in safe code for any processor, eight bytes to a machine word.

use super::{integer_ends, is_blank, Classify, Offsets, CAPACITY};
use std::convert::TryInto;
use std::ops::Range;

/// Numbers from 9.22 * 10^18 up are left to the plain path, which checks for overflow.
pub const TOP_DIGITS_LIMIT: u64 = 922;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

pub struct Scalar;

impl Classify for Scalar {
    #[inline(always)]
    fn equal(&self, block: &[u8], wanted: u8) -> u64 {
        mask(block, |byte| byte == wanted)
    }

    #[inline(always)]
    fn between(&self, block: &[u8], low: u8, high: u8) -> u64 {
        mask(block, |byte| byte.wrapping_sub(low) <= high - low)
    }

    #[inline(always)]
    fn blanks(&self, block: &[u8]) -> u64 {
        mask(block, is_blank)
    }
}

#[inline(always)]
fn mask(block: &[u8], test: impl Fn(u8) -> bool) -> u64 {
    let mut flags = [0; 64];
    for (flag, &byte) in flags.iter_mut().zip(block) {
        *flag = u8::from(test(byte));
    }
    // The multiplication gathers the low bits of eight bytes in the top byte.
    let gather = |i: usize| load(&flags, 8 * i).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    (0..8).fold(0, |bits, i| bits | gather(i) << (8 * i))
}

/// The eight bytes at `start`, the first one lowest.
#[inline(always)]
pub fn load(bytes: &[u8], start: usize) -> u64 {
    u64::from_le_bytes(bytes[start..start + 8].try_into().unwrap())
}

pub fn integers(
    bytes: &[u8],
    range: Range<usize>,
    ends: &mut Offsets,
    values: &mut [i64; CAPACITY],
) -> usize {
    let count = integer_ends(&Scalar, bytes, range, ends);
    for (index, &end) in ends[..count].iter().enumerate() {
        match integer_before(bytes, end as usize) {
            Some((value, _)) => values[index] = value,
            None => return index,
        }
    }
    count
}

/// The value and the start of the digits that end at `end`, with any minus before them.
#[inline(always)]
pub fn integer_before(bytes: &[u8], end: usize) -> Option<(i64, usize)> {
    let text = &bytes[end - 24..end];
    let (mut value, mut len) = trailing_digits(load(text, 16));
    if len == 8 {
        let (middle, middle_len) = trailing_digits(load(text, 8));
        (value, len) = (value + middle * 100_000_000, len + middle_len);
        if len == 16 {
            let (top, top_len) = trailing_digits(load(text, 0));
            if top >= TOP_DIGITS_LIMIT || top_len == 8 {
                return None;
            }
            (value, len) = (value + top * 10_000_000_000_000_000, len + top_len);
        }
    }
    let negative = i64::from(text[23 - len] == b'-');
    (len > 0).then_some(((value as i64 ^ -negative) + negative, end - len - negative as usize))
}

/// The value and the number of the digits at the end of eight bytes.
#[inline(always)]
fn trailing_digits(word: u64) -> (u64, usize) {
    let digits = word ^ (0x30 * EACH_BYTE);
    let others = (((digits & (0x7f * EACH_BYTE)) + 0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE);
    let bits = others.leading_zeros();
    let digits = digits & !u64::MAX.checked_shr(bits).unwrap_or(0);
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    (fours.wrapping_mul(10_000 << 32 | 1) >> 32, bits as usize / 8)
}
