//! Every mode and judge format, as data. Dispatch, help, `gen` and `bundle` all read these rows.

#[macro_use]
pub mod solvers;

mod dynamic_tables;
pub mod job;
pub mod judges;
#[cfg(test)]
pub mod mutation_tests;
mod static_tables;
mod strings;

use self::solvers::Solvers;
use crate::tasks::dynamic_tables::plumbing::dialect::Dialect;
use crate::tasks::strings::plumbing::substrings::Wording;

pub struct Mode {
    pub name: &'static str,
    pub summary: &'static str,
    /// The first is the default. A mode with one format leaves it unnamed.
    pub formats: &'static [Format],
}

pub struct Format {
    pub name: &'static str,
    /// Whose wording this is, starting with the judge if there is one.
    pub source: &'static str,
    /// What to type, with " / " for a line break.
    pub input: &'static str,
    pub output: &'static str,
    /// An input and its output, in the same notation.
    pub example: [&'static str; 2],
    pub solvers: Solvers,
    pub shape: Shape,
    pub limits: Limits,
    /// For a task with several right answers.
    pub checker: Option<Checker>,
}

/// Judges a line of output that is not the expected one, given the tokens that it answers.
pub type Checker = fn(question: &[&str], expected: &str, actual: &str) -> Result<(), String>;

/// How an input is laid out. Formats of one shape share their generators.
#[derive(Clone, Copy)]
pub enum Shape {
    Keys { with_values: bool },
    Substrings(Wording),
    Search { pattern_first: bool },
    Text,
    Commands(Dialect),
    HashChains,
    Pat,
}

/// The judge's constraints, which `gen` keeps to.
#[derive(Clone, Copy)]
pub struct Limits {
    /// The most keys, characters or commands.
    pub size: u64,
    /// The most queries; for `find` the longest pattern, for a table the most keys at once.
    pub extent: u64,
    pub keys: Space,
    pub values: Space,
}

/// What a key or a value may be.
#[derive(Clone, Copy)]
pub enum Space {
    Integers(i64, i64),
    Words { alphabet: &'static str, longest: u32 },
}

const BILLION: i64 = 1_000_000_000;
const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

impl Limits {
    const fn new(size: u64, extent: u64) -> Limits {
        let values = Space::Words { alphabet: LETTERS, longest: 20 };
        Limits { size, extent, keys: Space::Integers(-BILLION, BILLION), values }
    }
}

pub const OPEN_ADDRESSING: &str = "open-addressing";

/// The first is the default.
pub static MODES: [Mode; 9] = [
    Mode {
        name: "fixed-set",
        summary: "is each query among the keys? (FKS perfect hashing)",
        formats: &[static_tables::FIXED_SET],
    },
    Mode {
        name: "fixed-map",
        summary: "the value of each queried word (FKS perfect hashing)",
        formats: &[static_tables::FIXED_MAP],
    },
    Mode { name: "substring-eq", summary: "are two substrings equal?", formats: &strings::SUBSTRING_EQ },
    Mode { name: "lcp", summary: "the longest common prefix of two substrings", formats: &strings::LCP },
    Mode { name: "compare", summary: "the lexicographic order of two substrings", formats: &strings::COMPARE },
    Mode { name: "find", summary: "the occurrences of a pattern in a text", formats: &strings::FIND },
    Mode { name: "z-function", summary: "the Z-function of a string", formats: &[strings::Z_FUNCTION] },
    Mode {
        name: "chained",
        summary: "put, get and delete on a table with separate chaining",
        formats: &dynamic_tables::CHAINED,
    },
    Mode {
        name: OPEN_ADDRESSING,
        summary: "put, get and delete on a table with open addressing",
        formats: &dynamic_tables::OPEN,
    },
];
