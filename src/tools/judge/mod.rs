//! `fixedset test`: a local judge for any test archive.

pub mod allowance;
pub mod args;
pub mod cases;
mod compare;
mod contrast;
pub mod layouts;
mod lines;
mod mirror;
mod own_files;
mod plan;
pub mod report;
pub mod runner;
mod scratch;
mod side_by_side;
pub mod solution;
pub mod stderr;
mod worst;

use self::allowance::{gaps_in_strictness, Allowance};
use self::args::{Line, Parser};
use self::cases::Case;
use self::plan::{Plan, Step};
use self::report::Report;
use self::runner::{Rules, Runner, Trial};
use self::solution::Solution;
use crate::catalog::job::Job;
use crate::catalog::solving::Solving;
use crate::catalog::Task;
use crate::io::error::{tell, Error};
use crate::tools::terminal::escape;
use std::io;
use std::path::{Path, PathBuf};

pub struct Judging {
    pub paths: Vec<PathBuf>,
    pub rules: Rules,
    /// The task of all the cases, whatever their `args` files say.
    pub task: Option<Job>,
    /// Except that the cases whose `args` file names another task are left out.
    pub skips_other_tasks: bool,
    /// Set by `scripts/run-samples.sh`, whose labels start from its checkout.
    pub checkout: Option<PathBuf>,
    pub parse_args: Parser,
}

impl Judging {
    /// Returns the exit code.
    pub fn run(&self) -> Result<u8, Error> {
        let plan = match Plan::new(self) {
            Ok(plan) => plan,
            Err(message) => {
                tell(&message);
                return Ok(2);
            }
        };
        let runner = match Runner::new(self.rules.clone()) {
            Ok(runner) => runner,
            Err(not_ready) => return not_ready.report(),
        };
        for task in self.tasks(&plan) {
            for gap in gaps_in_strictness(&self.rules, task) {
                tell(&format_args!("note: {gap}"));
            }
        }
        let mut report = Report::new();
        report.is_brief = self.checkout.is_some();
        for step in &plan.steps {
            match step {
                Step::Judge { case, lines } => self.judge(case, lines, &runner, &mut report)?,
                Step::Refuse { path, reason } => report.refuse(&self.label(path), reason)?,
            }
        }
        match plan.skipped.len() {
            0 => {}
            1 => report.line("Skipped 1 folder whose args file names another task.")?,
            count => report.line(&format!(
                "Skipped {count} folders whose args files name other tasks."
            ))?,
        }
        report.finish()
    }

    /// The tasks of the cases, each once. `None` stands for one that is not known.
    fn tasks(&self, plan: &Plan) -> Vec<Option<&'static Task>> {
        let mut tasks = Vec::new();
        for step in &plan.steps {
            if let Step::Judge { lines, .. } = step {
                let task = self.runs(lines).first().map(|line| line.solving.job.task);
                if !tasks.contains(&task) {
                    tasks.push(task);
                }
            }
        }
        tasks
    }

    fn label(&self, path: &Path) -> String {
        let mut starts = self.checkout.as_deref().into_iter().chain([Path::new(".")]);
        let shown = match starts.find_map(|start| path.strip_prefix(start).ok()) {
            Some(rest) if rest != Path::new("") => rest,
            _ => path,
        };
        escape(&shown.to_string_lossy())
    }

    fn judge(
        &self,
        case: &Case,
        lines: &[Line],
        runner: &Runner,
        report: &mut Report,
    ) -> Result<(), Error> {
        let name = self.label(&case.input);
        if let Err(reason) = cases::require_file(&case.input) {
            return report.refuse(&name, &reason);
        }
        let answer = match the_answer(case) {
            Ok(answer) => answer,
            Err(reason) => return report.refuse(&name, &reason),
        };
        let runs = self.runs(lines);
        if runs.is_empty() {
            let trial = Trial {
                input: &case.input,
                answer,
                task: None,
                allowance: Allowance::new(&self.rules, None),
                arguments: &[],
            };
            return judge_and_report(runner, trial, &name, report);
        }
        for Line { text, solving } in &runs {
            let label = match self.rules.solution {
                Solution::Ourselves => format!("{name} ({})", escape(text)),
                _ => name.clone(),
            };
            if let Err(reason) = self.rules.solution.check_task(solving.job.task.format) {
                return report.refuse(&label, &reason);
            }
            let trial = Trial {
                input: &case.input,
                answer,
                task: Some(solving.job.task),
                allowance: Allowance::new(&self.rules, Some(solving.job.task)),
                arguments: &solving.arguments(),
            };
            judge_and_report(runner, trial, &label, report)?;
        }
        Ok(())
    }

    /// This program runs once for each line, and the user's solution only for the first. There is
    /// none if the task of the user's solution is not known.
    fn runs(&self, lines: &[Line]) -> Vec<Line> {
        let line_for = |job: Job| Line {
            text: job.name(),
            solving: Solving::plain(job),
        };
        let solution = &self.rules.solution;
        match self.task {
            Some(job) => vec![line_for(job)],
            None if lines.is_empty() => Vec::from_iter(solution.usual_job().map(line_for)),
            None if matches!(solution, Solution::Ourselves) => lines.to_vec(),
            None => lines[..1].to_vec(),
        }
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
            report.count(label, &outcome, &trial.allowance);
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
