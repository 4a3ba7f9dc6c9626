//! What follows a failed test: saving it, shrinking it and explaining it.

use super::explain;
use super::failure::Failure;
use super::saved::Saved;
use super::tester::Tester;
use crate::io::error::Error;
use crate::judge::process;
use crate::judge::report::Report;
use crate::judge::verdict::{Outcome, Verdict};
use crate::tools::generate::Test;

pub struct FollowUp<'a> {
    pub tester: &'a Tester,
    pub test: &'a Test,
    pub report: &'a mut Report,
}

impl FollowUp<'_> {
    pub fn run(mut self, mut failure: Failure) -> Result<(), Error> {
        let saved = Saved::new(self.tester.job, self.test)?;
        saved.add("case", &failure)?;
        let mut is_repeatable = self.run_again(&failure)?.verdict != Verdict::Accepted;

        let mut files = "the input as case.in";
        if failure.fault.is_in_the_logic() {
            let shrunk = self.tester.shrink(self.test, &failure, self.report)?;
            failure = shrunk.smallest.unwrap_or(failure);
            saved.add("small", &failure)?;
            files = "the small input as small.in and the original as case.in";
            if process::interrupted() {
                return self.say_where(saved, files);
            }
            is_repeatable &= self.show_smallest(&mut failure)?;
            if shrunk.ran_out_of_time {
                self.report
                    .line("Shrinking ran out of time, so a smaller input may fail too.")?;
            }
        }
        self.explain(&failure, is_repeatable)?;
        self.say_where(saved, files)
    }

    fn say_where(self, saved: Saved, files: &str) -> Result<(), Error> {
        let folder = saved.finish()?;
        self.report.line(&format!(
            "Saved {files} in {}; to try it again, give that folder to fixedset test",
            folder.display()
        ))
    }

    fn run_again(&self, failure: &Failure) -> Result<Outcome, Error> {
        self.tester.try_case(&failure.input, &failure.answer)
    }

    /// Returns whether it failed again.
    fn show_smallest(&mut self, smallest: &mut Failure) -> Result<bool, Error> {
        // Only now that the large inputs are gone from our memory can the solution's be measured.
        let again = self.run_again(smallest)?;
        smallest.outcome.peak_bytes = again.peak_bytes;
        let label = format!("shrunk to {} bytes", smallest.input.len());
        self.report.show(&label, &smallest.outcome)?;
        smallest.show_texts(self.report)?;
        Ok(again.verdict != Verdict::Accepted)
    }

    fn explain(&mut self, failure: &Failure, is_repeatable: bool) -> Result<(), Error> {
        for line in explain::lines(self.tester, self.test, failure, is_repeatable)? {
            self.report.line(&line)?;
        }
        Ok(())
    }
}
