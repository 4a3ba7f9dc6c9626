//! FKS perfect hashing: n keys go to n buckets, and a bucket of l keys gets l^2 slots.
//! Building takes O(n log n), and a query O(1) at worst. Answers are exact.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome, LIMIT};
use crate::short::structures::fks::Fks;
use std::io::Write;

fn read_keys(input: &mut Input) -> Outcome<Vec<u64>> {
    let mut keys = Vec::new();
    for _ in 0..input.count()? {
        // Keys equal modulo p always collide, so they move into 0..p.
        keys.push((input.integer()? + LIMIT) as u64);
    }
    Ok(keys)
}

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let set = Fks::new(read_keys(input)?, &mut Xorshift::seeded());
    // Short loops let the cache misses overlap.
    for batch in read_keys(input)?.chunks(256) {
        let slots: Vec<_> = batch.iter().map(|&key| set.slot_of(key)).collect();
        let found: Vec<_> = slots.iter().map(|&slot| set.slots[slot]).collect();
        for (key, stored) in batch.iter().zip(found) {
            out.write_all(if *key == stored { b"Yes\n" } else { b"No\n" })?;
        }
    }
    Ok(())
}
