//! Judges the solution on an input that has no answer file, against this program's own answer.

use super::constraints;
use super::failure::Failure;
use super::shrink::shrink;
use crate::catalog::job::Job;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use crate::tasks::plumbing::run::Run;
use crate::tools::generate::Test;
use crate::tools::judge::report::Report;
use crate::tools::judge::runner::{Outcome, Runner, Trial};
use crate::tools::parsed::outline::Outline;
use crate::tools::parsed::ParsedInput;
use crate::tools::platform;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::PathBuf;

pub struct Tester {
    job: Job,
    pub runner: Runner,
    /// The files of the latest case.
    input: PathBuf,
    answer: PathBuf,
}

fn cannot_run(cause: io::Error) -> Error {
    Error::io("run the test", cause)
}

impl Tester {
    pub fn new(job: Job, runner: Runner) -> Tester {
        Tester {
            job,
            input: runner.scratch.file("case.in"),
            answer: runner.scratch.file("case.out"),
            runner,
        }
    }

    pub fn try_test(&self, test: &Test) -> Result<Outcome, Error> {
        let mut file = File::create(&self.input).map_err(cannot_run)?;
        let mut out = Writer::new(&mut file);
        test.write(&mut out)?;
        out.flush()?;

        let mut input = File::open(&self.input).map_err(cannot_run)?;
        let mut answer = File::create(&self.answer).map_err(cannot_run)?;
        self.solve(&mut input, &mut answer)?;
        self.judge_latest()
    }

    /// `None` if the input is malformed, or leaves the judge's constraints when `test` keeps to them.
    fn try_edited(&self, input: &ParsedInput, test: &Test) -> Result<Option<Outcome>, Error> {
        let text = input.text();
        let mut answer = Vec::new();
        match self.solve(&mut text.as_bytes(), &mut answer) {
            Err(Error::Input { .. } | Error::Refused { .. }) => return Ok(None),
            result => result?,
        }
        if !test.kind.is_beyond_the_judge() && !constraints::hold(input, self.job.format, &answer) {
            return Ok(None);
        }
        fs::write(&self.input, text).map_err(cannot_run)?;
        fs::write(&self.answer, answer).map_err(cannot_run)?;
        self.judge_latest().map(Some)
    }

    fn solve(&self, input: &mut dyn Read, answer: &mut dyn Write) -> Result<(), Error> {
        let mut console = Console::new(input, answer, Cpu::detect());
        self.job.solve(&mut console, &mut Run::new(None))?;
        console.out.flush()
    }

    fn judge_latest(&self) -> Result<Outcome, Error> {
        let trial = Trial {
            input: &self.input,
            answer: &self.answer,
            format: Some(self.job.format),
            arguments: &[],
        };
        self.runner.judge(trial).map_err(cannot_run)
    }

    /// The latest case, which ended with `outcome`.
    pub fn latest_failure(&self, outcome: Outcome) -> Result<Failure, Error> {
        let output = match fs::read(self.runner.output()) {
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => Vec::new(),
            result => result.map_err(cannot_run)?,
        };
        Ok(Failure {
            input: fs::read(&self.input).map_err(cannot_run)?,
            answer: fs::read(&self.answer).map_err(cannot_run)?,
            output,
            outcome,
        })
    }

    /// The smallest case that fails as `original` did. `None` if not even that fails again.
    pub fn smallest_failure(
        &self,
        test: &Test,
        original: &Failure,
        report: &mut Report,
    ) -> Result<Option<Failure>, Error> {
        let outline = Outline::of(self.job.format.shape);
        let text = String::from_utf8_lossy(&original.input);
        let input = match ParsedInput::parse(&outline, &text) {
            Some(input) => input,
            None => return Ok(None),
        };

        // A solution with a random hash may pass the same case next time, so each failure is kept.
        let mut smallest = None;
        let mut fails = |candidate: &ParsedInput| match self.try_edited(candidate, test)? {
            Some(outcome) if outcome.verdict == original.outcome.verdict => {
                let failure = self.latest_failure(outcome)?;
                report.progress(&format!("shrinking: {} bytes", failure.input.len()))?;
                smallest = Some(failure);
                Ok(true)
            }
            _ => Ok(false),
        };
        let result = match fails(&input) {
            Ok(true) => shrink(input, self.job.format.limits.rules, &mut fails),
            other => other.map(drop),
        };
        // After Ctrl-C, what has been gained is still worth saving.
        if !platform::interrupted() {
            result?;
        }
        Ok(smallest)
    }
}
