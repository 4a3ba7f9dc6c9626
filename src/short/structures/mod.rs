//! The data structures. The mode chooses between `chains` and `open_slots`, and `--probe` among
//! `linear`, `quadratic` and `double`.

pub mod chains;
pub mod double;
pub mod fks;
pub mod fks_map;
pub mod linear;
pub mod open_slots;
pub mod prefix_hashes;
pub mod quadratic;
pub mod segment_tree;
