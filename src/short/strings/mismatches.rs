//! From each start, at most k + 1 jumps over common prefixes, each a binary search with polynomial
//! hashes modulo p = 2^61 - 1 at a random base. It takes O(n k log m) time, and some answer is
//! wrong with probability below 3 (k + 1) n m / p.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_row;
use crate::short::structures::prefix_hashes::PrefixHashes;
use crate::strings::jumps::nearly_equal;
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let rng = &mut Xorshift::seeded();
    while input.has_more() {
        let (tolerance, text, pattern) = (input.count()?, input.word()?, input.word()?);
        let joined = [text, pattern].concat();
        let hashes = PrefixHashes::new(&joined, rng);
        let (size, length) = (text.len(), pattern.len());
        // The first number will be how many starts follow it.
        let mut row = vec![0];
        for start in 0..(size + 1).saturating_sub(length) {
            let common = |done| {
                let (left, right) = (start + done, size + done);
                hashes.common_prefix(&joined, left, right, length - done)
            };
            if nearly_equal(length, tolerance, common) {
                row.push(start);
            }
        }
        row[0] = row.len() - 1;
        write_row(out, row.into_iter())?;
    }
    Ok(())
}
