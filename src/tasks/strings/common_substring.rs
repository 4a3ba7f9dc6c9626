//! The longest common substring of two strings.

use super::plumbing::hasher::draw_hasher;
use crate::hash::polynomial::PolynomialHasher;
use crate::io::console::{Console, MAX_ITEMS};
use crate::io::error::Error;
use crate::io::line::Line;
use crate::strings::common_substring::{longest_common_substring, Common};
use crate::tasks::plumbing::run::Run;

const NAMES: [&str; 2] = ["the first string", "the second string"];

pub fn spoj(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let texts = [
        Line::read(console, NAMES[0])?,
        Line::read(console, NAMES[1])?,
    ];
    console
        .out
        .row(std::iter::once(common(&texts, draw_hasher(run), run)?.len))
}

pub fn coursera(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let hasher = draw_hasher(run);
    while console.seek_token(true)? {
        let Common {
            starts: [i, j],
            len,
        } = common(&Line::read_pair(console, NAMES)?, hasher, run)?;
        console.out.row([i, j, len].iter().copied())?;
    }
    Ok(())
}

pub fn library_checker(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let texts = [
        Line::read(console, NAMES[0])?,
        Line::read(console, NAMES[1])?,
    ];
    let Common {
        starts: [i, j],
        len,
    } = common(&texts, draw_hasher(run), run)?;
    console.out.row([i, i + len, j, j + len].iter().copied())
}

pub fn timus(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let size = console.count("the length of the strings", 0, MAX_ITEMS)?;
    let texts = [
        Line::read_stated(console, NAMES[0], size)?,
        Line::read_stated(console, NAMES[1], size)?,
    ];
    let Common {
        starts: [start, _],
        len,
    } = common(&texts, draw_hasher(run), run)?;
    console.out.line(texts[0].slice(start, start + len));
    Ok(())
}

fn common(
    [first, second]: &[Line; 2],
    hasher: PolynomialHasher,
    run: &mut Run,
) -> Result<Common, Error> {
    if first.is_multibyte() || second.is_multibyte() {
        return Ok(longest_common_substring(
            [&first.widened()?, &second.widened()?],
            hasher,
            &mut run.rng,
        )?);
    }
    Ok(longest_common_substring(
        [&first.bytes, &second.bytes],
        hasher,
        &mut run.rng,
    )?)
}
