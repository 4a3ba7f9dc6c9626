//! What the command line says about judging.

use super::solution::Solution;
use crate::catalog::judges::Comparison;
use crate::io::files::Files;

/// How a solution is run.
#[derive(Clone)]
pub struct Rules {
    pub solution: Solution,
    /// The user's limits, which win over the task's.
    pub seconds: Option<f64>,
    pub megabytes: Option<f64>,
    /// The task's limits are verdicts.
    pub is_strict: bool,
    /// The names of the files that it uses in place of stdin and stdout.
    pub files: Files,
    /// In place of the way of the task's judge.
    pub comparison: Option<Comparison>,
}
