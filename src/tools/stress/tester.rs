//! Judges the solution on an input that has no answer file, against this program's own answer.

use super::constraints;
use super::failure::Failure;
use super::rate::{Rate, MEASURING_TIME};
use crate::catalog::job::Job;
use crate::io::error::Error;
use crate::judge::allowance::Allowance;
use crate::judge::parsed_input::ParsedInput;
use crate::judge::runner::{Runner, Trial};
use crate::judge::scratch::trouble;
use crate::judge::verdict::{Outcome, Verdict};
use crate::tools::generate::cases::{solve, write_case};
use crate::tools::generate::Test;
use std::fs;
use std::path::PathBuf;
use std::time::Instant;

pub struct Tester {
    pub job: Job,
    pub runner: Runner,
    pub allowance: Allowance,
    /// The files of the latest case.
    input: PathBuf,
    answer: PathBuf,
}

impl Tester {
    pub fn new(job: Job, runner: Runner) -> Tester {
        Tester {
            job,
            allowance: Allowance::new(&runner.rules, Some(job.task)),
            input: runner.scratch.file("case.in"),
            answer: runner.scratch.file("case.out"),
            runner,
        }
    }

    pub fn try_test(&self, test: &Test) -> Result<Outcome, Error> {
        self.load_test(test)?;
        self.run()
    }

    /// Makes it the latest case.
    pub fn load_test(&self, test: &Test) -> Result<(), Error> {
        write_case(self.job, test, &self.input, &self.answer).map_err(trouble)
    }

    /// Makes it the latest case, unless it is malformed, or leaves the judge's constraints when
    /// `test` keeps to them. Returns its length.
    pub fn load_edited(&self, input: &ParsedInput, test: &Test) -> Result<Option<usize>, Error> {
        let text = input.text();
        let mut answer = Vec::new();
        match solve(self.job, &mut text.as_bytes(), &mut answer) {
            Err(Error::Input { .. } | Error::Refused { .. }) => return Ok(None),
            result => result?,
        }
        if !test.kind.is_beyond_the_judge() && !constraints::hold(input, self.job.task, &answer) {
            return Ok(None);
        }
        self.load(text.as_bytes(), &answer)?;
        Ok(Some(text.len()))
    }

    fn load(&self, input: &[u8], answer: &[u8]) -> Result<(), Error> {
        fs::write(&self.input, input).map_err(trouble)?;
        fs::write(&self.answer, answer).map_err(trouble)
    }

    /// Runs the failure's input again and again, for up to `seconds` each time, to learn its rate.
    pub fn measure(&self, failure: &mut Failure, seconds: f64) -> Result<(), Error> {
        self.load(&failure.input, &failure.answer)?;
        failure
            .rate
            .measure(|| Ok(self.run_within(seconds)?.verdict != Verdict::Accepted))
    }

    /// The first failure of the latest case in up to `rounds` runs, or as many as are quick to make.
    pub fn first_failure(&self, rounds: u64) -> Result<Option<Outcome>, Error> {
        let started = Instant::now();
        for _ in 0..rounds {
            let outcome = self.run()?;
            if outcome.verdict != Verdict::Accepted {
                return Ok(Some(outcome));
            }
            if started.elapsed() >= MEASURING_TIME {
                break;
            }
        }
        Ok(None)
    }

    fn run(&self) -> Result<Outcome, Error> {
        self.run_within(self.allowance.seconds)
    }

    /// Judges the solution on the latest case, with this time limit.
    pub fn run_within(&self, seconds: f64) -> Result<Outcome, Error> {
        let trial = Trial {
            input: &self.input,
            answer: &self.answer,
            task: Some(self.job.task),
            allowance: Allowance {
                seconds,
                ..self.allowance
            },
            arguments: &[],
        };
        Ok(self.runner.judge(trial)?)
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
            rate: Rate::FIRST_FAILURE,
        })
    }
}
