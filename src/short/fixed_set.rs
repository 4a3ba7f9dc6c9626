//! FKS perfect hashing, in two levels: n keys go to n buckets, and a bucket of l keys gets
//! l^2 slots and a function of its own. Building takes expected O(n) time and O(n) memory,
//! and a query O(1) at worst. Chance affects only the time to build, never an answer.

use crate::short::hash::integer::integer_code;
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::structures::fks::FixedSet;
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let keys = read_keys(input)?;
    let set = FixedSet::new(&keys, &mut Xorshift::from_entropy());
    let queries = read_keys(input)?;
    // Asking is faster with no reading or writing between the queries.
    let answers: Vec<bool> = queries.iter().map(|&key| set.contains(key)).collect();
    for is_present in answers {
        out.write_all(if is_present { b"Yes\n" } else { b"No\n" })?;
    }
    Ok(())
}

/// A count, and then that many integers.
fn read_keys(input: &mut Input) -> Outcome<Vec<u64>> {
    let mut keys = Vec::new();
    for _ in 0..input.count()? {
        keys.push(integer_code(input.integer()?));
    }
    Ok(keys)
}
