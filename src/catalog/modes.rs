//! The modes: what is asked, whatever the format.

use super::formats::{dynamic_tables, one_string, static_tables, substring_queries, two_strings};
use super::Format;

pub struct Mode {
    pub name: &'static str,
    pub summary: &'static str,
    /// The first is the default.
    pub formats: &'static [&'static Format],
}

impl Mode {
    pub fn format(&self, name: &str) -> Option<&'static Format> {
        self.formats
            .iter()
            .copied()
            .find(|format| format.name == name)
    }
}

/// The first is the default.
pub static MODES: &[&Mode] = &[
    &FIXED_SET,
    &FIXED_MAP,
    &SUBSTRING_EQ,
    &LCP,
    &COMPARE,
    &FIND,
    &Z_FUNCTION,
    &PERIOD,
    &PALINDROMES,
    &COMMON_SUBSTRING,
    &CHAINED,
    &OPEN_ADDRESSING,
];

pub static FIXED_SET: Mode = Mode {
    name: "fixed-set",
    summary: "is each query among the keys? (FKS perfect hashing)",
    formats: &[&static_tables::FIXED_SET],
};

pub static FIXED_MAP: Mode = Mode {
    name: "fixed-map",
    summary: "the value of each queried word (FKS perfect hashing)",
    formats: &[&static_tables::FIXED_MAP],
};

pub static SUBSTRING_EQ: Mode = Mode {
    name: "substring-eq",
    summary: "are two substrings equal?",
    formats: &[
        &substring_queries::EQUAL_RANGES,
        &substring_queries::EQUAL_COUNTED,
        &substring_queries::EQUAL_COURSERA,
        &substring_queries::EQUAL_YANDEX,
    ],
};

pub static LCP: Mode = Mode {
    name: "lcp",
    summary: "the longest common prefix of two substrings",
    formats: &[
        &substring_queries::LCP_RANGES,
        &substring_queries::LCP_COUNTED,
        &substring_queries::LCP_SUFFIXES,
    ],
};

pub static COMPARE: Mode = Mode {
    name: "compare",
    summary: "the lexicographic order of two substrings",
    formats: &[
        &substring_queries::COMPARE_RANGES,
        &substring_queries::COMPARE_COUNTED,
    ],
};

pub static FIND: Mode = Mode {
    name: "find",
    summary: "the occurrences of a pattern in a text",
    formats: &[
        &two_strings::FIND_AOJ,
        &two_strings::FIND_CSES,
        &two_strings::FIND_COURSERA,
        &two_strings::MISMATCHES,
    ],
};

pub static Z_FUNCTION: Mode = Mode {
    name: "z-function",
    summary: "the Z-function of a string",
    formats: &[&one_string::Z_LIBRARY_CHECKER, &one_string::Z_YANDEX],
};

pub static PERIOD: Mode = Mode {
    name: "period",
    summary: "the periods and borders of a string",
    formats: &[
        &one_string::LEAST_PERIOD,
        &one_string::ALL_PERIODS,
        &one_string::BORDERS,
    ],
};

pub static PALINDROMES: Mode = Mode {
    name: "palindromes",
    summary: "the palindromes in a string",
    formats: &[
        &one_string::PALINDROME_COUNT,
        &one_string::LONGEST_PALINDROME,
        &one_string::CENTRES,
        &one_string::CUBES,
        &one_string::PALINDROME_QUERIES,
    ],
};

pub static COMMON_SUBSTRING: Mode = Mode {
    name: "common-substring",
    summary: "the longest common substring of two strings",
    formats: &[
        &two_strings::COMMON_LENGTH,
        &two_strings::COMMON_COURSERA,
        &two_strings::COMMON_LIBRARY_CHECKER,
        &two_strings::COMMON_TIMUS,
    ],
};

macro_rules! any_tables_formats_and {
    ($($own:ident),*) => {
        &[
            &dynamic_tables::MAP,
            &dynamic_tables::SET,
            &dynamic_tables::LIBRARY_CHECKER,
            &dynamic_tables::PHONE_BOOK,
            &dynamic_tables::PRAKTIKUM,
            &dynamic_tables::TECHNOPARK,
            &dynamic_tables::AOJ,
            &dynamic_tables::LINKED_MAP,
            &dynamic_tables::MULTIMAP,
            $(&dynamic_tables::$own),*
        ]
    };
}

pub static CHAINED: Mode = Mode {
    name: "chained",
    summary: "put, get and delete on a table with separate chaining",
    formats: any_tables_formats_and![HASH_CHAINS],
};

pub static OPEN_ADDRESSING: Mode = Mode {
    name: "open-addressing",
    summary: "put, get and delete on a table with open addressing",
    formats: any_tables_formats_and![PAT, PAT_SEARCH],
};
