//! The longest common prefix is found by a binary search on its length, which compares
//! polynomial hashes modulo p = 2^61 - 1 at a random base. It takes O(n + q log n) time, and
//! some answer is wrong with probability below q n log n / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::structures::prefix_hashes::PrefixHashes;
use std::io::Write;

pub fn ranges(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let queries = input.count()?;
    answer(text, queries, input, out)
}

pub fn counted(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let size = input.count()?;
    let queries = input.count()?;
    let text = input.line_of(size)?;
    answer(text, queries, input, out)
}

fn answer(text: &[u8], queries: usize, input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let hashes = PrefixHashes::new(text, &mut Xorshift::from_entropy());
    for _ in 0..queries {
        let left = input.range(text.len())?;
        let right = input.range(text.len())?;
        let limit = left.len().min(right.len());
        let common = hashes.common_prefix(left.start, right.start, limit);
        writeln!(out, "{}", common)?;
    }
    Ok(())
}

pub fn suffixes(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let size = input.count()?;
    let queries = input.count()?;
    let text = input.line_of(size)?;
    let hashes = PrefixHashes::new(text, &mut Xorshift::from_entropy());
    for _ in 0..queries {
        // The input counts positions from 1.
        let left = input.number(1, size)? - 1;
        let right = input.number(1, size)? - 1;
        let limit = size - left.max(right);
        writeln!(out, "{}", hashes.common_prefix(left, right, limit))?;
    }
    Ok(())
}
