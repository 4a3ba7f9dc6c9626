//! Tests for the dynamic tables.

use super::{end_item, pick, write_row, Pattern, Test};
use crate::hash::prime::next_prime;
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::tasks::dynamic_tables::plumbing::dialect::Dialect;

/// Powers of two, round numbers, favourite primes, the sizes that libstdc++ grows through, and
/// a Fibonacci number, which defeats multiplication by the golden ratio.
const COMMON_SIZES: [i128; 10] =
    [1 << 10, 1 << 16, 1 << 32, 1000, 100_003, 1_000_003, 85_229, 172_933, 107_897, 832_040];

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Put,
    Get,
    Delete,
}

pub fn write_commands(test: &Test, dialect: &Dialect, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    if dialect.counted {
        write_row(out, &[test.size])?;
    }
    let words = [dialect.put.word, dialect.get.word, dialect.delete.unwrap_or(dialect.get).word];
    for step in 0..test.size {
        if write_command(test, step, words, rng, out) == Action::Put && dialect.has_values {
            let values = test.format.limits.values;
            out.text(b" ");
            values.write(values.random(rng.next_u64()), out);
        }
        out.text(b"\n");
        out.check()?;
    }
    Ok(())
}

pub fn write_hash_chains(test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    // The task allows from a fifth as many buckets as commands; fewer make longer chains.
    let buckets = (test.size + 4) / 5;
    write_row(out, &[buckets])?;
    write_row(out, &[test.size])?;
    for step in 0..test.size {
        if step % 4 == 3 && rng.below(2) == 0 {
            out.text(b"check ");
            out.signed(rng.below(buckets) as i64);
        } else {
            write_command(test, step, ["add", "find", "del"], rng, out);
        }
        out.text(b"\n");
        out.check()?;
    }
    Ok(())
}

/// Each key has a row of `slots` numbers to itself, so keys are distinct; the kind picks its slot.
pub fn write_pat(test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let slots = next_prime(test.size as usize) as u64;
    write_row(out, &[test.size, test.size])?;
    for index in 0..test.size {
        let home = match test.kind.pattern {
            Pattern::Multiples => 0,
            // Nothing can be deleted here, so keys crowd onto the last few slots and wrap around.
            Pattern::Churn => slots - 1 - rng.below(slots / 16 + 1),
            _ => rng.below(slots),
        };
        out.signed(((index + 1) * slots + home) as i64);
        end_item(out, index, test.size)?;
    }
    Ok(())
}

/// Writes a command's word and key.
fn write_command(test: &Test, step: u64, words: [&str; 3], rng: &mut Xorshift, out: &mut Writer) -> Action {
    let pool = (test.size / 4 + 1).min(test.format.limits.extent.max(test.size / 10));
    let (action, index) = if test.kind.pattern == Pattern::Churn {
        // A window slides over fresh keys, and keys in and just behind it are asked for or put again.
        let (window, newest) = ((test.size / 16).clamp(1, 1000), step / 4);
        match step % 4 {
            0 => (Action::Put, newest + window),
            1 => (Action::Delete, newest),
            2 if rng.below(2) == 0 => (Action::Put, newest + 1 + rng.below(window)),
            _ => (Action::Get, (newest + window).saturating_sub(rng.below(2 * window))),
        }
    } else {
        (pick(rng, &[Action::Put, Action::Put, Action::Get, Action::Get, Action::Delete]), rng.below(pool))
    };
    out.text(words[action as usize].as_bytes());
    out.text(b" ");
    test.format.limits.keys.write(key(test, index), out);
    action
}

fn key(test: &Test, index: u64) -> i128 {
    let space = test.format.limits.keys;
    if test.kind.pattern != Pattern::Multiples {
        return space.random(test.noise(index));
    }
    let (least, most) = space.bounds();
    let fitting = || COMMON_SIZES.iter().filter(|&&size| size <= most / 8).cycle();
    let place = (index % COMMON_SIZES.len() as u64) as usize;
    let [size, neighbour] = [place, place ^ 1].map(|place| fitting().nth(place).unwrap_or(&1));
    // Where there is room, a key collides at two sizes at once.
    let multiple = if size * neighbour <= most / i128::from(test.size) {
        size * neighbour * (1 + i128::from(index))
    } else {
        size * (1 + i128::from(index) / COMMON_SIZES.len() as i128 % (most / size))
    };
    if least < 0 && test.noise(index) % 2 == 0 {
        -multiple
    } else {
        multiple
    }
}
