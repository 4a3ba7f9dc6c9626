//! Tables that take and lose keys, by separate chaining or by open addressing.

pub mod chains;
pub mod entry;
pub mod layout;
mod map_api;
pub mod open_slots;
pub mod probe;
pub mod ring;
pub mod table;
