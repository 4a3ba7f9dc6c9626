//! Runs a solution on one case within the limits, and gives the verdict.

use super::build::{Program, Settings};
use super::compare::differences;
use super::process::{self, Bounds, Ending, MEGABYTE};
use super::rules::Rules;
use super::scratch::{trouble, Scratch};
use super::solution::Launcher;
use super::start_failure;
use super::stderr::Stderr;
use super::verdict::{cannot_run, NoVerdict, Outcome, Stage, Verdict};
use super::Trial;
use crate::catalog::Judge;
use crate::io::error::Error;
use std::cell::Cell;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

/// An output may have this much more than twice the answer file.
const SPARE_OUTPUT: u64 = 64 * MEGABYTE;
const MOST_STDERR: u64 = 1024 * MEGABYTE;
const NO_OUTPUT: [&str; 2] = [
    "it printed nothing; if it uses files, give --input and --output",
    "or it may expect another layout of the input; compare your statement with the task's --help",
];
/// macOS and virus scanners examine a new program when it first starts. So its first run gets this
/// much more time, and is made again unless it was quick.
const FIRST_START_GRACE: Duration = Duration::from_secs(1);
const QUICK_START_SECONDS: f64 = 0.1;

fn unreadable(file: &Path, cause: io::Error) -> NoVerdict {
    NoVerdict::BadCase(format!("cannot read {}: {cause}", file.display()))
}

pub struct Runner {
    pub rules: Rules,
    pub scratch: Scratch,
    pub(super) launcher: Launcher,
    judge: &'static Judge,
    /// Some run has got as far as the solution's own code.
    has_started: Cell<bool>,
    has_shown_warnings: Cell<bool>,
    has_kept_stderr: Cell<bool>,
}

impl Runner {
    /// Builds the solution if it is a source file. An error is a message for the user.
    pub fn new(rules: Rules, judge: &'static Judge) -> Result<Runner, String> {
        process::catch_interrupts();
        let scratch = Scratch::new().map_err(|cause| trouble(cause).to_string())?;
        process::spare_present_children();
        let launcher = Launcher::new(&rules.solution, rules.settings(judge), &scratch)?;
        // Only now, since a server that a compiler has left running is no part of the solution.
        process::adopt_orphans();
        Ok(Runner {
            rules,
            scratch,
            launcher,
            judge,
            has_started: Cell::new(false),
            has_shown_warnings: Cell::new(false),
            has_kept_stderr: Cell::new(false),
        })
    }

