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
mod repeat;
pub mod report;
mod rules;
mod runner;
mod sanitizer;
mod scratch;
pub mod shell_words;
mod side_by_side;
pub mod solution;
pub mod start_failure;
mod stderr;
mod verdict;
mod worst;

pub use self::allowance::Allowance;
pub use self::parsed_input::{ParsedInput, Place, RowId};
pub use self::repeat::{repeat, until_it_fails, Rate};
pub use self::report::Report;
pub use self::rules::Rules;
pub use self::runner::Runner;
pub use self::sanitizer::Sanitizer;
pub use self::scratch::{trouble, Scratch};
pub use self::solution::Solution;
pub use self::verdict::{not_judged, NoVerdict, Outcome, Stage, Verdict};

use crate::catalog::Task;
use std::path::Path;

/// The files of one case, and its task if that is known.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub input: &'a Path,
    pub answer: &'a Path,
    pub task: Option<&'static Task>,
    pub allowance: Allowance,
    /// For this program, when it is the solution.
    pub arguments: &'a [String],
}
