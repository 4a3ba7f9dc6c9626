//! The two key widths of an FKS table.

use crate::hash::prime::{Mersenne31, Prime};
use crate::hash::xorshift::Xorshift;
use crate::machine::zeros::Zeroable;
use std::fmt::Debug;

/// 2^31 - 1. Narrow keys are below it; narrow queries may equal it, and then miss.
pub const NARROW_PRIME: u32 = Mersenne31::P as u32;

/// A key as the table stores it: `u32` below 2^31 - 1, or any `u64`.
pub trait Code: Zeroable + Eq + Debug + Into<u64> {
    /// A value that is not among `keys`.
    fn absent_from(keys: &[Self], rng: &mut Xorshift) -> Self;

    /// The keys themselves if they are narrow, which is what the vector code takes.
    fn narrow(keys: &[Self]) -> Option<&[u32]>;
}

impl Code for u32 {
    fn absent_from(_: &[u32], _: &mut Xorshift) -> u32 {
        NARROW_PRIME
    }

    fn narrow(keys: &[u32]) -> Option<&[u32]> {
        Some(keys)
    }
}

impl Code for u64 {
    fn absent_from(keys: &[u64], rng: &mut Xorshift) -> u64 {
        loop {
            let candidate = rng.next_u64();
            if !keys.contains(&candidate) {
                return candidate;
            }
        }
    }

    fn narrow(_: &[u64]) -> Option<&[u32]> {
        None
    }
}
