//! The formats that ask about one string as a whole.

use super::{Format, Shape, Topic};

pub static Z_LIBRARY_CHECKER: Format = Format {
    name: "library-checker",
    input: "s",
    output: "n numbers on one line, the first being n",
    example_input: "ananas",
    example_output: "6 0 3 0 1 0",
    solvers: solvers!(library_checker in strings::z_function),
    shape: Shape::Text(Topic::Prefixes),
};

pub static Z_YANDEX: Format = Format {
    name: "yandex",
    input: "s",
    output: "n numbers on one line, the first being 0",
    example_input: "ananas",
    example_output: "0 0 3 0 1 0",
    solvers: solvers!(yandex in strings::z_function),
    shape: Shape::Text(Topic::Prefixes),
};

pub static LEAST_PERIOD: Format = Format {
    name: "least",
    input: "s",
    output: "the least period; the last repeat may be partial",
    example_input: "anana",
    example_output: "2",
    solvers: solvers!(least in strings::period),
    shape: Shape::Text(Topic::Borders),
};

pub static ALL_PERIODS: Format = Format {
    name: "all",
    input: "s",
    output: "every period, n included, ascending, on one line",
    example_input: "anana",
    example_output: "2 4 5",
    solvers: solvers!(all in strings::period),
    shape: Shape::Text(Topic::Borders),
};

pub static BORDERS: Format = Format {
    name: "borders",
    input: "s",
    output: "every length below n of a prefix that is a suffix, ascending, on one line",
    example_input: "anana",
    example_output: "1 3",
    solvers: solvers!(list_borders in strings::period),
    shape: Shape::Text(Topic::Borders),
};

pub static PALINDROME_COUNT: Format = Format {
    name: "count",
    input: "s",
    output: "the number of palindromic substrings, counted by position",
    example_input: "banana",
    example_output: "10",
    solvers: solvers!(count in strings::palindromes),
    shape: Shape::Text(Topic::Palindromes),
};

pub static LONGEST_PALINDROME: Format = Format {
    name: "longest",
    input: "s",
    output: "the leftmost longest palindrome",
    example_input: "banana",
    example_output: "anana",
    solvers: solvers!(longest in strings::palindromes),
    shape: Shape::Text(Topic::Palindromes),
};

pub static CENTRES: Format = Format {
    name: "centres",
    input: "s",
    output: "on one line, the longest length around each letter and each gap",
    example_input: "noon",
    example_output: "1 0 1 4 1 0 1",
    solvers: solvers!(centres in strings::palindromes),
    shape: Shape::Text(Topic::Palindromes),
};

pub static CUBES: Format = Format {
    name: "cubes",
    input: "n m / n integers from 1 to m",
    output: "n-k for each k whose first 2k numbers are a palindrome, ascending, on one line",
    example_input: "5 3 / 3 1 1 3 2",
    example_output: "3 5",
    solvers: solvers!(cubes in strings::palindromes),
    shape: Shape::Cubes,
};

pub static PALINDROME_QUERIES: Format = Format {
    name: "queries",
    input: "n q / s / q times \"1 k x\" (set letter k to x) or \"2 a b\", 1-based",
    output: "for 2, YES if a..b is a palindrome, else NO",
    example_input: "4 3 / moon / 2 1 4 / 1 1 n / 2 1 4",
    example_output: "NO / YES",
    solvers: solvers!(solve in strings::palindrome_queries),
    shape: Shape::PalindromeQueries,
};
