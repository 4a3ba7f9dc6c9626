//! Ctrl-Z reaches only the judge, since a solution is in another session. So while one runs, the
//! judge puts off stopping until it has stopped the solution.

use super::libc::{self, Action, SIGCONT, SIGTSTP};
use std::os::raw::c_int;
use std::sync::atomic::{AtomicBool, Ordering};

static IS_PENDING: AtomicBool = AtomicBool::new(false);

/// A SIGCONT, which `fg` sends, cancels a stop that has not happened yet.
extern "C" fn note(signal: c_int) {
    IS_PENDING.store(signal == SIGTSTP, Ordering::Relaxed);
}

/// For as long as this lives, Ctrl-Z is only noted.
pub struct DeferredCtrlZ;

impl DeferredCtrlZ {
    pub fn new() -> DeferredCtrlZ {
        libc::on_signal(SIGCONT, Action::Call(note));
        libc::on_signal_unless_ignored(SIGTSTP, Action::Call(note));
        DeferredCtrlZ
    }

    pub fn is_pending(&self) -> bool {
        IS_PENDING.load(Ordering::Relaxed)
    }

    /// Stops this process, and returns when the shell lets it go on. The next Ctrl-Z is deferred too.
    pub fn obey(&self) {
        end_deferral();
        libc::on_signal_unless_ignored(SIGTSTP, Action::Call(note));
    }
}

impl Drop for DeferredCtrlZ {
    fn drop(&mut self) {
        end_deferral();
    }
}

/// Gives Ctrl-Z its usual effect back, and makes up for one that was noted.
fn end_deferral() {
    libc::on_signal_unless_ignored(SIGTSTP, Action::Default);
    if IS_PENDING.swap(false, Ordering::Relaxed) {
        libc::signal_ourselves(SIGTSTP);
    }
}
