//! FKS perfect hashing on the polynomial hashes of the words: n keys go to n buckets, and a
//! bucket of l keys gets l^2 slots and a function of its own. Besides hashing the words,
//! building takes expected O(n) time, and a query O(1) at worst. Every answer is exact.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::fks_map::{FixedMap, Pair};
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut pairs = Vec::new();
    for _ in 0..input.count()? {
        let key = input.word()?;
        let value = input.word()?;
        pairs.push(Pair { key, value });
    }
    let map = FixedMap::new(&pairs, &mut Xorshift::from_entropy());
    for _ in 0..input.count()? {
        let key = input.word()?;
        write_line(out, map.get(key).unwrap_or(b"none"))?;
    }
    Ok(())
}
