//! What follows a failed test: measuring it, shrinking it, explaining it and saving it.

use super::candidates::Candidates;
use super::cause::{self, TINY_SIZE};
use super::experiments::Experiments;
use super::explain;
use super::failure::Failure;
use super::pace::{pace_at_the_size_of, Pace};
use super::saved::save;
use super::shrink::{shrink, Stop};
use super::tester::Tester;
use crate::catalog::Task;
use crate::io::error::{tell, Error};
use crate::judge::examples::diagnose;
use crate::judge::process;
use crate::judge::report::Report;
use crate::judge::verdict::Verdict;
use crate::tools::generate::kinds::Target;
use crate::tools::generate::Test;

pub struct FollowUp<'a> {
    tester: &'a Tester,
    test: &'a Test,
    report: &'a mut Report,
    original: Failure,
    /// The smallest input so far that fails in the same way.
    small: Option<Failure>,
}

impl<'a> FollowUp<'a> {
    pub fn new(
        tester: &'a Tester,
        test: &'a Test,
        report: &'a mut Report,
        original: Failure,
    ) -> Self {
        FollowUp {
            tester,
            test,
            report,
            original,
            small: None,
        }
    }

    /// Returns whether the input is to blame. It is not if the solution is for one of `other_tasks`.
    pub fn run(mut self, other_tasks: &[&'static Task]) -> Result<bool, Error> {
        let examined = match self.is_for_another_task(other_tasks) {
            Ok(true) => return Ok(false),
            Ok(false) => self.examine(),
            Err(error) => Err(error),
        };
        // Whatever has stopped the examination, such as Ctrl-C, the failure is worth keeping.
        match save(
            self.tester.job,
            self.test,
            &self.original,
            self.small.as_ref(),
        ) {
            Ok(folder) => {
                let command = self.tester.runner.rules.test_command(&folder);
                self.report.line(&format!("To try it again: {command}"))?;
            }
            Err(message) => tell(&format_args!("warning: {message}")),
        }
        match examined {
            Err(error) if !process::interrupted() => Err(error),
            _ => Ok(true),
        }
    }

    fn is_for_another_task(&mut self, other_tasks: &[&'static Task]) -> Result<bool, Error> {
        // A solution that has passed tests of this task is for this task.
        if self.report.passed > 0 || self.report.failed > 1 {
            return Ok(false);
        }
        let diagnosis = diagnose(&self.tester.runner, Some(self.test.task), other_tasks)?;
        for line in &diagnosis.lines {
            self.report.line(line)?;
        }
        if diagnosis.solves_another_task {
            self.report
                .line("No case was saved, since the solution seems to be for another task.")?;
        }
        Ok(diagnosis.solves_another_task)
    }

    fn examine(&mut self) -> Result<(), Error> {
        self.tester
            .measure(&mut self.original, self.tester.allowance.seconds)?;
        let mut pace = Pace::Unclear;
        if self.original.outcome.verdict.is_in_the_logic() {
            self.shrink_a_mistake()?;
        } else if self.original.outcome.verdict == Verdict::TimeLimit && self.report.passed > 0 {
            pace = pace_at_the_size_of(self.test, self.tester)?;
            // An attack on a hash table is slow only because it is large.
            let is_an_attack = matches!(self.test.kind.target, Target::Container { .. })
                && self.test.size > TINY_SIZE;
            if matches!(pace, Pace::Quick { .. }) && !is_an_attack {
                self.shrink_an_endless_run(pace)?;
            }
        }
        let failure = self.small.as_ref().unwrap_or(&self.original);
        if let Some(small) = &self.small {
            if small.input != self.original.input {
                self.report.show(
                    &format!("shrunk to {} bytes", small.input.len()),
                    &small.outcome,
                )?;
            }
        }
        failure.show_texts(self.report)?;
        self.report.line(&explain::how_often(failure))?;

        let experiments = Experiments {
            tester: self.tester,
            test: self.test,
            failure,
            input: failure.parse(&self.tester.outline),
        };
        let cause = cause::diagnose(&experiments, pace)?;
        self.report
            .line(&explain::hint(cause, self.test, failure))?;
        match self.test.task.constraints.doubt {
            Some(doubt) if experiments.passes_without(doubt.about)? => self.report.line(doubt.note),
            _ => Ok(()),
        }
    }

    fn shrink_a_mistake(&mut self) -> Result<(), Error> {
        let mut candidates = Candidates::new(self.tester, self.test, &self.original, Pace::Unclear);
        let shrunk = self.shrink(&mut candidates);
        let small = self
            .small
            .insert(candidates.smallest.unwrap_or_else(|| self.original.clone()));
        shrunk?;
        if small.input == self.original.input {
            return Ok(());
        }
        self.tester.measure(small, self.tester.allowance.seconds)
    }

    /// The small input counts only if it breaks the full limit too.
    fn shrink_an_endless_run(&mut self, pace: Pace) -> Result<(), Error> {
        let mut candidates = Candidates::new(self.tester, self.test, &self.original, pace);
        self.shrink(&mut candidates)?;
        let mut small = match candidates.smallest.take() {
            Some(small) => small,
            None => return Ok(()),
        };
        let short_limit = candidates.time_limit(small.input.len());
        self.tester.measure(&mut small, short_limit)?;
        let (_, outcome) = self.tester.look_for(&small)?;
        if outcome.verdict == Verdict::TimeLimit {
            self.small = Some(Failure { outcome, ..small });
        }
        Ok(())
    }

    fn shrink(&mut self, candidates: &mut Candidates) -> Result<(), Error> {
        let input = self.original.parse(&self.tester.outline);
        match shrink(
            input,
            self.test.task.constraints.rules,
            candidates,
            self.report,
        ) {
            Ok(()) => Ok(()),
            Err(Stop::OutOfTime) => self
                .report
                .line("Shrinking ran out of time, so a smaller input may fail too."),
            Err(Stop::Error(error)) => Err(error),
        }
    }
}
