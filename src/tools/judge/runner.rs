//! Runs a solution on one case within the limits, and gives the verdict.

use super::allowance::Allowance;
use super::compare::{differences, CaseFiles};
use super::scratch::Scratch;
use super::solution::{Launcher, NotReady, Solution};
use super::stderr;
use crate::catalog::judges::Comparison;
use crate::catalog::Task;
use crate::tasks::plumbing::files::Files;
use crate::tools::platform::{self, Ending, Process, MEGABYTE};
use std::cell::Cell;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

/// An output may have this much more than twice the answer file.
const SPARE_OUTPUT: u64 = 64 * MEGABYTE;
const MOST_STDERR: u64 = 1024 * MEGABYTE;
/// How often the limits are looked at.
const TICK: Duration = Duration::from_millis(10);
/// Memory costs more to look at. The peak is known exactly at the end, so looking only serves to
/// stop a solution before it fills the machine.
const MEMORY_TICK: Duration = Duration::from_millis(50);

/// How a solution is run.
#[derive(Clone)]
pub struct Rules {
    pub solution: Solution,
    /// The user's limits, which win over the task's.
    pub seconds: Option<f64>,
    pub megabytes: Option<f64>,
    /// The task's limits are verdicts.
    pub is_strict: bool,
    /// The names of the files that it uses in place of stdin and stdout.
    pub files: Files,
    /// In place of the way of the task's judge.
    pub comparison: Option<Comparison>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    RuntimeError(ExitStatus),
    TimeLimit,
    MemoryLimit,
    OutputLimit,
}

/// How far a solution got.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// A header's `main` makes these before it reads the input.
    Checks,
    Solving,
}

pub struct Outcome {
    pub verdict: Verdict,
    pub stage: Stage,
    pub time: Duration,
    /// 0 where that is not known.
    pub peak_bytes: u64,
    /// Lines that say what went wrong, or under AC what is suspect.
    pub details: Vec<String>,
}

/// The files of one case, and its task if that is known.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub input: &'a Path,
    pub answer: &'a Path,
    pub task: Option<&'static Task>,
    pub allowance: Allowance,
    /// For this program, when it is the solution.
    pub arguments: &'a [String],
}

pub struct Runner {
    pub rules: Rules,
    pub scratch: Scratch,
    launcher: Launcher,
    has_kept_stderr: Cell<bool>,
}

impl Runner {
    /// Builds the solution if it is a source file.
    pub fn new(rules: Rules) -> Result<Runner, NotReady> {
        platform::catch_interrupts();
        let scratch = Scratch::new()?;
        let launcher = Launcher::new(&rules.solution, &rules.files, &scratch)?;
        // Only now, since a server that a compiler has left running is no part of the solution.
        platform::adopt_orphans();
        Ok(Runner {
            rules,
            scratch,
            launcher,
            has_kept_stderr: Cell::new(false),
        })
    }

    /// The output of the latest run.
    pub fn output(&self) -> PathBuf {
        let own = self.launcher.own_files.output();
        own.unwrap_or_else(|| self.stdout())
    }

    fn stdout(&self) -> PathBuf {
        self.scratch.file("stdout")
    }

    pub fn stderr(&self) -> PathBuf {
        self.scratch.file("stderr")
    }

