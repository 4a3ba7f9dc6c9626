//! The formats that ask about one string as a whole.

use super::{checkers, judges, Example, Format, Limits, Shape, Topic};

pub const Z_FUNCTION: &[Format] = &[
    Format {
        name: "library-checker",
        judge: &judges::LIBRARY_CHECKER,
        task: "Z Algorithm",
        input: "s",
        output: "n numbers on one line, the first being n",
        example: Example {
            input: "ananas",
            output: "6 0 3 0 1 0",
        },
        solvers: solvers!(strings::z_function::library_checker),
        shape: Shape::Text(Topic::Prefixes),
        limits: Limits::new(500_000, 0),
        checker: None,
    },
    Format {
        name: "yandex",
        judge: &judges::YANDEX,
        task: "Training 4.0, 2C Z-function",
        input: "s",
        output: "n numbers on one line, the first being 0",
        example: Example {
            input: "ananas",
            output: "0 0 3 0 1 0",
        },
        solvers: solvers!(strings::z_function::yandex),
        shape: Shape::Text(Topic::Prefixes),
        limits: Limits::new(1_000_000, 0),
        checker: None,
    },
];

pub const PERIOD: &[Format] = &[
    Format {
        name: "least",
        judge: &judges::YANDEX,
        task: "Training 4.0, 2B Least Period",
        input: "s",
        output: "the least period; the last repeat may be partial",
        example: Example {
            input: "anana",
            output: "2",
        },
        solvers: solvers!(strings::period::least),
        shape: Shape::Text(Topic::Borders),
        limits: Limits::new(50_000, 0),
        checker: None,
    },
    Format {
        name: "all",
        judge: &judges::CSES,
        task: "1733 Finding Periods",
        input: "s",
        output: "every period, n included, ascending, on one line",
        example: Example {
            input: "anana",
            output: "2 4 5",
        },
        solvers: solvers!(strings::period::all),
        shape: Shape::Text(Topic::Borders),
        limits: Limits::new(1_000_000, 0),
        checker: None,
    },
    Format {
        name: "borders",
        judge: &judges::CSES,
        task: "1732 Finding Borders",
        input: "s",
        output: "every length below n of a prefix that is a suffix, ascending, on one line",
        example: Example {
            input: "anana",
            output: "1 3",
        },
        solvers: solvers!(strings::period::list_borders),
        shape: Shape::Text(Topic::Borders),
        limits: Limits::new(1_000_000, 0),
        checker: None,
    },
];

pub const PALINDROMES: &[Format] = &[
    Format {
        name: "count",
        judge: &judges::YANDEX,
        task: "Training 4.0, 2E Subpalindromes",
        input: "s",
        output: "the number of palindromic substrings, counted by position",
        example: Example {
            input: "banana",
            output: "10",
        },
        solvers: solvers!(strings::palindromes::count),
        shape: Shape::Text(Topic::Palindromes),
        limits: Limits::new(100_000, 0),
        checker: None,
    },
    Format {
        name: "longest",
        judge: &judges::CSES,
        task: "1111 Longest Palindrome",
        input: "s",
        output: "the leftmost longest palindrome",
        example: Example {
            input: "banana",
            output: "anana",
        },
        solvers: solvers!(strings::palindromes::longest),
        shape: Shape::Text(Topic::Palindromes),
        limits: Limits::new(1_000_000, 0),
        checker: Some(checkers::longest_palindrome),
    },
    Format {
        name: "centres",
        judge: &judges::LIBRARY_CHECKER,
        task: "Enumerate Palindromes",
        input: "s",
        output: "on one line, the longest length around each letter and each gap",
        example: Example {
            input: "noon",
            output: "1 0 1 4 1 0 1",
        },
        solvers: solvers!(strings::palindromes::centres),
        shape: Shape::Text(Topic::Palindromes),
        limits: Limits::new(500_000, 0),
        checker: None,
    },
    Format {
        name: "cubes",
        judge: &judges::YANDEX,
        task: "Training 4.0, 2D Cubes in a Mirror",
        input: "n m / n integers from 1 to m",
        output: "n-k for each k whose first 2k numbers are a palindrome, ascending, on one line",
        example: Example {
            input: "5 3 / 3 1 1 3 2",
            output: "3 5",
        },
        solvers: solvers!(strings::palindromes::cubes),
        shape: Shape::Cubes,
        limits: Limits::new(1_000_000, 1_000_000),
        checker: None,
    },
    Format {
        name: "queries",
        judge: &judges::CSES,
        task: "2420 Palindrome Queries",
        input: "n q / s / q times \"1 k x\" (set letter k to x) or \"2 a b\", 1-based",
        output: "for 2, YES or NO: is a..b a palindrome?",
        example: Example {
            input: "4 3 / moon / 2 1 4 / 1 1 n / 2 1 4",
            output: "NO / YES",
        },
        solvers: solvers!(strings::palindrome_queries::solve),
        shape: Shape::PalindromeQueries,
        limits: Limits::new(200_000, 200_000),
        checker: None,
    },
];
