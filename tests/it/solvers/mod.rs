//! The solvers, against brute force and the samples.

mod bad_input;
mod samples;
mod static_tables;
mod strings;
mod tables;
#[cfg(target_os = "linux")]
mod terminal;
