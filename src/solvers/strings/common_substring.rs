//! The longest common substring of two strings.

use super::hasher::draw_hasher;
use crate::hash::polynomial::PolynomialHasher;
use crate::io::console::{Console, MAX_ITEMS};
use crate::io::error::Error;
use crate::io::line::Line;
use crate::machine::memory::OutOfMemory;
use crate::solvers::run::Run;
use crate::strings::common_substring::longest_common_substring;
use crate::strings::seeds::Common;

const FIRST: &str = "the first string";
const SECOND: &str = "the second string";

pub fn spoj(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let first = Line::read(console, FIRST)?;
    let second = Line::read(console, SECOND)?;
    let common = longest(&first, &second, draw_hasher(run), run)?;
    console.out.row(std::iter::once(common.len))
}

pub fn coursera(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let hasher = draw_hasher(run);
    while console.seek_token(true)? {
        let [first, second] = Line::read_pair(console, [FIRST, SECOND])?;
        let common = longest(&first, &second, hasher, run)?;
        let [in_first, in_second] = common.starts;
        let answer = [in_first, in_second, common.len];
        console.out.row(answer.iter().copied())?;
    }
    Ok(())
}

pub fn library_checker(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let first = Line::read(console, FIRST)?;
    let second = Line::read(console, SECOND)?;
    let Common { starts, len } = longest(&first, &second, draw_hasher(run), run)?;
    let [in_first, in_second] = starts;
    let ranges = [in_first, in_first + len, in_second, in_second + len];
    console.out.row(ranges.iter().copied())
}

pub fn timus(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let size = console.count("the length of the strings", 0, MAX_ITEMS)?;
    let first = Line::read_stated(console, FIRST, size)?;
    let second = Line::read_stated(console, SECOND, size)?;
    let common = longest(&first, &second, draw_hasher(run), run)?;
    let [start, _] = common.starts;
    console.out.line(first.slice(start, start + common.len));
    Ok(())
}

/// Compares bytes, unless either string has wider characters.
fn longest(
    first: &Line,
    second: &Line,
    hasher: PolynomialHasher,
    run: &mut Run,
) -> Result<Common, OutOfMemory> {
    let rng = &mut run.rng;
    if first.is_multibyte() || second.is_multibyte() {
        longest_common_substring([&first.widened()?, &second.widened()?], hasher, rng)
    } else {
        longest_common_substring([&first.bytes, &second.bytes], hasher, rng)
    }
}
