//! Questions about strings.

pub mod common_substring;
pub mod compare;
pub mod find;
pub mod hasher;
pub mod lcp;
pub mod mismatches;
pub mod palindrome_queries;
pub mod palindromes;
pub mod period;
pub mod substring_eq;
pub mod substrings;
pub mod z_function;
