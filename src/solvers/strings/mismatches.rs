//! Where a pattern occurs in a text with at most k letters changed.

use super::hasher::draw_hasher;
use crate::hash::polynomial::PolynomialHasher;
use crate::io::console::{Console, UNLIMITED};
use crate::io::error::Error;
use crate::io::line::Line;
use crate::machine::memory;
use crate::solvers::run::Run;
use crate::strings::jumps::nearly_equal;
use crate::strings::prefix_hashes::PrefixHashes;
use crate::strings::symbol::Symbol;
use std::iter::once;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let hasher = draw_hasher(run);
    while console.seek_token(true)? {
        let allowed = console.count("the number of mismatches", 0, UNLIMITED)?;
        let [text, pattern] = Line::read_pair(console, ["the text", "the pattern"])?;
        let allowed = allowed.min(pattern.characters as u64) as usize;
        let starts = if text.is_multibyte() || pattern.is_multibyte() {
            near_matches(text.widened()?, &pattern.widened()?, allowed, hasher)?
        } else {
            near_matches(text.bytes, &pattern.bytes, allowed, hasher)?
        };
        let count = starts.len();
        let starts = starts.iter().map(|&start| start as usize);
        console.out.row(once(count).chain(starts))?;
    }
    Ok(())
}

fn near_matches<S: Symbol>(
    text: Vec<S>,
    pattern: &[S],
    allowed: usize,
    hasher: PolynomialHasher,
) -> Result<Vec<u32>, Error> {
    let text_len = text.len();
    let len = pattern.len();
    // One table of hashes serves both, with the pattern after the text.
    let mut joined = text;
    memory::extend(&mut joined, pattern.iter().copied())?;
    let hashes = PrefixHashes::new(&joined, hasher)?;
    let mut starts = Vec::new();
    for start in 0..(text_len + 1).saturating_sub(len) {
        let common_prefix =
            |offset: usize| hashes.common_prefix(start + offset, text_len + offset, len - offset);
        if nearly_equal(len, allowed, common_prefix) {
            memory::push(&mut starts, start as u32)?;
        }
    }
    Ok(starts)
}
