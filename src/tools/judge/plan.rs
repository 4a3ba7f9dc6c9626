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

/// An error is a message about a line of an `args` file.
pub fn steps(judging: &Judging) -> Result<Vec<Step>, String> {
    let mut planner = Planner {
        judging,
        args_files: BTreeMap::new(),
        mentioned: BTreeSet::new(),
        steps: Vec::new(),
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
    Ok(planner.steps)
}

struct Planner<'a> {
    judging: &'a Judging,
    args_files: BTreeMap<PathBuf, Contents>,
    mentioned: BTreeSet<PathBuf>,
    steps: Vec<Step>,
}

impl Planner<'_> {
    /// The case was found at or under `named`.
    fn add(&mut self, case: Case, named: &Path) -> Result<(), String> {
        let contents = match args::nearest(&case.input) {
            Some(file) if self.judging.task.is_none() => {
                self.mention_if_above(&file, named);
                self.contents(file)?
            }
            _ => Ok(Vec::new()),
        };
        match contents {
            Ok(lines) => self.steps.push(Step::Judge { case, lines }),
            Err(reason) => self.refuse(&case.input, reason),
        }
        Ok(())
    }

    fn refuse(&mut self, path: &Path, reason: String) {
        let path = path.to_path_buf();
        self.steps.push(Step::Refuse { path, reason });
    }

    /// A stray file in a folder above must not change the verdicts unseen.
    fn mention_if_above(&mut self, file: &Path, named: &Path) {
        if args::is_above(file, named) && self.mentioned.insert(file.to_path_buf()) {
            tell(&escape(&format!(
                "note: the task comes from {}, which is above {}",
                file.display(),
                named.display()
            )));
        }
    }

    fn contents(&mut self, file: PathBuf) -> Result<Contents, String> {
        if let Some(known) = self.args_files.get(&file) {
            return Ok(known.clone());
        }
        let name = file.display();
        let contents = match args::read(&file, self.judging.parse_args, &self.judging.rules.files) {
            Ok(lines) => Ok(lines),
            Err(BadArgs::Unreadable(cause)) => Err(format!("cannot read {name}: {cause}")),
            Err(BadArgs::Refused { line_number, cause }) => {
                let fault = escape(&format!("{name}, line {line_number}: {cause}"));
                return Err(format!(
                    "{fault}\nA line of an args file may hold only a mode and the options for \
                     solving. Correct or delete that line. Nothing was run."
                ));
            }
        };
        self.args_files.insert(file, contents.clone());
        Ok(contents)
    }
}
