//! `fixedset stress`: finds, shrinks and saves a test that breaks a solution.

pub mod batches;
mod candidates;
mod cause;
mod edit;
mod experiments;
mod explain;
mod failure;
mod follow_up;
mod pace;
mod rate;
mod saved;
mod shrink;
mod tester;

use self::batches::{batches, Batch};
use self::follow_up::FollowUp;
use self::pace::Pace;
use self::tester::Tester;
use crate::catalog::{Job, Shape, Task};
use crate::io::error::Error;
use crate::judge::allowance::tell_gaps_in_strictness;
use crate::judge::{not_judged, process, Outcome, Report, Rules, Runner, Stage, Verdict};
use crate::tools::generate::kinds::Kind;
use crate::tools::generate::Test;

/// The seed of each kind's first test, unless the user gives another.
pub const FIRST_SEED: u64 = 1;

pub enum BatchEnd {
    Passed,
    Failed,
    /// It failed for a reason that every other test would show too.
    Hopeless,
}

pub struct StressCommand {
    pub job: Job,
    /// The tasks that the user may have meant, but did not name.
    pub other_tasks: Vec<&'static Task>,
    pub rules: Rules,
    pub kinds: Vec<&'static Kind>,
    /// In place of each kind's own number.
    pub rounds: Option<u64>,
    /// It gives the largest size, the first seed and the colliding pairs.
    pub largest: Test,
    /// The `--against` options, as they go into a command line.
    pub against: String,
    /// After a failure only its kind is dropped.
    pub keeps_going: bool,
}

impl StressCommand {
    /// Returns the exit code.
    pub fn run(&self) -> Result<u8, Error> {
        let tester = match Runner::new(self.rules.clone(), self.job.task.judge) {
            Ok(runner) => Tester::new(self.job, runner),
            Err(message) => return Ok(not_judged(&message)),
        };
        tell_gaps_in_strictness(&self.rules, Some(self.job.task));
        let mut report = Report::new();
        // A sanitizer is likely to say the same of every test.
        let mut has_shown_warning = false;
        // The first test of each batch that failed. No two are of one kind.
        let mut failures: Vec<&Test> = Vec::new();
        let batches = batches(&self.kinds, self.rounds, &self.largest);
        for (index, batch) in batches.iter().enumerate() {
            let Test { kind, size, .. } = batch.first;
            if failures.iter().all(|old| old.kind.name != kind.name) {
                match self.run_batch(batch, &tester, &mut report, &mut has_shown_warning)? {
                    BatchEnd::Passed => {}
                    BatchEnd::Failed => failures.push(&batch.first),
                    BatchEnd::Hopeless => break,
                }
            }
            let may_go_on =
                failures.is_empty() || (self.keeps_going && failures.len() < self.kinds.len());
            if !may_go_on || process::interrupted() {
                break;
            }
            let mut later = batches[index + 1..].iter();
            let size_is_done = later.all(|batch| batch.first.size > size);
            let size_is_ok = failures.iter().all(|old| old.size != size);
            if size_is_done && size_is_ok && !report.is_on_terminal {
                report.line(&format!("size {size}: ok"))?;
            }
        }
        if report.failed == 0 && !process::interrupted() {
            let language = self.rules.solution.language();
            report.line(&report.worst.beside(self.job.task.limits, language))?;
            report.line(self.what_was_not_checked())?;
            if let Shape::Keys { with_values: false } = self.job.task.format.shape {
                try_no_keys(&tester, &mut report)?;
            }
        } else {
            // The slowest test tells nothing about a failure.
            report.is_brief = true;
        }
        report.finish()
    }

    fn what_was_not_checked(&self) -> &'static str {
        let shape = self.job.task.format.shape;
        if matches!(shape, Shape::Keys { .. }) {
            "Only the answers were checked, not the method: a sorted array passes too."
        } else if shape.is_for_a_dynamic_table() {
            "Only the answers were checked, not the method: a library's map passes too."
        } else if self.against.is_empty() {
            "A hash with a fixed base that is not in our list passes too; to test yours, add \
             --against BASE:MODULUS."
        } else {
            "Only the hashes that --against names were attacked, so another fixed base passes too."
        }
    }

    fn run_batch(
        &self,
        batch: &Batch,
        tester: &Tester,
        report: &mut Report,
        has_shown_warning: &mut bool,
    ) -> Result<BatchEnd, Error> {
        for test in batch.tests() {
            let (size, kind, passed) = (test.size, test.kind.name, report.passed);
            report.progress(&format!("size {size}, {kind}: {passed} passed"))?;
            let outcome = tester.try_test(&test)?;
            report.count(&label(&test), &outcome, &tester.allowance);
            if let Stage::Shell(advice) | Stage::Runtime(advice) = outcome.stage {
                return report.give_up(&outcome, advice);
            }
            if outcome.verdict != Verdict::Accepted {
                return self.follow_up(&test, outcome, tester, report);
            }
            if !outcome.details.is_empty() && !*has_shown_warning {
                self.show(&test, &outcome, report)?;
                *has_shown_warning = true;
            }
        }
        Ok(BatchEnd::Passed)
    }

    /// Shows a failure. Only one that its input caused is worth saving and shrinking.
    fn follow_up(
        &self,
        test: &Test,
        mut outcome: Outcome,
        tester: &Tester,
        report: &mut Report,
    ) -> Result<BatchEnd, Error> {
        tester.runner.add_what_is_shown_once(&mut outcome);
        if outcome.stage == Stage::Checks {
            report.show(&label(test), &outcome)?;
            let mut failure = tester.latest_failure(outcome)?;
            tester.measure(&mut failure, tester.allowance.seconds)?;
            report.line(&explain::how_often(test, &failure, Pace::Unclear))?;
            report.lines(tester.locate(&failure)?)?;
            report.line("That check does not depend on the input, so no case was saved.")?;
            return Ok(BatchEnd::Hopeless);
        }
        self.show(test, &outcome, report)?;
        let follow_up = FollowUp {
            tester,
            test,
            report,
            original: tester.latest_failure(outcome)?,
            small: None,
        };
        follow_up.run(&self.other_tasks)
    }

    fn show(&self, test: &Test, outcome: &Outcome, report: &mut Report) -> Result<(), Error> {
        report.show(&label(test), outcome)?;
        let is_aimed = test.kind.plants_pairs();
        let against = if is_aimed { &self.against } else { "" };
        let (task, kind) = (self.job.name(), test.kind.name);
        report.line(&format!(
            "Regenerate it with: fixedset gen {task} --kind {kind} --size {} --seed {}{against}",
            test.size, test.seed
        ))
    }
}

/// No test has n = 0, since the statement rules it out. So a failure here is only a note.
fn try_no_keys(tester: &Tester, report: &mut Report) -> Result<(), Error> {
    tester.load(b"0\n\n1\n1\n", b"No\n")?;
    let outcome = tester.run_within(tester.allowance.seconds)?;
    if outcome.verdict == Verdict::Accepted {
        return Ok(());
    }
    report.line(explain::NO_KEYS)?;
    let failure = tester.latest_failure(outcome)?;
    report.details(&failure.outcome.details)?;
    report.details(&tester.locate(&failure)?)
}

fn label(test: &Test) -> String {
    format!("{}, size {}, seed {}", test.kind.name, test.size, test.seed)
}
