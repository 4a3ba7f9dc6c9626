//! Tests for the static tables. Most keys of `fixed-map` are the same numbers, read as words.

use super::collisions::Planting;
use super::{end_item, log2, pick, write_row, Pattern, Test};
use crate::catalog::{Space, BILLION};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;

/// The keys that the judge of Fixed Set sends.
const NUMBERS: Space = Space::Integers(-BILLION, BILLION);

/// Popular primes. They differ modulo `STRIDE`, which keeps the keys built from them distinct.
const PRIMES: [i64; 5] = [1_000_000_007, 1_000_000_009, 998_244_353, 1_000_003, 10_007];
const STRIDE: i64 = 19;

pub fn write(test: &Test, is_map: bool, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let (limits, special) = (test.format.limits, special_keys(test));
    let taken: Vec<i64> = special
        .iter()
        .filter_map(|key| String::from_utf8_lossy(key).parse().ok())
        .collect();
    let mut numbers = (0..)
        .map(|index| key(test, index))
        .filter(|key| !taken.contains(key));
    write_row(out, &[test.size])?;
    for index in 0..test.size {
        match special.get(index as usize) {
            Some(key) => out.text(key),
            None => out.signed(numbers.next().unwrap_or(0)),
        }
        if is_map {
            out.text(b" ");
            match test.kind.pattern {
                Pattern::Edges => out.text(&limits.values.edge(test.noise(0), rng.next_u64())),
                _ => limits
                    .values
                    .write(limits.values.random(rng.next_u64()), out),
            }
        }
        end_item(out, index, if is_map { index + 1 } else { test.size })?;
    }
    let count = test.queries();
    write_row(out, &[count])?;
    for index in 0..count {
        match test.kind.pattern {
            Pattern::Collisions if !special.is_empty() => {
                out.text(&special[index as usize % special.len()])
            }
            Pattern::Edges if rng.below(2) == 0 => {
                out.text(&edge(test, rng.below(3 * test.size.min(MOST_EDGES) + 1)))
            }
            _ => out.signed(query(test, rng)),
        }
        end_item(out, index, count)?;
    }
    Ok(())
}

const MOST_EDGES: u64 = 60;

fn edge(test: &Test, index: u64) -> Vec<u8> {
    test.format
        .limits
        .keys
        .edge(test.noise(u64::MAX), test.noise(index))
}

/// The distinct keys that come before the usual numbers.
fn special_keys(test: &Test) -> Vec<Vec<u8>> {
    let keys: Vec<Vec<u8>> = match test.kind.pattern {
        Pattern::Edges => (0..test.size.min(MOST_EDGES))
            .map(|index| edge(test, index))
            .collect(),
        Pattern::Collisions => {
            let planting = Planting::new(test);
            (0..planting.count)
                .flat_map(|index| planting.pair(index))
                .map(|word| test.format.limits.keys.spell(&word))
                .collect()
        }
        _ => Vec::new(),
    };
    (0..keys.len())
        .filter(|&index| !keys[..index].contains(&keys[index]))
        .map(|index| keys[index].clone())
        .collect()
}

fn bounds(test: &Test) -> (i64, i64) {
    let (least, most) = NUMBERS.bounds();
    if test.kind.pattern == Pattern::I64Ends {
        (i64::MIN, i64::MAX)
    } else {
        (least as i64, most as i64)
    }
}

/// Different indices give different keys, except in the kind that repeats them.
fn key(test: &Test, index: u64) -> i64 {
    let (least, most) = bounds(test);
    let (size, half) = (test.size as i64, index as i64 / 2);
    match test.kind.pattern {
        // One long progression below zero, and short ones in stripes of their own above it.
        Pattern::Progressions if index % 2 == 0 => {
            -(half << log2((most / (size / 2 + 1)) as u64)) - 1
        }
        Pattern::Progressions => {
            let (stripe, width) = (half / 20, most / (size / 40 + 1));
            stripe * width
                + half % 20 * (1 + (test.noise(stripe as u64) % (width as u64 / 20)) as i64)
        }
        Pattern::EqualModPrimes => {
            let shift = (test.noise(0) % 1000) as i64;
            least + shift + half * STRIDE + index as i64 % 2 * PRIMES[half as usize % PRIMES.len()]
        }
        Pattern::RangeEnds | Pattern::I64Ends => {
            let round = index as i64 / 4;
            let inward = 2 * round + i64::from(round > 0 && test.noise(index) % 2 == 1);
            [least + inward, most - inward, -1 - inward, inward]
                [(index + test.noise(0) % 4) as usize % 4]
        }
        Pattern::RepeatedKeys => shuffled(test, test.noise(index) % (test.size / 2).max(1)),
        _ => shuffled(test, index),
    }
}

/// A seeded permutation of the key range: permutes 31-bit numbers until one falls within it.
fn shuffled(test: &Test, mut number: u64) -> i64 {
    let (least, most) = bounds(test);
    loop {
        for round in 0..3 {
            number = (number ^ test.noise(round)).wrapping_mul(0x2c1b_3c6d) & 0x7fff_ffff;
            number ^= number >> 15;
        }
        if number <= most.abs_diff(least) {
            return least + number as i64;
        }
    }
}

/// Half are keys; most of the rest are what a faulty solution would take for one.
fn query(test: &Test, rng: &mut Xorshift) -> i64 {
    let (least, most) = bounds(test);
    let near = if test.size == 0 {
        0
    } else {
        key(test, rng.below(test.size))
    };
    let distance = match test.kind.pattern {
        Pattern::EqualModPrimes => pick(rng, &PRIMES),
        Pattern::I64Ends => pick(rng, &[1, 1 << 32]),
        _ => 1,
    };
    let candidate = match rng.below(8) {
        0..=3 => Some(near),
        4 => near.checked_neg(),
        5 => near.checked_add(distance),
        6 => near.checked_sub(distance),
        _ => None,
    };
    let anywhere = NUMBERS.random(rng.next_u64()) as i64;
    candidate
        .filter(|query| (least..=most).contains(query))
        .unwrap_or(anywhere)
}

#[test]
fn the_primes_differ_modulo_the_stride() {
    let residues: std::collections::HashSet<_> =
        PRIMES.iter().map(|p| p % STRIDE).chain([0]).collect();
    assert_eq!(residues.len(), PRIMES.len() + 1);
}
