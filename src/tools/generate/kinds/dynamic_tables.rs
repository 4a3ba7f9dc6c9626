//! The kinds for the tables that take commands.

use super::{Kind, Scope, Target, USUAL};
use crate::catalog::{Shape, Task};
use crate::tools::generate::command_words::{self, CommandWords};
use crate::tools::generate::tables::{self, Commands};
use crate::tools::generate::{collisions, Test};

pub fn takes_commands(task: &Task) -> bool {
    let shape = task.format.shape;
    shape.is_for_a_dynamic_table() && !matches!(shape, Shape::Pat { .. })
}

const REBUILD: &str = "With open addressing, check that you rebuild the table before full and \
    deleted slots leave no empty one.";
const FULL_OR_EMPTY: &str = "Check that your table has room for a new key in every command, that \
    a search works before anything is put, and that the output may be empty.";
const FIRST_WORD: &str = "Check that you tell a command by the first word of its line alone, and \
    that you use no word to mean \"absent\".";
const GROW: &str = "Check that your table grows, or is large enough for the most keys.";

pub const KINDS: &[Kind] = &[
    Kind {
        name: "random",
        suits: takes_commands,
        has: "random commands on random keys",
        scope: Scope::FirstRelease,
        generator: &tables::USUAL,
        ..USUAL
    },
    Kind {
        name: "churn",
        suits: takes_commands,
        has: "new keys that keep taking the place of old ones",
        if_wrong: "Check that deleting a key hides no other key, and that you cannot store one \
            key twice.",
        if_slow: REBUILD,
        if_endless: REBUILD,
        scope: Scope::FirstRelease,
        generator: &Commands {
            command: &tables::churn,
            ..tables::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "multiples",
        suits: takes_commands,
        has: "keys that are multiples of common table sizes",
        if_wrong: "Check how you store, find and delete keys that fall into the same slot.",
        target: Target::Container {
            name: "a table that takes the key modulo its size, as C++'s unordered_map does",
            cure: "give it a hash function that you draw at random at start-up",
        },
        scope: Scope::FirstRelease,
        generator: &Commands {
            key: &tables::write_multiple,
            ..tables::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "edges",
        suits: takes_commands,
        has: "extreme, zero and nearly equal keys and values",
        if_wrong: "Check that you store the whole of each key and value, and that you use none of \
            them to mean \"absent\".",
        if_it_crashes: "Check that every key gives an index inside the table, and that the \
            longest key and value fit your types.",
        generator: &Commands {
            key: &|test, number, out| out.text(&test.edge_key(number)),
            value: &Test::write_edge_value,
            buckets: tables::most_or_fewest_buckets,
            ..tables::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "fill",
        suits: takes_commands,
        has: "a great many different keys, and then searches for them",
        if_wrong: "Check that no key is lost when your table grows or fills up.",
        if_it_crashes: GROW,
        if_slow: GROW,
        if_endless: GROW,
        generator: &Commands {
            command: &tables::fill,
            ..tables::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "collisions",
        suits: |task| takes_commands(task) && collisions::can_be_keys(task),
        has: "different words that have the same polynomial hash",
        target: Target::FixedBase,
        tests_for_all_traps: collisions::tests_for_all_pairs,
        generator: &Commands {
            varies_commands: false,
            ..tables::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "one-key",
        suits: |task| matches!(task.format.shape, Shape::Multimap),
        has: "one key with very many values",
        if_slow: "Check that put and delete do not go through all the values of a key.",
        generator: &Commands {
            command: &tables::on_one_key,
            value_bits: tables::new_or_earlier_value,
            varies_commands: false,
            ..tables::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "one-command",
        suits: takes_commands,
        has: "only commands that add keys, or only searches",
        if_wrong: FULL_OR_EMPTY,
        if_it_crashes: FULL_OR_EMPTY,
        if_endless: GROW,
        rounds: 2,
        generator: &Commands {
            command: &tables::one_command,
            key: &tables::write_distinct_key,
            lists_buckets: false,
            ..tables::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "command-words",
        suits: |task| takes_commands(task) && command_words::suit(task),
        has: "the names of commands as keys or values",
        if_wrong: FIRST_WORD,
        if_it_crashes: FIRST_WORD,
        rounds: 1,
        generator: &CommandWords,
        ..USUAL
    },
];
