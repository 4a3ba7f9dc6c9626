//! The tests that span several folders and need their private parts. `tests/it/` runs the binary.

mod coverage;
mod mutation;
pub mod support;
