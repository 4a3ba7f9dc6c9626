//! Finds every case and its task before anything runs.

use super::args::{self, BadArgs, Line};
use super::cases::{self, Case};
use super::Judging;
use crate::io::error::tell;
use crate::tools::terminal::escape;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

pub enum Step {
    /// With the lines of its `args` file, if it has one that counts.
    Judge { case: Case, lines: Vec<Line> },
    /// A path that cannot be judged, which counts as a failed case.
    Refuse { path: PathBuf, reason: String },
}

/// The lines of an `args` file, or why it cannot be read.
type Contents = Result<Vec<Line>, String>;

#[derive(Default)]
pub struct Plan {
    pub steps: Vec<Step>,
    /// The `args` files that name another task.
    pub skipped: BTreeSet<PathBuf>,
}

impl Plan {
    /// An error is a message about a line of an `args` file.
    pub fn new(judging: &Judging) -> Result<Plan, String> {
        let mut planner = Planner {
            judging,
            args_files: BTreeMap::new(),
            mentioned: BTreeSet::new(),
            plan: Plan::default(),
        };
        for path in &judging.paths {
            match cases::find(path) {
                Ok(cases) => {
                    for case in cases {
                        planner.add(case, path)?;
                    }
                }
                Err(reason) => planner.refuse(path, reason),
            }
        }
        // A run that judged nothing must not look like one that passed.
        if planner.plan.steps.is_empty() {
            planner.refuse(&judging.paths[0], "no cases found for this task".into());
        }
        Ok(planner.plan)
    }
}

struct Planner<'a> {
    judging: &'a Judging,
    args_files: BTreeMap<PathBuf, Contents>,
    mentioned: BTreeSet<PathBuf>,
    plan: Plan,
}

impl Planner<'_> {
    /// The case was found at or under `named`.
    fn add(&mut self, case: Case, named: &Path) -> Result<(), String> {
        let heeds_args = self.judging.task.is_none() || self.judging.skips_other_tasks;
        let file = match args::nearest(&case.input) {
            Some(file) if heeds_args => file,
            _ => {
                let lines = Vec::new();
                self.plan.steps.push(Step::Judge { case, lines });
                return Ok(());
            }
        };
        self.mention_if_above(&file, named);
        match self.contents(&file)? {
            Ok(lines) if self.name_another_task(&lines) => {
                self.plan.skipped.insert(file);
            }
            Ok(lines) => self.plan.steps.push(Step::Judge { case, lines }),
            Err(reason) => self.refuse(&case.input, reason),
        }
        Ok(())
    }

    fn name_another_task(&self, lines: &[Line]) -> bool {
        match self.judging.task {
            Some(job) => !lines.is_empty() && !lines.iter().any(|line| line.solving.fits(job.task)),
            None => false,
        }
    }

    fn refuse(&mut self, path: &Path, reason: String) {
        let path = path.to_path_buf();
        self.plan.steps.push(Step::Refuse { path, reason });
    }

    /// A stray file in a folder above must not change the verdicts unseen.
    fn mention_if_above(&mut self, file: &Path, named: &Path) {
        if args::is_above(file, named) && self.mentioned.insert(file.to_path_buf()) {
            tell(&escape(&format!(
                "note: the task of these cases is named in {}, which is above {}",
                file.display(),
                named.display()
            )));
        }
    }

    fn contents(&mut self, file: &Path) -> Result<Contents, String> {
        if let Some(known) = self.args_files.get(file) {
            return Ok(known.clone());
        }
        let name = file.display();
        let contents = match args::read(file, self.judging.parse_args, &self.judging.rules.files) {
            Ok(lines) => Ok(lines),
            Err(BadArgs::Unreadable(cause)) => Err(format!("cannot read {name}: {cause}")),
            Err(BadArgs::Refused { line_number, cause }) => {
                let name = escape(&name.to_string());
                return Err(format!(
                    "{name}, line {line_number}: {cause}\n\
                     A line of an args file may hold only a mode and the options for solving. \
                     Correct or delete that line. Nothing was run."
                ));
            }
        };
        self.args_files.insert(file.to_path_buf(), contents.clone());
        Ok(contents)
    }
}
