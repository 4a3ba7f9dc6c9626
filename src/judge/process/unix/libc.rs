//! The calls into the C library that the standard library lacks, each behind a safe function.
#![allow(unsafe_code)]

use std::io;
use std::os::raw::{c_int, c_long};
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;
use std::time::Duration;

pub type Pid = c_int;

/// Android has its kernel, and so its numbers. The others are those of macOS and the BSDs.
pub const LINUX: bool = cfg!(any(target_os = "linux", target_os = "android"));

const STDIN_FILENO: c_int = 0;
const STDOUT_FILENO: c_int = 1;

pub const SIGHUP: c_int = 1;
pub const SIGINT: c_int = 2;
pub const SIGQUIT: c_int = 3;
pub const SIGILL: c_int = 4;
pub const SIGTRAP: c_int = 5;
pub const SIGABRT: c_int = 6;
pub const SIGBUS: c_int = if LINUX { 7 } else { 10 };
pub const SIGFPE: c_int = 8;
pub const SIGKILL: c_int = 9;
pub const SIGSEGV: c_int = 11;
pub const SIGPIPE: c_int = 13;
pub const SIGALRM: c_int = 14;
pub const SIGTERM: c_int = 15;
pub const SIGCHLD: c_int = if LINUX { 17 } else { 20 };
pub const SIGCONT: c_int = if LINUX { 18 } else { 19 };
pub const SIGSTOP: c_int = if LINUX { 19 } else { 17 };
pub const SIGTSTP: c_int = if LINUX { 20 } else { 18 };
pub const SIGXCPU: c_int = 24;
pub const SIGXFSZ: c_int = 25;

const SIG_DFL: usize = 0;
const SIG_IGN: usize = 1;
const WNOHANG: c_int = 1;
const RLIMIT_STACK: c_int = 3;
const RLIMIT_CORE: c_int = 4;
const APPLE: bool = cfg!(target_vendor = "apple");
/// The bytes in a unit of `ru_maxrss`.
const MAXRSS_UNIT: u64 = if APPLE { 1 } else { 1024 };

/// `rlim_t`
#[cfg(any(target_env = "gnu", target_os = "android"))]
pub type Limit = std::os::raw::c_ulong;
#[cfg(not(any(target_env = "gnu", target_os = "android")))]
pub type Limit = u64;

#[repr(C)]
#[derive(Default)]
struct Rlimit {
    soft: Limit,
    hard: Limit,
}

/// `suseconds_t`
#[cfg(any(target_vendor = "apple", target_os = "netbsd"))]
type Microseconds = c_int;
#[cfg(not(any(target_vendor = "apple", target_os = "netbsd")))]
type Microseconds = c_long;

#[repr(C)]
#[derive(Default)]
struct Timeval {
    tv_sec: c_long,
    tv_usec: Microseconds,
}

impl Timeval {
    fn duration(&self) -> Duration {
        Duration::from_secs(self.tv_sec as u64) + Duration::from_micros(self.tv_usec as u64)
    }
}

#[repr(C)]
#[derive(Default)]
struct Rusage {
    ru_utime: Timeval,
    ru_stime: Timeval,
    ru_maxrss: c_long,
    other_counters: [c_long; 13],
}

extern "C" {
    fn getrlimit(resource: c_int, limit: *mut Rlimit) -> c_int;
    fn getuid() -> u32;
    fn isatty(descriptor: c_int) -> c_int;
    fn kill(process: Pid, signal: c_int) -> c_int;
    fn raise(signal: c_int) -> c_int;
    fn setrlimit(resource: c_int, limit: *const Rlimit) -> c_int;
    fn setsid() -> Pid;
    fn signal(signal: c_int, handler: usize) -> usize;
    fn wait4(process: Pid, status: *mut c_int, options: c_int, usage: *mut Rusage) -> Pid;
}

pub fn stdin_is_terminal() -> bool {
    // SAFETY: any descriptor may be asked about.
    unsafe { isatty(STDIN_FILENO) == 1 }
}

pub fn stdout_is_terminal() -> bool {
    // SAFETY: any descriptor may be asked about.
    unsafe { isatty(STDOUT_FILENO) == 1 }
}

pub fn user_id() -> u32 {
    // SAFETY: it takes no argument.
    unsafe { getuid() }
}

/// What a signal does to this process.
#[derive(Clone, Copy)]
pub enum Action {
    Default,
    Ignore,
    /// The function may do no more than store to an atomic.
    Call(extern "C" fn(c_int)),
}

/// Returns whether the signal was ignored until now.
pub fn on_signal(number: c_int, action: Action) -> bool {
    let handler = match action {
        Action::Default => SIG_DFL,
        Action::Ignore => SIG_IGN,
        Action::Call(function) => function as usize,
    };
    // SAFETY: the handler is one of C's two constants, or a function that only stores to an atomic.
    unsafe { signal(number, handler) == SIG_IGN }
}

pub fn on_signal_unless_ignored(number: c_int, action: Action) {
    let was_ignored = on_signal(number, action);
    if was_ignored {
        on_signal(number, Action::Ignore);
    }
}

