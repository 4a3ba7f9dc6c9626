//! String algorithms on the polynomial hash.

pub mod comparer;
pub mod prefix_hashes;
pub mod search;
pub mod symbol;
pub mod z_algorithm;
pub mod z_function;
