//! The kinds for `fixed-set` and `fixed-map`.

use super::{Kind, Scope, Target, OWN_BOUNDS, USUAL};
use crate::catalog::{Shape, Task};
use crate::tools::generate::sets::{self, Keys};
use crate::tools::generate::{collisions, pick, Test};

pub fn is_static_table(task: &Task) -> bool {
    matches!(task.format.shape, Shape::Keys { .. })
}

const LARGER_PRIME: &str = "Check that your hash's prime is larger than the range of the keys.";
const NO_SECOND_LEVEL: &str = "Check that your hash's prime is larger than the range of the keys. \
    If it is not, no function can tell two such keys apart, and the search for one never ends.";
const DRAW_AGAIN: &str = "Check that you draw your hash function at random, and that you draw it \
    again until the squares of the bucket sizes add up to at most 4n.";
const REMOVE_REPEATS: &str = "Remove repeated keys before you build the table. No hash function \
    can tell them apart, so the search for one never ends.";
const WIDER_TYPES: &str = "Check that you read and hash the keys without cutting them to 32 bits.";

/// Only for a folder of cases. `stress` has so many tests that its own kinds find this fault.
pub const MARKERS: Kind = Kind {
    name: "markers",
    suits: |task| matches!(task.format.shape, Shape::Keys { with_values: false }),
    has: "queries for the numbers that often mark an empty slot",
    generator: &Keys {
        own_query: &sets::marker_query,
        ..sets::USUAL
    },
    ..USUAL
};

pub const KINDS: &[Kind] = &[
    Kind {
        name: "random",
        suits: is_static_table,
        has: "random keys",
        if_slow: "Check that you build the table in linear time, and read and print through a \
            buffer.",
        generator: &sets::USUAL,
        ..USUAL
    },
    Kind {
        name: "progressions",
        suits: is_static_table,
        has: "keys in arithmetic progressions",
        if_it_crashes: "Check that your table allows for a large bucket.",
        if_slow: DRAW_AGAIN,
        if_too_large: DRAW_AGAIN,
        generator: &Keys {
            key: sets::in_a_progression,
            ..sets::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "equal-mod-primes",
        suits: is_static_table,
        has: "keys that differ by a common prime, such as 10^9+7",
        if_wrong: LARGER_PRIME,
        if_slow: NO_SECOND_LEVEL,
        if_endless: NO_SECOND_LEVEL,
        target: Target::EveryFunction,
        generator: &Keys {
            key: sets::a_prime_apart,
            distance: |rng| pick(rng, &sets::PRIMES),
            ..sets::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "range-ends",
        suits: is_static_table,
        has: "keys near zero and near both ends of their range",
        if_wrong: "Check for overflow, for a lost sign, and for a key that you use to mark an \
            empty slot.",
        if_it_crashes: "Check that a negative key or an overflow cannot give a negative index.",
        generator: &Keys {
            key: |test, index| sets::near_an_end(test, index, sets::USUAL.range),
            ..sets::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "edges",
        suits: is_static_table,
        has: "extreme keys, and keys that differ in only one place",
        if_wrong: "Check that you store and compare the whole of each key.",
        generator: &Keys {
            first_keys: &sets::edge_keys,
            own_query: &sets::edge_query,
            value: Test::write_edge_value,
            ..sets::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "collisions",
        suits: |task| is_static_table(task) && collisions::can_be_keys(task),
        has: "different words that have the same polynomial hash",
        target: Target::FixedBase,
        tests_for_all_traps: collisions::tests_for_all_pairs,
        generator: &Keys {
            first_keys: &sets::colliding_keys,
            own_query: &sets::each_first_key,
            ..sets::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "extreme-counts",
        suits: is_static_table,
        has: "a single key, or very few queries",
        if_wrong: OWN_BOUNDS,
        if_it_crashes: OWN_BOUNDS,
        generator: &Keys {
            counts: Test::extreme_counts,
            ..sets::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "repeated-keys",
        suits: is_static_table,
        has: "keys that are given more than once",
        if_slow: REMOVE_REPEATS,
        if_endless: REMOVE_REPEATS,
        target: Target::EveryFunction,
        scope: Scope::BeyondTheJudge,
        generator: &Keys {
            key: sets::repeated,
            ..sets::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "i64-ends",
        suits: is_static_table,
        has: "keys near both ends of the 64-bit range",
        if_wrong: WIDER_TYPES,
        if_it_crashes: WIDER_TYPES,
        scope: Scope::BeyondTheJudge,
        generator: &Keys {
            key: |test, index| sets::near_an_end(test, index, i64::MIN..=i64::MAX),
            range: i64::MIN..=i64::MAX,
            distance: |rng| pick(rng, &[1, 1 << 32]),
            ..sets::USUAL
        },
        ..USUAL
    },
];
