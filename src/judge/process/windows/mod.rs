//! Windows.

mod kernel32;
mod process;
mod stack;

pub use self::process::Process;
pub use self::stack::build_in_stack;

use super::{cmd_line, note_interrupt};
use std::ffi::{OsStr, OsString};
use std::io;
use std::os::windows::io::AsRawHandle;
use std::os::windows::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};

pub fn stdin_is_terminal() -> bool {
    kernel32::console_mode(io::stdin().as_raw_handle()).is_some()
}

/// This also turns on colours; a console too old for them counts as no terminal.
pub fn stdout_is_terminal() -> bool {
    kernel32::enable_colours(io::stdout().as_raw_handle())
}

/// Tells apart the users of one temporary folder. Here each has a folder of their own.
pub fn user_id() -> u32 {
    0
}

/// From here on an interrupt is only noted, so that a running solution can be ended first.
pub fn catch_interrupts() {
    extern "system" fn note(_event: u32) -> i32 {
        note_interrupt();
        kernel32::TRUE
    }
    kernel32::on_console_event(note);
}

/// A job object keeps its orphans anyway.
pub fn adopt_orphans() {}

/// There is nothing to do on Windows, where we end only the members of a job object.
pub fn spare_present_children() {}

pub fn shell(line: &OsStr) -> Command {
    // With /s, cmd takes off the outer quotes and leaves the rest as it is.
    let mut quoted = OsString::from("\"");
    match line.to_str() {
        Some(text) => quoted.push(cmd_line::with_backslashes(text)),
        None => quoted.push(line),
    }
    quoted.push("\"");
    let mut command = Command::new("cmd");
    command.raw_arg("/d /s /c").raw_arg(quoted);
    command
}

/// Windows does not read a `#!` line.
pub fn runs_by_itself(_file: &Path) -> bool {
    false
}

/// A line for the shell that runs the file, whatever spaces or brackets are in its name.
pub fn quote_program(file: &Path) -> OsString {
    format!("\"{}\"", Path::new(".").join(file).display()).into()
}

/// A symbolic link takes a privilege that few users have.
pub fn link(original: &Path, link: &Path) -> io::Result<()> {
    if original.is_dir() {
        // In the line itself, cmd would expand any %NAME% that the folder is called.
        shell(r#"mklink /j "%LINK%" "%ORIGINAL%""#.as_ref())
            .env("LINK", link)
            .env("ORIGINAL", original)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()?;
        if !link.is_dir() {
            return Err(io::Error::new(io::ErrorKind::Other, "mklink /j failed"));
        }
    } else if std::fs::hard_link(original, link).is_err() {
        std::fs::copy(original, link)?;
    }
    Ok(())
}

/// Another path to the same folder, in ASCII if there is one. MinGW's linker cannot open any other,
/// and the temporary folder has the user's name in its path.
pub fn ascii_path(folder: &Path) -> PathBuf {
    let is_ascii = folder.to_string_lossy().is_ascii();
    let short = (!is_ascii).then(|| kernel32::short_path(folder)).flatten();
    short.unwrap_or_else(|| folder.to_path_buf())
}

/// It takes the rights of the temporary folder, which is the user's own.
pub fn create_private_folder(path: &Path) -> io::Result<()> {
    std::fs::create_dir(path)
}

/// Whether the shell found no such program.
pub fn is_unrunnable(line: &OsStr, status: ExitStatus) -> bool {
    // A batch file passes this code on, and so does Wine, but `cmd /c` itself exits with 1.
    const NOT_RECOGNISED: i32 = 9009;
    match status.code() {
        Some(1) => cmd_line::lacks_its_program(&line.to_string_lossy()),
        code => code == Some(NOT_RECOGNISED),
    }
}

/// The system's own codes, which stand for Unix's signals, have the top bit set.
pub fn is_a_signal(status: ExitStatus) -> bool {
    status.code().unwrap_or(0) < 0
}

pub fn describe(status: ExitStatus) -> String {
    const STATUS_ACCESS_VIOLATION: u32 = 0xc000_0005;
    const STATUS_INTEGER_DIVIDE_BY_ZERO: u32 = 0xc000_0094;
    const STATUS_STACK_OVERFLOW: u32 = 0xc000_00fd;
    const STATUS_DLL_NOT_FOUND: u32 = 0xc000_0135;
    const STATUS_ENTRYPOINT_NOT_FOUND: u32 = 0xc000_0139;
    const STATUS_STACK_BUFFER_OVERRUN: u32 = 0xc000_0409;
    let code = status.code().unwrap_or(0);
    if !is_a_signal(status) {
        return format!("exit code {code}");
    }
    let meaning = match code as u32 {
        STATUS_ACCESS_VIOLATION => " (a bad address)",
        STATUS_INTEGER_DIVIDE_BY_ZERO => " (a division by zero)",
        STATUS_STACK_OVERFLOW => " (a stack overflow)",
        STATUS_DLL_NOT_FOUND => " (a DLL is missing)",
        STATUS_ENTRYPOINT_NOT_FOUND => " (PATH has the wrong version of a DLL)",
        STATUS_STACK_BUFFER_OVERRUN => " (an abort)",
        _ => "",
    };
    format!("exit code {code:#x}{meaning}")
}
