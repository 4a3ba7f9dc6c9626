//! Tests for the string modes.

use super::{log2, pick, write_row, Pattern, Test};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::tasks::strings::plumbing::substrings::{Query, Wording};
use std::ops::Range;

pub fn write_string(test: &Test, out: &mut Writer) -> Result<(), Error> {
    write_part(test, 0..test.size, out)
}

pub fn write_search(test: &Test, pattern_first: bool, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let longest = test.format.limits.extent.min(test.size / 2).max(1);
    let len = match test.kind.pattern {
        Pattern::Random => 1 + rng.below(longest.min(12)),
        // Two such blocks of 1024 letters or more collide, and matches stay few.
        Pattern::ThueMorse => 1 << log2((test.size / 2).clamp(1, 1024)),
        _ => longest - rng.below(longest / 2 + 1).min(longest - 1),
    };
    let start = rng.below(test.size / len) * len;
    let (text, pattern) = (0..test.size, start..start + len);
    let parts = if pattern_first { [pattern, text] } else { [text, pattern] };
    parts.into_iter().try_for_each(|part| write_part(test, part, out))
}

pub fn write_queries(test: &Test, wording: Wording, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let count = test.queries();
    if wording.header {
        write_row(out, &[test.size, count])?;
    }
    write_string(test, out)?;
    if !wording.header {
        write_row(out, &[count])?;
    }
    for _ in 0..count {
        let (mut a, mut b, len) = aim(test, rng);
        if rng.below(2) == 0 {
            (a, b) = (b, a);
        }
        let other_len = if rng.below(8) == 0 { 1 + rng.below(test.size - b) } else { len };
        match wording.query {
            Query::Ranges => write_row(out, &[a + 1, a + len, b + 1, b + other_len]),
            Query::Suffixes => write_row(out, &[a + 1, b + 1]),
            Query::LengthLast => write_row(out, &[a, b, len]),
            Query::LengthFirst => write_row(out, &[len, a, b]),
        }?;
    }
    Ok(())
}

/// Two starts and a length at which the substrings are often equal, or only nearly so.
fn aim(test: &Test, rng: &mut Xorshift) -> (u64, u64, u64) {
    let size = test.size;
    let shift = match test.kind.pattern {
        _ if rng.below(4) == 0 => rng.below(size),
        Pattern::ThueMorse => {
            let longest = log2((size / 2).max(1));
            let len = 1 << (longest - rng.below(u64::from(longest) / 2 + 1) as u32);
            return (rng.below(size / len) * len, rng.below(size / len) * len, len);
        }
        Pattern::Periodic => rng.below(size) / period(test) * period(test),
        Pattern::Fibonacci => {
            let pairs = std::iter::successors(Some((0, 1)), |&(a, b)| Some((b, a + b)));
            pick(rng, &pairs.map(|pair| pair.0).take_while(|&number| number < size).collect::<Vec<_>>())
        }
        Pattern::Random if rng.below(8) == 0 => 0,
        _ => rng.below(size),
    };
    let start = rng.below(size - shift);
    let room = size - shift - start;
    let short = test.kind.pattern == Pattern::Random && rng.below(2) == 0;
    (start, start + shift, 1 + rng.below(if short { room.min(3) } else { room }))
}

fn period(test: &Test) -> u64 {
    2 + test.noise(u64::MAX) % (test.size / 4).clamp(1, 50)
}

fn letter(test: &Test, index: u64) -> u8 {
    // 2^64 over the golden ratio; the Fibonacci word marks where its multiples pass an integer.
    const GOLDEN: u128 = 0x9e37_79b9_7f4a_7c15;
    let whole_part = |multiple: u64| ((GOLDEN * u128::from(multiple)) >> 64) as u64;
    let rank = match test.kind.pattern {
        // A few flaws make long substrings differ in a single place.
        Pattern::Periodic if test.noise(!index) % (test.size / 4 + 8) == 0 => 25,
        Pattern::Periodic => test.noise(index % period(test)) % 25,
        Pattern::Fibonacci => 1 + whole_part(index + 1) - whole_part(index + 2),
        Pattern::ThueMorse => u64::from(index.count_ones() % 2),
        Pattern::AllEqual => 0,
        _ => test.noise(index) % [2, 3, 26][(test.noise(u64::MAX) % 3) as usize],
    };
    b'a' + rank as u8
}

fn write_part(test: &Test, part: Range<u64>, out: &mut Writer) -> Result<(), Error> {
    for index in part {
        out.text(&[letter(test, index)]);
        out.check()?;
    }
    out.text(b"\n");
    Ok(())
}
