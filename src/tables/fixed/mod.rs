//! Tables whose keys never change: FKS, and the set and the map that are built on it.

pub mod api;
pub mod fks;
pub mod map;
pub mod set;
