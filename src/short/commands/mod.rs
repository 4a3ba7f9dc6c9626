//! Commands that change a table.

pub mod hash_chains;
pub mod linked_map;
pub mod multimap;
pub mod pat;
pub mod put_get_delete;
