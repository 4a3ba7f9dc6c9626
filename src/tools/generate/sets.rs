//! Tests for the static tables. Most keys of `fixed-map` are the same numbers, read as words.

use super::collisions::Planting;
use super::{end_item, end_line, log2, one_in, select, write_row, Counts, Generator, Test};
use crate::catalog::{Shape, Space, BILLION};
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use std::collections::HashSet;
use std::ops::RangeInclusive;

/// The keys that the judge of Fixed Set sends.
const NUMBERS: Space = Space::Integers(-BILLION, BILLION);

/// Popular primes. They differ modulo `STRIDE`, which keeps the keys built from them distinct.
pub const PRIMES: [i64; 5] = [1_000_000_007, 1_000_000_009, 998_244_353, 1_000_003, 10_007];
const STRIDE: i64 = 19;

/// The kind `edges` starts with up to this many keys of its own.
const MOST_EDGES: u64 = 60;

pub type Word = Vec<u8>;
type OwnQuery<'a> = &'a dyn Fn(&Test, &[Word], u64, &mut Xorshift) -> Option<Word>;

pub struct Keys<'a> {
    pub counts: fn(&Test) -> Counts,
    /// The distinct keys that come before those of `key`.
    pub first_keys: &'a dyn Fn(&Test) -> Vec<Word>,
    /// Different indices give different keys, except in the kind that repeats them.
    pub key: fn(&Test, index: u64) -> i64,
    /// Writes the value that random bits choose, in a map.
    pub value: fn(&Test, bits: u64, &mut Writer),
    /// Takes the first keys and the query's index. With `None`, the query is a key or near one.
    pub own_query: OwnQuery<'a>,
    /// The distance from a key to a query that a faulty solution would mistake for that key.
    pub distance: fn(&mut Xorshift) -> i64,
    /// Where the queries stay.
    pub range: RangeInclusive<i64>,
}

pub const USUAL: Keys = Keys {
    counts: Test::usual_counts,
    first_keys: &|_| Vec::new(),
    key: shuffled,
    value: Test::write_random_value,
    own_query: &|_, _, _, _| None,
    distance: |_| 1,
    range: -BILLION..=BILLION,
};

impl Generator for Keys<'_> {
    fn write(&self, test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
        let counts = (self.counts)(test);
        let test = &test.resized(counts.items);
        let first_keys = (self.first_keys)(test);
        self.write_keys(test, &first_keys, rng, out)?;
        let count = counts.queries;
        write_row(out, &[count])?;
        for index in 0..count {
            match (self.own_query)(test, &first_keys, index, rng) {
                Some(query) => out.text(&query),
                None => out.signed(self.query(test, rng)),
            }
            end_item(out, index, count)?;
        }
        Ok(())
    }
}

impl Keys<'_> {
    fn write_keys(
        &self,
        test: &Test,
        first_keys: &[Word],
        rng: &mut Xorshift,
        out: &mut Writer,
    ) -> Result<(), Error> {
        let is_map = matches!(test.shape(), Shape::Keys { with_values: true });
        let taken: HashSet<i64> = first_keys.iter().filter_map(|key| as_number(key)).collect();
        let mut numbers = (0..)
            .map(|index| (self.key)(test, index))
            .filter(|key| !taken.contains(key));
        write_row(out, &[test.size])?;
        for index in 0..test.size {
            match first_keys.get(index as usize) {
                Some(key) => out.text(key),
                None => out.signed(numbers.next().expect("the indices never end")),
            }
            if is_map {
                out.text(b" ");
                (self.value)(test, rng.next_u64(), out);
                end_line(out)?;
            } else {
                end_item(out, index, test.size)?;
            }
        }
        Ok(())
    }

    /// Half are keys; most of the rest are what a faulty solution would take for one.
    fn query(&self, test: &Test, rng: &mut Xorshift) -> i64 {
        let near = match test.size {
            0 => 0,
            size => (self.key)(test, rng.below(size)),
        };
        let distance = (self.distance)(rng);
        let candidate = match rng.below(8) {
            0..=3 => Some(near),
            4 => near.checked_neg(),
            5 => near.checked_add(distance),
            6 => near.checked_sub(distance),
            _ => None,
        };
        let anywhere = NUMBERS.random(rng.next_u64()) as i64;
        candidate
            .filter(|query| self.range.contains(query))
            .unwrap_or(anywhere)
    }
}

/// `None` for a word that is not a number.
fn as_number(word: &[u8]) -> Option<i64> {
    String::from_utf8_lossy(word).parse().ok()
}

fn without_repeats(mut words: Vec<Word>) -> Vec<Word> {
    let mut seen = HashSet::new();
    words.retain(|word| seen.insert(word.clone()));
    words
}

pub fn edge_keys(test: &Test) -> Vec<Word> {
    let numbers = 0..test.size.min(MOST_EDGES);
    without_repeats(numbers.map(|number| test.edge_key(number)).collect())
}

pub fn edge_query(test: &Test, _: &[Word], _index: u64, rng: &mut Xorshift) -> Option<Word> {
    if !one_in(2, rng) {
        return None;
    }
    // Only the first third of these were made keys.
    let number = rng.below(3 * test.size.min(MOST_EDGES) + 1);
    Some(test.edge_key(number))
}

pub fn colliding_keys(test: &Test) -> Vec<Word> {
    let keys = test.constraints().keys;
    let planting = Planting::new(test);
    let words = planting.pairs().flatten().map(|ranks| keys.spell(&ranks));
    without_repeats(words.collect())
}

pub fn each_first_key(_: &Test, keys: &[Word], index: u64, _: &mut Xorshift) -> Option<Word> {
    let place = (index as usize).checked_rem(keys.len())?;
    Some(keys[place].clone())
}

/// The first queries are the numbers that solutions like to keep in their empty slots.
pub fn marker_query(_: &Test, _: &[Word], index: u64, _: &mut Xorshift) -> Option<Word> {
    let marker = [-1, 0, 1, BILLION, -BILLION].get(index as usize)?;
    Some(marker.to_string().into_bytes())
}

pub fn repeated(test: &Test, index: u64) -> i64 {
    let distinct = (test.size / 2).max(1);
    shuffled(test, test.noise(index) % distinct)
}

/// Even indices make one long progression below zero. Odd ones make short progressions above
/// it, each in a stripe of its own.
pub fn in_a_progression(test: &Test, index: u64) -> i64 {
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
pub fn a_prime_apart(test: &Test, index: u64) -> i64 {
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
pub fn near_an_end(test: &Test, index: u64, range: RangeInclusive<i64>) -> i64 {
    let (least, most) = range.into_inner();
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

#[test]
fn the_primes_differ_modulo_the_stride() {
    let mut residues = HashSet::from(PRIMES.map(|prime| prime % STRIDE));
    // The lower key of a pair has nothing added to it.
    residues.insert(0);
    assert_eq!(residues.len(), PRIMES.len() + 1);
}
