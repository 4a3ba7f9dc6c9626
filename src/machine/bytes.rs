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
    // The multiplication gathers the low bits of eight bytes in the top byte.
    let gather = |i: usize| load(flags, 8 * i).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    (0..8).fold(0, |bits, i| bits | gather(i) << (8 * i))
}
