//! Windows. A solution runs in a job object, which ends its processes when the handle closes.
#![allow(unsafe_code)]

use super::{note_interrupt, Stream};
use std::ffi::{c_void, OsStr};
use std::io;
use std::mem::size_of;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle, RawHandle};
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

#[link(name = "kernel32")]
extern "system" {
    fn AssignProcessToJobObject(job: RawHandle, process: RawHandle) -> i32;
    fn CreateJobObjectW(attributes: *const c_void, name: *const u16) -> RawHandle;
    fn GetConsoleMode(console: RawHandle, mode: *mut u32) -> i32;
    fn QueryInformationJobObject(
        job: RawHandle,
        class: u32,
        limits: *mut Limits,
        size: u32,
        used: *mut u32,
    ) -> i32;
    fn SetConsoleCtrlHandler(handler: extern "system" fn(u32) -> i32, add: i32) -> i32;
    fn SetConsoleMode(console: RawHandle, mode: u32) -> i32;
    fn SetInformationJobObject(job: RawHandle, class: u32, limits: *const Limits, size: u32)
        -> i32;
    fn TerminateJobObject(job: RawHandle, code: u32) -> i32;
    fn WaitForSingleObject(object: RawHandle, milliseconds: u32) -> u32;
}

#[link(name = "ntdll")]
extern "system" {
    fn NtResumeProcess(process: RawHandle) -> i32;
}

/// JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with names only for the fields that matter here.
#[repr(C)]
#[derive(Default)]
struct Limits {
    times: [i64; 2],
    flags: u32,
    working_sets: [usize; 2],
    process_count: u32,
    affinity: usize,
    classes: [u32; 2],
    transfers: [u64; 6],
    memory_limits: [usize; 2],
    peak_process_memory: usize,
    peak_job_memory: usize,
}

const EXTENDED_LIMITS: u32 = 9;
const KILL_ON_JOB_CLOSE: u32 = 0x2000;
const DIE_ON_UNHANDLED_EXCEPTION: u32 = 0x400;
const CREATE_SUSPENDED: u32 = 4;
const VIRTUAL_TERMINAL: u32 = 4;

/// For the output, this also turns on colours; a console too old for them counts as no terminal.
pub fn is_terminal(stream: Stream) -> bool {
    let mut mode = 0;
    // SAFETY: the pointer is to a local, and a handle that is no console is refused.
    unsafe {
        match (stream, io::stdout().as_raw_handle()) {
            (Stream::Input, _) => GetConsoleMode(io::stdin().as_raw_handle(), &mut mode) != 0,
            (_, out) => {
                GetConsoleMode(out, &mut mode) != 0
                    && SetConsoleMode(out, mode | VIRTUAL_TERMINAL) != 0
            }
        }
    }
}

/// From here on an interrupt is only noted, so that a running solution can be ended first.
pub fn take_charge() {
    extern "system" fn note(_: u32) -> i32 {
        note_interrupt();
        1
    }
    // SAFETY: the handler only stores to an atomic.
    unsafe { SetConsoleCtrlHandler(note, 1) };
}

pub fn shell(line: &OsStr) -> Command {
    let mut quoted = OsStr::new("\"").to_os_string();
    quoted.extend([line, OsStr::new("\"")]);
    let mut command = Command::new("cmd");
    command.raw_arg("/d /s /c").raw_arg(quoted);
    command
}

/// A symbolic link takes a privilege that few users have.
pub fn link(original: &Path, link: &Path) -> io::Result<()> {
    if original.is_dir() {
        let junction = format!(
            "mklink /j \"{}\" \"{}\"",
            link.display(),
            original.display()
        );
        return shell(junction.as_ref())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .map(drop);
    }
    std::fs::hard_link(original, link).or_else(|_| std::fs::copy(original, link).map(drop))
}

/// Whether the shell says that it found no such program.
pub fn is_unrunnable(status: ExitStatus) -> bool {
    status.code() == Some(9009)
}

pub fn describe(status: ExitStatus) -> String {
    match status.code().unwrap_or(0) as u32 {
        0xc000_0005 => "exit code 0xc0000005 (a bad address)".to_string(),
        0xc000_0094 => "exit code 0xc0000094 (a division by zero)".to_string(),
        0xc000_00fd => "exit code 0xc00000fd (a stack overflow)".to_string(),
        0xc000_0409 => "exit code 0xc0000409 (an abort)".to_string(),
        code @ 0x8000_0000.. => format!("exit code {code:#x}"),
        code => format!("exit code {code}"),
    }
}

pub struct Process {
    child: Child,
    job: OwnedHandle,
}

impl Process {
    pub fn start(command: &mut Command) -> io::Result<Process> {
        let limits = Limits {
            flags: KILL_ON_JOB_CLOSE | DIE_ON_UNHANDLED_EXCEPTION,
            ..Limits::default()
        };
        // SAFETY: both arguments may be null, and a handle that is not null is ours alone.
        let job = unsafe {
            let job = CreateJobObjectW(std::ptr::null(), std::ptr::null());
            (!job.is_null())
                .then(|| OwnedHandle::from_raw_handle(job))
                .ok_or_else(io::Error::last_os_error)?
        };
        // It starts suspended, so that it can have no child before it is in the job.
        let mut child = command.creation_flags(CREATE_SUSPENDED).spawn()?;
        // SAFETY: both handles are open, and the size is that of `limits`.
        let running = unsafe {
            SetInformationJobObject(
                job.as_raw_handle(),
                EXTENDED_LIMITS,
                &limits,
                size_of::<Limits>() as u32,
            ) != 0
                && AssignProcessToJobObject(job.as_raw_handle(), child.as_raw_handle()) != 0
                && NtResumeProcess(child.as_raw_handle()) >= 0
        };
        if !running {
            let cause = io::Error::last_os_error();
            return child.kill().and(Err(cause));
        }
        Ok(Process { child, job })
    }

    /// Whether the process has ended by then.
    pub fn wait(&mut self, longest: Duration) -> bool {
        // SAFETY: the handle is open.
        unsafe { WaitForSingleObject(self.child.as_raw_handle(), longest.as_millis() as u32) == 0 }
    }

    /// The most bytes that any of its processes has committed; 0 where that is not known.
    pub fn memory(&mut self) -> u64 {
        let (mut limits, job, size) = (
            Limits::default(),
            self.job.as_raw_handle(),
            size_of::<Limits>() as u32,
        );
        // SAFETY: the handle is open, and the size is that of `limits`.
        unsafe {
            QueryInformationJobObject(
                job,
                EXTENDED_LIMITS,
                &mut limits,
                size,
                std::ptr::null_mut(),
            )
        };
        limits.peak_process_memory as u64
    }

    /// Ends the process and all that it started. Returns how it ended, and its peak memory.
    pub fn end(mut self) -> io::Result<(ExitStatus, u64)> {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.job.as_raw_handle(), 1) };
        Ok((self.child.wait()?, self.memory()))
    }
}
