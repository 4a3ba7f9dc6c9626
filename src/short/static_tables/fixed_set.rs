//! FKS perfect hashing: n keys go to n buckets, and a bucket of l keys gets l^2 slots.
//! Building takes expected O(n) time and a query O(1) at worst. Answers are exact.

use crate::short::hash::integer::integer_code;
use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::structures::fks::Fks;
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let mut keys = Vec::new();
    for _ in 0..input.count()? {
        keys.push(integer_code(input.integer()?));
    }
    let set = Fks::new(&keys, &mut Xorshift::seeded());
    for _ in 0..input.count()? {
        match set.locate(integer_code(input.integer()?)) {
            Some(_) => out.write_all(b"Yes\n")?,
            None => out.write_all(b"No\n")?,
        }
    }
    Ok(())
}
