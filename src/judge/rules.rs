//! What the command line says about judging.

use super::build::Settings;
use super::shell_words::quote;
use super::solution::Solution;
use crate::catalog::job::name_of;
use crate::catalog::{Comparison, Judge, COMPARISONS};
use crate::io::files::Files;
use std::path::Path;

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
    /// How to compare outputs, if not as the task's judge does.
    pub comparison: Option<Comparison>,
    pub ignores_case: bool,
}

impl Rules {
    pub fn settings(&self, judge: &'static Judge) -> Settings<'_> {
        Settings {
            judge,
            is_strict: self.is_strict,
            files: &self.files,
            seconds: self.seconds,
        }
    }

    /// The command that judges the cases in `folder` by these rules.
    pub fn test_command(&self, folder: &Path) -> String {
        let text = |path: &Path| path.to_string_lossy().into_owned();
        let mut words = vec!["fixedset".to_string(), "test".to_string()];
        let mut command = None;
        match &self.solution {
            Solution::Ourselves => {}
            Solution::Command(line) => command = Some(text(line.as_ref())),
            Solution::Source(file) | Solution::Script(file) => words.push(text(&file.path)),
        }
        words.push(text(folder));
        let number = |limit: f64| limit.to_string();
        let name = |comparison| name_of(comparison, &COMPARISONS).to_string();
        for (option, value) in [
            ("--command", command),
            ("--time-limit", self.seconds.map(number)),
            ("--memory-limit", self.megabytes.map(number)),
            ("--compare", self.comparison.map(name)),
            ("--input", self.files.input.as_deref().map(text)),
            ("--output", self.files.output.as_deref().map(text)),
        ] {
            if let Some(value) = value {
                words.extend([option.to_string(), value]);
            }
        }
        words.extend(self.ignores_case.then(|| "--ignore-case".into()));
        words.extend(self.is_strict.then(|| "--strict".into()));
        Vec::from_iter(words.iter().map(|word| quote(word))).join(" ")
    }
}
