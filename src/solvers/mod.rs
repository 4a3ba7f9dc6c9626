//! The fast solvers, which read the input, ask a structure and write the answers.
//!
//! A format's row in the catalogue names one function here, and its plain twin under `short/`.

pub mod commands;
pub mod fixed_map;
pub mod fixed_set;
pub mod fks_stats;
pub mod grammar;
pub mod run;
pub mod strings;
pub mod word;
