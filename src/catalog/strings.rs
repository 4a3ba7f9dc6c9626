//! The formats of the string modes.

use super::{Format, Limits, Task};
use crate::tasks::find::Listing;
use crate::tasks::substrings::{Query, Wording};

const RANGES: Wording = Wording { header: false, query: Query::Ranges };
const COUNTED: Wording = Wording { header: true, query: Query::Ranges };
const RANGES_INPUT: &str = "s / q / q times \"a b c d\", the substrings a..b and c..d, 1-based";
const COUNTED_INPUT: &str = "n q / s / q times \"a b c d\", the substrings a..b and c..d, 1-based";
const YES_NO: [&str; 2] = ["Yes", "No"];
const USUAL: Limits = Limits::new(100_000, 100_000);

pub const SUBSTRING_EQ: [Format; 4] = [
    Format {
        name: "ranges",
        source: "two ranges a query",
        input: RANGES_INPUT,
        output: "Yes or No for each query",
        example: ["banana / 2 / 2 4 4 6 / 1 2 3 4", "Yes / No"],
        task: Task::SubstringEq(RANGES, YES_NO),
        limits: USUAL,
    },
    Format {
        name: "counted",
        source: "AcWing 841",
        input: COUNTED_INPUT,
        output: "Yes or No for each query",
        example: ["6 2 / banana / 2 4 4 6 / 1 2 3 4", "Yes / No"],
        task: Task::SubstringEq(COUNTED, YES_NO),
        limits: USUAL,
    },
    Format {
        name: "coursera",
        source: "Coursera, Substring Equality",
        input: "s / q / q times \"a b length\", 0-based starts",
        output: "Yes or No for each query",
        example: ["banana / 2 / 1 3 3 / 0 2 2", "Yes / No"],
        task: Task::SubstringEq(Wording { header: false, query: Query::LengthLast }, YES_NO),
        limits: Limits::new(500_000, 100_000),
    },
    Format {
        name: "yandex",
        source: "Yandex, substring equality",
        input: "s / q / q times \"length a b\", 0-based starts",
        output: "yes or no for each query",
        example: ["banana / 2 / 3 1 3 / 2 0 2", "yes / no"],
        task: Task::SubstringEq(Wording { header: false, query: Query::LengthFirst }, ["yes", "no"]),
        limits: Limits::new(200_000, 200_000),
    },
];

const LCP_OUTPUT: &str = "the length of the longest common prefix for each query";

pub const LCP: [Format; 3] = [
    Format {
        name: "ranges",
        source: "two ranges a query",
        input: RANGES_INPUT,
        output: LCP_OUTPUT,
        example: ["banana / 2 / 2 6 4 6 / 1 6 2 6", "3 / 0"],
        task: Task::Lcp(RANGES),
        limits: USUAL,
    },
    Format {
        name: "counted",
        source: "two ranges a query, counts first",
        input: COUNTED_INPUT,
        output: LCP_OUTPUT,
        example: ["6 2 / banana / 2 6 4 6 / 1 6 2 6", "3 / 0"],
        task: Task::Lcp(COUNTED),
        limits: USUAL,
    },
    Format {
        name: "suffixes",
        source: "HackerEarth, LCP of suffixes",
        input: "n q / s / q times \"x y\", 1-based suffix starts",
        output: LCP_OUTPUT,
        example: ["6 2 / banana / 2 4 / 1 2", "3 / 0"],
        task: Task::Lcp(Wording { header: true, query: Query::Suffixes }),
        limits: USUAL,
    },
];

pub const COMPARE: [Format; 2] = [
    Format {
        name: "ranges",
        source: "two ranges a query",
        input: RANGES_INPUT,
        output: "<, = or > for each query",
        example: ["banana / 3 / 2 3 1 2 / 2 4 4 6 / 2 6 4 6", "< / = / >"],
        task: Task::Compare(RANGES),
        limits: USUAL,
    },
    Format {
        name: "counted",
        source: "Warsaw, LEX",
        input: COUNTED_INPUT,
        output: "<, = or > for each query",
        example: ["6 3 / banana / 2 3 1 2 / 2 4 4 6 / 2 6 4 6", "< / = / >"],
        task: Task::Compare(COUNTED),
        limits: Limits::new(300_000, 300_000),
    },
];

pub const FIND: [Format; 3] = [
    Format {
        name: "aoj",
        source: "AOJ ALDS1_14_B",
        input: "text / pattern",
        output: "the 0-based starts, one a line; matches may overlap",
        example: ["banana / ana", "1 / 3"],
        task: Task::Find { pattern_first: false, listing: Listing::OnePerLine },
        limits: Limits::new(1_000_000, 10_000),
    },
    Format {
        name: "cses",
        source: "CSES, String Matching",
        input: "text / pattern",
        output: "the number of matches, which may overlap",
        example: ["banana / ana", "2"],
        task: Task::Find { pattern_first: false, listing: Listing::CountOnly },
        limits: Limits::new(1_000_000, 1_000_000),
    },
    Format {
        name: "coursera",
        source: "Coursera, Find Pattern in Text",
        input: "pattern / text",
        output: "the 0-based starts on one line",
        example: ["ana / banana", "1 3"],
        task: Task::Find { pattern_first: true, listing: Listing::OnOneLine },
        // The matches may be 10^8 characters long in all.
        limits: Limits::new(500_000, 200),
    },
];

pub const Z_FUNCTION: Format = Format {
    name: "",
    source: "Library Checker, Z Algorithm",
    input: "s",
    output: "n numbers on one line, the first being n",
    example: ["ananas", "6 0 3 0 1 0"],
    task: Task::ZFunction,
    limits: Limits::new(500_000, 0),
};
