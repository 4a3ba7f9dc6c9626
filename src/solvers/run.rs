//! What every mode does around its task: seed, flush and report.

use crate::hash::xorshift::{fresh_seed, Xorshift};
use crate::io::console::Console;
use crate::io::error::{tell, Error};
use crate::io::streams::Streams;
use crate::machine::cpu::Cpu;
use std::fmt::Display;

/// What a task gets besides its input and output.
pub struct Run {
    pub rng: Xorshift,
    /// The text of `--stats`, if it was asked for.
    pub stats: Option<String>,
    /// Someone is typing, so the run ends with the last answer.
    pub interactive: bool,
}

impl Run {
    pub fn new(seed: Option<u64>) -> Run {
        Run {
            rng: Xorshift::new(seed.unwrap_or_else(fresh_seed)),
            stats: None,
            interactive: false,
        }
    }

    /// Runs a task from start to finish. Its answers are written even if it then fails.
    pub fn perform(
        &mut self,
        mut streams: Streams,
        task: impl FnOnce(&mut Console, &mut Run) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut console = Console::new(&mut streams.input, &mut streams.output, Cpu::detect());
        console.input_is_file = streams.input_is_file;
        let outcome = task(&mut console, self);
        console.out.flush()?;
        outcome?;
        if !self.interactive {
            if let Some(warning) = console.leftover() {
                tell(&warning);
            }
        }
        Ok(())
    }

    /// The bundler leaves out each `if run.wants_stats() { ... }`, so it must have no `else`.
    pub fn wants_stats(&self) -> bool {
        self.stats.is_some()
    }

    /// Adds a line to `--stats`.
    pub fn stat(&mut self, name: &str, value: impl Display) {
        if let Some(stats) = &mut self.stats {
            *stats += &format!("{name}: {value}\n");
        }
    }
}
