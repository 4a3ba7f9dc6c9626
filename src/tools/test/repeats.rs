//! Runs a case several times, for a solution that fails only on some runs.
//!
//! `stress` leaves a file `NAME.rounds` beside such a case, with the number of runs that it needs.

use crate::io::error::tell;
use crate::io::terminal::escape;
use crate::judge::lines::read_saved;
use crate::judge::{repeat, until_it_fails, NoVerdict, Outcome, Verdict};
use std::path::Path;
use std::time::{Duration, Instant};

pub const EXTENSION: &str = "rounds";
/// The file is data, so it gets no more than this, whatever it asks for.
pub const MOST_RECORDED: u64 = 200;
const TIME_FOR_A_CASE: Duration = Duration::from_secs(10);
const TIME_FOR_ALL_CASES: Duration = Duration::from_secs(60);
/// A longer file holds more than a number.
const MOST_BYTES: u64 = 100;

pub struct Repeats {
    /// `--rounds`, which wins over the files and has no limit on its time.
    chosen: Option<u64>,
    /// What remains of `TIME_FOR_ALL_CASES`.
    time_left: Duration,
}

impl Repeats {
    pub fn new(chosen: Option<u64>) -> Repeats {
        Repeats {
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
        if wanted == 1 {
            return run();
        }
        let started = Instant::now();
        let time = match self.chosen {
            Some(_) => Duration::MAX,
            None => TIME_FOR_A_CASE.min(self.time_left),
        };
        let (rate, mut outcome) = repeat(run, None, until_it_fails(wanted), time)?;
        self.time_left = self.time_left.saturating_sub(started.elapsed());
        let summary = match outcome.verdict {
            Verdict::Accepted => worth_of_a_pass(rate.runs, wanted),
            _ => format!("it failed on run {} of {wanted}", rate.runs),
        };
        outcome.details.insert(0, summary);
        Ok(outcome)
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
        text.trim().parse::<u64>().ok().filter(|&runs| runs > 0)
    };
    match read_number() {
        Some(runs) => runs.min(MOST_RECORDED),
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
