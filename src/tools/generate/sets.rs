//! Tests for the static tables. Most keys of `fixed-map` are the same numbers, read as words.

use super::collisions::Planting;
use super::{end_item, end_line, log2, one_in, pick, select, write_row, Pattern, Test};
use crate::catalog::{Space, BILLION};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use std::ops::RangeInclusive;

/// The keys that the judge of Fixed Set sends.
const NUMBERS: Space = Space::Integers(-BILLION, BILLION);

/// Popular primes. They differ modulo `STRIDE`, which keeps the keys built from them distinct.
const PRIMES: [i64; 5] = [1_000_000_007, 1_000_000_009, 998_244_353, 1_000_003, 10_007];
const STRIDE: i64 = 19;

/// The kind `edges` starts with up to this many keys of its own.
const MOST_EDGES: u64 = 60;

pub fn write(test: &Test, is_map: bool, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
    let special = special_keys(test);
    write_keys(test, &special, is_map, rng, out)?;
    write_queries(test, &special, rng, out)
}

/// The distinct keys that come before the usual numbers.
fn special_keys(test: &Test) -> Vec<Vec<u8>> {
    let candidates: Vec<Vec<u8>> = match test.kind.pattern {
        Pattern::Edges => (0..test.size.min(MOST_EDGES))
            .map(|index| test.edge_key(index))
            .collect(),
        Pattern::Collisions => Planting::new(test)
            .pairs()
            .flatten()
            .map(|word| test.task.constraints.keys.spell(&word))
            .collect(),
        _ => Vec::new(),
    };
    let mut distinct = Vec::new();
    for key in candidates {
        if !distinct.contains(&key) {
            distinct.push(key);
        }
    }
    distinct
}

fn write_keys(
    test: &Test,
    special: &[Vec<u8>],
    is_map: bool,
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let taken: Vec<i64> = special.iter().filter_map(|key| as_number(key)).collect();
    let mut numbers = (0..)
        .map(|index| key(test, index))
        .filter(|key| !taken.contains(key));
    write_row(out, &[test.size])?;
    for index in 0..test.size {
        match special.get(index as usize) {
            Some(key) => out.text(key),
            None => out.signed(numbers.next().expect("the indices never end")),
        }
        if is_map {
            out.text(b" ");
            test.write_value(rng.next_u64(), out);
            end_line(out)?;
        } else {
            end_item(out, index, test.size)?;
        }
    }
    Ok(())
}

/// `None` for a word that is not a number.
fn as_number(word: &[u8]) -> Option<i64> {
    String::from_utf8_lossy(word).parse().ok()
}

fn write_queries(
    test: &Test,
    special: &[Vec<u8>],
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let count = test.query_count();
    write_row(out, &[count])?;
    for index in 0..count {
        match test.kind.pattern {
            Pattern::Collisions if !special.is_empty() => {
                out.text(&special[index as usize % special.len()])
            }
            Pattern::Edges if one_in(2, rng) => {
                // Only the first third of these were made keys.
                let number = rng.below(3 * test.size.min(MOST_EDGES) + 1);
                out.text(&test.edge_key(number));
            }
            _ => out.signed(query(test, rng)),
        }
        end_item(out, index, count)?;
    }
    Ok(())
}

fn key_range(test: &Test) -> RangeInclusive<i64> {
    if test.kind.pattern == Pattern::I64Ends {
        i64::MIN..=i64::MAX
    } else {
        -BILLION..=BILLION
    }
}

/// Different indices give different keys, except in the kind that repeats them.
fn key(test: &Test, index: u64) -> i64 {
    match test.kind.pattern {
        Pattern::Progressions => in_a_progression(test, index),
        Pattern::EqualModPrimes => a_prime_apart(test, index),
        Pattern::RangeEnds | Pattern::I64Ends => near_an_end(test, index),
        Pattern::RepeatedKeys => {
            let distinct = (test.size / 2).max(1);
            shuffled(test, test.noise(index) % distinct)
        }
        _ => shuffled(test, index),
    }
}

/// Even indices make one long progression below zero. Odd ones make short progressions above
/// it, each in a stripe of its own.
fn in_a_progression(test: &Test, index: u64) -> i64 {
    const TERMS_IN_A_STRIPE: i64 = 20;
    let terms_on_a_side = test.size as i64 / 2;
    let term = index as i64 / 2;
    if index % 2 == 0 {
        let widest_step = BILLION / (terms_on_a_side + 1);
        let step = 1 << log2(widest_step as u64);
        return -1 - term * step;
    }
    let stripe = term / TERMS_IN_A_STRIPE;
    let width = BILLION / (terms_on_a_side / TERMS_IN_A_STRIPE + 1);
    let widest_step = width / TERMS_IN_A_STRIPE;
    let step = 1 + (test.noise(stripe as u64) % widest_step as u64) as i64;
    stripe * width + term % TERMS_IN_A_STRIPE * step
}

/// Keys come in pairs that differ by one of the `PRIMES`.
fn a_prime_apart(test: &Test, index: u64) -> i64 {
    let pair = index / 2;
    let shift = (test.noise(0) % 1000) as i64;
    let lower = -BILLION + shift + pair as i64 * STRIDE;
    if index % 2 == 0 {
        lower
    } else {
        lower + select(pair, &PRIMES)
    }
}

/// Each round of four keys moves away from both ends of the range, and both ways from zero.
fn near_an_end(test: &Test, index: u64) -> i64 {
    let (least, most) = key_range(test).into_inner();
    let round = index as i64 / 4;
    let is_nudged = round > 0 && test.noise(index) % 2 == 1;
    let distance = 2 * round + i64::from(is_nudged);
    let keys = [least + distance, most - distance, -1 - distance, distance];
    let first_turn = test.noise(0) % 4;
    select(first_turn + index, &keys)
}

/// A seeded permutation of `NUMBERS`: permutes 31-bit numbers until one falls within it.
fn shuffled(test: &Test, mut number: u64) -> i64 {
    const ODD_MULTIPLIER: u64 = 0x2c1b_3c6d;
    const LOW_31_BITS: u64 = (1 << 31) - 1;
    loop {
        for round in 0..3 {
            number = (number ^ test.noise(round)).wrapping_mul(ODD_MULTIPLIER) & LOW_31_BITS;
            number ^= number >> 15;
        }
        let key = -BILLION + number as i64;
        if key <= BILLION {
            return key;
        }
    }
}

/// Half are keys; most of the rest are what a faulty solution would take for one.
fn query(test: &Test, rng: &mut Xorshift) -> i64 {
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
        .filter(|query| key_range(test).contains(query))
        .unwrap_or(anywhere)
}

#[test]
fn the_primes_differ_modulo_the_stride() {
    let mut residues = std::collections::HashSet::from(PRIMES.map(|prime| prime % STRIDE));
    // The lower key of a pair has nothing added to it.
    residues.insert(0);
    assert_eq!(residues.len(), PRIMES.len() + 1);
}
