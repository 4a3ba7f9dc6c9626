//! Tests that are a string and queries about its parts.

use super::collisions::Planting;
use super::letters::{self, Text};
use super::{log2, one_in, pick, write_row, Counts, Test};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::solvers::strings::substrings::{Query, Wording};

/// The `len` letters from `left`, and as many from `right`. Positions count from 0.
pub struct Substrings {
    left: u64,
    right: u64,
    len: u64,
}

/// Chooses substrings that are often equal, or only nearly so.
pub type Aim = fn(&Test, &mut Xorshift) -> Substrings;

/// How a kind of test makes a text and the queries about it.
#[derive(Clone, Copy)]
pub struct Queries {
    pub text: fn(&Test) -> Text,
    pub counts: fn(&Test) -> Counts,
    pub substrings: Aim,
}

pub fn write_substrings(
    kind: Queries,
    test: &Test,
    wording: Wording,
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let Counts { items, queries } = (kind.counts)(test);
    let test = &test.resized(items);
    if wording.header {
        write_row(out, &[items, queries])?;
    }
    (kind.text)(test).write(test, b'\n', out)?;
    if !wording.header {
        write_row(out, &[queries])?;
    }
    let planting = Planting::if_any(test);
    for index in 0..queries {
        let chosen = match &planting {
            Some(planting) => at_a_pair(planting, index),
            None => (kind.substrings)(test, rng),
        };
        let (mut left, mut right, len) = (chosen.left, chosen.right, chosen.len);
        if one_in(2, rng) {
            std::mem::swap(&mut left, &mut right);
        }
        let right_len = if one_in(8, rng) && planting.is_none() {
            1 + rng.below(test.size - right)
        } else {
            len
        };
        match wording.query {
            Query::Ranges => write_row(out, &[left + 1, left + len, right + 1, right + right_len])?,
            Query::Suffixes => write_row(out, &[left + 1, right + 1])?,
            Query::LengthLast => write_row(out, &[left, right, len])?,
            Query::LengthFirst => write_row(out, &[len, left, right])?,
        }
    }
    Ok(())
}

/// Each pair in turn: bare, then with the letters after it, then with those before it too.
fn at_a_pair(planting: &Planting, query: u64) -> Substrings {
    let padded_len = planting.padded_len();
    let pair = query % planting.count;
    let pass = query / planting.count;
    let part = match pass % 3 {
        0 => planting.pad..planting.pad + planting.letters,
        1 => planting.pad..padded_len,
        _ => 0..padded_len,
    };
    let left = 2 * padded_len * pair + part.start;
    Substrings {
        left,
        right: left + padded_len,
        len: part.end - part.start,
    }
}

pub fn write_palindromes(
    kind: Queries,
    test: &Test,
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let Counts { items, queries } = (kind.counts)(test);
    let test = &test.resized(items);
    let text = (kind.text)(test);
    write_row(out, &[items, queries])?;
    text.write(test, b'\n', out)?;
    if let Some(planting) = Planting::if_any(test) {
        for index in 0..queries {
            let pair = index % planting.count;
            let start = pair * planting.near_palindrome_len() + 2 * planting.pad;
            write_question(start, 2 * planting.letters, out)?;
        }
        return Ok(());
    }
    let mut last_changed = None;
    for _ in 0..queries {
        match rng.below(6) {
            0 | 1 => write_change(test, &text, &mut last_changed, rng, out),
            2 => {
                let middle = test.size / 2;
                let radius = rng.below(middle + 1);
                write_question(middle - radius, (2 * radius).max(1), out)?;
            }
            _ => {
                let substrings = (kind.substrings)(test, rng);
                write_question(substrings.left, substrings.len, out)?;
            }
        }
    }
    Ok(())
}

/// Asks whether the `len` letters from `start` are a palindrome.
fn write_question(start: u64, len: u64, out: &mut Writer) -> Result<(), Error> {
    out.text(b"2 ");
    write_row(out, &[start + 1, start + len])
}

/// Sets one letter. Most changes are undone by the next, so that long palindromes come back.
fn write_change(
    test: &Test,
    text: &Text,
    last_changed: &mut Option<u64>,
    rng: &mut Xorshift,
    out: &mut Writer,
) {
    let (place, letter) = match last_changed.take() {
        Some(place) if !one_in(test.size, rng) => (place, text.letter(test, place)),
        _ => {
            let place = rng.below(test.size);
            *last_changed = Some(place);
            (place, any_letter(test, text, rng))
        }
    };
    out.text(b"1 ");
    out.signed(place as i64 + 1);
    out.line(&[b' ', letter]);
}

