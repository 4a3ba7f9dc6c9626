//! Tests for PAT's table, whose keys are distinct and whose hash is `key mod T`.

use super::{one_in, pick, write_row, Generator, Test};
use crate::catalog::Shape;
use crate::hash::prime::next_prime;
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use std::collections::HashSet;

pub struct Pat {
    pub counts: fn(&Test, &mut Xorshift) -> Counts,
    /// The first slot that a key tries, in a table of so many slots.
    pub home: fn(slots: u64, &mut Xorshift) -> u64,
    /// Makes a key. If that key is 0 or already taken, a random one is used instead.
    pub key: fn(&Plan, index: u64, home: u64, &mut Xorshift) -> u64,
}

pub const USUAL: Pat = Pat {
    counts: |test, _| Counts {
        stated_size: test.size,
        keys: test.size,
        queries: test.size,
    },
    home: |slots, rng| rng.below(slots),
    key: key_with_home,
};

pub struct Counts {
    /// The size in the input, which a solution rounds up to a prime.
    stated_size: u64,
    keys: u64,
    queries: u64,
}

pub struct Plan {
    slots: u64,
    greatest_key: u64,
    has_searches: bool,
}

fn has_searches(test: &Test) -> bool {
    matches!(test.shape(), Shape::Pat { searches: true })
}

impl Generator for Pat {
    fn write(&self, test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
        let counts = (self.counts)(test, rng);
        let judges_greatest_key = *test.constraints().keys.numbers().end() as u64;
        let plan = Plan {
            slots: next_prime(counts.stated_size as usize) as u64,
            greatest_key: judges_greatest_key.max(10 * test.size),
            has_searches: has_searches(test),
        };
        let keys = self.distinct_keys(counts.keys, &plan, rng);
        if !plan.has_searches {
            write_row(out, &[counts.stated_size, counts.keys])?;
            return write_row(out, &keys);
        }
        write_row(out, &[counts.stated_size, counts.keys, counts.queries])?;
        write_row(out, &keys)?;
        let mut queries = Vec::new();
        for _ in 0..counts.queries {
            let query = if one_in(2, rng) {
                pick(rng, &keys)
            } else {
                1 + rng.below(plan.greatest_key)
            };
            queries.push(query);
        }
        write_row(out, &queries)
    }
}

impl Pat {
    fn distinct_keys(&self, count: u64, plan: &Plan, rng: &mut Xorshift) -> Vec<u64> {
        let mut keys = Vec::new();
        let mut taken = HashSet::new();
        for index in 0..count {
            let home = (self.home)(plan.slots, rng);
            let mut key = (self.key)(plan, index, home, rng);
            while key == 0 || taken.contains(&key) {
                key = 1 + rng.below(plan.greatest_key);
            }
            taken.insert(key);
            keys.push(key);
        }
        keys
    }
}

fn key_with_home(plan: &Plan, index: u64, home: u64, _: &mut Xorshift) -> u64 {
    let slots = plan.slots;
    if plan.has_searches {
        // A home has room for so many keys; the later ones take the next home.
        let room = plan.greatest_key / slots;
        let later_home = (home + index / room) % slots;
        index % room * slots + later_home
    } else {
        (index + 1) * slots + home
    }
}

pub fn edge_counts(test: &Test, rng: &mut Xorshift) -> Counts {
    // A careless test for primes mistakes a square for a prime.
    let root = (1..).take_while(|root| root * root <= test.size).count() as u64;
    let square = (1 + rng.below(root)).pow(2);
    let any_size = 1 + rng.below(test.size);
    let stated_size = test.in_turn(&[square, any_size, test.size]);
    let most_keys = if has_searches(test) {
        test.size
    } else {
        stated_size
    };
    Counts {
        stated_size,
        keys: 1 + rng.below(most_keys),
        queries: test.size,
    }
}

pub fn edge_key(plan: &Plan, index: u64, _home: u64, rng: &mut Xorshift) -> u64 {
    pick(rng, &[1 + index / 2, plan.greatest_key - index / 2])
}

/// One count is at its greatest, and the others are 1. Without searches the keys have to fit the
/// table, so the large count is always the table's size.
pub fn extreme_counts(test: &Test, _: &mut Xorshift) -> Counts {
    let large = test.variation(if has_searches(test) { 3 } else { 1 });
    let count = |place| if place == large { test.size } else { 1 };
    Counts {
        stated_size: count(0),
        keys: count(1),
        queries: count(2),
    }
}
