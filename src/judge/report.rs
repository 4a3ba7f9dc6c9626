//! Prints verdicts and keeps the score.

use super::allowance::Allowance;
use super::process::{stdout_is_terminal, MEGABYTE};
use super::verdict::{cannot_run, Outcome, Verdict};
use super::worst::Worst;
use crate::io::error::Error;
use crate::io::terminal::{escape, print};
use std::io;

const GREEN: &str = "\x1b[32m";
const RED: &str = "\x1b[31m";
const RESET: &str = "\x1b[0m";
/// A progress line that wrapped could not be overwritten.
const PROGRESS_COLUMNS: usize = 79;

/// Such as "1 case" or "2 cases".
pub fn counted(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

pub struct Report {
    pub is_on_terminal: bool,
    has_colour: bool,
    /// The lines are those that `scripts/run-samples.sh` promises, which tell no memory and no
    /// slowest case.
    pub is_brief: bool,
    /// The width of the progress line that is on the screen.
    progress_width: usize,
    pub passed: u64,
    pub failed: u64,
    pub worst: Worst,
}

impl Report {
    pub fn new() -> Report {
        let is_on_terminal = stdout_is_terminal();
        let refuses_colour = std::env::var_os("NO_COLOR").map_or(false, |value| !value.is_empty());
        let is_dumb = std::env::var_os("TERM").map_or(false, |name| name == "dumb");
        Report {
            is_on_terminal,
            has_colour: is_on_terminal && !refuses_colour && !is_dumb,
            is_brief: false,
            progress_width: 0,
            passed: 0,
            failed: 0,
            worst: Worst::default(),
        }
    }

    /// Prints a line in place of the progress line.
    pub fn line(&mut self, text: &str) -> Result<(), Error> {
        self.clear_progress()?;
        print(&format!("{text}\n"))
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item = impl AsRef<str>>) -> Result<(), Error> {
        lines
            .into_iter()
            .try_for_each(|line| self.line(line.as_ref()))
    }

    fn clear_progress(&mut self) -> Result<(), Error> {
        match std::mem::take(&mut self.progress_width) {
            0 => Ok(()),
            width => print(&format!("\r{}\r", " ".repeat(width))),
        }
    }

    /// On a terminal, shows `text` until something else is printed.
    pub fn progress(&mut self, text: &str) -> Result<(), Error> {
        if !self.is_on_terminal {
            return Ok(());
        }
        let text: String = text.chars().take(PROGRESS_COLUMNS).collect();
        match std::mem::replace(&mut self.progress_width, text.len()) {
            0 => print(&text),
            width => print(&format!("\r{text:width$}")),
        }
    }

    fn paint(&self, word: &str, colour: &str) -> String {
        if self.has_colour {
            format!("{colour}{word}{RESET}")
        } else {
            word.to_string()
        }
    }

    pub fn count(&mut self, label: &str, outcome: &Outcome, allowance: &Allowance) {
        match outcome.verdict {
            Verdict::Accepted => self.passed += 1,
            _ => self.failed += 1,
        }
        self.worst.add(label, outcome, allowance);
    }

    pub fn show(&mut self, label: &str, outcome: &Outcome) -> Result<(), Error> {
        let name = match outcome.verdict {
            Verdict::Accepted => self.paint("AC ", GREEN),
            Verdict::WrongAnswer => self.paint("WA ", RED),
            Verdict::RuntimeError(_) => self.paint("RE ", RED),
            Verdict::TimeLimit => self.paint("TLE", RED),
            Verdict::MemoryLimit => self.paint("MLE", RED),
            Verdict::OutputLimit => self.paint("OLE", RED),
        };
        let seconds = outcome.time.as_secs_f64();
        let memory = match outcome.peak_bytes {
            _ if self.is_brief => String::new(),
            0 => "       ? MB".to_string(),
            bytes => format!(" {:7.1} MB", bytes as f64 / MEGABYTE as f64),
        };
        self.line(&format!("{name} {seconds:7.3}s{memory}  {label}"))?;
        self.details(&outcome.details)
    }

    pub fn details<'a>(
        &mut self,
        lines: impl IntoIterator<Item = &'a String>,
    ) -> Result<(), Error> {
        self.lines(lines.into_iter().map(|line| format!("    {line}")))
    }

    /// Ends the report of a solution that could not start.
    pub fn give_up<T>(&mut self, outcome: &Outcome, advice: &str) -> Result<T, Error> {
        self.clear_progress()?;
        let reason = format!("{}\n{advice}", outcome.details.join("\n    "));
        Err(cannot_run(io::Error::new(io::ErrorKind::Other, reason)))
    }

    /// A failure that is not the solution's doing.
    pub fn refuse(&mut self, label: &str, reason: &str) -> Result<(), Error> {
        self.failed += 1;
        let reason = escape(reason);
        self.line(&format!("{} {label}: {reason}", self.paint("FAIL", RED)))
    }

    /// Prints the summary and returns the exit code.
    pub fn finish(mut self) -> Result<u8, Error> {
        self.lines(self.worst.advice())?;
        self.lines(self.worst.slowest_case().filter(|_| !self.is_brief))?;
        self.line(&format!("{} passed, {} failed", self.passed, self.failed))?;
        Ok(u8::from(self.failed > 0))
    }
}
