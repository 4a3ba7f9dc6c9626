//! Judges the solution on an input that has no answer file, against this program's own answer.

use super::constraints;
use super::failure::Failure;
use super::fault::Fault;
use super::rate::Rate;
use super::shrink::{shrink, Stop};
use crate::catalog::job::Job;
use crate::catalog::outline::Outline;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::judge::allowance::Allowance;
use crate::judge::parsed_input::ParsedInput;
use crate::judge::process;
use crate::judge::report::Report;
use crate::judge::runner::{Runner, Trial};
use crate::judge::scratch::trouble;
use crate::judge::stderr;
use crate::judge::verdict::{Outcome, Verdict};
use crate::machine::cpu::Cpu;
use crate::solvers::run::Run;
use crate::tools::generate::Test;
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::PathBuf;

pub struct Tester {
    pub job: Job,
    pub runner: Runner,
    pub allowance: Allowance,
    /// The files of the latest case.
    input: PathBuf,
    answer: PathBuf,
}

pub struct Shrunk {
    /// `None` if no smaller input fails in the same way.
    pub smallest: Option<Failure>,
    pub ran_out_of_time: bool,
}

/// For an error of the reader or the writer on a file in the temporary folder.
fn in_scratch(error: Error) -> Error {
    match error {
        Error::Io { cause, .. } => trouble(cause),
        other => other,
    }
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
        let mut file = File::create(&self.input).map_err(trouble)?;
        let mut out = Writer::new(&mut file);
        test.write(&mut out)
            .and_then(|()| out.flush())
            .map_err(in_scratch)?;

        let mut input = File::open(&self.input).map_err(trouble)?;
        let mut answer = File::create(&self.answer).map_err(trouble)?;
        self.solve(&mut input, &mut answer).map_err(in_scratch)?;
        self.judge_latest()
    }

    /// `None` if the input is malformed, or leaves the judge's constraints when `test` keeps to them.
    pub fn try_edited(&self, input: &ParsedInput, test: &Test) -> Result<Option<Outcome>, Error> {
        let text = input.text();
        let mut answer = Vec::new();
        match self.solve(&mut text.as_bytes(), &mut answer) {
            Err(Error::Input { .. } | Error::Refused { .. }) => return Ok(None),
            result => result?,
        }
        if !test.kind.is_beyond_the_judge() && !constraints::hold(input, self.job.task, &answer) {
            return Ok(None);
        }
        self.try_case(text.as_bytes(), &answer).map(Some)
    }

    pub fn try_case(&self, input: &[u8], answer: &[u8]) -> Result<Outcome, Error> {
        fs::write(&self.input, input).map_err(trouble)?;
        fs::write(&self.answer, answer).map_err(trouble)?;
        self.judge_latest()
    }

    /// Runs the failure's input again and again, to learn its rate.
    pub fn measure(&self, failure: &mut Failure) -> Result<(), Error> {
        let Failure {
            input,
            answer,
            outcome,
            rate,
            ..
        } = failure;
        rate.measure(|| {
            let again = self.try_case(input, answer)?;
            // While large inputs fill our own memory, the solution's cannot be measured.
            if outcome.peak_bytes == 0 {
                outcome.peak_bytes = again.peak_bytes;
            }
            Ok(again.verdict != Verdict::Accepted)
        })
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
            task: Some(self.job.task),
            allowance: self.allowance,
            arguments: &[],
        };
        Ok(self.runner.judge(trial)?)
    }

    /// How the latest run failed, if it ended with `outcome`.
    pub fn latest_fault(&self, outcome: &Outcome) -> Result<Fault, Error> {
        let stderr = stderr::text_of_both_ends(&self.runner.stderr()).map_err(trouble)?;
        Ok(Fault::new(outcome.verdict, &stderr))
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
            fault: self.latest_fault(&outcome)?,
            outcome,
            rate: Rate::FIRST_FAILURE,
        })
    }

    /// Cuts `original` down, keeping its fault.
    pub fn shrink(
        &self,
        test: &Test,
        original: &Failure,
        report: &mut Report,
    ) -> Result<Shrunk, Error> {
        let mut shrunk = Shrunk {
            smallest: None,
            ran_out_of_time: false,
        };
        let outline = Outline::of(self.job.task.format.shape);
        let text = String::from_utf8_lossy(&original.input);
        let input = match ParsedInput::parse(&outline, &text) {
            Some(input) => input,
            None => return Ok(shrunk),
        };

        // A solution with a random hash may pass the same case next time, so each failure is kept.
        let mut fails = |candidate: &ParsedInput| match self.try_edited(candidate, test)? {
            Some(outcome) if self.latest_fault(&outcome)? == original.fault => {
                let failure = self.latest_failure(outcome)?;
                report.progress(&format!("shrinking: {} bytes", failure.input.len()))?;
                shrunk.smallest = Some(failure);
                Ok(true)
            }
            _ => Ok(false),
        };
        match shrink(input, self.job.task.constraints.rules, &mut fails) {
            // After Ctrl-C, which may also end a run, what has been gained is still worth saving.
            Ok(()) | Err(Stop::Interrupted) => {}
            Err(Stop::Error(_)) if process::interrupted() => {}
            Err(Stop::OutOfTime) => shrunk.ran_out_of_time = true,
            Err(Stop::Error(error)) => return Err(error),
        }
        Ok(shrunk)
    }
}
