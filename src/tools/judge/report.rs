//! Prints verdicts and keeps the score.

use super::runner::{Outcome, Verdict, MEGABYTE};
use crate::io::error::Error;
use crate::tools::platform::{is_terminal, Stream};
use std::io::{self, Write};
use std::time::Duration;

pub struct Report {
    terminal: bool,
    colour: bool,
    /// The lines are those that `scripts/run-samples.sh` promises, which tell no memory.
    pub brief: bool,
    /// The width of the progress line that is on the screen.
    progress: usize,
    pub passed: u64,
    failed: u64,
    slowest: Option<(Duration, String)>,
}

impl Report {
    pub fn new() -> Report {
        let terminal = is_terminal(Stream::Output);
        let plain = std::env::var_os("NO_COLOR").map_or(false, |value| !value.is_empty())
            || std::env::var_os("TERM").map_or(false, |name| name == "dumb");
        Report {
            terminal,
            colour: terminal && !plain,
            brief: false,
            progress: 0,
            passed: 0,
            failed: 0,
            slowest: None,
        }
    }

    /// Prints a line in place of the progress line.
    pub fn line(&mut self, text: &str) -> Result<(), Error> {
        self.overwrite("")?;
        write(&format!("{text}\n"))
    }

    /// On a terminal, shows `text` until the next call. Returns whether there is one.
    pub fn progress(&mut self, text: &str) -> Result<bool, Error> {
        if self.terminal {
            self.overwrite(&text.chars().take(79).collect::<String>())?;
        }
        Ok(self.terminal)
    }

    fn overwrite(&mut self, text: &str) -> Result<(), Error> {
        match std::mem::replace(&mut self.progress, text.len()) {
            0 => write(text),
            width if text.is_empty() => write(&format!("\r{:width$}\r", "")),
            width => write(&format!("\r{text:width$}")),
        }
    }

    fn paint(&self, word: &str, good: bool) -> String {
        match self.colour {
            true => format!("\x1b[{}m{word}\x1b[0m", if good { 32 } else { 31 }),
            false => word.to_string(),
        }
    }

    pub fn count(&mut self, label: &str, outcome: &Outcome) {
        *if outcome.verdict == Verdict::Accepted {
            &mut self.passed
        } else {
            &mut self.failed
        } += 1;
        if self
            .slowest
            .as_ref()
            .map_or(true, |slowest| outcome.time > slowest.0)
        {
            self.slowest = Some((outcome.time, label.to_string()));
        }
    }

    pub fn show(&mut self, label: &str, outcome: &Outcome) -> Result<(), Error> {
        let name = match outcome.verdict {
            Verdict::Accepted => "AC ",
            Verdict::WrongAnswer => "WA ",
            Verdict::RuntimeError(_) => "RE ",
            Verdict::TimeLimit => "TLE",
            Verdict::MemoryLimit => "MLE",
            Verdict::OutputLimit => "OLE",
        };
        let memory = match outcome.peak_bytes {
            _ if self.brief => String::new(),
            0 => "       ? MB".to_string(),
            bytes => format!(" {:7.1} MB", bytes as f64 / MEGABYTE as f64),
        };
        let name = self.paint(name, outcome.verdict == Verdict::Accepted);
        self.line(&format!(
            "{name} {:7.3}s{memory}  {label}",
            outcome.time.as_secs_f64()
        ))?;
        outcome
            .details
            .iter()
            .try_for_each(|detail| self.line(&format!("    {detail}")))
    }

    /// A failure that is not the solution's doing.
    pub fn refuse(&mut self, label: &str, reason: &str) -> Result<(), Error> {
        self.failed += 1;
        self.line(&format!("{} {label}: {reason}", self.paint("FAIL", false)))
    }

    /// Prints the summary and returns the exit code.
    pub fn finish(mut self) -> Result<u8, Error> {
        if let Some((time, label)) = self.slowest.take().filter(|_| !self.brief) {
            self.line(&format!("slowest: {:.3}s  {label}", time.as_secs_f64()))?;
        }
        self.line(&format!("{} passed, {} failed", self.passed, self.failed))?;
        Ok(u8::from(self.failed > 0))
    }
}

fn write(text: &str) -> Result<(), Error> {
    let mut stdout = io::stdout();
    stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
        .map_err(|cause| Error::io("write the output", cause))
}
