//! What an exit status means.

use super::libc;
use std::ffi::OsStr;
use std::os::raw::c_int;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

/// A shell's exit codes.
const NOT_EXECUTABLE: i32 = 126;
const NOT_FOUND: i32 = 127;
/// The number of the signal is added to this.
const KILLED_BY_SIGNAL: i32 = 128;

/// Whether the shell says that it found no such program, or could not run it.
pub fn is_unrunnable(_line: &OsStr, status: ExitStatus) -> bool {
    matches!(status.code(), Some(NOT_EXECUTABLE | NOT_FOUND))
}

/// Whether a signal ended the program, or the one that a shell ran.
pub fn is_a_signal(status: ExitStatus) -> bool {
    status
        .code()
        .map_or(true, |code| signal_name(code - KILLED_BY_SIGNAL).is_some())
}

pub fn describe(status: ExitStatus) -> String {
    if let Some(code) = status.code() {
        return match signal_name(code - KILLED_BY_SIGNAL) {
            Some(name) => format!("exit code {code}, a shell's way to say {name}"),
            None => format!("exit code {code}"),
        };
    }
    let signal = status.signal().unwrap_or(0);
    match signal_name(signal) {
        Some(name) => format!("killed by {name}"),
        None => format!("killed by signal {signal}"),
    }
}

fn signal_name(signal: c_int) -> Option<&'static str> {
    Some(match signal {
        libc::SIGHUP => "SIGHUP",
        libc::SIGINT => "SIGINT",
        libc::SIGILL => "SIGILL (an illegal instruction)",
        libc::SIGTRAP => "SIGTRAP",
        libc::SIGABRT => "SIGABRT (a failed assertion or an uncaught exception)",
        libc::SIGBUS => "SIGBUS (a bad address)",
        libc::SIGFPE => "SIGFPE (a division by zero)",
        libc::SIGKILL => "SIGKILL (perhaps for lack of memory)",
        libc::SIGSEGV => "SIGSEGV (a bad address or a stack overflow)",
        libc::SIGPIPE => "SIGPIPE",
        libc::SIGALRM => "SIGALRM",
        libc::SIGTERM => "SIGTERM",
        libc::SIGXCPU => "SIGXCPU",
        libc::SIGXFSZ => "SIGXFSZ",
        _ => return None,
    })
}
