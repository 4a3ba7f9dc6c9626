//! The modes: what is asked, whatever the format.

use super::formats::{dynamic_tables, static_tables};
use super::formats::{one_string::*, substring_queries::*, two_strings::*};
use super::Format;

pub struct Mode {
    pub name: &'static str,
    pub summary: &'static str,
    /// The first is the default.
    pub formats: &'static [&'static Format],
}

impl Mode {
    pub fn format(&self, name: &str) -> Option<&'static Format> {
        let mut formats = self.formats.iter().copied();
        formats.find(|format| format.name == name)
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
        &EQUAL_RANGES,
        &EQUAL_COUNTED,
        &EQUAL_COURSERA,
        &EQUAL_YANDEX,
    ],
};

pub static LCP: Mode = Mode {
    name: "lcp",
    summary: "the longest common prefix of two substrings",
    formats: &[&LCP_RANGES, &LCP_COUNTED, &LCP_SUFFIXES],
};

pub static COMPARE: Mode = Mode {
    name: "compare",
    summary: "the lexicographic order of two substrings",
    formats: &[&COMPARE_RANGES, &COMPARE_COUNTED],
};

pub static FIND: Mode = Mode {
    name: "find",
    summary: "the occurrences of a pattern in a text",
    formats: &[&FIND_AOJ, &FIND_CSES, &FIND_COURSERA, &MISMATCHES],
};

pub static Z_FUNCTION: Mode = Mode {
    name: "z-function",
    summary: "the Z-function of a string",
    formats: &[&Z_LIBRARY_CHECKER, &Z_YANDEX],
};

pub static PERIOD: Mode = Mode {
    name: "period",
    summary: "the periods and borders of a string",
    formats: &[&LEAST_PERIOD, &ALL_PERIODS, &BORDERS],
};

pub static PALINDROMES: Mode = Mode {
    name: "palindromes",
    summary: "the palindromes in a string",
    formats: &[
        &PALINDROME_COUNT,
        &LONGEST_PALINDROME,
        &CENTRES,
        &CUBES,
        &PALINDROME_QUERIES,
    ],
};

pub static COMMON_SUBSTRING: Mode = Mode {
    name: "common-substring",
    summary: "the longest common substring of two strings",
    formats: &[
        &COMMON_LENGTH,
        &COMMON_COURSERA,
        &COMMON_LIBRARY_CHECKER,
        &COMMON_TIMUS,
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
