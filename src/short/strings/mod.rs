//! Questions about strings.

pub mod compare;
pub mod find;
pub mod lcp;
pub mod substring_eq;
pub mod z_function;
