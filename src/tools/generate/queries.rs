//! Tests that are a string and queries about its parts.

use super::collisions::Planting;
use super::letters::{self, period};
use super::{log2, pick, write_row, Pattern, Test};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::tasks::strings::plumbing::substrings::{Query, Wording};

pub fn write_substrings(
    test: &Test,
    wording: Wording,
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let (count, planting) = (test.queries(), planting(test));
    if wording.header {
        write_row(out, &[test.size, count])?;
    }
    letters::text(test).write(test, b'\n', out)?;
    if !wording.header {
        write_row(out, &[count])?;
    }
    for index in 0..count {
        let (mut a, mut b, len) = match &planting {
            Some(planting) => at_a_pair(planting, index),
            None => aim(test, rng),
        };
        if rng.below(2) == 0 {
            (a, b) = (b, a);
        }
        let other_len = if rng.below(8) == 0 && planting.is_none() {
            1 + rng.below(test.size - b)
        } else {
            len
        };
        match wording.query {
            Query::Ranges => write_row(out, &[a + 1, a + len, b + 1, b + other_len]),
            Query::Suffixes => write_row(out, &[a + 1, b + 1]),
            Query::LengthLast => write_row(out, &[a, b, len]),
            Query::LengthFirst => write_row(out, &[len, a, b]),
        }?;
    }
    Ok(())
}

fn planting(test: &Test) -> Option<Planting<'_>> {
    (test.kind.pattern == Pattern::Collisions)
        .then(|| Planting::new(test))
        .filter(|planting| planting.count > 0)
}

/// Each pair in turn: bare, then with the letters after it, then with those before it too.
fn at_a_pair(
    &Planting {
        count,
        letters,
        pad,
        ..
    }: &Planting,
    query: u64,
) -> (u64, u64, u64) {
    let side = letters + 3 * pad;
    let (skipped, len) =
        [(pad, letters), (pad, side - pad), (0, side)][(query / count % 3) as usize];
    let start = 2 * side * (query % count) + skipped;
    (start, start + side, len)
}

pub fn write_palindromes(test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let (size, count, text, planting) = (
        test.size,
        test.queries(),
        letters::text(test),
        planting(test),
    );
    write_row(out, &[size, count])?;
    text.write(test, b'\n', out)?;
    let mut changed = None;
    for index in 0..count {
        let (start, len) = match (&planting, rng.below(6)) {
            (
                Some(Planting {
                    count,
                    letters,
                    pad,
                    ..
                }),
                _,
            ) => (
                2 * (letters + 2 * pad) * (index % count) + 2 * pad,
                2 * letters,
            ),
            // Most changes are undone by the next, so that long palindromes come back.
            (_, 0 | 1) => {
                let (place, source) = match changed.take().filter(|_| rng.below(size) > 0) {
                    Some(place) => (place, place),
                    None => (*changed.insert(rng.below(size)), rng.below(size + 1)),
                };
                let letter = if source == size {
                    b'z'
                } else {
                    text.letter(test, source)
                };
                out.text(b"1 ");
                out.signed(place as i64 + 1);
                out.line(&[b' ', letter]);
                continue;
            }
            (_, 2) => {
                let radius = rng.below(size / 2 + 1);
                (size / 2 - radius, (2 * radius).max(1))
            }
            _ => {
                let (start, _, len) = aim(test, rng);
                (start, len)
            }
        };
        write_row(out, &[2, start + 1, start + len])?;
    }
    Ok(())
}

/// Two starts and a length at which the substrings are often equal, or only nearly so.
fn aim(test: &Test, rng: &mut Xorshift) -> (u64, u64, u64) {
    let size = test.size;
    let shift = match test.kind.pattern {
        _ if rng.below(4) == 0 => rng.below(size),
        Pattern::Edges => {
            let len = [1, 1, size, 1 + rng.below(size)][rng.below(4) as usize];
            let mut start = || [0, size - len, rng.below(size - len + 1)][rng.below(3) as usize];
            return (start(), start(), len);
        }
        // The flaw is the first letter, the last one, inside or just outside.
        Pattern::NearMisses if size > 1 => {
            let (block, flaw) = (size / 2, letters::flaw_of_copy(test, size / 2, 1));
            let mut place =
                |near: u64| [flaw, near, rng.below(block)][rng.below(3) as usize].min(block - 1);
            let (one, other) = (place(flaw + 1), place(flaw.saturating_sub(1)));
            return (
                one.min(other),
                block + one.min(other),
                1 + one.abs_diff(other),
            );
        }
        Pattern::ThueMorse => {
            let longest = log2((size / 2).max(1));
            let len = 1 << (longest - rng.below(u64::from(longest) / 2 + 1) as u32);
            return (
                rng.below(size / len) * len,
                rng.below(size / len) * len,
                len,
            );
        }
        Pattern::Periodic => rng.below(size) / period(test) * period(test),
        Pattern::Fibonacci => {
            let pairs = std::iter::successors(Some((0, 1)), |&(a, b)| Some((b, a + b)));
            pick(
                rng,
                &pairs
                    .map(|pair| pair.0)
                    .take_while(|&number| number < size)
                    .collect::<Vec<_>>(),
            )
        }
        Pattern::Random if rng.below(8) == 0 => 0,
        _ => rng.below(size),
    };
    let start = rng.below(size - shift);
    let room = size - shift - start;
    let short = test.kind.pattern == Pattern::Random && rng.below(2) == 0;
    (
        start,
        start + shift,
        1 + rng.below(if short { room.min(3) } else { room }),
    )
}
