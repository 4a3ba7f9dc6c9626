//! The formats that look for one string, or a part of it, in another.

use super::limits::{CAPITALS, LETTERS, LETTERS_AND_DIGITS};
use super::{checkers, judges, Example, Format, Limits, Rule, Shape};

pub const FIND: &[Format] = &[
    Format {
        name: "aoj",
        judge: &judges::AOJ,
        task: "ALDS1_14_B String Search",
        input: "text / pattern",
        output: "the 0-based starts, one a line; matches may overlap",
        example: Example {
            input: "banana / ana",
            output: "1 / 3",
        },
        solvers: solvers!(strings::find::aoj),
        shape: Shape::Search {
            pattern_first: false,
        },
        limits: Limits {
            alphabet: LETTERS_AND_DIGITS,
            ..Limits::new(1_000_000, 10_000)
        },
        checker: None,
    },
    Format {
        name: "cses",
        judge: &judges::CSES,
        task: "1753 String Matching",
        input: "text / pattern",
        output: "the number of matches, which may overlap",
        example: Example {
            input: "banana / ana",
            output: "2",
        },
        solvers: solvers!(strings::find::cses),
        shape: Shape::Search {
            pattern_first: false,
        },
        limits: Limits::new(1_000_000, 1_000_000),
        checker: None,
    },
    Format {
        name: "coursera",
        judge: &judges::COURSERA,
        task: "Find Pattern in Text (also on Stepik)",
        input: "pattern / text",
        output: "the 0-based starts on one line",
        example: Example {
            input: "ana / banana",
            output: "1 3",
        },
        solvers: solvers!(strings::find::coursera),
        shape: Shape::Search {
            pattern_first: true,
        },
        limits: Limits {
            alphabet: LETTERS,
            rules: &[Rule::PatternFits, Rule::MatchedLetters(100_000_000)],
            ..Limits::new(500_000, 500_000)
        },
        checker: None,
    },
    Format {
        name: "mismatches",
        judge: &judges::COURSERA,
        task: "Pattern Matching with Mismatches",
        input: "\"k text pattern\" to the end",
        output:
            "for each, the number of starts with at most k mismatches, then those starts, 0-based",
        example: Example {
            input: "1 banana ban / 0 banana nab",
            output: "2 0 2 / 0",
        },
        solvers: solvers!(strings::mismatches::solve),
        shape: Shape::Mismatches,
        limits: Limits {
            rules: &[Rule::PatternFits],
            ..Limits::new(200_000, 100_000)
        },
        checker: None,
    },
];

pub const COMMON_SUBSTRING: &[Format] = &[
    Format {
        name: "length",
        judge: &judges::SPOJ,
        task: "LCS, Longest Common Substring",
        input: "s / t",
        output: "the length of the longest common substring",
        example: Example {
            input: "banana / canal",
            output: "3",
        },
        solvers: solvers!(strings::common_substring::spoj),
        shape: Shape::TwoTexts { counted: false },
        limits: Limits::new(250_000, 0),
        checker: None,
    },
    Format {
        name: "coursera",
        judge: &judges::COURSERA,
        task: "Longest Common Substring",
        input: "\"s t\" to the end",
        output: "for each, \"i j length\" with 0-based starts in s and t",
        example: Example {
            input: "banana canal / ab cd",
            output: "1 1 3 / 0 0 0",
        },
        solvers: solvers!(strings::common_substring::coursera),
        shape: Shape::TextPairs,
        limits: Limits::new(100_000, 0),
        checker: Some(checkers::starts_and_length),
    },
    Format {
        name: "library-checker",
        judge: &judges::LIBRARY_CHECKER,
        task: "Longest Common Substring",
        input: "s / t",
        output: "\"a b c d\" with s[a,b) = t[c,d), 0-based",
        example: Example {
            input: "banana / canal",
            output: "1 4 1 4",
        },
        solvers: solvers!(strings::common_substring::library_checker),
        shape: Shape::TwoTexts { counted: false },
        limits: Limits::new(500_000, 0),
        checker: Some(checkers::two_ranges),
    },
    Format {
        name: "timus",
        judge: &judges::TIMUS,
        task: "1517, the longest common substring",
        input: "n / s / t, both of length n",
        output: "the longest common substring, or an empty line",
        example: Example {
            input: "5 / PLANT / GLAND",
            output: "LAN",
        },
        solvers: solvers!(strings::common_substring::timus),
        shape: Shape::TwoTexts { counted: true },
        limits: Limits {
            alphabet: CAPITALS,
            ..Limits::new(100_000, 0)
        },
        checker: Some(checkers::common_substring),
    },
];
