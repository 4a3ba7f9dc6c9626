//! Linux and macOS. A solution gets a session of its own. On Linux this process also adopts
//! whatever the solution orphans, so that not even a new session escapes.
#![allow(unsafe_code)]

use super::{note_interrupt, Stream};
use std::ffi::OsStr;
use std::io;
use std::os::raw::{c_int, c_long, c_ulong};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::sync::{Arc, Condvar, Mutex};
use std::time::Duration;

#[cfg(target_env = "gnu")]
type Limit = c_ulong;
#[cfg(not(target_env = "gnu"))]
type Limit = u64;

extern "C" {
    fn getrlimit(resource: c_int, limits: *mut [Limit; 2]) -> c_int;
    fn isatty(descriptor: c_int) -> c_int;
    fn kill(process: c_int, signal: c_int) -> c_int;
    fn setrlimit(resource: c_int, limits: *const [Limit; 2]) -> c_int;
    fn setsid() -> c_int;
    fn signal(signal: c_int, handler: usize) -> usize;
    fn wait4(process: c_int, status: *mut c_int, options: c_int, usage: *mut [c_long; 18])
        -> c_int;
    #[cfg(target_os = "linux")]
    fn prctl(option: c_int, ...) -> c_int;
    #[cfg(target_env = "gnu")]
    fn malloc_trim(keep: usize) -> c_int;
    #[cfg(target_os = "macos")]
    fn getsid(process: c_int) -> c_int;
    #[cfg(target_os = "macos")]
    fn proc_listallpids(processes: *mut c_int, bytes: c_int) -> c_int;
}

const LINUX: bool = cfg!(target_os = "linux");
const SIGHUP: c_int = 1;
const SIGKILL: c_int = 9;
const STACK_BYTES: Limit = 1 << 30;

/// Children that a shell left to this process when it became this program. They are not ours to end.
static INHERITED: Mutex<Vec<c_int>> = Mutex::new(Vec::new());

pub fn is_terminal(stream: Stream) -> bool {
    // SAFETY: any descriptor may be asked about.
    unsafe { isatty(stream as c_int) == 1 }
}

/// From here on an interrupt is only noted, so that a running solution can be ended first.
pub fn take_charge() {
    extern "C" fn note(_: c_int) {
        note_interrupt();
    }
    const IGNORE: usize = 1;
    // An inherited "ignore" for SIGCHLD would throw away the exit statuses.
    // SAFETY: 0 restores the default.
    unsafe { signal(if LINUX { 17 } else { 20 }, 0) };
    // SIGHUP, SIGINT, SIGQUIT and SIGTERM.
    for number in [SIGHUP, 2, 3, 15] {
        // SAFETY: the handler only stores to an atomic.
        unsafe {
            if signal(number, note as extern "C" fn(c_int) as usize) == IGNORE && number == SIGHUP {
                signal(SIGHUP, IGNORE);
            }
        }
    }
    #[cfg(target_os = "linux")]
    // SAFETY: PR_SET_CHILD_SUBREAPER takes a flag and no pointer.
    unsafe {
        prctl(36, 1 as c_ulong);
    }
    if reap(-1, false).is_ok() {
        let inherited = offspring(0).iter().map(|process| process.0).collect();
        *INHERITED.lock().unwrap() = inherited;
    }
}

/// Bash if there is one, since that is what people type their commands into.
pub fn shell(line: &OsStr) -> Command {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let bash = std::env::split_paths(&path)
        .map(|folder| folder.join("bash"))
        .find(|file| file.is_file());
    let mut command = Command::new(bash.unwrap_or_else(|| "/bin/sh".into()));
    command.arg("-c").arg(line);
    command
}

pub fn link(original: &Path, link: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(original, link)
}

/// Whether the shell says that it found no such program, or could not run it.
pub fn is_unrunnable(status: ExitStatus) -> bool {
    matches!(status.code(), Some(126 | 127))
}

pub fn describe(status: ExitStatus) -> String {
    let name = |signal: c_int| match (signal, LINUX) {
        (1, _) => Some("SIGHUP"),
        (2, _) => Some("SIGINT"),
        (4, _) => Some("SIGILL (an illegal instruction)"),
        (5, _) => Some("SIGTRAP"),
        (6, _) => Some("SIGABRT (a failed assertion or an uncaught exception)"),
        (7, true) | (10, false) => Some("SIGBUS (a bad address)"),
        (8, _) => Some("SIGFPE (a division by zero)"),
        (9, _) => Some("SIGKILL (perhaps for lack of memory)"),
        (11, _) => Some("SIGSEGV (a bad address or a stack overflow)"),
        (13, _) => Some("SIGPIPE"),
        (14, _) => Some("SIGALRM"),
        (15, _) => Some("SIGTERM"),
        (24, _) => Some("SIGXCPU"),
        (25, _) => Some("SIGXFSZ"),
        _ => None,
    };
    match (status.code(), status.signal().unwrap_or(0)) {
        (None, signal) => name(signal).map_or(format!("killed by signal {signal}"), |name| {
            format!("killed by {name}")
        }),
        (Some(code), _) => {
            let hint = name(code - 128).map(|name| format!(", a shell's way to say {name}"));
            format!("exit code {code}{}", hint.unwrap_or_default())
        }
    }
}

/// How a process ended, and the most bytes that it or a child of its held.
type Ending = (ExitStatus, u64);

pub struct Process {
    id: c_int,
    /// Filled in by a thread that waits for the process.
    ending: Arc<(Mutex<Option<Ending>>, Condvar)>,
}

