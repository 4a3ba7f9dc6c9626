//! The formats of the static tables.

use super::{judges, Example, Format, Limits, Rule, Shape, Space};

const LIMITS: Limits = Limits {
    rules: &[Rule::DistinctKeys],
    ..Limits::new(100_000, 1_000_000)
};
const WORD_CHARACTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-";

pub const FIXED_SET: Format = Format {
    name: "",
    judge: &judges::ANY,
    task: "Fixed Set",
    input: "n / n integers / q / q integers",
    output: "Yes or No for each query",
    example: Example {
        input: "3 / 4 -8 15 / 2 / 15 8",
        output: "Yes / No",
    },
    solvers: solvers!(static_tables::fixed_set::solve),
    shape: Shape::Keys { with_values: false },
    limits: LIMITS,
    checker: None,
};

pub const FIXED_MAP: Format = Format {
    name: "",
    judge: &judges::ANY,
    task: "Fixed Map, a static map of words",
    input: "n / n times \"key value\" / q / q keys, all words",
    output: "the value, or none; the last value of a repeated key wins",
    example: Example {
        input: "2 / sky blue / grass green / 2 / grass sea",
        output: "green / none",
    },
    solvers: solvers!(static_tables::fixed_map::solve),
    shape: Shape::Keys { with_values: true },
    limits: Limits {
        keys: Space::Words {
            alphabet: WORD_CHARACTERS,
            longest: 20,
        },
        ..LIMITS
    },
    checker: None,
};
