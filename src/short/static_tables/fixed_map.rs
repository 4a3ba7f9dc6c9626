//! Each word is cut down to its polynomial hash, and those go into an FKS perfect hash table: n
//! buckets, and l^2 slots for a bucket of l. Building takes expected linear time, and a query O(1)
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
        let table = Fks::new(&codes, rng);
        let places: Vec<_> = codes.iter().flat_map(|&code| table.locate(code)).collect();
        // For each bucket and slot, the last pair whose key is there.
        let mut owners = vec![Vec::new(); keys.len()];
        for (pair, &(bucket, slot)) in places.iter().enumerate() {
            let size = owners[bucket].len().max(slot + 1);
            owners[bucket].resize(size, 0);
            owners[bucket][slot] = pair;
        }
        // Two different words with one hash would lose a key, so that takes a new base.
        let mut placed = keys.iter().zip(places);
        if placed.all(|(&key, (bucket, slot))| keys[owners[bucket][slot]] == key) {
            break (base, table, owners);
        }
    };
    for _ in 0..input.count()? {
        let key = input.word()?;
        let place = table.locate(polynomial_hash(key, base));
        match place.map(|(bucket, slot)| owners[bucket][slot]) {
            Some(pair) if keys[pair] == key => write_line(out, values[pair])?,
            _ => write_line(out, b"none")?,
        }
    }
    Ok(())
}
