//! Every mode and judge format, as data. Dispatch, help and the tools all read these rows.

#[macro_use]
pub mod solvers;

mod checkers;
mod dynamic_tables;
pub mod job;
pub mod judges;
mod limits;
#[cfg(test)]
pub mod mutation_tests;
mod one_string;
pub mod solving;
mod static_tables;
mod substring_queries;
mod two_strings;

use self::judges::Judge;
pub use self::limits::{Edition, Limits, Rule, Space, BILLION};
use self::solvers::Solvers;
use crate::tasks::dynamic_tables::plumbing::dialect::Dialect;
use crate::tasks::strings::plumbing::substrings::Wording;

pub struct Mode {
    pub name: &'static str,
    pub summary: &'static str,
    /// The first is the default. A mode with one format leaves it unnamed.
    pub formats: &'static [Format],
}

impl Mode {
    pub fn format(&self, name: &str) -> Option<&'static Format> {
        self.formats.iter().find(|format| format.name == name)
    }
}

pub struct Format {
    pub name: &'static str,
    pub judge: &'static Judge,
    /// Its number and name at that judge.
    pub task: &'static str,
    /// What to type, with " / " for a line break.
    pub input: &'static str,
    pub output: &'static str,
    pub example: Example,
    pub solvers: Solvers,
    pub shape: Shape,
    pub limits: Limits,
    /// For a task with several right answers.
    pub checker: Option<Checker>,
}

impl Format {
    /// The task, after its judge if it has one.
    pub fn title(&self) -> String {
        if self.judge.name == judges::ANY.name {
            return self.task.to_string();
        }
        format!("{}, {}", self.judge.name, self.task)
    }
}

/// With " / " for a line break.
pub struct Example {
    pub input: &'static str,
    pub output: &'static str,
}

/// Judges a line of output that is not the expected one, given the tokens that it answers.
pub type Checker = fn(question: &[&str], expected: &str, actual: &str) -> Result<(), String>;

/// How an input is laid out. Formats of one shape share their generators and their shrinking.
#[derive(Clone, Copy)]
pub enum Shape {
    Keys { with_values: bool },
    Substrings(Wording),
    PalindromeQueries,
    Search { pattern_first: bool },
    Mismatches,
    Text(Topic),
    Cubes,
    TwoTexts { counted: bool },
    TextPairs,
    Commands(Dialect),
    LinkedMap,
    Multimap,
    HashChains,
    Pat { searches: bool },
}

/// Which parts of a lone text a task compares.
#[derive(Clone, Copy)]
pub enum Topic {
    Prefixes,
    Borders,
    Palindromes,
}

impl Shape {
    pub fn is_for_a_dynamic_table(self) -> bool {
        matches!(
            self,
            Shape::Commands(_)
                | Shape::LinkedMap
                | Shape::Multimap
                | Shape::HashChains
                | Shape::Pat { .. }
        )
    }
}

pub const OPEN_ADDRESSING: &str = "open-addressing";

/// The first is the default.
pub static MODES: &[Mode] = &[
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
    Mode {
        name: "substring-eq",
        summary: "are two substrings equal?",
        formats: substring_queries::SUBSTRING_EQ,
    },
    Mode {
        name: "lcp",
        summary: "the longest common prefix of two substrings",
        formats: substring_queries::LCP,
    },
    Mode {
        name: "compare",
        summary: "the lexicographic order of two substrings",
        formats: substring_queries::COMPARE,
    },
    Mode {
        name: "find",
        summary: "the occurrences of a pattern in a text",
        formats: two_strings::FIND,
    },
    Mode {
        name: "z-function",
        summary: "the Z-function of a string",
        formats: one_string::Z_FUNCTION,
    },
    Mode {
        name: "period",
        summary: "the periods and borders of a string",
        formats: one_string::PERIOD,
    },
    Mode {
        name: "palindromes",
        summary: "the palindromes in a string",
        formats: one_string::PALINDROMES,
    },
    Mode {
        name: "common-substring",
        summary: "the longest common substring of two strings",
        formats: two_strings::COMMON_SUBSTRING,
    },
    Mode {
        name: "chained",
        summary: "put, get and delete on a table with separate chaining",
        formats: dynamic_tables::CHAINED,
    },
    Mode {
        name: OPEN_ADDRESSING,
        summary: "put, get and delete on a table with open addressing",
        formats: dynamic_tables::OPEN,
    },
];
