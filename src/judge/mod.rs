//! Runs somebody's program on a case and gives the verdict. `test` and `stress` are built on it.

pub mod allowance;
pub mod build;
pub mod compare;
mod contrast;
pub mod examples;
mod exception;
pub mod lines;
mod mirror;
mod own_files;
pub mod parsed_input;
pub mod process;
pub mod repeat;
pub mod report;
pub mod rules;
pub mod runner;
pub mod sanitizer;
pub mod scratch;
pub mod shell_words;
mod side_by_side;
pub mod solution;
pub mod start_failure;
mod stderr;
pub mod verdict;
mod worst;