/// A letter of the text, or now and then a z.
fn any_letter(test: &Test, text: &Text, rng: &mut Xorshift) -> u8 {
    let source = rng.below(test.size + 1);
    if source < test.size {
        text.letter(test, source)
    } else {
        b'z'
    }
}

/// Two substrings whose starts are `shift` apart.
fn apart(shift: u64, size: u64, rng: &mut Xorshift) -> Substrings {
    let left = rng.below(size - shift);
    let right = left + shift;
    let len = 1 + rng.below(size - right);
    Substrings { left, right, len }
}

fn any_distance_apart(test: &Test, rng: &mut Xorshift) -> Substrings {
    apart(rng.below(test.size), test.size, rng)
}

/// A quarter of the queries of every kind are not aimed at anything.
fn mostly(test: &Test, rng: &mut Xorshift, aim: Aim) -> Substrings {
    if one_in(4, rng) {
        any_distance_apart(test, rng)
    } else {
        aim(test, rng)
    }
}

pub fn anywhere(test: &Test, rng: &mut Xorshift) -> Substrings {
    mostly(test, rng, any_distance_apart)
}

/// In a random text, only short substrings or those with one start have a chance of being equal.
pub fn often_short(test: &Test, rng: &mut Xorshift) -> Substrings {
    let has_one_start = !one_in(4, rng) && one_in(8, rng);
    let shift = if has_one_start {
        0
    } else {
        rng.below(test.size)
    };
    let left = rng.below(test.size - shift);
    let right = left + shift;
    let mut longest = test.size - right;
    if one_in(2, rng) {
        longest = longest.min(3);
    }
    let len = 1 + rng.below(longest);
    Substrings { left, right, len }
}

pub fn whole_periods_apart(test: &Test, rng: &mut Xorshift) -> Substrings {
    mostly(test, rng, |test, rng| {
        let period = letters::period(test);
        let shift = rng.below(test.size) / period * period;
        apart(shift, test.size, rng)
    })
}

pub fn a_fibonacci_number_apart(test: &Test, rng: &mut Xorshift) -> Substrings {
    mostly(test, rng, |test, rng| {
        let shift = pick(rng, &fibonacci_numbers_below(test.size));
        apart(shift, test.size, rng)
    })
}

/// Mostly single letters or the whole text, at its start or its end.
pub fn at_the_ends(test: &Test, rng: &mut Xorshift) -> Substrings {
    mostly(test, rng, |test, rng| {
        let size = test.size;
        let any_len = 1 + rng.below(size);
        let len = pick(rng, &[1, 1, size, any_len]);
        let mut draw_start = || {
            let anywhere = rng.below(size - len + 1);
            pick(rng, &[0, size - len, anywhere])
        };
        let left = draw_start();
        let right = draw_start();
        Substrings { left, right, len }
    })
}

/// The same part of both halves of the text. The flaw of the second half is its first letter,
/// its last one, inside it or just outside.
pub fn around_the_flaw(test: &Test, rng: &mut Xorshift) -> Substrings {
    if test.size == 1 {
        return anywhere(test, rng);
    }
    mostly(test, rng, |test, rng| {
        let half = test.size / 2;
        let flaw = letters::flaw_of_copy(test, half, 1);
        let mut draw_end = |beside_the_flaw: u64| {
            let anywhere = rng.below(half);
            pick(rng, &[flaw, beside_the_flaw, anywhere]).min(half - 1)
        };
        let one_end = draw_end(flaw + 1);
        let other_end = draw_end(flaw.saturating_sub(1));
        let left = one_end.min(other_end);
        Substrings {
            left,
            right: half + left,
            len: 1 + one_end.abs_diff(other_end),
        }
    })
}

/// Two long blocks of 2^k letters. In a Thue-Morse word they are equal or each other's opposite.
pub fn aligned_blocks(test: &Test, rng: &mut Xorshift) -> Substrings {
    mostly(test, rng, |test, rng| {
        let greatest_k = u64::from(log2((test.size / 2).max(1)));
        let k = greatest_k - rng.below(greatest_k / 2 + 1);
        let len = 1 << k;
        let left = rng.below(test.size / len) * len;
        let right = rng.below(test.size / len) * len;
        Substrings { left, right, len }
    })
}

/// 0, 1, 1, 2, 3, 5, ...
fn fibonacci_numbers_below(bound: u64) -> Vec<u64> {
    let pairs = std::iter::successors(Some((0, 1)), |&(one, next)| Some((next, one + next)));
    let numbers = pairs.map(|(one, _)| one);
    numbers.take_while(|&number| number < bound).collect()
}
