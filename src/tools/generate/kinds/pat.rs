//! The kinds for PAT's table, whose hash and probing the statement prescribes.

use super::{Kind, OWN_BOUNDS, USUAL};
use crate::catalog::{Shape, Task};
use crate::tools::generate::pat::{self, Pat};

fn is_pat(task: &Task) -> bool {
    matches!(task.format.shape, Shape::Pat { .. })
}

const GIVE_UP: &str = "Check after how many probes you give up on a key.";

pub const KINDS: &[Kind] = &[
    Kind {
        name: "random",
        suits: is_pat,
        has: "random keys",
        if_endless: GIVE_UP,
        generator: &pat::USUAL,
        ..USUAL
    },
    Kind {
        name: "churn",
        suits: is_pat,
        has: "keys that crowd into the last slots of the table",
        if_wrong: "Check that your probes wrap around from the last slot to the first.",
        if_endless: GIVE_UP,
        generator: &Pat {
            home: |slots, rng| slots - 1 - rng.below(slots / 16 + 1),
            ..pat::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "multiples",
        suits: is_pat,
        has: "keys that are multiples of the table's size",
        if_wrong: GIVE_UP,
        if_slow: GIVE_UP,
        if_endless: GIVE_UP,
        generator: &Pat {
            home: |_, _| 0,
            ..pat::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "edges",
        suits: is_pat,
        has: "extreme keys, and table sizes that are easy to take for primes",
        if_wrong: "Check your test for primes: neither 1 nor a square is a prime.",
        generator: &Pat {
            counts: pat::edge_counts,
            key: pat::edge_key,
            ..pat::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "extreme-counts",
        suits: is_pat,
        has: "one count that is large, while the others are 1",
        if_wrong: OWN_BOUNDS,
        if_it_crashes: OWN_BOUNDS,
        generator: &Pat {
            counts: pat::extreme_counts,
            ..pat::USUAL
        },
        ..USUAL
    },
];
