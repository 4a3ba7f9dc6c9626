//! The kinds that are aimed at a well-known hash table. Their tests differ little from seed to seed,
//! so one of each size is enough.

use super::dynamic_tables::takes_commands;
use super::static_tables::is_static_table;
use super::{Kind, Target, USUAL};
use crate::catalog::{Space, Task, BILLION};
use crate::tools::generate::crowds::{self, Crowding};

/// Whether the solution chooses its own table, and a key may be as large as `key`.
fn takes_integers_up_to(key: i64, task: &Task) -> bool {
    let is_allowed = matches!(task.constraints.keys, Space::Integers(_, most) if key <= most);
    is_allowed && (is_static_table(task) || takes_commands(task))
}

fn takes_java_words(task: &Task) -> bool {
    let word = "z".repeat(crowds::JAVA_LETTERS);
    task.constraints.keys.contains(&word) && (is_static_table(task) || takes_commands(task))
}

const UNORDERED_MAP: Kind = Kind {
    name: "unordered-map",
    // A smaller range has too few multiples of a table's size.
    suits: |task| takes_integers_up_to(BILLION, task),
    has: "keys that fall into one bucket of a table of libstdc++",
    target: Target::Container {
        name: "C++'s unordered_map and unordered_set",
        cure: "give it a hash function that you draw at random at start-up",
    },
    rounds: 1,
    generator: &Crowding(|test, count| crowds::in_one_bucket(&crowds::LIBSTDCXX, test, count)),
    ..USUAL
};

pub const KINDS: &[Kind] = &[
    Kind {
        name: "python-dict",
        suits: |task| takes_integers_up_to(crowds::GREATEST_PYTHON_KEY, task),
        has: "keys that follow the probe sequence of CPython",
        target: Target::Container {
            name: "Python's dict and set",
            cure: "keep the keys as strings, whose hash Python draws at random, or XOR each key \
                   with one random number",
        },
        rounds: 1,
        generator: &Crowding(crowds::on_pythons_path),
        ..USUAL
    },
    UNORDERED_MAP,
    Kind {
        name: "unordered-libcxx",
        has: "keys that fall into one bucket of a table of libc++, a Mac's library",
        generator: &Crowding(|test, count| crowds::in_one_bucket(&crowds::LIBCXX, test, count)),
        ..UNORDERED_MAP
    },
    Kind {
        name: "equal-halves",
        suits: |task| {
            let halves = 2 * crowds::MOST_KEYS as i64;
            takes_integers_up_to(halves * crowds::ONE_IN_EACH_HALF, task)
        },
        has: "64-bit keys whose two 32-bit halves are equal",
        target: Target::Container {
            name: "a table that hashes a key as the XOR of its halves, as C#'s Dictionary does",
            cure: "give it a hash function of all 64 bits that you draw at random at start-up",
        },
        rounds: 1,
        generator: &Crowding(crowds::with_equal_halves),
        ..USUAL
    },
    Kind {
        name: "java-hash",
        suits: takes_java_words,
        has: "words whose hashCode in Java is the least int",
        if_it_crashes: "Check how you turn a hash into an index. Math.abs leaves the least int \
            negative, so use Math.floorMod. The judge may have no such test.",
        target: Target::Container {
            name: "a table that uses Java's hashCode, or another hash with base 31 in an int",
            cure: "hash the words with a base that you draw at random at start-up",
        },
        rounds: 1,
        generator: &Crowding(crowds::with_the_least_java_hash),
        ..USUAL
    },
];
