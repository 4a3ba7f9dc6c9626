//! `fixedset test`: a local judge for any test archive.

pub mod args;
pub mod bounds;
pub mod cases;
pub mod layouts;
mod plan;
pub mod repeats;
mod skipped;

use self::args::Parser;
use self::plan::{Plan, PlannedCase, Step};
use self::repeats::Repeats;
use crate::catalog::{Job, SolveCommand, Task};
use crate::io::error::Error;
use crate::judge::allowance::{tell_gaps_in_strictness, Allowance};
use crate::judge::compare::{differences, CaseFiles};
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
            let allowance = Allowance::new(&self.rules, run.task());
            let mut outcome = match judge(run, allowance, &runner, &sanitizer, &mut repeats) {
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
                outcome
                    .details
                    .extend(bounds::note(&run.input, &run.answer, task));
            }
            report.count(&run.label, &outcome, &allowance);
            report.show(&run.label, &outcome)?;
            if may_be_the_wrong_task(run, &outcome) {
                first_failure
                    .get_or_insert_with(|| (run.task(), self.tasks_that_accept(run, &runner)));
            }
        }
        if let Some((task, accepting)) = first_failure {
            // A solution that has passed cases is for their task, which may have a checker.
            let others = if report.passed > 0 {
                &accepting
            } else {
                &self.other_tasks
            };
            if !judges_itself {
                examples::suggest_tasks(&runner, task, others, &mut report)?;
            }
        }
        report.lines(plan.skipped.lines())?;
        if judges_itself && !plan.tasks().is_empty() {
            report.line("You named no solution, so fixedset judged itself. To judge yours, add its source file.")?;
        }
        report.finish()
    }

    /// The tasks whose checkers accept the latest output. There are none if the case names its task.
    fn tasks_that_accept(&self, case: &PlannedCase, runner: &Runner) -> Vec<&'static Task> {
        let files = CaseFiles {
            input: &case.input,
            answer: &case.answer,
            output: &runner.output(),
        };
        let mut tasks = self.other_tasks.clone();
        tasks.retain(|task| case.task().is_none() && task.format.checker.is_some());
        tasks.retain(|&task| {
            differences(files, Some(task), &self.rules).map_or(false, |found| found.is_empty())
        });
        tasks
    }
}

fn may_be_the_wrong_task(run: &PlannedCase, outcome: &Outcome) -> bool {
    match outcome.verdict {
        Verdict::Accepted => false,
        _ if outcome.stage != Stage::Solving => false,
        Verdict::WrongAnswer | Verdict::RuntimeError(_) => true,
        // Cases with no task are the user's own choice, and a slow solution would be slow to search.
        _ => run.task().is_some(),
    }
}

fn judge(
    run: &PlannedCase,
    allowance: Allowance,
    runner: &Runner,
    sanitizer: &Sanitizer,
    repeats: &mut Repeats,
) -> Result<Outcome, NoVerdict> {
    let trial = Trial {
        input: &run.input,
        answer: &run.answer,
        task: run.task(),
        allowance,
        arguments: &run
            .command
            .as_ref()
            .map_or(Vec::new(), SolveCommand::arguments),
    };
    let run_once = || {
        let mut outcome = runner.judge(trial)?;
        runner.add_what_is_shown_once(&mut outcome);
        if let Some(finding) = sanitizer.locate(runner, trial, &outcome)? {
            outcome.details.insert(1, finding);
        }
        Ok(outcome)
    };
    repeats.judge(&run.input, run_once)
}