/// Does nothing if the process has gone.
pub fn signal_process(process: Pid, signal: c_int) {
    // SAFETY: it takes no pointer.
    unsafe { kill(process, signal) };
}

/// Returns only after the signal has had its effect.
pub fn signal_ourselves(signal: c_int) {
    // SAFETY: it takes no pointer.
    unsafe { raise(signal) };
}

pub fn signal_group(leader: Pid, signal: c_int) {
    signal_process(-leader, signal);
}

/// What the system tells of a child that has ended, and of the children that it waited for.
#[derive(Clone, Copy)]
pub struct Exit {
    pub id: Pid,
    pub status: ExitStatus,
    pub peak_bytes: u64,
    pub processor_time: Duration,
}

pub enum Children {
    OneEnded(Exit),
    AllRunning,
    None,
}

/// Collects a child that has ended, without waiting for one.
pub fn collect_any_child() -> Children {
    const ANY: Pid = -1;
    match wait(ANY, WNOHANG) {
        Ok(Some(exit)) => Children::OneEnded(exit),
        Ok(None) => Children::AllRunning,
        // ECHILD is the only error of a call that does not block.
        Err(_) => Children::None,
    }
}

pub fn wait_for_child(child: Pid) -> io::Result<Exit> {
    loop {
        match wait(child, 0) {
            Ok(Some(exit)) => return Ok(exit),
            Err(error) if error.kind() != io::ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
    }
}

fn wait(child: Pid, options: c_int) -> io::Result<Option<Exit>> {
    let mut status = 0;
    let mut usage = Rusage::default();
    // SAFETY: both pointers are to locals of the types that C expects.
    match unsafe { wait4(child, &mut status, options, &mut usage) } {
        -1 => Err(io::Error::last_os_error()),
        0 => Ok(None),
        id => Ok(Some(Exit {
            id,
            status: ExitStatus::from_raw(status),
            peak_bytes: usage.ru_maxrss as u64 * MAXRSS_UNIT,
            processor_time: usage.ru_utime.duration() + usage.ru_stime.duration(),
        })),
    }
}

/// Makes this process the leader of a new session, and of a new group in it.
pub fn start_session() {
    // SAFETY: it takes no argument.
    unsafe { setsid() };
}

/// Sets how many bytes the stack may grow to, as far as the system allows.
pub fn change_stack_limit(change: impl FnOnce(Limit) -> Limit) {
    let mut limit = Rlimit::default();
    // SAFETY: the pointer is to a local.
    if unsafe { getrlimit(RLIMIT_STACK, &mut limit) } == 0 {
        limit.soft = change(limit.soft).min(limit.hard);
        // SAFETY: the pointer is to a local.
        unsafe { setrlimit(RLIMIT_STACK, &limit) };
    }
}

pub fn forbid_core_dumps() {
    // SAFETY: the pointer is to a temporary that outlives the call.
    unsafe { setrlimit(RLIMIT_CORE, &Rlimit { soft: 0, hard: 0 }) };
}

/// Gives the heap's free pages back to the system, where the allocator can.
pub fn release_free_memory() {
    #[cfg(target_env = "gnu")]
    {
        extern "C" {
            fn malloc_trim(keep: usize) -> c_int;
        }
        // SAFETY: it touches only memory that is free.
        unsafe { malloc_trim(0) };
    }
}

/// On Linux, has this process killed when its parent dies.
pub fn die_with_parent() {
    const PR_SET_PDEATHSIG: c_int = 1;
    set_linux_option(PR_SET_PDEATHSIG, SIGKILL);
}

/// On Linux, makes this process the parent of every descendant whose own parent dies.
pub fn become_subreaper() {
    const PR_SET_CHILD_SUBREAPER: c_int = 36;
    set_linux_option(PR_SET_CHILD_SUBREAPER, 1);
}

#[cfg(any(target_os = "linux", target_os = "android"))]
fn set_linux_option(option: c_int, value: c_int) {
    extern "C" {
        fn prctl(option: c_int, ...) -> c_int;
    }
    // SAFETY: both options in this file take a number and no pointer.
    unsafe { prctl(option, c_long::from(value)) };
}

#[cfg(not(any(target_os = "linux", target_os = "android")))]
fn set_linux_option(_option: c_int, _value: c_int) {}

#[cfg(target_os = "macos")]
pub fn members_of_session(session: Pid) -> Vec<Pid> {
    extern "C" {
        fn getsid(process: Pid) -> Pid;
        fn proc_listallpids(processes: *mut Pid, bytes: c_int) -> c_int;
    }
    const MOST_PROCESSES: usize = 1 << 15;
    let mut all: Vec<Pid> = vec![0; MOST_PROCESSES];
    let bytes = std::mem::size_of_val(&all[..]) as c_int;
    // SAFETY: `bytes` is the size of the buffer.
    let count = unsafe { proc_listallpids(all.as_mut_ptr(), bytes) };
    all.truncate(count.max(0) as usize);
    // SAFETY: it takes no pointer.
    all.retain(|&id| id > 0 && unsafe { getsid(id) } == session);
    all
}
