//! The formats that look for one string, or a part of it, in another.

use super::{Format, Shape};

pub static FIND_AOJ: Format = Format {
    name: "aoj",
    input: "text / pattern",
    output: "the 0-based starts, one a line; matches may overlap",
    example_input: "banana / ana",
    example_output: "1 / 3",
    solvers: solvers!(aoj in strings::find),
    shape: Shape::Search {
        pattern_first: false,
    },
};

pub static FIND_CSES: Format = Format {
    name: "cses",
    input: "text / pattern",
    output: "the number of matches, which may overlap",
    example_input: "banana / ana",
    example_output: "2",
    solvers: solvers!(cses in strings::find),
    shape: Shape::Search {
        pattern_first: false,
    },
};

pub static FIND_COURSERA: Format = Format {
    name: "coursera",
    input: "pattern / text",
    output: "the 0-based starts on one line",
    example_input: "ana / banana",
    example_output: "1 3",
    solvers: solvers!(coursera in strings::find),
    shape: Shape::Search {
        pattern_first: true,
    },
};

pub static MISMATCHES: Format = Format {
    name: "mismatches",
    input: "\"k text pattern\" to the end",
    output: "for each, the number of starts with at most k mismatches, then those starts, 0-based",
    example_input: "1 banana ban / 0 banana nab",
    example_output: "2 0 2 / 0",
    solvers: solvers!(solve in strings::mismatches),
    shape: Shape::Mismatches,
};

pub static COMMON_LENGTH: Format = Format {
    name: "length",
    input: "s / t",
    output: "the length of the longest common substring",
    example_input: "banana / canal",
    example_output: "3",
    solvers: solvers!(spoj in strings::common_substring),
    shape: Shape::TwoTexts { counted: false },
};

pub static COMMON_COURSERA: Format = Format {
    name: "coursera",
    input: "\"s t\" to the end",
    output: "for each, \"i j length\" with 0-based starts in s and t",
    example_input: "banana canal / ab cd",
    example_output: "1 1 3 / 0 0 0",
    solvers: solvers!(coursera in strings::common_substring),
    shape: Shape::TextPairs,
};

pub static COMMON_LIBRARY_CHECKER: Format = Format {
    name: "library-checker",
    input: "s / t",
    output: "\"a b c d\" with s[a,b) = t[c,d), 0-based",
    example_input: "banana / canal",
    example_output: "1 4 1 4",
    solvers: solvers!(library_checker in strings::common_substring),
    shape: Shape::TwoTexts { counted: false },
};

pub static COMMON_TIMUS: Format = Format {
    name: "timus",
    input: "n / s / t, both of length n",
    output: "the longest common substring, or an empty line",
    example_input: "5 / PLANT / GLAND",
    example_output: "LAN",
    solvers: solvers!(timus in strings::common_substring),
    shape: Shape::TwoTexts { counted: true },
};
