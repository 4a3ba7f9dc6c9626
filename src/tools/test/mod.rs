//! `fixedset test`: a local judge for any test archive.

pub mod args;
pub mod bounds;
pub mod cases;
pub mod layouts;
mod plan;
pub mod repeats;
mod skipped;

use self::args::Parser;
use self::plan::{Plan, Step};
use self::repeats::Repeats;
use crate::catalog::{Job, SolveCommand, Task};
use crate::io::error::Error;
use crate::judge::allowance::{tell_gaps_in_strictness, Allowance};
use crate::judge::compare::differences;
use crate::judge::{
    examples, not_judged, NoVerdict, Outcome, Report, Rules, Runner, Sanitizer, Solution, Stage,
    Trial, Verdict,
};
use std::path::PathBuf;

pub struct TestCommand {
    pub paths: Vec<PathBuf>,
    pub rules: Rules,
    /// The task of all the cases, whatever their `args` files say.
    pub task: Option<Job>,
    /// Whether to leave out the cases whose `args` file names a task other than `task`.
    pub skips_other_tasks: bool,
    /// The tasks that the user may have meant, but did not name.
    pub other_tasks: Vec<&'static Task>,
    /// How many times each case is run, whatever its folder says.
    pub repeats: Option<u64>,
    /// Set by `scripts/run-samples.sh`, whose labels start from its checkout.
    pub checkout: Option<PathBuf>,
    pub parse_args: Parser,
}

impl TestCommand {
    /// Returns the exit code.
    pub fn run(&self) -> Result<u8, Error> {
        let plan = match Plan::new(self) {
            Ok(plan) => plan,
            Err(message) => return Ok(not_judged(&message)),
        };
        let runner = match Runner::new(self.rules.clone(), plan.judge()) {
            Ok(runner) => runner,
            Err(message) => return Ok(not_judged(&message)),
        };
        for task in plan.tasks() {
            tell_gaps_in_strictness(&self.rules, task);
        }
        let mut report = Report::new();
        report.is_brief = self.checkout.is_some();
        let sanitizer = Sanitizer::default();
        let mut repeats = Repeats::new(self.repeats);
        let judges_itself = matches!(self.rules.solution, Solution::Ourselves);
        let mut first_failure = None;
        for step in &plan.steps {
            let run = match step {
                Step::Judge(run) => run,
                Step::Refuse { label, reason } => {
                    report.refuse(label, reason)?;
                    continue;
                }
            };
            let arguments = run.command.as_ref().map(SolveCommand::arguments);
            let trial = Trial {
                input: &run.input,
                answer: &run.answer,
                task: run.task(),
                allowance: Allowance::new(&self.rules, run.task()),
                arguments: &arguments.unwrap_or_default(),
            };
            let run_once = || judge_once(trial, &runner, &sanitizer);
            let mut outcome = match repeats.judge(&run.input, run_once) {
                Ok(outcome) => outcome,
                Err(NoVerdict::BadCase(reason)) => {
                    report.refuse(&run.label, &reason)?;
                    continue;
                }
                Err(NoVerdict::Stopped(error)) => return Err(error),
            };
            match outcome.stage {
                Stage::Shell(advice) => outcome.details.push(advice.to_string()),
                Stage::Runtime(advice) => return report.give_up(&outcome, advice),
                Stage::Checks | Stage::Solving => {}
            }
            let has_failed =
                outcome.verdict != Verdict::Accepted && outcome.stage == Stage::Solving;
            if let Some(task) = run.task().filter(|_| has_failed && !judges_itself) {
                let note = bounds::note(&run.input, &run.answer, task);
                outcome.details.extend(note);
            }
            report.count(&run.label, &outcome, &trial.allowance);
            report.show(&run.label, &outcome)?;
            // With no task named, a slow solution is not worth a slow search for its task.
            let may_be_for_another_task = outcome.verdict.is_in_the_logic() || trial.task.is_some();
            if has_failed && may_be_for_another_task && first_failure.is_none() {
                first_failure = Some((trial.task, self.tasks_that_accept(trial, &runner)));
            }
        }
        if let Some((task, accepting)) = first_failure.filter(|_| !judges_itself) {
            // A solution that has passed cases is for their task, which may have a checker.
            let others = match report.passed {
                0 => &self.other_tasks,
                _ => &accepting,
            };
            examples::suggest_tasks(&runner, task, others, &mut report)?;
        }
        report.lines(plan.skipped.lines())?;
        if judges_itself && !plan.tasks().is_empty() {
            report.line("You named no solution, so fixedset judged itself. To judge yours, add its source file.")?;
        }
        report.finish()
    }

    /// The tasks whose checkers accept the latest output. There are none if the case names its task.
    fn tasks_that_accept(&self, trial: Trial, runner: &Runner) -> Vec<&'static Task> {
        let accepts = |&task: &&'static Task| {
            let task = Some(task);
            let found = differences(Trial { task, ..trial }, &runner.output(), &self.rules);
            found.map_or(false, |found| found.is_empty())
        };
        let mut tasks = self.other_tasks.clone();
        tasks.retain(|task| trial.task.is_none() && task.format.checker().is_some());
        tasks.retain(accepts);
        tasks
    }
}

fn judge_once(trial: Trial, runner: &Runner, sanitizer: &Sanitizer) -> Result<Outcome, NoVerdict> {
    let mut outcome = runner.judge(trial)?;
    runner.add_what_is_shown_once(&mut outcome);
    if let Some(finding) = sanitizer.locate(runner, trial, &outcome)? {
        outcome.details.insert(1, finding);
    }
    Ok(outcome)
}
