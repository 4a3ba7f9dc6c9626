//! Eight bytes at a time in one machine word.

use std::convert::TryInto;

/// The eight bytes at `start`, the first one lowest.
#[inline(always)]
pub fn load(bytes: &[u8], start: usize) -> u64 {
    u64::from_le_bytes(bytes[start..start + 8].try_into().unwrap())
}

/// Bit i of the result is flag i, which must be 0 or 1.
#[inline(always)]
pub fn pack_flags(flags: &[u8; 64]) -> u64 {
    (0..8).fold(0, |bits, i| bits | low_bits(load(flags, 8 * i)) << (8 * i))
}

/// The same for eight flags: the multiplication gathers them in the top byte.
#[inline(always)]
pub fn low_bits(flags: u64) -> u64 {
    flags.wrapping_mul(0x0102_0408_1020_4080) >> 56
}
