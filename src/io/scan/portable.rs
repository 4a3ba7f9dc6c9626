//! The fast path in safe code for any processor, eight bytes to a machine word.

use super::{is_blank, Classify};
use crate::machine::bytes::{load, pack_flags};
use std::ops::Range;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

const POWERS_OF_TEN: [u64; 8] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];

pub struct Scalar;

impl Classify for Scalar {
    #[inline(always)]
    fn between(&self, block: &[u8], low: u8, high: u8) -> u64 {
        mask(block, |byte| {
            byte.wrapping_sub(low) <= high.wrapping_sub(low)
        })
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

/// Reads the integers in `range` that have a blank after them, as many as `ends` can take.
pub fn integers(bytes: &[u8], range: Range<usize>, ends: &mut [u32], values: &mut [i64]) -> usize {
    let values = &mut values[..ends.len()];
    let mut start = range.start;
    let mut count = 0;
    while count < ends.len() && start < range.end {
        match integer_at(bytes, start) {
            Some((value, end)) if end < range.end && is_blank(bytes[end]) => {
                values[count] = value;
                ends[count] = end as u32;
                count += 1;
                start = end + 1;
            }
            None if is_blank(bytes[start]) => start += 1,
            _ => break,
        }
    }
    count
}

/// Reads words as integers, up to the first that is not one.
pub fn convert(bytes: &[u8], starts: &[u32], ends: &[u32], values: &mut [i64]) -> usize {
    for (index, (&start, &word_end)) in starts.iter().zip(ends).enumerate() {
        match integer_at(bytes, start as usize) {
            Some((value, end)) if end == word_end as usize => values[index] = value,
            _ => return index,
        }
    }
    ends.len()
}

/// The `-?[0-9]+` at `start` and where it ends, unless it overflows.
#[inline(always)]
pub fn integer_at(bytes: &[u8], start: usize) -> Option<(i64, usize)> {
    let text = &bytes[start..start + 32];
    let negative = text[0] == b'-';
    let sign_len = usize::from(negative);
    let (magnitude, digits) = magnitude(&text[sign_len..sign_len + 24], negative)?;
    // Negates with no branch, since signs cannot be predicted.
    let sign = -i64::from(negative);
    let value = (magnitude as i64 ^ sign).wrapping_sub(sign);
    Some((value, start + sign_len + digits))
}

/// The value and the number of the digits that start `text`, read in up to three groups of eight.
#[inline(always)]
fn magnitude(text: &[u8], negative: bool) -> Option<(u64, usize)> {
    let (first, len) = leading_digits(load(text, 0));
    if len < 8 {
        return (len > 0).then_some((first, len));
    }
    let (second, len) = leading_digits(load(text, 8));
    if len < 8 {
        return Some((first * POWERS_OF_TEN[len] + second, 8 + len));
    }
    let (third, len) = leading_digits(load(text, 16));
    let sixteen_digits = first * 100_000_000 + second;
    let value = sixteen_digits
        .checked_mul(*POWERS_OF_TEN.get(len)?)?
        .checked_add(third)?;
    let largest = i64::MAX as u64 + u64::from(negative);
    (value <= largest).then_some((value, 16 + len))
}

/// The value and the number of the digits at the start of eight bytes.
#[inline(always)]
fn leading_digits(word: u64) -> (u64, usize) {
    let digits = word ^ (0x30 * EACH_BYTE);
    // The top bit of the first byte that is now above 9, where adding 0x76 reaches 0x80.
    let others = (digits.wrapping_add(0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE);
    if others == 0 {
        return (eight_digits(digits), 8);
    }
    let len = others.trailing_zeros() / 8;
    // Zeros come in before the digits and push the rest out. One shift cannot move all 64 bits.
    let padded = digits << 8 << (56 - 8 * len);
    (eight_digits(padded), len as usize)
}

/// The number that has a digit in each byte, the first one lowest. Each step joins neighbours.
#[inline(always)]
fn eight_digits(digits: u64) -> u64 {
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
