//! Runs a solution on one case within the limits, and gives the verdict.

use super::compare::{differences, shorten};
use super::scratch::{temporary_path, Scratch};
use crate::catalog::Format;
use crate::io::error::Error;
use crate::tasks::plumbing::files::Files;
use crate::tools::platform::{self, Process};
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

pub const MEGABYTE: u64 = 1 << 20;
/// An output may have this much more than twice the answer file.
const SPARE_OUTPUT: u64 = 64 * MEGABYTE;
const MOST_STDERR: u64 = 1024 * MEGABYTE;
/// How often the limits are looked at.
const TICK: Duration = Duration::from_millis(10);

/// How a solution is run.
#[derive(Clone)]
pub struct Rules {
    /// A shell command; without one, the solution is this program.
    pub command: Option<OsString>,
    pub time_limit: Duration,
    pub megabytes: Option<u64>,
    /// The names of the files that it uses in place of stdin and stdout.
    pub files: Files,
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

pub struct Outcome {
    pub verdict: Verdict,
    pub time: Duration,
    pub peak_bytes: u64,
    /// Lines that say what went wrong.
    pub details: Vec<String>,
}

/// The files of one case, and its task if that is known.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub input: &'a Path,
    pub answer: &'a Path,
    pub format: Option<&'static Format>,
    /// For this program, when it is the solution.
    pub arguments: &'a [String],
}

pub struct Runner {
    pub rules: Rules,
    pub scratch: Scratch,
    /// Where a solution that uses files runs.
    folder: Option<PathBuf>,
}

impl Runner {
    pub fn new(rules: Rules) -> Result<Runner, Error> {
        platform::take_charge();
        let failed = |cause| Error::io("make a temporary folder", cause);
        let scratch = Scratch::new().map_err(failed)?;
        let names: Vec<&Path> = [&rules.files.input, &rules.files.output]
            .into_iter()
            .flatten()
            .map(|name| &**name)
            .collect();
        let levels = rules
            .command
            .as_ref()
            .map_or(0, |command| command.to_string_lossy().matches("..").count());
        let folder = (!names.is_empty())
            .then(|| scratch.mirror(&names, levels))
            .transpose()
            .map_err(failed)?;
        Ok(Runner {
            rules,
            scratch,
            folder,
        })
    }

    fn own_file(&self, name: &Option<PathBuf>) -> Option<PathBuf> {
        self.folder
            .as_ref()
            .zip(name.as_ref())
            .map(|(folder, name)| folder.join(name))
    }

    /// The output of the latest run.
    pub fn output(&self) -> PathBuf {
        self.own_file(&self.rules.files.output)
            .unwrap_or_else(|| self.scratch.file("stdout"))
    }

    /// An error is the judge's own, and is of the kind `Interrupted` after Ctrl-C.
    pub fn judge(&self, trial: Trial) -> io::Result<Outcome> {
        let most_output = SPARE_OUTPUT + 2 * trial.answer.metadata()?.len();
        let most_memory = self
            .rules
            .megabytes
            .map_or(u64::MAX, |megabytes| megabytes * MEGABYTE);
        let size = |path: PathBuf| path.metadata().map_or(0, |file| file.len());
        let flood = || {
            let [stdout, stderr] = ["stdout", "stderr"].map(|name| size(self.scratch.file(name)));
            let of_output =
                (stdout.max(size(self.output())) > most_output).then_some((most_output, "output"));
            of_output.or((stderr > MOST_STDERR).then_some((MOST_STDERR, "stderr")))
        };

        let mut command = self.command(trial)?;
        let (start, limit) = (Instant::now(), self.rules.time_limit);
        let (process, mut seen_bytes) = (Process::start(&mut command)?, 0);
        while !process.wait(TICK.min(limit.saturating_sub(start.elapsed()))) {
            if self.rules.megabytes.is_some() {
                seen_bytes = process.memory();
            }
            if start.elapsed() >= limit
                || seen_bytes > most_memory
                || flood().is_some()
                || platform::interrupted()
            {
                break;
            }
        }
        let time = start.elapsed();
        let platform::Ending { status, peak_bytes } = process.end()?;
        let peak_bytes = peak_bytes.max(seen_bytes);

        let (verdict, details) = if platform::interrupted() {
            return Err(io::ErrorKind::Interrupted.into());
        } else if let Some((most, stream)) = flood() {
            (
                Verdict::OutputLimit,
                vec![format!(
                    "stopped after more than {} MB of {stream}",
                    most / MEGABYTE
                )],
            )
        } else if peak_bytes > most_memory {
            (
                Verdict::MemoryLimit,
                vec![format!("used more than {} MB", most_memory / MEGABYTE)],
            )
        } else if time >= limit {
            (
                Verdict::TimeLimit,
                vec![format!("stopped after {} s", limit.as_secs_f64())],
            )
        } else if !status.success() {
            (
                Verdict::RuntimeError(status),
                [vec![platform::describe(status)], self.stderr_excerpt()?].concat(),
            )
        } else if let Some(name) = self
            .rules
            .files
            .output
            .as_ref()
            .filter(|_| !self.output().is_file())
        {
            (
                Verdict::WrongAnswer,
                vec![format!("the solution wrote no {}", name.display())],
            )
        } else {
            let details = differences(trial.format, trial.input, trial.answer, &self.output())?;
            (
                if details.is_empty() {
                    Verdict::Accepted
                } else {
                    Verdict::WrongAnswer
                },
                details,
            )
        };
        Ok(Outcome {
            verdict,
            time,
            peak_bytes,
            details,
        })
    }

