//! Runs a case several times, for a solution that fails only on some runs.
//!
//! `stress` leaves a file `NAME.rounds` beside such a case, with the number of runs that it needs.

use crate::io::error::tell;
use crate::io::terminal::escape;
use crate::judge::lines::read_saved;
use crate::judge::verdict::{NoVerdict, Outcome, Verdict};
use std::path::Path;
use std::time::{Duration, Instant};

pub const EXTENSION: &str = "rounds";
/// The file is data, so it gets no more than this, whatever it asks for.
pub const MOST_RECORDED: u64 = 200;
const TIME_FOR_A_CASE: Duration = Duration::from_secs(10);
const TIME_FOR_ALL_CASES: Duration = Duration::from_secs(60);
/// A longer file holds more than a number.
const MOST_BYTES: u64 = 100;

pub struct Rounds {
    /// `--rounds`, which wins over the files and has no limit on its time.
    chosen: Option<u64>,
    /// Of `TIME_FOR_ALL_CASES`.
    time_left: Duration,
}

impl Rounds {
    pub fn new(chosen: Option<u64>) -> Rounds {
        Rounds {
            chosen,
            time_left: TIME_FOR_ALL_CASES,
        }
    }

    /// Runs the case until it fails, and says how many runs there were.
    pub fn judge(
        &mut self,
        input: &Path,
        run: impl Fn() -> Result<Outcome, NoVerdict>,
    ) -> Result<Outcome, NoVerdict> {
        let wanted = self.chosen.unwrap_or_else(|| recorded(input));
        let mut worst = run()?;
        if wanted == 1 {
            return Ok(worst);
        }
        let started = Instant::now();
        let time = TIME_FOR_A_CASE.min(self.time_left);
        let has_time = || self.chosen.is_some() || started.elapsed() < time;
        let mut done = 1;
        while done < wanted && worst.verdict == Verdict::Accepted && has_time() {
            let outcome = run()?;
            done += 1;
            worst = worse(worst, outcome);
        }
        self.time_left = self.time_left.saturating_sub(started.elapsed());
        worst.details.insert(
            0,
            match worst.verdict {
                Verdict::Accepted => worth_of_a_pass(done, wanted),
                _ => format!("it failed on run {done} of {wanted}"),
            },
        );
        Ok(worst)
    }
}

/// The `next` run if it failed. Otherwise the most time and memory of both, and the first warning.
fn worse(passed: Outcome, next: Outcome) -> Outcome {
    if next.verdict != Verdict::Accepted {
        return next;
    }
    Outcome {
        time: passed.time.max(next.time),
        peak_bytes: passed.peak_bytes.max(next.peak_bytes),
        details: if passed.details.is_empty() {
            next.details
        } else {
            passed.details
        },
        ..passed
    }
}

/// A fault that shows in 3 of n runs is missed by n runs less than once in 20 times.
fn worth_of_a_pass(done: u64, wanted: u64) -> String {
    let mut text = match done {
        _ if done == wanted => format!("it passed all {done} runs"),
        _ => format!("it passed, but there was time for only {done} of {wanted} runs"),
    };
    text += &match done / 3 {
        0 | 1 => "; so few can miss even a common fault".to_string(),
        runs => format!("; that can miss a fault which shows in less than 1 run of {runs}"),
    };
    if done < wanted {
        text += &format!(". Add --rounds {wanted} to make them all");
    }
    text
}

fn recorded(input: &Path) -> u64 {
    let file = input.with_extension(EXTENSION);
    let read_number = || {
        // Reading a pipe of that name would never end.
        file.metadata()
            .ok()
            .filter(|metadata| metadata.is_file() && metadata.len() <= MOST_BYTES)?;
        let text = String::from_utf8(read_saved(&file).ok()?).ok()?;
        text.trim().parse::<u64>().ok().filter(|&rounds| rounds > 0)
    };
    match read_number() {
        Some(rounds) => rounds.min(MOST_RECORDED),
        None if file.exists() => {
            tell(&escape(&format!(
                "warning: {} does not hold a number of runs, so its case is run once",
                file.display()
            )));
            1
        }
        None => 1,
    }
}
