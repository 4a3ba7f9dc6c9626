//! Runs a solution or a compiler within its limits.

use super::{interrupted, Ending, Process, Stack};
use std::io;
use std::process::Command;
use std::time::Duration;

/// How often the limits are looked at.
const TICK: Duration = Duration::from_millis(10);
/// Memory costs more to look at. The peak is known exactly at the end, so looking only serves to
/// stop a process before it fills the machine.
const MEMORY_TICK: Duration = Duration::from_millis(50);

#[derive(Clone, Copy)]
pub struct Bounds {
    pub time: Duration,
    pub bytes: Option<u64>,
    pub stack: Stack,
}

impl Bounds {
    pub fn is_over_memory(&self, bytes: u64) -> bool {
        bytes > self.bytes.unwrap_or(u64::MAX)
    }
}

/// Runs the command until it ends, breaks a bound, is interrupted or `must_stop`. Whatever it has
/// started ends with it.
pub fn watch(
    command: &mut Command,
    bounds: Bounds,
    must_stop: &dyn Fn() -> bool,
) -> io::Result<Ending> {
    let mut process = Process::start(command, bounds.stack)?;
    let mut seen_bytes = 0;
    let mut next_look = MEMORY_TICK;
    while !process.wait(TICK.min(bounds.time.saturating_sub(process.elapsed()))) {
        if bounds.bytes.is_some() && process.elapsed() >= next_look {
            seen_bytes = process.memory();
            next_look = process.elapsed() + MEMORY_TICK;
        }
        let is_out_of_bounds =
            process.elapsed() >= bounds.time || bounds.is_over_memory(seen_bytes);
        if is_out_of_bounds || must_stop() || interrupted() {
            break;
        }
    }
    let mut ending = process.end()?;
    ending.peak_bytes = ending.peak_bytes.max(seen_bytes);
    Ok(ending)
}
