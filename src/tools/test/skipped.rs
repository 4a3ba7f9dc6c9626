//! The cases that `test` leaves out, and the lines that say so.

use super::cases::real_path;
use crate::judge::report::counted;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Skipped {
    /// The `args` files that name another task than `--task` does.
    pub of_other_tasks: HashSet<PathBuf>,
    /// How many cases are of tasks that a header cannot solve.
    pub not_for_a_header: usize,
    pub unusual: usize,
}

/// Whether the input is in one of our `samples/*-unusual`, and the user `named` a folder above that.
pub fn is_unusual_and_unnamed(input: &Path, named: &Path) -> bool {
    let folder = match input.parent() {
        Some(folder) if folder != named && input != named => folder,
        _ => return false,
    };
    folder.to_string_lossy().ends_with("-unusual")
        && real_path(folder).with_file_name("").ends_with("samples")
}

impl Skipped {
    pub fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        match self.of_other_tasks.len() {
            0 => {}
            1 => lines.push("Skipped 1 folder whose args file names another task.".to_string()),
            count => lines.push(format!(
                "Skipped {count} folders whose args files name other tasks."
            )),
        }
        if self.not_for_a_header > 0 {
            let cases = counted(self.not_for_a_header, "case");
            lines.push(format!(
                "Skipped {cases} of other tasks, since a header solves only Fixed Set."
            ));
        }
        if self.unusual > 0 {
            let samples = counted(self.unusual, "unusual sample");
            lines.push(format!(
                "Skipped {samples} that no judge would send; name their folder to run them."
            ));
        }
        lines
    }
}