    /// An error is the judge's own, and is of the kind `Interrupted` after Ctrl-C.
    pub fn judge(&self, trial: Trial) -> io::Result<Outcome> {
        let most_output = SPARE_OUTPUT + 2 * trial.answer.metadata()?.len();
        let allowance = &trial.allowance;
        let mut command = self.launcher.command(trial.arguments, allowance.heap())?;
        self.connect(&mut command, trial.input)?;
        let run = self.watch(&mut command, allowance, most_output)?;
        if platform::interrupted() {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let (verdict, mut details) = match self.broken_limit(&run, allowance, most_output) {
            Some((verdict, reason)) => (verdict, vec![reason]),
            None => self.verdict_within_limits(&run, trial)?,
        };
        details.extend(self.lines_of_stderr(verdict)?);
        let mut stage = Stage::Solving;
        if let Some(check) = self.launcher.failed_check() {
            details.insert(
                0,
                format!("the header failed the course's check of {check}"),
            );
            stage = Stage::Checks;
        }
        Ok(Outcome {
            verdict,
            stage,
            time: run.time,
            peak_bytes: run.peak_bytes,
            details,
        })
    }

    /// Gives the solution its input, and empty files for what it writes.
    fn connect(&self, command: &mut Command, input: &Path) -> io::Result<()> {
        self.launcher.own_files.prepare(input)?;
        match self.rules.files.input {
            Some(_) => command.stdin(Stdio::null()),
            None => command.stdin(File::open(input)?),
        };
        command.stdout(File::create(self.stdout())?);
        command.stderr(File::create(self.stderr())?);
        Ok(())
    }

    /// Runs the solution until it ends, breaks a limit or is interrupted.
    fn watch(
        &self,
        command: &mut Command,
        allowance: &Allowance,
        most_output: u64,
    ) -> io::Result<Ending> {
        let limit = Duration::from_secs_f64(allowance.seconds);
        let mut process = Process::start(command)?;
        let mut seen_bytes = 0;
        let mut next_look = MEMORY_TICK;
        while !process.wait(TICK.min(limit.saturating_sub(process.elapsed()))) {
            if allowance.megabytes.is_some() && process.elapsed() >= next_look {
                seen_bytes = process.memory();
                next_look = process.elapsed() + MEMORY_TICK;
            }
            let must_stop = process.elapsed() >= limit
                || allowance.is_exceeded_by(seen_bytes)
                || self.flood(most_output).is_some()
                || platform::interrupted();
            if must_stop {
                break;
            }
        }
        let mut ending = process.end()?;
        ending.peak_bytes = ending.peak_bytes.max(seen_bytes);
        Ok(ending)
    }

    /// Says which stream has grown past its limit, if one has.
    fn flood(&self, most_output: u64) -> Option<String> {
        // A solution need not have made its output file yet.
        let size = |path: PathBuf| path.metadata().map_or(0, |file| file.len());
        if size(self.stdout()).max(size(self.output())) > most_output {
            Some(format!(
                "stopped after more than {} MB of output",
                most_output / MEGABYTE
            ))
        } else if size(self.stderr()) > MOST_STDERR {
            Some(format!(
                "stopped after more than {} MB of stderr",
                MOST_STDERR / MEGABYTE
            ))
        } else {
            None
        }
    }

    fn broken_limit(
        &self,
        run: &Ending,
        allowance: &Allowance,
        most_output: u64,
    ) -> Option<(Verdict, String)> {
        if let Some(reason) = self.flood(most_output) {
            return Some((Verdict::OutputLimit, reason));
        }
        if allowance.is_exceeded_by(run.peak_bytes) {
            let reason = format!("used more than {} MB", allowance.megabytes?);
            return Some((Verdict::MemoryLimit, reason));
        }
        let limit = allowance.seconds;
        if run.time >= Duration::from_secs_f64(limit) {
            let used = run.processor_time.as_secs_f64();
            let mut reason = format!("stopped after {limit} s, with {used:.2} s of processor time");
            if used < limit / 2.0 {
                reason += ": it was waiting, or the machine is busy";
            }
            return Some((Verdict::TimeLimit, reason));
        }
        None
    }

    fn verdict_within_limits(
        &self,
        run: &Ending,
        trial: Trial,
    ) -> io::Result<(Verdict, Vec<String>)> {
        let status = run.status;
        if !status.success() {
            return Ok((
                Verdict::RuntimeError(status),
                vec![platform::describe(status)],
            ));
        }
        let mut details = match &self.rules.files.output {
            Some(name) if !self.output().is_file() => {
                vec![format!("the solution wrote no {}", name.display())]
            }
            _ => {
                let files = CaseFiles {
                    input: trial.input,
                    answer: trial.answer,
                    output: &self.output(),
                };
                differences(files, trial.task, self.rules.comparison)?
            }
        };
        if details.is_empty() {
            return Ok((Verdict::Accepted, details));
        }
        if self.rules.files.output.is_none() && self.stdout().metadata()?.len() == 0 {
            details.push("it printed nothing; if it uses files, give --input and --output".into());
        }
        Ok((Verdict::WrongAnswer, details))
    }

    /// What is shown of stderr: some of it under a failure, and a sanitizer's report in any case.
    fn lines_of_stderr(&self, verdict: Verdict) -> io::Result<Vec<String>> {
        let mut lines = match verdict {
            Verdict::Accepted => Vec::new(),
            _ => stderr::excerpt(&self.stderr())?.lines,
        };
        // After an exit code, it is plain whose words these are.
        if !lines.is_empty() && !matches!(verdict, Verdict::RuntimeError(_)) {
            lines.insert(0, "stderr:".to_string());
        }
        if let Some(report) = stderr::sanitizer_report(&self.stderr())? {
            if !lines.contains(&report) {
                lines.push(format!("warning: a sanitizer reported {report}"));
            }
        }
        Ok(lines)
    }

    /// Keeps the stderr of the first run whose `outcome` shows only a part of it, and says where.
    pub fn keep_stderr(&self, outcome: &mut Outcome) {
        if outcome.details.is_empty() || self.has_kept_stderr.get() {
            return;
        }
        let keep = || -> io::Result<Option<String>> {
            if outcome.verdict != Verdict::Accepted && stderr::excerpt(&self.stderr())?.is_whole {
                return Ok(None);
            }
            stderr::keep(&self.stderr()).map(Some)
        };
        // The verdict stands even if there is no room for this.
        let note = keep().unwrap_or_else(|cause| Some(format!("cannot keep stderr: {cause}")));
        self.has_kept_stderr.set(note.is_some());
        outcome.details.extend(note);
    }
}
