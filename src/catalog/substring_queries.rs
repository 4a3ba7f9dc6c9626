//! The formats that ask about the substrings of a text.

use super::limits::LETTERS_AND_DIGITS;
use super::{judges, Example, Format, Limits, Shape};
use crate::tasks::strings::plumbing::substrings::{
    COUNTED, LENGTH_FIRST, LENGTH_LAST, RANGES, SUFFIXES,
};

const RANGES_INPUT: &str = "s / q / q times \"a b c d\", the substrings a..b and c..d, 1-based";
const COUNTED_INPUT: &str = "n q / s / q times \"a b c d\", the substrings a..b and c..d, 1-based";
const USUAL: Limits = Limits::new(100_000, 100_000);

pub const SUBSTRING_EQ: &[Format] = &[
    Format {
        name: "ranges",
        judge: &judges::ANY,
        task: "Equal substrings (ITMO, AcWing 138)",
        input: RANGES_INPUT,
        output: "Yes or No for each query",
        example: Example {
            input: "banana / 2 / 2 4 4 6 / 1 2 3 4",
            output: "Yes / No",
        },
        solvers: solvers!(strings::substring_eq::ranges),
        shape: Shape::Substrings(RANGES),
        limits: USUAL,
        checker: None,
    },
    Format {
        name: "counted",
        judge: &judges::ACWING,
        task: "841 String Hash",
        input: COUNTED_INPUT,
        output: "Yes or No for each query",
        example: Example {
            input: "6 2 / banana / 2 4 4 6 / 1 2 3 4",
            output: "Yes / No",
        },
        solvers: solvers!(strings::substring_eq::counted),
        shape: Shape::Substrings(COUNTED),
        limits: Limits {
            alphabet: LETTERS_AND_DIGITS,
            ..USUAL
        },
        checker: None,
    },
    Format {
        name: "coursera",
        judge: &judges::COURSERA,
        task: "Substring Equality",
        input: "s / q / q times \"a b length\", 0-based starts",
        output: "Yes or No for each query",
        example: Example {
            input: "banana / 2 / 1 3 3 / 0 2 2",
            output: "Yes / No",
        },
        solvers: solvers!(strings::substring_eq::coursera),
        shape: Shape::Substrings(LENGTH_LAST),
        limits: Limits::new(500_000, 100_000),
        checker: None,
    },
    Format {
        name: "yandex",
        judge: &judges::YANDEX,
        task: "Training 4.0, Substring Equality",
        input: "s / q / q times \"length a b\", 0-based starts",
        output: "yes or no for each query",
        example: Example {
            input: "banana / 2 / 3 1 3 / 2 0 2",
            output: "yes / no",
        },
        solvers: solvers!(strings::substring_eq::yandex),
        shape: Shape::Substrings(LENGTH_FIRST),
        limits: Limits::new(200_000, 200_000),
        checker: None,
    },
];

const LCP_OUTPUT: &str = "the length of the longest common prefix for each query";

pub const LCP: &[Format] = &[
    Format {
        name: "ranges",
        judge: &judges::ANY,
        task: "LCP of two ranges, string first",
        input: RANGES_INPUT,
        output: LCP_OUTPUT,
        example: Example {
            input: "banana / 2 / 2 6 4 6 / 1 6 2 6",
            output: "3 / 0",
        },
        solvers: solvers!(strings::lcp::ranges),
        shape: Shape::Substrings(RANGES),
        limits: USUAL,
        checker: None,
    },
    Format {
        name: "counted",
        judge: &judges::ANY,
        task: "LCP of two ranges, counts first",
        input: COUNTED_INPUT,
        output: LCP_OUTPUT,
        example: Example {
            input: "6 2 / banana / 2 6 4 6 / 1 6 2 6",
            output: "3 / 0",
        },
        solvers: solvers!(strings::lcp::counted),
        shape: Shape::Substrings(COUNTED),
        limits: USUAL,
        checker: None,
    },
    Format {
        name: "suffixes",
        judge: &judges::HACKEREARTH,
        task: "LCP of two suffixes",
        input: "n q / s / q times \"x y\", 1-based suffix starts",
        output: LCP_OUTPUT,
        example: Example {
            input: "6 2 / banana / 2 4 / 1 2",
            output: "3 / 0",
        },
        solvers: solvers!(strings::lcp::suffixes),
        shape: Shape::Substrings(SUFFIXES),
        limits: USUAL,
        checker: None,
    },
];

pub const COMPARE: &[Format] = &[
    Format {
        name: "ranges",
        judge: &judges::ANY,
        task: "Order of two ranges",
        input: RANGES_INPUT,
        output: "<, = or > for each query",
        example: Example {
            input: "banana / 3 / 2 3 1 2 / 2 4 4 6 / 2 6 4 6",
            output: "< / = / >",
        },
        solvers: solvers!(strings::compare::ranges),
        shape: Shape::Substrings(RANGES),
        limits: USUAL,
        checker: None,
    },
    Format {
        name: "counted",
        judge: &judges::WARSAW,
        task: "LEX",
        input: COUNTED_INPUT,
        output: "<, = or > for each query",
        example: Example {
            input: "6 3 / banana / 2 3 1 2 / 2 4 4 6 / 2 6 4 6",
            output: "< / = / >",
        },
        solvers: solvers!(strings::compare::counted),
        shape: Shape::Substrings(COUNTED),
        limits: Limits::new(300_000, 300_000),
        checker: None,
    },
];
