//! The solvers by family: read, ask a structure, write. Each public function is one format.

pub mod dynamic_tables;
pub mod plumbing;
pub mod static_tables;
pub mod strings;
