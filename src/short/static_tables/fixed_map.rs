//! Each word is cut down to its polynomial hash, and those go into an FKS perfect hash table: n
//! buckets, and l^2 slots for a bucket of l. Building takes O(n log n) time, and a query O(1)
//! after hashing its word. The words themselves are compared, so every answer is exact.

use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::fks::Fks;
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (mut keys, mut values) = (Vec::new(), Vec::new());
    for _ in 0..input.count()? {
        keys.push(input.word()?);
        values.push(input.word()?);
    }
    let rng = &mut Xorshift::seeded();
    let (base, table, owners) = loop {
        let base = draw_base(rng);
        let codes: Vec<u64> = keys.iter().map(|key| polynomial_hash(key, base)).collect();
        let table = Fks::new(codes.clone(), rng);
        let slots: Vec<_> = codes.iter().map(|&code| table.slot_of(code)).collect();
        // For each slot, the last pair whose key is there.
        let mut owners = vec![0; table.slots.len()];
        for (pair, &slot) in slots.iter().enumerate() {
            owners[slot] = pair;
        }
        // Two different words with one hash would lose a key, so that takes a new base.
        if (0..keys.len()).all(|pair| keys[owners[slots[pair]]] == keys[pair]) {
            break (base, table, owners);
        }
    };
    for _ in 0..input.count()? {
        let key = input.word()?;
        let pair = owners[table.slot_of(polynomial_hash(key, base))];
        match keys.get(pair) {
            Some(&owner) if owner == key => write_line(out, values[pair])?,
            _ => write_line(out, b"none")?,
        }
    }
    Ok(())
}
