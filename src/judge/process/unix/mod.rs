//! Linux, macOS and their kin.

mod ctrl_z;
mod descendants;
mod libc;
mod process;
mod status;

pub use self::descendants::{adopt_orphans, spare_present_children};
pub use self::libc::{stdin_is_terminal, stdout_is_terminal, user_id};
pub use self::process::Process;
pub use self::status::{describe, is_a_signal, is_unrunnable};

use self::libc::Action;
use super::programs::{find_installed, find_program, is_executable};
use super::{note_interrupt, Stack};
use std::ffi::{OsStr, OsString};
use std::fs::{DirBuilder, File};
use std::io::{self, BufRead, BufReader};
use std::os::raw::c_int;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};
use std::process::Command;

/// From here on an interrupt is only noted, so that a running solution can be ended first.
pub fn catch_interrupts() {
    extern "C" fn note(_signal: c_int) {
        note_interrupt();
    }
    for signal in [libc::SIGINT, libc::SIGQUIT, libc::SIGTERM] {
        libc::on_signal(signal, Action::Call(note));
    }
    // `nohup` asks that a hang-up be ignored.
    libc::on_signal_unless_ignored(libc::SIGHUP, Action::Call(note));
    // An inherited "ignore" for SIGCHLD would throw away the exit statuses.
    libc::on_signal(libc::SIGCHLD, Action::Default);
}

/// Bash if there is one, since that is what people type their commands into.
pub fn shell(line: &OsStr) -> Command {
    let bash = find_installed(OsStr::new("bash"));
    let mut command = Command::new(bash.unwrap_or_else(|| "/bin/sh".into()));
    command.arg("-c").arg(line);
    command
}

/// Whether the file is an executable script that names an interpreter which exists. With CRLF it
/// does not: the system takes the CR for a part of the name.
pub fn runs_by_itself(file: &Path) -> bool {
    let mut line = Vec::new();
    let mut read_line = || BufReader::new(File::open(file)?).read_until(b'\n', &mut line);
    if !is_executable(file) || read_line().is_err() || line.ends_with(b"\r\n") {
        return false;
    }
    let line = String::from_utf8_lossy(&line);
    let words = line.strip_prefix("#!").map(str::split_whitespace);
    // In `#!/usr/bin/env -S NAME=VALUE python`, the interpreter is the last word.
    let is_for_env =
        |word: &&str| word.ends_with("/env") || word.starts_with('-') || word.contains('=');
    let interpreter = words.and_then(|mut words| words.find(|word| !is_for_env(word)));
    interpreter.map_or(false, |name| find_program(name.as_ref()).is_some())
}

/// Here the stack is set when the program starts.
pub fn build_in_stack(_program: &Path, _stack: Stack) -> io::Result<()> {
    Ok(())
}

/// Here compilers take any path.
pub fn ascii_path(folder: &Path) -> PathBuf {
    folder.to_path_buf()
}

/// A line for the shell that runs the file, whatever is in its name.
pub fn quote_program(file: &Path) -> OsString {
    let mut line = vec![b'\''];
    for &byte in Path::new(".").join(file).as_os_str().as_bytes() {
        match byte {
            b'\'' => line.extend_from_slice(br"'\''"),
            _ => line.push(byte),
        }
    }
    line.push(b'\'');
    OsString::from_vec(line)
}

pub fn link(original: &Path, link: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(original, link)
}

pub fn create_private_folder(path: &Path) -> io::Result<()> {
    const OWNER_ONLY: u32 = 0o700;
    DirBuilder::new().mode(OWNER_ONLY).create(path)
}
