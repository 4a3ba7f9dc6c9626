//! String algorithms: most rest on the polynomial hash, and a few are exact.

pub mod borders;
pub mod changing_text;
pub mod checkpoints;
pub mod common_substring;
pub mod comparer;
pub mod jumps;
pub mod manacher;
pub mod pair;
mod prefix_api;
pub mod prefix_hashes;
pub mod search;
pub mod seeds;
pub mod symbol;
pub mod z_function;
