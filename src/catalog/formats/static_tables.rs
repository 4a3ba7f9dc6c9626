//! The formats of the static tables.

use super::{Format, Shape};

pub static FIXED_SET: Format = Format {
    name: "",
    input: "n / n integers / q / q integers",
    output: "Yes or No for each query",
    example_input: "3 / 4 -8 15 / 2 / 15 8",
    example_output: "Yes / No",
    solvers: solvers!(solve in fixed_set),
    shape: Shape::Keys { with_values: false },
};

pub static FIXED_MAP: Format = Format {
    name: "",
    input: "n / n times \"key value\" / q / q keys, all words",
    output: "the value, or none; the last value of a repeated key wins",
    example_input: "2 / sky blue / grass green / 2 / grass sea",
    example_output: "green / none",
    solvers: solvers!(solve in fixed_map),
    shape: Shape::Keys { with_values: true },
};
