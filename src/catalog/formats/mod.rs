//! The formats: how an input is laid out, and what solves it. One may serve several tasks.

mod checkers;
pub mod dynamic_tables;
pub mod one_string;
pub mod static_tables;
pub mod substring_queries;
pub mod two_strings;

use super::solvers::Solvers;
use crate::solvers::commands::dialect::Dialect;
use crate::solvers::strings::substrings::Wording;

pub struct Format {
    /// Empty if its mode has no other format.
    pub name: &'static str,
    /// What to type. Here and in the example, " / " is a line break.
    pub input: &'static str,
    pub output: &'static str,
    pub example_input: &'static str,
    pub example_output: &'static str,
    pub solvers: Solvers,
    pub shape: Shape,
}

impl Format {
    /// Only a format with several right answers has one.
    pub fn checker(&self) -> Option<Checker> {
        let all: [(&Format, Checker); 5] = [
            (&one_string::LONGEST_PALINDROME, checkers::palindrome),
            (&two_strings::COMMON_COURSERA, checkers::starts_and_length),
            (&two_strings::COMMON_LIBRARY_CHECKER, checkers::two_ranges),
            (&two_strings::COMMON_TIMUS, checkers::common_substring),
            (&dynamic_tables::MULTIMAP, checkers::values_in_any_order),
        ];
        all.iter().find(|row| row.0 == self).map(|row| row.1)
    }
}

/// Two modes may each have a format of one name, so a format is equal only to itself.
impl PartialEq for Format {
    fn eq(&self, other: &Format) -> bool {
        std::ptr::eq(self, other)
    }
}

/// Judges a line of output that is not the expected one, given the tokens that it answers.
/// The blanks of `expected` have all become spaces, and it has none at its ends.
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
