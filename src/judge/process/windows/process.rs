//! Starts a solution in a job object, waits for it, and ends it together with all that it started.

use super::kernel32::{self, Job, CREATE_SUSPENDED};
use crate::judge::process::{Ending, Look, Stack};
use std::io;
use std::os::windows::process::CommandExt;
use std::process::{Child, Command};
use std::thread;
use std::time::{Duration, Instant};

/// A process that cannot die must not hold us for ever.
const PATIENCE: Duration = Duration::from_secs(10);

pub struct Process {
    /// The solution's first process.
    leader: Child,
    job: Job,
    started: Instant,
}

impl Process {
    /// The stack is built into the program; see `build_in_stack`.
    pub fn start(command: &mut Command, _stack: Stack) -> io::Result<Process> {
        let job = Job::new()?;
        let started = Instant::now();
        // It starts suspended, so that it can have no child before it is in the job.
        let mut leader = command.creation_flags(CREATE_SUSPENDED).spawn()?;
        if let Err(cause) = job.add(&leader).and_then(|()| kernel32::resume(&leader)) {
            leader.kill()?;
            return Err(cause);
        }
        Ok(Process {
            leader,
            job,
            started,
        })
    }

    pub fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }

    /// Waits until the leader has ended, but no longer than `longest`. Returns whether it has.
    pub fn wait(&mut self, longest: Duration) -> bool {
        kernel32::wait_for(&self.leader, longest)
    }

    /// Windows does not tell whether a job is waiting for a processor.
    pub fn look(&self) -> Look {
        Look {
            bytes: self.job.peak_bytes(),
            has_work: false,
            processor_time: self.job.processor_time(),
        }
    }

    /// Kills whatever of the solution still runs. The status is the leader's.
    pub fn end(mut self) -> io::Result<Ending> {
        let time = self.elapsed();
        self.job.terminate();
        let status = self.leader.wait()?;
        // The others die in their own time, and hold the case's files open until then.
        let deadline = Instant::now() + PATIENCE;
        while !self.job.is_empty() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(1));
        }
        Ok(Ending {
            status,
            time,
            peak_bytes: self.job.peak_bytes(),
            processor_time: self.job.processor_time(),
        })
    }
}
