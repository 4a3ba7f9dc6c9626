//! A case that the solution failed, and showing it.

use crate::catalog::Outline;
use crate::io::error::Error;
use crate::io::terminal::shorten;
use crate::judge::{Outcome, ParsedInput, Rate, Report, Verdict};

/// A plain mistake shrinks to this, or less.
const TINY_BYTES: usize = 100;
/// Times vary, and a TLE may have been measured under a shorter limit than a replay has.
const LEAST_REPEATS_OF_A_TLE: u64 = 20;
/// What fits a screen.
const SCREEN_LINES: usize = 24;
const SCREEN_BYTES: usize = 1500;

#[derive(Clone)]
pub struct Failure {
    pub input: Vec<u8>,
    pub answer: Vec<u8>,
    pub output: Vec<u8>,
    pub outcome: Outcome,
    pub rate: Rate,
}

impl Failure {
    pub fn is_tiny(&self) -> bool {
        self.input.len() <= TINY_BYTES
    }

    pub fn parse<'a>(&'a self, outline: &'a Outline) -> ParsedInput<'a> {
        ParsedInput::parse(outline, &self.input).expect("the solver has read it")
    }

    /// How many runs a replay needs.
    pub fn repeats(&self) -> u64 {
        match self.outcome.verdict {
            Verdict::TimeLimit => self.rate.repeats().max(LEAST_REPEATS_OF_A_TLE),
            _ => self.rate.repeats(),
        }
    }

    /// Prints the input and both answers, if they fit a screen.
    pub fn show_texts(&self, report: &mut Report) -> Result<(), Error> {
        let line_count = |text: &[u8]| text.iter().filter(|&&byte| byte == b'\n').count();
        let fits = self.input.len() + self.answer.len() <= SCREEN_BYTES
            && line_count(&self.input) + line_count(&self.answer) <= SCREEN_LINES;
        if fits {
            show_text("Input:", &self.input, report)?;
            show_text("Expected:", &self.answer, report)?;
            if self.outcome.verdict != Verdict::TimeLimit {
                show_text("Got:", &self.output, report)?;
            }
        }
        Ok(())
    }
}

fn show_text(title: &str, text: &[u8], report: &mut Report) -> Result<(), Error> {
    report.line(title)?;
    for (index, line) in String::from_utf8_lossy(text).lines().enumerate() {
        if index == SCREEN_LINES {
            return report.line("    ...");
        }
        report.line(&format!("    {}", shorten(line, SCREEN_BYTES)))?;
    }
    Ok(())
}