    pub(super) fn settings(&self) -> Settings<'_> {
        self.rules.settings(self.judge)
    }

    /// The output of the latest run.
    pub fn output(&self) -> PathBuf {
        let own = self.launcher.own_files.output();
        own.unwrap_or_else(|| self.stdout())
    }

    fn stdout(&self) -> PathBuf {
        self.scratch.file("stdout")
    }

    pub(super) fn stderr(&self) -> PathBuf {
        self.scratch.file("stderr")
    }

    pub fn judge(&self, trial: Trial) -> Result<Outcome, NoVerdict> {
        if !self.has_started.get() && self.rules.solution.is_built_to_machine_code() {
            let mut first = self.judge_once(trial, FIRST_START_GRACE)?;
            if first.verdict == Verdict::TimeLimit {
                let grace = "as a new program's first run, it had one more second";
                first.details.insert(1, grace.into());
            }
            let quick = QUICK_START_SECONDS.min(trial.allowance.seconds);
            if first.verdict != Verdict::Accepted || first.time.as_secs_f64() < quick {
                return Ok(first);
            }
        }
        self.judge_once(trial, Duration::ZERO)
    }

    /// A run may pass its time limit by `grace`.
    fn judge_once(&self, trial: Trial, grace: Duration) -> Result<Outcome, NoVerdict> {
        let mut bounds = trial.allowance.bounds(self.settings().stack());
        bounds.time += grace;
        let heap = trial.allowance.heap();
        let command = self.launcher.command(trial.arguments, heap);
        self.judge_command(command.map_err(cannot_run)?, trial, bounds)
    }

    /// The `command` starts some build of the solution.
    pub(super) fn judge_command(
        &self,
        mut command: Command,
        trial: Trial,
        bounds: Bounds,
    ) -> Result<Outcome, NoVerdict> {
        let bad_answer = |cause| unreadable(trial.answer, cause);
        let answer_bytes = trial.answer.metadata().map_err(bad_answer)?.len();
        let flood = || self.flood(SPARE_OUTPUT + 2 * answer_bytes);
        let input = File::open(trial.input).map_err(|cause| unreadable(trial.input, cause))?;
        self.connect(&mut command, input).map_err(trouble)?;
        let run = process::watch(&mut command, bounds, &|| flood().is_some());
        let run = self.unless_stopped(run)?;
        let stderr = Stderr::read(self.stderr()).map_err(trouble)?;

        let flooded = flood().map(|reason| (Verdict::OutputLimit, reason));
        let (verdict, mut details) = match flooded.or_else(|| failure_of(&run, trial, bounds)) {
            Some((verdict, reason)) => (verdict, vec![reason]),
            None => self.judge_output(trial, &stderr).map_err(bad_answer)?,
        };
        details.extend(stderr.lines_to_show(verdict).map_err(trouble)?);
        let stage = self.stage(verdict, &stderr, &mut details)?;
        // The temporary folder may have caused the verdict.
        if !self.has_started.get() && !self.launcher.own_files.folders.is_empty() {
            self.scratch.check_programs_can_run()?;
        }
        if verdict != Verdict::Accepted {
            self.scratch.check_room()?;
        }
        Ok(Outcome {
            verdict,
            exception: stderr.exception(verdict),
            stage,
            time: run.time,
            peak_bytes: run.peak_bytes,
            details,
        })
    }

    fn unless_stopped(&self, run: io::Result<Ending>) -> Result<Ending, Error> {
        if process::interrupted() {
            return Err(cannot_run(io::ErrorKind::Interrupted.into()));
        }
        if run.is_err() {
            self.scratch.check_programs_can_run()?;
        }
        run.map_err(cannot_run)
    }

    /// Gives the solution its input, and empty files for what it writes.
    fn connect(&self, command: &mut Command, mut input: File) -> io::Result<()> {
        // It gets a copy, since it could write to the file itself through /dev/stdin.
        let copy = self.scratch.file("stdin");
        io::copy(&mut input, &mut File::create(&copy)?)?;
        self.launcher.own_files.prepare(&copy)?;
        if let Some(folder) = self.launcher.own_files.folders.first() {
            command.current_dir(folder);
        }
        match self.rules.files.input {
            Some(_) => command.stdin(Stdio::null()),
            None => command.stdin(File::open(copy)?),
        };
        command.stdout(File::create(self.stdout())?);
        command.stderr(File::create(self.stderr())?);
        Ok(())
    }

    /// How far the latest run got. What shows it is added to `details`.
    fn stage(
        &self,
        verdict: Verdict,
        stderr: &Stderr,
        details: &mut Vec<String>,
    ) -> Result<Stage, Error> {
        if let (Verdict::RuntimeError(status), false) = (verdict, self.has_started.get()) {
            let find = |text: &str| start_failure::find(&self.launcher.launch, status, text);
            // Windows tells of a missing DLL only by the exit code, which the details describe.
            if let Some(stage) = find(&(details.concat() + &stderr.text)) {
                return Ok(stage);
            }
            // Java reports some of its own failures on stdout.
            let output = Stderr::read(self.stdout()).map_err(trouble)?;
            if let Some(stage) = find(&output.text) {
                details.extend(output.excerpt().lines);
                return Ok(stage);
            }
        }
        self.has_started.set(true);
        if let Some(check) = self.launcher.program().and_then(Program::failed_check) {
            let line = format!("your header failed one of the course's checks: {check}");
            details.insert(0, line);
            return Ok(Stage::Checks);
        }
        Ok(Stage::Solving)
    }

    /// Says which stream has grown past its limit, if one has.
    fn flood(&self, most_output: u64) -> Option<String> {
        // A solution need not have made its output file yet.
        let size = |path: PathBuf| path.metadata().map_or(0, |file| file.len());
        let (stream, most) = if size(self.stdout()).max(size(self.output())) > most_output {
            ("output", most_output)
        } else if size(self.stderr()) > MOST_STDERR {
            ("stderr", MOST_STDERR)
        } else {
            return None;
        };
        let size = most / MEGABYTE;
        Some(format!("stopped after more than {size} MB of {stream}"))
    }

    fn judge_output(&self, trial: Trial, stderr: &Stderr) -> io::Result<(Verdict, Vec<String>)> {
        let mut details = match &self.rules.files.output {
            Some(name) if !self.output().is_file() => {
                vec![format!("the solution wrote no {}", name.display())]
            }
            _ => differences(trial, &self.output(), &self.rules)?,
        };
        if details.is_empty() {
            return Ok((Verdict::Accepted, details));
        }
        let uses_stdout = self.rules.files.output.is_none();
        if uses_stdout && self.stdout().metadata()?.len() == 0 && !stderr.has_a_dead_thread() {
            details.extend(NO_OUTPUT.map(String::from));
        }
        Ok((Verdict::WrongAnswer, details))
    }

    /// Adds what is too long to show under every case. `outcome` is that of the latest run.
    pub fn add_what_is_shown_once(&self, outcome: &mut Outcome) {
        self.keep_stderr(outcome);
        let program = self.launcher.program();
        let warnings = program.map_or(&[][..], |program| &program.warnings);
        let has_failed = outcome.verdict != Verdict::Accepted;
        if has_failed && !warnings.is_empty() && !self.has_shown_warnings.replace(true) {
            outcome.details.push("the compiler warned:".to_string());
            outcome.details.extend_from_slice(warnings);
        }
    }

    /// Keeps the stderr of the first run whose `outcome` shows only a part of it, and says where.
    fn keep_stderr(&self, outcome: &mut Outcome) {
        if outcome.details.is_empty() || self.has_kept_stderr.get() {
            return;
        }
        let kept = Stderr::read(self.stderr())
            .and_then(|stderr| stderr.keep(outcome.verdict, &self.scratch));
        // The verdict stands even if there is no room for this.
        let note = kept.unwrap_or_else(|cause| Some(format!("cannot keep stderr: {cause}")));
        self.has_kept_stderr.set(note.is_some());
        outcome.details.extend(note);
    }
}

/// The verdict and its reason, if the way that the run ended decides them.
fn failure_of(run: &Ending, trial: Trial, bounds: Bounds) -> Option<(Verdict, String)> {
    if bounds.is_over_memory(run.peak_bytes) {
        let reason = format!("used more than {} MB", bounds.bytes? / MEGABYTE);
        return Some((Verdict::MemoryLimit, reason));
    }
    if run.time >= bounds.time {
        let limit = trial.allowance.seconds;
        let used = run.processor_time.as_secs_f64();
        let cause = match used < limit / 2.0 {
            true if process::SEES_WAITING => ": it was waiting, as for input or in a sleep",
            true => ": it was waiting, or the machine is busy",
            false => "",
        };
        let reason = format!("stopped after {limit} s, with {used:.2} s of processor time{cause}");
        return Some((Verdict::TimeLimit, reason));
    }
    let verdict = Verdict::RuntimeError(run.status);
    (!run.status.success()).then(|| (verdict, process::describe(run.status)))
}