impl Process {
    pub fn start(command: &mut Command) -> io::Result<Process> {
        #[cfg(target_env = "gnu")]
        // SAFETY: it only returns free pages, which a forked child would count as its own.
        unsafe {
            malloc_trim(0);
        }
        // SAFETY: the closure makes only system calls, on its own arrays.
        unsafe {
            command.pre_exec(|| {
                let (stack, core, mut limits) = (3, 4, [0; 2]);
                setsid();
                if getrlimit(stack, &mut limits) == 0 {
                    setrlimit(
                        stack,
                        &[limits[0].max(STACK_BYTES.min(limits[1])), limits[1]],
                    );
                }
                setrlimit(core, &[0; 2]);
                // PR_SET_PDEATHSIG, for when this process is killed outright.
                #[cfg(target_os = "linux")]
                prctl(1, SIGKILL as c_ulong);
                Ok(())
            });
        }
        let process = Process {
            id: command.spawn()?.id() as c_int,
            ending: Arc::default(),
        };
        let (id, ending) = (process.id, process.ending.clone());
        let await_ending = move || {
            let outcome = reap(id, true).ok().flatten();
            *ending.0.lock().unwrap() = outcome;
            ending.1.notify_one();
        };
        std::thread::Builder::new()
            .spawn(await_ending)
            .map(|_| process)
    }

    /// Whether the process has ended by then.
    pub fn wait(&mut self, longest: Duration) -> bool {
        let (ending, change) = &*self.ending;
        change
            .wait_timeout_while(ending.lock().unwrap(), longest, |ending| ending.is_none())
            .unwrap()
            .0
            .is_some()
    }

    /// The bytes that its largest process holds now; 0 where that is not known.
    pub fn memory(&mut self) -> u64 {
        offspring(self.id)
            .iter()
            .map(|process| process.1)
            .max()
            .unwrap_or(0)
    }

    /// Ends the process and all that it started.
    pub fn end(mut self) -> io::Result<Ending> {
        // SAFETY: it takes no pointer. The negative number names the solution's process group.
        unsafe { kill(-self.id, SIGKILL) };
        self.wait(Duration::from_secs(60));
        let mut peak = 0;
        // A process that we may not kill must not hold us for ever.
        for _ in 0..5000 {
            let childless = loop {
                match reap(-1, false) {
                    Ok(Some((_, bytes))) => peak = bytes.max(peak),
                    other => break other.is_err(),
                }
            };
            let strays = if childless && LINUX {
                Vec::new()
            } else {
                offspring(self.id)
            };
            if strays.is_empty() {
                break;
            }
            // SAFETY: it takes no pointer.
            strays
                .iter()
                .for_each(|stray| _ = unsafe { kill(stray.0, SIGKILL) });
            std::thread::sleep(Duration::from_millis(1));
        }
        let (status, bytes) = self
            .ending
            .0
            .lock()
            .unwrap()
            .ok_or(io::ErrorKind::TimedOut)?;
        Ok((status, bytes.max(peak)))
    }
}

/// Collects a child, or any for -1. `None` if none has ended, and an error if there is none.
fn reap(process: c_int, block: bool) -> io::Result<Option<Ending>> {
    let (mut status, mut usage) = (0, [0; 18]);
    // SAFETY: both pointers are to locals, and `struct rusage` is as large as 18 longs.
    match unsafe { wait4(process, &mut status, c_int::from(!block), &mut usage) } {
        -1 => Err(io::Error::last_os_error()),
        0 => Ok(None),
        _ => Ok(Some((
            ExitStatus::from_raw(status),
            usage[4] as u64 * if LINUX { 1024 } else { 1 },
        ))),
    }
}

/// The solution's processes, with the bytes that each holds: here, all our descendants.
#[cfg(not(target_os = "macos"))]
fn offspring(_session: c_int) -> Vec<(c_int, u64)> {
    let field = |status: &str, name: &str| {
        status
            .split_once(name)?
            .1
            .split_whitespace()
            .next()?
            .parse::<u64>()
            .ok()
    };
    let describe = |entry: std::fs::DirEntry| {
        let id: c_int = entry.file_name().to_str()?.parse().ok()?;
        let status = std::fs::read(entry.path().join("status")).ok()?;
        let status = String::from_utf8_lossy(&status);
        Some((
            field(&status, "\nPPid:")? as c_int,
            id,
            1024 * field(&status, "\nVmRSS:").unwrap_or(0),
        ))
    };
    let inherited = INHERITED.lock().unwrap();
    let all: Vec<_> = std::fs::read_dir("/proc")
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(describe)
        .collect();
    let (mut found, mut next) = (vec![(std::process::id() as c_int, 0)], 0);
    while let Some(&(parent, _)) = found.get(next) {
        let children = all
            .iter()
            .filter(|process| process.0 == parent && !inherited.contains(&process.1));
        found.extend(children.map(|process| (process.1, process.2)));
        next += 1;
    }
    found.split_off(1)
}

/// The solution's processes: here, the members of its session.
#[cfg(target_os = "macos")]
fn offspring(session: c_int) -> Vec<(c_int, u64)> {
    let mut all = vec![0; 1 << 15];
    // SAFETY: the size in bytes is that of the buffer.
    let count = unsafe { proc_listallpids(all.as_mut_ptr(), 4 << 15) };
    // SAFETY: it takes no pointer.
    let is_member = |&id: &c_int| id > 0 && unsafe { getsid(id) } == session;
    all.into_iter()
        .take(count.max(0) as usize)
        .filter(is_member)
        .map(|id| (id, 0))
        .collect()
}
