//! What follows a failed test: measuring it, shrinking it, explaining it and saving it.

use super::explain;
use super::failure::Failure;
use super::saved::save;
use super::tester::Tester;
use crate::catalog::Task;
use crate::io::error::{tell, Error};
use crate::judge::examples::diagnose;
use crate::judge::process;
use crate::judge::report::Report;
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
        self.tester.measure(&mut self.original)?;
        if self.original.fault.is_in_the_logic() {
            let shrunk = self.tester.shrink(self.test, &self.original, self.report)?;
            let small = self
                .small
                .insert(shrunk.smallest.unwrap_or_else(|| self.original.clone()));
            self.tester.measure(small)?;
            self.report.show(
                &format!("shrunk to {} bytes", small.input.len()),
                &small.outcome,
            )?;
            small.show_texts(self.report)?;
            if shrunk.ran_out_of_time {
                self.report
                    .line("Shrinking ran out of time, so a smaller input may fail too.")?;
            }
        }
        let failure = self.small.as_ref().unwrap_or(&self.original);
        for line in explain::lines(self.tester, self.test, failure)? {
            self.report.line(&line)?;
        }
        Ok(())
    }
}
