//! The formats that ask about the substrings of a text.

use super::{Format, Shape};
use crate::solvers::strings::substrings::{COUNTED, LENGTH_FIRST, LENGTH_LAST, RANGES, SUFFIXES};

const RANGES_INPUT: &str = "s / q / q times \"a b c d\", the substrings a..b and c..d, 1-based";
const COUNTED_INPUT: &str = "n q / s / q times \"a b c d\", the substrings a..b and c..d, 1-based";

pub static EQUAL_RANGES: Format = Format {
    name: "ranges",
    input: RANGES_INPUT,
    output: "Yes or No for each query",
    example_input: "banana / 2 / 2 4 4 6 / 1 2 3 4",
    example_output: "Yes / No",
    solvers: solvers!(ranges in strings::substring_eq),
    shape: Shape::Substrings(RANGES),
};

pub static EQUAL_COUNTED: Format = Format {
    name: "counted",
    input: COUNTED_INPUT,
    output: "Yes or No for each query",
    example_input: "6 2 / banana / 2 4 4 6 / 1 2 3 4",
    example_output: "Yes / No",
    solvers: solvers!(counted in strings::substring_eq),
    shape: Shape::Substrings(COUNTED),
};

pub static EQUAL_COURSERA: Format = Format {
    name: "coursera",
    input: "s / q / q times \"a b length\", 0-based starts",
    output: "Yes or No for each query",
    example_input: "banana / 2 / 1 3 3 / 0 2 2",
    example_output: "Yes / No",
    solvers: solvers!(coursera in strings::substring_eq),
    shape: Shape::Substrings(LENGTH_LAST),
};

pub static EQUAL_YANDEX: Format = Format {
    name: "yandex",
    input: "s / q / q times \"length a b\", 0-based starts",
    output: "yes or no for each query",
    example_input: "banana / 2 / 3 1 3 / 2 0 2",
    example_output: "yes / no",
    solvers: solvers!(yandex in strings::substring_eq),
    shape: Shape::Substrings(LENGTH_FIRST),
};

const LCP_OUTPUT: &str = "the length of the longest common prefix for each query";

pub static LCP_RANGES: Format = Format {
    name: "ranges",
    input: RANGES_INPUT,
    output: LCP_OUTPUT,
    example_input: "banana / 2 / 2 6 4 6 / 1 6 2 6",
    example_output: "3 / 0",
    solvers: solvers!(ranges in strings::lcp),
    shape: Shape::Substrings(RANGES),
};

pub static LCP_COUNTED: Format = Format {
    name: "counted",
    input: COUNTED_INPUT,
    output: LCP_OUTPUT,
    example_input: "6 2 / banana / 2 6 4 6 / 1 6 2 6",
    example_output: "3 / 0",
    solvers: solvers!(counted in strings::lcp),
    shape: Shape::Substrings(COUNTED),
};

pub static LCP_SUFFIXES: Format = Format {
    name: "suffixes",
    input: "n q / s / q times \"x y\", 1-based suffix starts",
    output: LCP_OUTPUT,
    example_input: "6 2 / banana / 2 4 / 1 2",
    example_output: "3 / 0",
    solvers: solvers!(suffixes in strings::lcp),
    shape: Shape::Substrings(SUFFIXES),
};

pub static COMPARE_RANGES: Format = Format {
    name: "ranges",
    input: RANGES_INPUT,
    output: "<, = or > for each query",
    example_input: "banana / 3 / 2 3 1 2 / 2 4 4 6 / 2 6 4 6",
    example_output: "< / = / >",
    solvers: solvers!(ranges in strings::compare),
    shape: Shape::Substrings(RANGES),
};

pub static COMPARE_COUNTED: Format = Format {
    name: "counted",
    input: COUNTED_INPUT,
    output: "<, = or > for each query",
    example_input: "6 3 / banana / 2 3 1 2 / 2 4 4 6 / 2 6 4 6",
    example_output: "< / = / >",
    solvers: solvers!(counted in strings::compare),
    shape: Shape::Substrings(COUNTED),
};
