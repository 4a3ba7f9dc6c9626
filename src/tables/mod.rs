//! Static and dynamic hash tables.

pub mod chains;
pub mod collection;
pub mod fixed_map;
pub mod fixed_set;
pub mod fks;
pub mod layout;
pub mod open_slots;
pub mod probe;
pub mod table;
