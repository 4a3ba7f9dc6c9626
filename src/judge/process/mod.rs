//! Starting, measuring and ending a process. `unix` and `windows` offer the same names.

#[cfg(any(windows, test))]
mod cmd_line;
pub mod programs;
#[cfg(unix)]
mod unix;
mod watch;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use self::unix::*;
pub use self::watch::{watch, Bounds};
#[cfg(windows)]
pub use self::windows::*;

use std::process::ExitStatus;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

pub const MEGABYTE: u64 = 1 << 20;
/// Whether this system tells a process that sleeps from one that waits for a processor.
pub const SEES_WAITING: bool = cfg!(any(target_os = "linux", target_os = "android"));

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Whether Ctrl-C or the like has come since `catch_interrupts`.
pub fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

fn note_interrupt() {
    INTERRUPTED.store(true, Ordering::Relaxed);
}

#[derive(Clone, Copy)]
pub enum Stack {
    Inherited,
    /// Large enough for the deep recursion that online judges allow.
    Deep,
    Bytes(u64),
}

/// What a running solution is doing. What the system does not tell is 0 or false.
#[derive(Default)]
pub struct Look {
    /// The memory of its largest process.
    bytes: u64,
    /// Some thread of it runs, or waits for a processor.
    has_work: bool,
    processor_time: Duration,
}

/// How a solution ended.
#[derive(Clone, Copy)]
pub struct Ending {
    pub status: ExitStatus,
    /// Until it ended or was stopped. `watch` leaves out the time that it waited for a processor.
    pub time: Duration,
    /// The most that any one of its processes held; 0 where that is not known.
    pub peak_bytes: u64,
    /// Of all its processes together.
    pub processor_time: Duration,
}
