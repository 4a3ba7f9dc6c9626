//! The fast path in safe code for any processor, eight bytes to a machine word.

use super::{is_blank, Classify};
use crate::machine::bytes::{load, pack_flags};

/// The most that can precede the last 16 digits of an `i64`. Up to it, a `u64` holds the number.
pub const MAX_TOP_DIGITS: u64 = 922;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

pub struct Scalar;

impl Classify for Scalar {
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
    pack_flags(&flags)
}

/// Reads each number backwards from its end, in up to three groups of eight digits.
pub fn convert<const CHECK: bool>(
    bytes: &[u8],
    starts: &[u32],
    ends: &[u32],
    values: &mut [i64],
) -> usize {
    for (index, (&end, result)) in ends.iter().zip(values).enumerate() {
        let text = &bytes[end as usize - 24..end as usize];
        let (mut value, mut len) = trailing_digits(load(text, 16));
        if len == 8 {
            let (middle, middle_len) = trailing_digits(load(text, 8));
            value += middle * 100_000_000;
            len += middle_len;
            if len == 16 {
                let (top, top_len) = trailing_digits(load(text, 0));
                if top > MAX_TOP_DIGITS || top_len == 8 {
                    return index;
                }
                value += top * 10_000_000_000_000_000;
                len += top_len;
            }
        }
        let negative = i64::from(text[23 - len] == b'-');
        let overflows = value > i64::MAX as u64 + negative as u64;
        // With `CHECK`, the digits and the sign must make up the whole word.
        if overflows || CHECK && (len == 0 || starts[index] + len as u32 + negative as u32 != end) {
            return index;
        }
        // Negates with no branch, since signs cannot be predicted.
        *result = (value as i64 ^ -negative).wrapping_add(negative);
    }
    ends.len()
}

/// The value and the number of the digits at the end of eight bytes.
#[inline(always)]
fn trailing_digits(word: u64) -> (u64, usize) {
    let digits = word ^ (0x30 * EACH_BYTE);
    // The top bit of each byte that is now above 9, where adding 0x76 reaches 0x80.
    let others = (((digits & (0x7f * EACH_BYTE)) + 0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE);
    let bits = others.leading_zeros();
    // Only the digits after the last other byte stay. Each step then joins neighbours.
    let digits = digits & !u64::MAX.checked_shr(bits).unwrap_or(0);
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    let value = fours.wrapping_mul(10_000 << 32 | 1) >> 32;
    (value, bits as usize / 8)
}
