//! The hash tables.

pub mod dynamic;
pub mod fixed;
pub mod integer_map;
pub mod iterators;
