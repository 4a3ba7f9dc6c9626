//! From each start, at most k + 1 jumps over common prefixes, each a binary search with polynomial
//! hashes modulo p = 2^61 - 1 at a random base. For a text of n letters and a pattern of m it takes
//! O(n k log m) time, and some answer is wrong with probability below (k + 1) n m log m / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::structures::prefix_hashes::PrefixHashes;
use crate::strings::jumps::nearly_equal;
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::from_entropy();
    while input.has_more() {
        let tolerance = input.count()?;
        let text = input.word()?;
        let pattern = input.word()?;
        let starts = near_matches(text, pattern, tolerance, rng);
        write!(out, "{}", starts.len())?;
        for start in starts {
            write!(out, " {}", start)?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// Every start where the text differs from the pattern in at most `tolerance` places.
fn near_matches(text: &[u8], pattern: &[u8], tolerance: usize, rng: &mut Xorshift) -> Vec<usize> {
    if pattern.len() > text.len() {
        return Vec::new();
    }
    // The hashes of both strings need the same base, so the strings are hashed as one.
    let joined = [text, pattern].concat();
    let hashes = PrefixHashes::new(&joined, rng);
    let mut starts = Vec::new();
    for start in 0..=text.len() - pattern.len() {
        let common_from = |offset| {
            let in_text = start + offset;
            let in_pattern = text.len() + offset;
            hashes.common_prefix(in_text, in_pattern, pattern.len() - offset)
        };
        if nearly_equal(pattern.len(), tolerance, common_from) {
            starts.push(start);
        }
    }
    starts
}
