//! Commands that change a table.

mod associative;
mod batches;
pub mod dialect;
pub mod hash_chains;
pub mod linked_map;
pub mod multimap;
pub mod pat;
pub mod put_get_delete;
pub mod reader;
mod rings;
pub mod stats;
pub mod table_choice;
