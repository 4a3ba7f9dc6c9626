//! The tasks about strings.

use super::Task;
use crate::catalog::constraints::{CAPITALS, LETTERS, LETTERS_AND_DIGITS};
use crate::catalog::formats::{one_string, substring_queries, two_strings};
use crate::catalog::{judges, Constraints, Rule};

const USUAL: Constraints = Constraints::new(100_000, 100_000);

pub static TASKS: &[Task] = &[
    Task {
        id: "itmo-equal-substrings",
        judge: &judges::ITMO,
        name: "Equal Substrings",
        format: &substring_queries::EQUAL_RANGES,
        constraints: USUAL,
    },
    Task {
        id: "acwing-138",
        judge: &judges::ACWING,
        name: "138 Equal Substrings",
        format: &substring_queries::EQUAL_RANGES,
        constraints: Constraints::new(1_000_000, 1_000_000),
    },
    Task {
        id: "acwing-841",
        judge: &judges::ACWING,
        name: "841 String Hash",
        format: &substring_queries::EQUAL_COUNTED,
        constraints: Constraints {
            alphabet: LETTERS_AND_DIGITS,
            ..USUAL
        },
    },
    Task {
        id: "coursera-substring-equality",
        judge: &judges::COURSERA,
        name: "Substring Equality",
        format: &substring_queries::EQUAL_COURSERA,
        constraints: Constraints::new(500_000, 100_000),
    },
    Task {
        id: "yandex-2a",
        judge: &judges::YANDEX,
        name: "Training 4.0, 2A Substring Equality",
        format: &substring_queries::EQUAL_YANDEX,
        constraints: Constraints::new(200_000, 200_000),
    },
    Task {
        id: "lcp-ranges",
        judge: &judges::ANY,
        name: "LCP of two ranges, string first",
        format: &substring_queries::LCP_RANGES,
        constraints: USUAL,
    },
    Task {
        id: "lcp-counted",
        judge: &judges::ANY,
        name: "LCP of two ranges, counts first",
        format: &substring_queries::LCP_COUNTED,
        constraints: USUAL,
    },
    Task {
        id: "hackerearth-lcp",
        judge: &judges::HACKEREARTH,
        name: "LCP of two suffixes",
        format: &substring_queries::LCP_SUFFIXES,
        constraints: USUAL,
    },
    Task {
        id: "compare-ranges",
        judge: &judges::ANY,
        name: "Order of two ranges",
        format: &substring_queries::COMPARE_RANGES,
        constraints: USUAL,
    },
    Task {
        id: "warsaw-lex",
        judge: &judges::WARSAW,
        name: "LEX",
        format: &substring_queries::COMPARE_COUNTED,
        constraints: Constraints::new(300_000, 300_000),
    },
    Task {
        id: "aoj-string-search",
        judge: &judges::AOJ,
        name: "ALDS1_14_B String Search",
        format: &two_strings::FIND_AOJ,
        constraints: Constraints {
            alphabet: LETTERS_AND_DIGITS,
            ..Constraints::new(1_000_000, 10_000)
        },
    },
    Task {
        id: "cses-1753",
        judge: &judges::CSES,
        name: "1753 String Matching",
        format: &two_strings::FIND_CSES,
        constraints: Constraints::new(1_000_000, 1_000_000),
    },
    Task {
        id: "coursera-find-pattern",
        judge: &judges::COURSERA,
        name: "Find Pattern in Text (also on Stepik)",
        format: &two_strings::FIND_COURSERA,
        constraints: Constraints {
            alphabet: LETTERS,
            rules: &[Rule::PatternFits, Rule::MatchedLetters(100_000_000)],
            ..Constraints::new(500_000, 500_000)
        },
    },
    Task {
        id: "coursera-mismatches",
        judge: &judges::COURSERA,
        name: "Pattern Matching with Mismatches",
        format: &two_strings::MISMATCHES,
        constraints: Constraints {
            rules: &[Rule::PatternFits],
            ..Constraints::new(200_000, 100_000)
        },
    },
    Task {
        id: "z-algorithm",
        judge: &judges::LIBRARY_CHECKER,
        name: "Z Algorithm",
        format: &one_string::Z_LIBRARY_CHECKER,
        constraints: Constraints::new(500_000, 0),
    },
    Task {
        id: "yandex-2c",
        judge: &judges::YANDEX,
        name: "Training 4.0, 2C Z-function",
        format: &one_string::Z_YANDEX,
        constraints: Constraints::new(1_000_000, 0),
    },
    Task {
        id: "yandex-2b",
        judge: &judges::YANDEX,
        name: "Training 4.0, 2B Least Period",
        format: &one_string::LEAST_PERIOD,
        constraints: Constraints::new(50_000, 0),
    },
    Task {
        id: "cses-1733",
        judge: &judges::CSES,
        name: "1733 Finding Periods",
        format: &one_string::ALL_PERIODS,
        constraints: Constraints::new(1_000_000, 0),
    },
    Task {
        id: "cses-1732",
        judge: &judges::CSES,
        name: "1732 Finding Borders",
        format: &one_string::BORDERS,
        constraints: Constraints::new(1_000_000, 0),
    },
    Task {
        id: "yandex-2e",
        judge: &judges::YANDEX,
        name: "Training 4.0, 2E Subpalindromes",
        format: &one_string::PALINDROME_COUNT,
        constraints: Constraints::new(100_000, 0),
    },
    Task {
        id: "cses-1111",
        judge: &judges::CSES,
        name: "1111 Longest Palindrome",
        format: &one_string::LONGEST_PALINDROME,
        constraints: Constraints::new(1_000_000, 0),
    },
    Task {
        id: "enumerate-palindromes",
        judge: &judges::LIBRARY_CHECKER,
        name: "Enumerate Palindromes",
        format: &one_string::CENTRES,
        constraints: Constraints::new(500_000, 0),
    },
    Task {
        id: "yandex-2d",
        judge: &judges::YANDEX,
        name: "Training 4.0, 2D Cubes in a Mirror",
        format: &one_string::CUBES,
        constraints: Constraints::new(1_000_000, 1_000_000),
    },
    Task {
        id: "cses-2420",
        judge: &judges::CSES,
        name: "2420 Palindrome Queries",
        format: &one_string::PALINDROME_QUERIES,
        constraints: Constraints::new(200_000, 200_000),
    },
    Task {
        id: "spoj-lcs",
        judge: &judges::SPOJ,
        name: "LCS, Longest Common Substring",
        format: &two_strings::COMMON_LENGTH,
        constraints: Constraints::new(250_000, 0),
    },
    Task {
        id: "coursera-common-substring",
        judge: &judges::COURSERA,
        name: "Longest Common Substring",
        format: &two_strings::COMMON_COURSERA,
        constraints: Constraints::new(100_000, 0),
    },
    Task {
        id: "library-checker-common-substring",
        judge: &judges::LIBRARY_CHECKER,
        name: "Longest Common Substring",
        format: &two_strings::COMMON_LIBRARY_CHECKER,
        constraints: Constraints::new(500_000, 0),
    },
    Task {
        id: "timus-1517",
        judge: &judges::TIMUS,
        name: "1517 Freedom of Choice",
        format: &two_strings::COMMON_TIMUS,
        constraints: Constraints {
            alphabet: CAPITALS,
            ..Constraints::new(100_000, 0)
        },
    },
];
