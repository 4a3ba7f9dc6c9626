//! Judges the solution on an input that has no answer file, against this program's own answer.

use super::failure::Failure;
use super::rate::MEASURING_TIME;
use crate::catalog::{Bound, Job, Outline};
use crate::io::error::Error;
use crate::judge::{
    repeat, trouble, until_it_fails, Allowance, Outcome, ParsedInput, Rate, Runner, Sanitizer,
    Trial,
};
use crate::tools::generate::cases::{solve, write_case};
use crate::tools::generate::Test;
use crate::tools::test::bounds::first_broken;
use std::fs;
use std::path::PathBuf;

pub struct Tester {
    pub job: Job,
    pub outline: Outline,
    pub runner: Runner,
    pub allowance: Allowance,
    sanitizer: Sanitizer,
    /// The files of the latest case.
    input: PathBuf,
    answer: PathBuf,
}

impl Tester {
    pub fn new(job: Job, runner: Runner) -> Tester {
        Tester {
            job,
            outline: Outline::of(job.task.format.shape),
            allowance: Allowance::new(&runner.rules, Some(job.task)),
            input: runner.scratch.file("case.in"),
            answer: runner.scratch.file("case.out"),
            sanitizer: Sanitizer::default(),
            runner,
        }
    }

    pub fn try_test(&self, test: &Test) -> Result<Outcome, Error> {
        self.load_test(test)?;
        self.run_within(self.allowance.seconds)
    }

    /// Makes it the latest case.
    pub fn load_test(&self, test: &Test) -> Result<(), Error> {
        write_case(self.job, test, &self.input, &self.answer).map_err(trouble)
    }

    /// Makes the input the latest case, and returns its length. Returns `None` instead if it is
    /// malformed, or if it breaks the judge's constraints although `test` keeps to them.
    pub fn load_edited(&self, input: &ParsedInput, test: &Test) -> Result<Option<usize>, Error> {
        let text = input.text();
        let mut answer = Vec::new();
        match solve(self.job, &mut text.as_bytes(), &mut answer) {
            Err(Error::Input { .. } | Error::Refused { .. }) => return Ok(None),
            result => result?,
        }
        // Only `--size` makes a test too large, and an edit makes it no larger.
        let broken = first_broken(input, test.task, &answer);
        let is_valid = matches!(broken, None | Some(Bound::Sizes));
        if !is_valid && !test.kind.is_beyond_the_judge() {
            return Ok(None);
        }
        self.load(text.as_bytes(), &answer)?;
        Ok(Some(text.len()))
    }

    pub fn load(&self, input: &[u8], answer: &[u8]) -> Result<(), Error> {
        fs::write(&self.input, input).map_err(trouble)?;
        fs::write(&self.answer, answer).map_err(trouble)
    }

    /// Runs the failure's input again and again, for up to `seconds` each time, to learn its rate.
    pub fn measure(&self, failure: &mut Failure, seconds: f64) -> Result<(), Error> {
        self.load(&failure.input, &failure.answer)?;
        let is_measured = |rate: Rate| rate.with_the_first_failure().is_measured();
        let (rate, _) = self.repeat(failure, seconds, is_measured)?;
        failure.rate = rate.with_the_first_failure();
        Ok(())
    }

    /// Gives the latest case as many runs as the failure needs to show, if they are quick to make.
    pub fn look_for(&self, failure: &Failure) -> Result<(Rate, Outcome), Error> {
        let is_enough = until_it_fails(failure.repeats());
        self.repeat(failure, self.allowance.seconds, is_enough)
    }

    /// Repeats the latest case, with a limit of `seconds` for each run.
    pub fn repeat(
        &self,
        sought: &Failure,
        seconds: f64,
        is_enough: impl Fn(Rate) -> bool,
    ) -> Result<(Rate, Outcome), Error> {
        let run = || self.run_within(seconds);
        repeat(run, Some(&sought.outcome), is_enough, MEASURING_TIME)
    }

    /// Judges the solution on the latest case, with this time limit.
    pub fn run_within(&self, seconds: f64) -> Result<Outcome, Error> {
        let mut trial = self.trial();
        trial.allowance.seconds = seconds;
        Ok(self.runner.judge(trial)?)
    }

    /// The file, line and fault, if the failure is a crash that a sanitizer explains.
    pub fn locate(&self, failure: &Failure) -> Result<Option<String>, Error> {
        self.load(&failure.input, &failure.answer)?;
        let Failure { outcome, .. } = failure;
        Ok(self.sanitizer.locate(&self.runner, self.trial(), outcome)?)
    }

    fn trial(&self) -> Trial<'_> {
        Trial {
            input: &self.input,
            answer: &self.answer,
            task: Some(self.job.task),
            allowance: self.allowance,
            arguments: &[],
        }
    }

    /// The latest case, which ended with `outcome`.
    pub fn latest_failure(&self, outcome: Outcome) -> Result<Failure, Error> {
        let output = match self.runner.output() {
            file if file.is_file() => fs::read(file).map_err(trouble)?,
            _ => Vec::new(),
        };
        Ok(Failure {
            input: fs::read(&self.input).map_err(trouble)?,
            answer: fs::read(&self.answer).map_err(trouble)?,
            output,
            outcome,
            rate: Rate::default().with_the_first_failure(),
        })
    }
}
