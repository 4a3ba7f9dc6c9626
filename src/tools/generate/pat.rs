//! Tests for PAT's table, whose keys are distinct and whose hash is `key mod T`.

use super::{pick, write_row, Pattern, Test};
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
    let (mut size, mut count) = (test.size, test.size);
    if test.kind.pattern == Pattern::Edges {
        // A careless test for primes takes a square for one.
        let root = (1..).take_while(|root| root * root <= test.size).count() as u64;
        size =
            [(1 + rng.below(root)).pow(2), 1 + rng.below(size), size][test.variation(3) as usize];
        count = 1 + rng.below(if searches { test.size } else { size });
    }
    let (slots, mut taken) = (next_prime(size as usize) as u64, BTreeSet::new());
    let most = (test.format.limits.keys.bounds().1 as u64).max(10 * test.size);
    let keys: Vec<u64> = (0..count)
        .map(|index| {
            let home = match test.kind.pattern {
                Pattern::Multiples => 0,
                // Nothing can be deleted here, so keys crowd onto the last few slots and wrap around.
                Pattern::Churn => slots - 1 - rng.below(slots / 16 + 1),
                _ => rng.below(slots),
            };
            let mut key = match test.kind.pattern {
                Pattern::Edges => pick(rng, &[1 + index / 2, most - index / 2]),
                // A home has room for so many keys; the later ones take the next home.
                _ if searches => {
                    index % (most / slots) * slots + (home + index / (most / slots)) % slots
                }
                _ => (index + 1) * slots + home,
            };
            while key == 0 || !taken.insert(key) {
                key = 1 + rng.below(most);
            }
            key
        })
        .collect();
    write_row(out, &[size, count, test.size][..2 + usize::from(searches)])?;
    write_row(out, &keys)?;
    if searches {
        let mut query = |_| {
            if rng.below(2) == 0 {
                pick(rng, &keys)
            } else {
                1 + rng.below(most)
            }
        };
        write_row(out, &Vec::from_iter((0..test.size).map(&mut query)))?;
    }
    Ok(())
}
