//! The tests that span several folders and need their private parts. `tests/it/` runs the binary.

mod bundled_files;
mod coverage;
mod layers;
mod mutation;
pub mod support;
