//! Runs a solution or a compiler within its limits.

use super::{interrupted, Ending, Look, Process, Stack, SEES_WAITING};
use std::io;
use std::process::Command;
use std::time::Duration;

/// How often the process is looked at.
const TICK: Duration = Duration::from_millis(20);
/// However busy the machine is, a run ends after so many times its limit, or so many seconds.
const PATIENCE: u32 = 10;
const TOO_BUSY: &str = "the machine is so busy that the program hardly got a processor.\n\
    This is no verdict on your solution. Close other programs, and try again.";

#[derive(Clone, Copy)]
pub struct Bounds {
    /// Waiting for a processor does not count.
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
    let mut clock = Clock::default();
    let mut seen = Look::default();
    while !process.wait(TICK) {
        seen = process.look();
        clock.advance(process.elapsed(), !seen.has_work);
        let is_over_time = clock.without_waiting(seen.processor_time) >= bounds.time;
        if is_over_time || bounds.is_over_memory(seen.bytes) || must_stop() || interrupted() {
            break;
        }
        if clock.elapsed >= PATIENCE * bounds.time.max(Duration::from_secs(1)) {
            process.end()?;
            return Err(io::Error::new(io::ErrorKind::Other, TOO_BUSY));
        }
    }
    let mut ending = process.end()?;
    // The system forgets the time of a child whose parent ignores its end.
    ending.processor_time = ending.processor_time.max(seen.processor_time);
    clock.advance(ending.time, !SEES_WAITING);
    ending.time = clock.without_waiting(ending.processor_time);
    if bounds.bytes.is_some() {
        ending.peak_bytes = ending.peak_bytes.max(seen.bytes);
    }
    Ok(ending)
}

/// A process is either blocked, as when it sleeps or waits for input, or it runs, or it waits for
/// a processor. Only the last is not its own doing.
#[derive(Default)]
struct Clock {
    elapsed: Duration,
    blocked: Duration,
    was_blocked: bool,
}

impl Clock {
    /// The time between two looks counts as blocked if the process was blocked at either.
    fn advance(&mut self, elapsed: Duration, is_blocked: bool) {
        if self.was_blocked || is_blocked {
            self.blocked += elapsed.saturating_sub(self.elapsed);
        }
        self.elapsed = elapsed;
        self.was_blocked = is_blocked;
    }

    /// Threads that run side by side take more processor time than the clock shows.
    fn without_waiting(&self, processor_time: Duration) -> Duration {
        self.elapsed.min(self.blocked + processor_time)
    }
}
