//! What follows a failed test: measuring it, shrinking it, explaining it and saving it.

use super::candidates::Candidates;
use super::cause::{self, TINY_SIZE};
use super::experiments::Experiments;
use super::explain;
use super::failure::Failure;
use super::pace::{pace_at_the_size_of, Pace};
use super::saved::save;
use super::shrink::shrink;
use super::tester::Tester;
use super::BatchEnd;
use crate::catalog::Task;
use crate::io::error::{tell, Error};
use crate::judge::examples::suggest_tasks;
use crate::judge::{process, Report, Verdict};
use crate::tools::generate::kinds::Target;
use crate::tools::generate::Test;

const FOR_ANOTHER_TASK: &str =
    "No case was saved, since the solution seems to be for another task.";

pub struct FollowUp<'a> {
    pub tester: &'a Tester,
    pub test: &'a Test,
    pub report: &'a mut Report,
    pub original: Failure,
    /// The smallest input so far that fails in the same way.
    pub small: Option<Failure>,
}

impl FollowUp<'_> {
    /// Nothing is saved if the solution is for one of `other_tasks`.
    pub fn run(mut self, other_tasks: &[&'static Task]) -> Result<BatchEnd, Error> {
        let examined = match self.is_for_another_task(other_tasks) {
            Ok(true) => {
                self.report.line(FOR_ANOTHER_TASK)?;
                return Ok(BatchEnd::Hopeless);
            }
            Ok(false) => self.examine(),
            Err(error) => Err(error),
        };
        // Whatever has stopped the examination, such as Ctrl-C, the failure is worth keeping.
        let small = self.small.as_ref();
        match save(self.tester.job, self.test, &self.original, small) {
            Ok(folder) => {
                let command = self.tester.runner.rules.test_command(&folder);
                self.report.line(&format!("To try it again: {command}"))?;
            }
            Err(message) => tell(&format_args!("warning: {message}")),
        }
        match examined {
            Err(error) if !process::interrupted() => Err(error),
            _ => Ok(BatchEnd::Failed),
        }
    }

    fn is_for_another_task(&mut self, other_tasks: &[&'static Task]) -> Result<bool, Error> {
        // A solution that has passed tests of this task is for this task.
        let is_first = self.report.passed + self.report.failed == 1;
        let task = Some(self.test.task);
        Ok(is_first && suggest_tasks(&self.tester.runner, task, other_tasks, self.report)?)
    }

    fn examine(&mut self) -> Result<(), Error> {
        let FollowUp { tester, test, .. } = *self;
        let verdict = self.original.outcome.verdict;
        let pace = match verdict {
            Verdict::TimeLimit if self.report.passed > 0 => pace_at_the_size_of(test, tester)?,
            _ => Pace::Unclear,
        };
        // An attack on a hash table is slow only because it is large.
        let is_an_attack =
            matches!(test.kind.target, Target::Container { .. }) && test.size > TINY_SIZE;
        if verdict.is_in_the_logic() || (pace.is_quick() && !is_an_attack) {
            self.shrink(pace)?;
        } else {
            tester.measure(&mut self.original, tester.allowance.seconds)?;
        }
        let failure = self.small.as_ref().unwrap_or(&self.original);
        if failure.input != self.original.input {
            let label = format!("shrunk to {} bytes", failure.input.len());
            self.report.show(&label, &failure.outcome)?;
        }
        failure.show_texts(self.report)?;
        self.report.line(&explain::how_often(test, failure, pace))?;

        let experiments = Experiments {
            tester,
            test,
            failure,
            input: failure.parse(&tester.outline),
        };
        let cause = cause::diagnose(&experiments, pace)?;
        self.report
            .lines(explain::hint(cause, test, failure).lines())?;
        match test.task.constraints.doubt {
            Some(doubt) if experiments.passes_without(doubt.about)? => self.report.line(doubt.note),
            _ => Ok(()),
        }
    }

    fn shrink(&mut self, pace: Pace) -> Result<(), Error> {
        let FollowUp { tester, test, .. } = *self;
        let mut candidates = Candidates::new(tester, test, &mut self.original, pace)?;
        let input = self.original.parse(&tester.outline);
        let rules = test.task.constraints.rules;
        let mut result = shrink(input, rules, &mut candidates, self.report);
        if candidates.smallest.input != self.original.input {
            result = result.and_then(|()| candidates.measure_smallest());
        }
        let small = candidates.smallest;
        if small.outcome.verdict != Verdict::TimeLimit {
            // Even after Ctrl-C, what was gained is kept.
            self.small = Some(small);
            return result;
        }
        result?;
        // It has broken a short limit, and must break the full one too.
        tester.load(&small.input, &small.answer)?;
        let (rate, outcome) = tester.look_for(&small)?;
        self.small = (rate.failed > 0).then_some(Failure { outcome, ..small });
        Ok(())
    }
}
