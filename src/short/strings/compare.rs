//! The letter after the longest common prefix decides the order. That prefix is found by a binary
//! search with polynomial hashes modulo p = 2^61 - 1, at a random base. It takes O(n + q log n)
//! time, and some answer is wrong with probability below q n log n / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::prefix_hashes::PrefixHashes;
use std::cmp::Ordering;
use std::io::Write;
use std::ops::Range;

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
        match order(text, &hashes, left, right) {
            Ordering::Less => write_line(out, b"<")?,
            Ordering::Equal => write_line(out, b"=")?,
            Ordering::Greater => write_line(out, b">")?,
        }
    }
    Ok(())
}

/// The dictionary order of two substrings, in O(log n) time.
fn order(text: &[u8], hashes: &PrefixHashes, left: Range<usize>, right: Range<usize>) -> Ordering {
    let limit = left.len().min(right.len());
    let common = hashes.common_prefix(left.start, right.start, limit);
    // A substring that has ended gives None, which comes before every letter.
    let left_letter = text[left].get(common);
    let right_letter = text[right].get(common);
    left_letter.cmp(&right_letter)
}
