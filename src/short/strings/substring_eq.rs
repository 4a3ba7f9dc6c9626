//! Substrings are compared by their polynomial hashes modulo p = 2^61 - 1, at a random base.
//! It takes O(n + q) time, and some answer is wrong with probability below q n / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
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
        let equal = left.len() == right.len() && hashes.equal(left.start, right.start, left.len());
        write_line(out, if equal { b"Yes" } else { b"No" })?;
    }
    Ok(())
}

pub fn coursera(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let hashes = PrefixHashes::new(text, &mut Xorshift::from_entropy());
    for _ in 0..input.count()? {
        let left = input.number(0, text.len() - 1)?;
        let right = input.number(0, text.len() - 1)?;
        let length = input.number(0, text.len() - left.max(right))?;
        let equal = hashes.equal(left, right, length);
        write_line(out, if equal { b"Yes" } else { b"No" })?;
    }
    Ok(())
}

pub fn yandex(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let text = input.line()?;
    let hashes = PrefixHashes::new(text, &mut Xorshift::from_entropy());
    for _ in 0..input.count()? {
        let length = input.number(0, text.len())?;
        let left = input.number(0, text.len() - length)?;
        let right = input.number(0, text.len() - length)?;
        let equal = hashes.equal(left, right, length);
        write_line(out, if equal { b"yes" } else { b"no" })?;
    }
    Ok(())
}
