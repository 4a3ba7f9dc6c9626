//! The judges' tasks. Their facts are from published copies of the statements.

mod strings;
mod tables;
mod urls;

use super::judges::Judge;
use super::limits::{Language, Limit, Limits};
use super::{Constraints, Format, Mode, MODES};

pub struct Task {
    /// One word that selects it after `--task`. Saved failures hold it, so it never changes.
    pub id: &'static str,
    pub judge: &'static Judge,
    /// Its number and name at that judge.
    pub name: &'static str,
    /// What else students call it.
    pub other_names: &'static [&'static str],
    /// Without the scheme. Its last part is the task's key in every other URL of that judge.
    pub url: Option<&'static str>,
    /// What the statement asks for, if several modes have its format. Otherwise the first solves it.
    pub required_mode: Option<&'static Mode>,
    pub format: &'static Format,
    pub constraints: Constraints,
    pub limits: Limits,
}

impl PartialEq for Task {
    fn eq(&self, other: &Task) -> bool {
        self.id == other.id
    }
}

impl Task {
    pub fn all() -> impl Iterator<Item = &'static Task> {
        tables::TASKS.iter().chain(strings::TASKS)
    }

    /// The first is the one that `--format` alone means.
    pub fn all_with(format: &Format) -> impl Iterator<Item = &'static Task> + '_ {
        Task::all().filter(move |task| task.format == format)
    }

    /// What solves it, unless the user names another mode that has its format.
    pub fn mode(&self) -> &'static Mode {
        let mut modes = self.required_mode.iter().chain(MODES);
        let mode = modes.find(|mode| mode.formats.contains(&self.format));
        mode.expect("every format has a mode")
    }

    /// The name, after its judge if it has one.
    pub fn title(&self) -> String {
        if !self.judge.is_named() {
            return self.name.to_string();
        }
        format!("{}, {}", self.judge.name, self.name)
    }
}

/// What a row need not spell out. Every row gives its own id, name and constraints.
const fn at(judge: &'static Judge, format: &'static Format) -> Task {
    Task {
        id: "",
        judge,
        name: "",
        other_names: &[],
        url: None,
        required_mode: None,
        format,
        constraints: Constraints::new(0, 0),
        limits: Limits::UNKNOWN,
    }
}

const CSES_LIMITS: Limits = Limits::for_all(1.0, 512.0);
const ITMO_LIMITS: Limits = Limits::for_all(2.0, 256.0);
const LIBRARY_CHECKER_LIMITS: Limits = Limits::for_all(5.0, 1024.0);

/// Coursera's time for other languages, Rust among them, is not known.
const fn coursera_limits(seconds: &'static [(Language, f64)]) -> Limits {
    Limits {
        seconds: Limit {
            usual: None,
            by_language: seconds,
        },
        megabytes: Limit::for_all(512.0),
    }
}

#[test]
fn every_format_has_a_task_and_every_task_fits_its_mode() {
    for mode in MODES {
        for format in mode.formats {
            let tasks = Task::all_with(format).count();
            assert!(tasks > 0, "add a task for {} {}", mode.name, format.name);
        }
    }
    for task in Task::all() {
        let mode = task.required_mode.unwrap_or_else(|| task.mode());
        assert!(mode.formats.contains(&task.format), "{}", task.id);
        assert!(!task.id.is_empty() && !task.name.is_empty() && task.constraints.size > 0);
        assert_eq!(Task::all().filter(|&other| other == task).count(), 1);
    }
}
