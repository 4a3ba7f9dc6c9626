//! The calls into Windows that the standard library lacks, each behind a safe function.
#![allow(unsafe_code)]

use std::ffi::{c_void, OsString};
use std::io;
use std::mem::size_of;
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle, RawHandle};
use std::path::{Path, PathBuf};
use std::process::Child;
use std::ptr;
use std::time::Duration;

pub const TRUE: i32 = 1;
const FALSE: i32 = 0;
pub const CREATE_SUSPENDED: u32 = 4;
const ENABLE_VIRTUAL_TERMINAL_PROCESSING: u32 = 4;
const JOB_OBJECT_BASIC_ACCOUNTING_INFORMATION: u32 = 1;
const JOB_OBJECT_EXTENDED_LIMIT_INFORMATION: u32 = 9;
const JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION: u32 = 0x400;
const JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE: u32 = 0x2000;
const WAIT_OBJECT_0: u32 = 0;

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

/// JOBOBJECT_BASIC_ACCOUNTING_INFORMATION. Its times are in ticks of 100 ns.
#[repr(C)]
#[derive(Default)]
struct Accounting {
    user_ticks: u64,
    kernel_ticks: u64,
    ticks_of_this_period: [u64; 2],
    page_faults: u32,
    total_processes: u32,
    active_processes: u32,
    terminated_processes: u32,
}

#[link(name = "kernel32")]
extern "system" {
    fn AssignProcessToJobObject(job: RawHandle, process: RawHandle) -> i32;
    fn CreateJobObjectW(attributes: *const c_void, name: *const u16) -> RawHandle;
    fn GetConsoleMode(console: RawHandle, mode: *mut u32) -> i32;
    fn GetShortPathNameW(long: *const u16, short: *mut u16, room: u32) -> u32;
    fn QueryInformationJobObject(
        job: RawHandle,
        class: u32,
        data: *mut c_void,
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

fn check(result: i32) -> io::Result<()> {
    if result == FALSE {
        return Err(io::Error::last_os_error());
    }
    Ok(())
}

/// The path with the short names that Windows keeps for old programs, unless the disk has none.
pub fn short_path(path: &Path) -> Option<PathBuf> {
    const MAX_PATH: u32 = 260;
    let long: Vec<u16> = path.as_os_str().encode_wide().chain([0]).collect();
    let mut short = [0; MAX_PATH as usize];
    // SAFETY: `long` ends in a zero, and `short` has the room that is stated.
    let length = unsafe { GetShortPathNameW(long.as_ptr(), short.as_mut_ptr(), MAX_PATH) };
    let fits = (1..MAX_PATH).contains(&length);
    fits.then(|| OsString::from_wide(&short[..length as usize]).into())
}

/// `None` if the stream is no console.
pub fn console_mode(stream: RawHandle) -> Option<u32> {
    let mut mode = 0;
    // SAFETY: the pointer is to a local, and a handle that is no console is refused.
    let is_console = unsafe { GetConsoleMode(stream, &mut mode) } != FALSE;
    is_console.then_some(mode)
}

/// Returns whether the stream is a console that now shows colours.
pub fn enable_colours(stream: RawHandle) -> bool {
    match console_mode(stream) {
        // SAFETY: the handle is a console's.
        Some(mode) => unsafe {
            SetConsoleMode(stream, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != FALSE
        },
        None => false,
    }
}

pub fn on_console_event(handler: extern "system" fn(u32) -> i32) {
    // SAFETY: the handler runs on a thread of its own, so any function will do.
    unsafe { SetConsoleCtrlHandler(handler, TRUE) };
}

/// Lets a child that was created suspended begin.
pub fn resume(child: &Child) -> io::Result<()> {
    // SAFETY: the handle is open.
    let status = unsafe { NtResumeProcess(child.as_raw_handle()) };
    if status < 0 {
        let message = format!("cannot resume the process: status {status:#x}");
        return Err(io::Error::new(io::ErrorKind::Other, message));
    }
    Ok(())
}

/// Returns whether the child has ended by then.
pub fn wait_for(child: &Child, longest: Duration) -> bool {
    let milliseconds = longest.as_millis() as u32;
    // SAFETY: the handle is open.
    unsafe { WaitForSingleObject(child.as_raw_handle(), milliseconds) == WAIT_OBJECT_0 }
}

/// A job object: a process and all that it starts. They are ended when this is dropped.
pub struct Job {
    handle: OwnedHandle,
}

impl Job {
    pub fn new() -> io::Result<Job> {
        // SAFETY: both arguments may be null.
        let job = unsafe { CreateJobObjectW(ptr::null(), ptr::null()) };
        if job.is_null() {
            return Err(io::Error::last_os_error());
        }
        // SAFETY: the handle is new, and so ours alone.
        let handle = unsafe { OwnedHandle::from_raw_handle(job) };
        let limits = Limits {
            flags: JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION,
            ..Limits::default()
        };
        let size = size_of::<Limits>() as u32;
        // SAFETY: the handle is open, and the size is that of `limits`.
        check(unsafe {
            SetInformationJobObject(job, JOB_OBJECT_EXTENDED_LIMIT_INFORMATION, &limits, size)
        })?;
        Ok(Job { handle })
    }

    pub fn add(&self, child: &Child) -> io::Result<()> {
        // SAFETY: both handles are open.
        check(unsafe {
            AssignProcessToJobObject(self.handle.as_raw_handle(), child.as_raw_handle())
        })
    }

    pub fn terminate(&self) {
        const EXIT_CODE: u32 = 1;
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.handle.as_raw_handle(), EXIT_CODE) };
    }

    /// The most bytes that any of its processes has committed; 0 where that is not known.
    pub fn peak_bytes(&self) -> u64 {
        // SAFETY: `Limits` is the structure of this class.
        let limits: Limits = unsafe { self.query(JOB_OBJECT_EXTENDED_LIMIT_INFORMATION) };
        limits.peak_process_memory as u64
    }

    pub fn processor_time(&self) -> Duration {
        let accounting = self.accounting();
        Duration::from_nanos(100 * (accounting.user_ticks + accounting.kernel_ticks))
    }

    pub fn is_empty(&self) -> bool {
        self.accounting().active_processes == 0
    }

    fn accounting(&self) -> Accounting {
        // SAFETY: `Accounting` is the structure of this class.
        unsafe { self.query(JOB_OBJECT_BASIC_ACCOUNTING_INFORMATION) }
    }

    /// All zeros if the system does not tell.
    ///
    /// # Safety
    /// `T` must be the C structure that goes with `class`.
    unsafe fn query<T: Default>(&self, class: u32) -> T {
        let mut data = T::default();
        let pointer = ptr::addr_of_mut!(data).cast();
        QueryInformationJobObject(
            self.handle.as_raw_handle(),
            class,
            pointer,
            size_of::<T>() as u32,
            ptr::null_mut(),
        );
        data
    }
}
