//! The case in hand: its files, its verdict, and making it smaller.

use super::constraints;
use super::shrink::Shrinker;
use crate::catalog::job::Job;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use crate::tasks::plumbing::run::Run;
use crate::tools::draft::outline::Outline;
use crate::tools::draft::Draft;
use crate::tools::generate::Test;
use crate::tools::judge::compare::shorten;
use crate::tools::judge::report::Report;
use crate::tools::judge::runner::{Outcome, Runner, Trial, Verdict};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const SHRINKING_TIME: Duration = Duration::from_secs(10);
/// What fits a screen.
const SCREEN_LINES: usize = 24;
const SCREEN_BYTES: usize = 1500;

pub struct Bench {
    job: Job,
    pub runner: Runner,
    input: PathBuf,
    answer: PathBuf,
}

impl Bench {
    pub fn new(job: Job, runner: Runner) -> Bench {
        Bench {
            job,
            input: runner.scratch.file("case.in"),
            answer: runner.scratch.file("case.out"),
            runner,
        }
    }

    pub fn try_test(&self, test: &Test) -> Result<Outcome, Error> {
        let failed = |cause| Error::io("run the test", cause);
        let mut file = File::create(&self.input).map_err(failed)?;
        let mut out = Writer::new(&mut file);
        test.write(&mut out)?;
        out.flush()?;
        self.solve(
            &mut File::open(&self.input).map_err(failed)?,
            &mut File::create(&self.answer).map_err(failed)?,
        )?;
        self.judge().map_err(failed)
    }

    fn solve(&self, input: &mut dyn Read, answer: &mut dyn Write) -> Result<(), Error> {
        let mut console = Console::new(input, answer, Cpu::detect());
        self.job.solve(&mut console, &mut Run::new(None))?;
        console.out.flush()
    }

    fn judge(&self) -> io::Result<Outcome> {
        self.runner.judge(Trial {
            input: &self.input,
            answer: &self.answer,
            format: Some(self.job.format),
            arguments: &[],
        })
    }

    /// Makes a draft the case in hand and judges it, unless it is not a valid input.
    fn try_draft(&self, draft: &Draft, test: &Test) -> Option<Outcome> {
        let (text, mut answer, format) = (draft.text(), Vec::new(), self.job.format);
        self.solve(&mut text.as_bytes(), &mut answer).ok()?;
        let is_valid = test.kind.is_beyond_the_judge()
            || constraints::hold(draft, format.shape, &format.limits, &answer);
        is_valid.then(|| {
            fs::write(&self.input, text)
                .and(fs::write(&self.answer, answer))
                .and_then(|()| self.judge())
                .ok()
        })?
    }

    /// Leaves the smallest case that fails with `verdict` in hand, and returns how it fails.
    pub fn shrink(
        &mut self,
        test: &Test,
        verdict: Verdict,
        report: &mut Report,
    ) -> Result<Option<Outcome>, Error> {
        // A child is charged for the pages that it starts with, and now those hold the drafts.
        self.runner.rules.megabytes = None;
        let text =
            fs::read_to_string(&self.input).map_err(|cause| Error::io("read the test", cause))?;
        let (outline, mut last_failure) = (Outline::of(self.job.format.shape), None);
        let mut fails = |draft: &Draft| {
            let outcome = self
                .try_draft(draft, test)
                .filter(|outcome| outcome.verdict == verdict);
            let output = outcome.as_ref().map(|_| self.runner.output());
            // A solution with a random hash may pass the same case next time, so this run is the one kept.
            let kept = output.map(|output| {
                [&self.input, &self.answer, &output].map(|file| fs::read(file).unwrap_or_default())
            });
            if let Some((outcome, files)) = outcome.zip(kept) {
                let _ = report.progress(&format!("shrinking: {} bytes", files[0].len()));
                last_failure = Some((outcome, files));
                return true;
            }
            false
        };
        if let Some(best) = Draft::parse(&outline, &text).filter(|draft| fails(draft)) {
            Shrinker {
                best,
                fails: &mut fails,
                deadline: Instant::now() + SHRINKING_TIME,
            }
            .run();
        }
        let restore = |(outcome, bytes): (Outcome, [Vec<u8>; 3])| {
            let mut files = [
                self.input.clone(),
                self.answer.clone(),
                self.runner.output(),
            ]
            .into_iter()
            .zip(bytes);
            files
                .try_for_each(|(file, bytes)| fs::write(file, bytes))
                .map(|()| outcome)
        };
        last_failure
            .map(restore)
            .transpose()
            .map_err(|cause| Error::io("write the test", cause))
    }

    pub fn show(&self, outcome: &Outcome, report: &mut Report) -> Result<(), Error> {
        let texts = [&self.input, &self.answer, &self.runner.output()]
            .map(|file| fs::read(file).unwrap_or_default());
        report.show(&format!("shrunk to {} bytes", texts[0].len()), outcome)?;
        let texts = texts.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        if texts[..2].concat().len() <= SCREEN_BYTES
            && texts[..2].concat().lines().count() <= SCREEN_LINES
        {
            for (title, text) in ["Input:", "Expected:", "Got:"].iter().zip(&texts) {
                report.line(title)?;
                for (index, line) in text.lines().take(SCREEN_LINES + 1).enumerate() {
                    report.line(&format!(
                        "    {}",
                        if index < SCREEN_LINES {
                            shorten(line, SCREEN_BYTES)
                        } else {
                            "...".into()
                        }
                    ))?;
                }
            }
        }
        Ok(())
    }

    pub fn save(&self, folder: &Path, name: &str) -> io::Result<()> {
        fs::create_dir_all(folder)?;
        fs::copy(&self.input, folder.join(format!("{name}.in")))?;
        fs::copy(&self.answer, folder.join(format!("{name}.out")))?;
        fs::write(folder.join("args"), self.job.arguments() + "\n")
    }
}
