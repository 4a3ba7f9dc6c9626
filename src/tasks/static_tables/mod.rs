//! Keys that never change.

pub mod fixed_map;
pub mod fixed_set;
mod plumbing;
