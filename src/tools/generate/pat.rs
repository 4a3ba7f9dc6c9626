//! Tests for PAT's table, whose keys are distinct and whose hash is `key mod T`.

use super::{one_in, pick, write_row, Pattern, Test};
use crate::hash::prime::next_prime;
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;
use std::collections::BTreeSet;

pub fn write(
    test: &Test,
    searches: bool,
    rng: &mut Xorshift,
    out: &mut Writer,
) -> Result<(), Error> {
    let plan = Plan::draw(test, searches, rng);
    let keys = distinct_keys(test, &plan, rng);
    if !searches {
        write_row(out, &[plan.stated_size, plan.key_count])?;
        return write_row(out, &keys);
    }
    write_row(out, &[plan.stated_size, plan.key_count, test.size])?;
    write_row(out, &keys)?;
    let mut queries = Vec::new();
    for _ in 0..test.size {
        let query = if one_in(2, rng) {
            pick(rng, &keys)
        } else {
            1 + rng.below(plan.greatest_key)
        };
        queries.push(query);
    }
    write_row(out, &queries)
}

struct Plan {
    /// The size in the input, which a solution rounds up to the prime `slots`.
    stated_size: u64,
    slots: u64,
    key_count: u64,
    greatest_key: u64,
    searches: bool,
}

impl Plan {
    fn draw(test: &Test, searches: bool, rng: &mut Xorshift) -> Plan {
        let mut stated_size = test.size;
        let mut key_count = test.size;
        if test.kind.pattern == Pattern::Edges {
            // A careless test for primes takes a square for one.
            let root = (1..).take_while(|root| root * root <= test.size).count() as u64;
            let square = (1 + rng.below(root)).pow(2);
            let any_size = 1 + rng.below(test.size);
            stated_size = test.in_turn(&[square, any_size, test.size]);
            let most_keys = if searches { test.size } else { stated_size };
            key_count = 1 + rng.below(most_keys);
        }
        let judges_greatest_key = *test.task.constraints.keys.numbers().end() as u64;
        Plan {
            stated_size,
            slots: next_prime(stated_size as usize) as u64,
            key_count,
            greatest_key: judges_greatest_key.max(10 * test.size),
            searches,
        }
    }
}

fn distinct_keys(test: &Test, plan: &Plan, rng: &mut Xorshift) -> Vec<u64> {
    let mut keys = Vec::new();
    let mut taken = BTreeSet::new();
    for index in 0..plan.key_count {
        let mut key = propose_key(test, plan, index, rng);
        while key == 0 || taken.contains(&key) {
            key = 1 + rng.below(plan.greatest_key);
        }
        taken.insert(key);
        keys.push(key);
    }
    keys
}

fn propose_key(test: &Test, plan: &Plan, index: u64, rng: &mut Xorshift) -> u64 {
    let slots = plan.slots;
    let home = match test.kind.pattern {
        Pattern::Multiples => 0,
        // Nothing can be deleted here, so keys crowd onto the last few slots and wrap around.
        Pattern::Churn => slots - 1 - rng.below(slots / 16 + 1),
        _ => rng.below(slots),
    };
    if test.kind.pattern == Pattern::Edges {
        pick(rng, &[1 + index / 2, plan.greatest_key - index / 2])
    } else if plan.searches {
        // A home has room for so many keys; the later ones take the next home.
        let room = plan.greatest_key / slots;
        let later_home = (home + index / room) % slots;
        index % room * slots + later_home
    } else {
        (index + 1) * slots + home
    }
}