    fn command(&self, trial: Trial) -> io::Result<Command> {
        let Files { input, output } = &self.rules.files;
        let mut command = match &self.rules.command {
            Some(line) => platform::shell(line),
            None => {
                let mut ourselves = Command::new(std::env::current_exe()?);
                ourselves.args(trial.arguments);
                for (option, name) in [("--input", input), ("--output", output)] {
                    name.iter()
                        .for_each(|name| _ = ourselves.arg(option).arg(name));
                }
                ourselves
            }
        };
        for left_over in [self.own_file(input), self.own_file(output)]
            .into_iter()
            .flatten()
        {
            let _ = fs::remove_file(left_over);
        }
        let mut source = File::open(trial.input)?;
        match self.own_file(input) {
            Some(path) => command
                .stdin(io::copy(&mut source, &mut File::create(path)?).map(|_| Stdio::null())?),
            None => command.stdin(source),
        };
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        command
            .stdout(File::create(self.scratch.file("stdout"))?)
            .stderr(File::create(self.scratch.file("stderr"))?);
        Ok(command)
    }

    /// Sanitizers and Rust name the cause at the start of a report, and Python at its end.
    fn stderr_excerpt(&self) -> io::Result<Vec<String>> {
        const END_BYTES: u64 = 1 << 16;
        const FIRST_LINES: usize = 8;
        const LAST_LINES: usize = 5;
        let (mut file, mut bytes) = (File::open(self.scratch.file("stderr"))?, Vec::new());
        (&mut file).take(END_BYTES).read_to_end(&mut bytes)?;
        if file.metadata()?.len() > 2 * END_BYTES {
            file.seek(SeekFrom::End(-(END_BYTES as i64)))?;
            bytes.extend_from_slice(b"...");
        }
        file.read_to_end(&mut bytes)?;
        let text = String::from_utf8_lossy(&bytes);
        let mut lines: Vec<String> = text
            .lines()
            .filter(|line| !line.trim().is_empty())
            .map(|line| shorten(line, 200))
            .collect();
        if lines.len() > FIRST_LINES + 1 + LAST_LINES {
            lines.splice(FIRST_LINES..lines.len() - LAST_LINES, ["...".to_string()]);
        }
        Ok(lines)
    }

    /// After a runtime error, moves its stderr to where it outlives the run, and says so.
    pub fn keep_stderr(&self, outcome: &mut Outcome) -> io::Result<()> {
        let stderr = self.scratch.file("stderr");
        if matches!(outcome.verdict, Verdict::RuntimeError(_)) && stderr.metadata()?.len() > 0 {
            let kept = temporary_path(".stderr")?;
            fs::rename(stderr, &kept)?;
            outcome
                .details
                .push(format!("all of stderr is kept in {}", kept.display()));
        }
        Ok(())
    }
}
