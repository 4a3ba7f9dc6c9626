//! Removes repeated keys in expected linear time.

use super::code::Code;
use crate::hash::carter_wegman::{CarterWegman, Field};
use crate::hash::family::Family;
use crate::hash::xorshift::Xorshift;
use crate::machine::memory::{self, OutOfMemory};

/// Keeps the first of each group of equal keys, and says whether any key went.
pub fn remove_repeats<C: Code, F: Field>(
    keys: &mut Vec<C>,
    rng: &mut Xorshift,
) -> Result<bool, OutOfMemory> {
    const END: u32 = u32::MAX;
    let count = keys.len();
    let function = CarterWegman::<F>::draw(rng);
    // Chains hold only the keys kept so far, so repeats cannot lengthen them.
    let mut heads = memory::filled(END, count)?;
    let mut next = memory::filled(END, count)?;
    let mut kept = 0;
    for position in 0..count {
        let key = keys[position];
        let head = &mut heads[function.slot(key.into(), count as u32) as usize];
        let mut link = *head;
        while link != END && keys[link as usize] != key {
            link = next[link as usize];
        }
        if link == END {
            keys[kept] = key;
            next[kept] = std::mem::replace(head, kept as u32);
            kept += 1;
        }
    }
    keys.truncate(kept);
    Ok(kept < count)
}
