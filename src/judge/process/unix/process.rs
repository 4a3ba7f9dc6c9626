//! Starts a solution, waits for it, and ends it together with all that it started.
//!
//! The solution gets a session and a process group of its own, so one signal reaches its usual
//! children. Those that leave the group are the strays, which `descendants` finds.
#![allow(unsafe_code)]

use super::ctrl_z::DeferredCtrlZ;
use super::descendants;
use super::libc::{self, Children, Exit, Pid};
use crate::judge::process::{Ending, Look, Stack};
use std::io;
use std::os::raw::c_int;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

const DEEP_STACK_BYTES: libc::Limit = 1 << 30;
/// Less memory than this is lost in the system's rough count of pages.
const NEGLIGIBLE_BYTES: u64 = 2 << 20;
/// A process that we are not allowed to kill must not hold us for ever.
const PATIENCE_WITH_LEADER: Duration = Duration::from_secs(60);
const PATIENCE_WITH_STRAYS: Duration = Duration::from_secs(10);

pub struct Process {
    /// The solution's first process, whose id also names its group and its session.
    leader: Pid,
    /// `wait4` has no time-out, so a thread blocks in it and sends the leader's exit.
    waiter: Receiver<TimedExit>,
    exit: Option<TimedExit>,
    ctrl_z: DeferredCtrlZ,
    /// Moved forward by the length of each suspension.
    started: Instant,
    /// A forked child counts our pages in its peak memory, even after it becomes another program.
    inherited_bytes: u64,
}

/// The waiting thread also reads the clock, so that the judge's own work is not charged to the solution.
type TimedExit = (io::Result<Exit>, Instant);

impl Process {
    pub fn start(command: &mut Command, stack: Stack) -> io::Result<Process> {
        // The fewer pages the child inherits, the smaller a peak of its own we can tell.
        libc::release_free_memory();
        let inherited_bytes = descendants::bytes_that_a_child_inherits();
        // SAFETY: `prepare_child` only makes system calls, which is allowed between fork and exec.
        unsafe { command.pre_exec(move || prepare_child(stack)) };
        let ctrl_z = DeferredCtrlZ::new();
        let started = Instant::now();
        let leader = command.spawn()?.id() as Pid;

        let (sender, waiter) = mpsc::sync_channel(1);
        let process = Process {
            leader,
            waiter,
            exit: None,
            ctrl_z,
            started,
            inherited_bytes,
        };
        let spawned = thread::Builder::new().spawn(move || {
            let exit = libc::wait_for_child(leader);
            sender.send((exit, Instant::now())).ok()
        });
        if let Err(cause) = spawned {
            process.signal_all(libc::SIGKILL);
            return Err(cause);
        }
        Ok(process)
    }

    /// By the clock, without the time that it spent suspended.
    pub fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }

    /// Waits until the leader has ended, but no longer than `longest`. Returns whether it has.
    /// Ctrl-Z takes effect only when a wait begins, so waits must be short.
    pub fn wait(&mut self, longest: Duration) -> bool {
        if self.ctrl_z.is_pending() {
            self.suspend_with_ourselves();
        }
        self.wait_for_leader(longest)
    }

    fn suspend_with_ourselves(&mut self) {
        let suspended = Instant::now();
        self.signal_all(libc::SIGSTOP);
        self.ctrl_z.obey();
        self.signal_all(libc::SIGCONT);
        self.started += suspended.elapsed();
    }

    /// Returns whether it found any process of the solution.
    fn signal_all(&self, signal: c_int) -> bool {
        libc::signal_group(self.leader, signal);
        let processes = descendants::of_solution(self.leader);
        for &process in &processes {
            libc::signal_process(process, signal);
        }
        !processes.is_empty()
    }

    fn wait_for_leader(&mut self, longest: Duration) -> bool {
        if self.exit.is_none() {
            self.exit = self.waiter.recv_timeout(longest).ok();
        }
        self.exit.is_some()
    }

    pub fn look(&self) -> Look {
        let processes = descendants::of_solution(self.leader);
        let each = || processes.iter().copied();
        let sizes = each().filter_map(descendants::resident_bytes);
        Look {
            bytes: sizes.max().unwrap_or(0),
            has_work: each().any(descendants::is_runnable),
            processor_time: each().map(descendants::processor_time).sum(),
        }
    }

    /// Kills whatever of the solution still runs. The status is the leader's.
    pub fn end(mut self) -> io::Result<Ending> {
        let stopped = Instant::now();
        libc::signal_group(self.leader, libc::SIGKILL);
        self.wait_for_leader(PATIENCE_WITH_LEADER);
        let orphans = self.end_strays();
        let (exit, at) = self.exit.take().ok_or(io::ErrorKind::TimedOut)?;
        let leader = exit?;

        let mut ending = Ending {
            status: leader.status,
            time: at.min(stopped).saturating_duration_since(self.started),
            peak_bytes: self.own_peak(leader.peak_bytes),
            processor_time: leader.processor_time,
        };
        for orphan in orphans {
            ending.peak_bytes = ending.peak_bytes.max(orphan.peak_bytes);
            ending.processor_time += orphan.processor_time;
        }
        Ok(ending)
    }

    /// 0, for not known, if the leader's peak may be just the pages that it inherited.
    fn own_peak(&self, peak_bytes: u64) -> u64 {
        let may_be_ours = self.inherited_bytes > NEGLIGIBLE_BYTES
            && peak_bytes <= self.inherited_bytes + NEGLIGIBLE_BYTES;
        if may_be_ours {
            0
        } else {
            peak_bytes
        }
    }

    /// Kills in rounds, since a stray may start another meanwhile. Returns the exits of those
    /// whose parents had died, which on Linux makes them our children.
    fn end_strays(&self) -> Vec<Exit> {
        let deadline = Instant::now() + PATIENCE_WITH_STRAYS;
        let mut orphans = Vec::new();
        while Instant::now() < deadline {
            match libc::collect_any_child() {
                Children::OneEnded(exit) if descendants::is_inherited(exit.id) => {}
                Children::OneEnded(exit) => orphans.push(exit),
                // On Linux we adopt every orphan, so with no child there is no stray to look for.
                Children::None if libc::LINUX => break,
                Children::None | Children::AllRunning => {
                    if !self.signal_all(libc::SIGKILL) {
                        break;
                    }
                    thread::sleep(Duration::from_millis(1));
                }
            }
        }
        orphans
    }
}

/// Runs in the child, just before it becomes the solution.
fn prepare_child(stack: Stack) -> io::Result<()> {
    libc::start_session();
    match stack {
        Stack::Inherited => {}
        Stack::Deep => libc::change_stack_limit(|now| now.max(DEEP_STACK_BYTES)),
        Stack::Bytes(bytes) => libc::change_stack_limit(|_| bytes as libc::Limit),
    }
    libc::forbid_core_dumps();
    // For when we are killed outright, and cannot call `end`.
    libc::die_with_parent();
    Ok(())
}
