//! `fixedset test`: a local judge for any test archive.

pub mod cases;
mod compare;
mod contrast;
pub mod layouts;
mod lines;
mod mirror;
mod own_files;
pub mod report;
pub mod runner;
mod scratch;
mod side_by_side;
pub mod solution;
pub mod stderr;

use self::cases::Case;
use self::lines::{read_saved, tidy};
use self::report::Report;
use self::runner::{Rules, Runner, Trial};
use self::solution::Solution;
use crate::catalog::job::Job;
use crate::catalog::MODES;
use crate::io::error::Error;
use crate::tools::terminal::escape;
use std::io;
use std::path::{Path, PathBuf};

/// The words of one line of an `args` file.
type Arguments = Vec<String>;

pub struct Judging {
    pub paths: Vec<PathBuf>,
    pub rules: Rules,
    /// Takes the place of `args` files.
    pub task: Option<Job>,
    /// Set by `scripts/run-samples.sh`, whose labels start from its checkout.
    pub checkout: Option<PathBuf>,
    /// The task that a line of an `args` file asks for.
    pub task_of: fn(&[String]) -> Option<Job>,
}

impl Judging {
    /// Returns the exit code.
    pub fn run(&self) -> Result<u8, Error> {
        let runner = match Runner::new(self.rules.clone()) {
            Ok(runner) => runner,
            Err(not_ready) => return not_ready.report(),
        };
        let mut report = Report::new();
        report.is_brief = self.checkout.is_some();
        for path in &self.paths {
            match cases::find(path) {
                Err(reason) => report.refuse(&self.label(path), &reason)?,
                Ok(cases) => {
                    for case in &cases {
                        self.judge(case, &runner, &mut report)?;
                    }
                }
            }
        }
        report.finish()
    }

    fn label(&self, path: &Path) -> String {
        let mut starts = self.checkout.as_deref().into_iter().chain([Path::new(".")]);
        let shown = match starts.find_map(|start| path.strip_prefix(start).ok()) {
            Some(rest) if rest != Path::new("") => rest,
            _ => path,
        };
        escape(&shown.to_string_lossy())
    }

    fn judge(&self, case: &Case, runner: &Runner, report: &mut Report) -> Result<(), Error> {
        let name = self.label(&case.input);
        if let Err(reason) = cases::require_file(&case.input) {
            return report.refuse(&name, &reason);
        }
        let answer = match the_answer(case) {
            Ok(answer) => answer,
            Err(reason) => return report.refuse(&name, &reason),
        };
        let runs = match self.arguments_of_each_run(case) {
            Ok(runs) => runs,
            Err(reason) => return report.refuse(&name, &reason),
        };
        for arguments in &runs {
            let label = match self.rules.solution {
                Solution::Ourselves => format!("{name} ({})", arguments.join(" ")),
                _ => name.clone(),
            };
            let task = if arguments.is_empty() {
                None
            } else {
                (self.task_of)(arguments)
            };
            if let Some(Err(reason)) = task.map(|job| self.rules.solution.check_task(job.format)) {
                return report.refuse(&label, &reason);
            }
            let trial = Trial {
                input: &case.input,
                answer,
                format: task.map(|job| job.format),
                arguments,
            };
            judge_and_report(runner, trial, &label, report)?;
        }
        Ok(())
    }

    /// The user's solution runs once, and has no arguments if its task is not known.
    fn arguments_of_each_run(&self, case: &Case) -> Result<Vec<Arguments>, String> {
        let mut runs = match (self.task, cases::args_file(&case.input)) {
            (Some(job), _) => vec![words(job.name().as_bytes())],
            (None, Some(file)) => read_args(&file)
                .map_err(|cause| format!("cannot read {}: {cause}", file.display()))?,
            (None, None) => Vec::new(),
        };
        if !matches!(self.rules.solution, Solution::Ourselves) {
            runs.resize(1, Arguments::new());
        } else if runs.is_empty() {
            runs.push(vec![MODES[0].name.to_string()]);
        }
        Ok(runs)
    }
}

fn judge_and_report(
    runner: &Runner,
    trial: Trial,
    label: &str,
    report: &mut Report,
) -> Result<(), Error> {
    match runner.judge(trial) {
        Ok(mut outcome) => {
            runner.keep_stderr(&mut outcome);
            report.count(label, &outcome);
            report.show(label, &outcome)
        }
        Err(cause) => match cause.kind() {
            io::ErrorKind::Interrupted => Err(Error::io("judge", cause)),
            io::ErrorKind::InvalidData => report.refuse(
                label,
                &format!("cannot read {}: {cause}", trial.answer.display()),
            ),
            _ => report.refuse(label, &format!("cannot judge it: {cause}")),
        },
    }
}

fn read_args(file: &Path) -> io::Result<Vec<Arguments>> {
    let text = read_saved(file)?;
    let lines = text.split(|&byte| byte == b'\n').map(words);
    Ok(lines.filter(|arguments| !arguments.is_empty()).collect())
}

fn words(line: &[u8]) -> Arguments {
    String::from_utf8_lossy(&tidy(line))
        .split_whitespace()
        .map(String::from)
        .collect()
}

fn the_answer(case: &Case) -> Result<&Path, String> {
    let (first, others) = match case.answers.split_first() {
        Some(answers) => answers,
        None => {
            let name = case
                .usual_answer
                .file_name()
                .map_or(&*case.usual_answer, Path::new);
            return Err(format!("missing {}", name.display()));
        }
    };
    for other in others {
        let both = format!(
            "the answer files {} and {}",
            first.display(),
            other.display()
        );
        match compare::agree(first, other) {
            Ok(true) => {}
            Ok(false) => return Err(format!("{both} disagree")),
            Err(cause) => return Err(format!("cannot compare {both}: {cause}")),
        }
    }
    Ok(first)
}
