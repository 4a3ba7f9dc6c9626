//! The letter after the longest common prefix decides the order. That prefix is found by a binary
//! search with polynomial hashes modulo p = 2^61 - 1, at a random base. It takes O(n + q log n)
//! time, and some answer is wrong with probability below 3qn / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::prefix_hashes::PrefixHashes;
use std::cmp::Ordering;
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
        let common = hashes.common_prefix(text, left, right, left_length.min(right_length));
        // A substring that has ended gives None, which comes before every letter.
        let next = |start: usize, length: usize| text[start..start + length].get(common);
        match next(left, left_length).cmp(&next(right, right_length)) {
            Ordering::Less => write_line(out, b"<")?,
            Ordering::Equal => write_line(out, b"=")?,
            Ordering::Greater => write_line(out, b">")?,
        }
    }
    Ok(())
}
