//! A binary search on the length, comparing polynomial hashes modulo p = 2^61 - 1 at a random
//! base. It takes O(n + q log n) time, and some answer is wrong with probability below 3qn / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_number;
use crate::short::structures::prefix_hashes::PrefixHashes;
use std::io::Write;

pub fn ranges(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let queries = input.count()?;
    answer(text, queries, input, out)
}

pub fn counted(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (size, queries) = (input.count()?, input.count()?);
    answer(input.line_of(size)?, queries, input, out)
}

fn answer(text: &[u8], queries: usize, input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let hashes = PrefixHashes::new(text, &mut Xorshift::seeded());
    for _ in 0..queries {
        let (left, left_length) = input.range(text.len())?;
        let (right, right_length) = input.range(text.len())?;
        let limit = left_length.min(right_length);
        write_number(out, hashes.common_prefix(text, left, right, limit), b'\n')?;
    }
    Ok(())
}

pub fn suffixes(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let (size, queries) = (input.count()?, input.count()?);
    let text = input.line_of(size)?;
    let hashes = PrefixHashes::new(text, &mut Xorshift::seeded());
    for _ in 0..queries {
        let (left, right) = (input.number(1, size)? - 1, input.number(1, size)? - 1);
        let limit = size - left.max(right);
        write_number(out, hashes.common_prefix(text, left, right, limit), b'\n')?;
    }
    Ok(())
}
