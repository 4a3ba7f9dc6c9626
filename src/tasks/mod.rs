//! One file per task: read, ask a structure, write.

pub mod chained;
pub mod command_scan;
pub mod commands;
pub mod compare;
pub mod dialect;
pub mod files;
pub mod find;
pub mod fixed_map;
pub mod fixed_set;
pub mod fks_stats;
pub mod grammar;
pub mod hash_chains;
pub mod lcp;
pub mod open_addressing;
pub mod pat;
pub mod run;
pub mod substring_eq;
pub mod substrings;
pub mod table_stats;
pub mod text;
pub mod word;
pub mod z_function;
