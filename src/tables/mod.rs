//! Static and dynamic hash tables.

pub mod chains;
pub mod entry;
pub mod fixed_api;
pub mod fixed_map;
pub mod fixed_set;
pub mod fks;
pub mod integer_map;
pub mod layout;
pub mod map_api;
pub mod open_slots;
pub mod probe;
pub mod ring;
pub mod table;
