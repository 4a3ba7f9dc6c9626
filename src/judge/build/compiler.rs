//! Finds a compiler and runs it.

use super::compilation::Compilation;
use super::languages::FileType;
use crate::judge::process::programs::find_installed;
use crate::judge::process::{self, Bounds, Stack, MEGABYTE};
use crate::judge::shell_words;
use std::fs::{self, File};
use std::io;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;

/// For one run of a compiler, unless the user's time limit is longer.
pub const BUILD_SECONDS: f64 = 30.0;
const BUILD_MEGABYTES: u64 = 4096;
/// A compiler that says more than this has long since failed.
const MOST_MESSAGE_BYTES: u64 = 16 * MEGABYTE;

/// A compiler or an interpreter, with the arguments that came with its name.
pub struct Compiler {
    pub executable: PathBuf,
    pub arguments: Vec<String>,
}

impl Compiler {
    pub fn of(file_type: &FileType) -> Result<Compiler, String> {
        let variable = match file_type.compiler_variable {
            Some(variable) => variable,
            None => return Compiler::installed(file_type.compilers),
        };
        let value = std::env::var_os(variable).unwrap_or_default();
        if value.is_empty() {
            return Compiler::installed(file_type.compilers)
                .map_err(|message| format!("{message}, or set {variable}"));
        }
        // It is a path, which may have spaces, or a command such as "ccache g++".
        if let Some(executable) = find_installed(&value) {
            return Ok(Compiler {
                executable,
                arguments: Vec::new(),
            });
        }
        let mut words = words_of(variable)?.into_iter();
        match words.next().and_then(|name| find_installed(name.as_ref())) {
            Some(executable) => Ok(Compiler {
                executable,
                arguments: words.collect(),
            }),
            None => Err(format!("cannot find {value:?}, which {variable} names")),
        }
    }

    /// The first of `names` that is installed.
    pub fn installed(names: &[&str]) -> Result<Compiler, String> {
        match names.iter().find_map(|name| find_installed(name.as_ref())) {
            Some(executable) => Ok(Compiler {
                executable,
                arguments: Vec::new(),
            }),
            None => Err(format!("cannot find {}; install it", names.join(" or "))),
        }
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.executable);
        command.args(&self.arguments);
        command
    }
}

/// The words of an environment variable, such as `CXXFLAGS`.
pub fn words_of(variable: &str) -> Result<Vec<String>, String> {
    let value = std::env::var_os(variable).unwrap_or_default();
    shell_words::split(&value.to_string_lossy()).map_err(|cause| format!("in {variable}, {cause}"))
}

/// How a compiler ended.
pub struct Reply {
    pub has_succeeded: bool,
    pub messages: String,
}

/// An error means that no other attempt is worth making.
pub fn run(command: &mut Command, compilation: &Compilation) -> Result<Reply, String> {
    let compiler = compilation.compiler.executable.display();
    let source = compilation.source.display();
    let cannot_run = |cause: io::Error| format!("cannot run {compiler}: {cause}");

    let log = compilation.folder.join("fixedset-messages");
    let file = File::create(&log).map_err(cannot_run)?;
    command.stdin(Stdio::null());
    command
        .stdout(file.try_clone().map_err(cannot_run)?)
        .stderr(file);
    // Its own temporary files then go when ours do, even after Ctrl-C.
    command.env("TMPDIR", compilation.folder);

    let seconds = BUILD_SECONDS.max(compilation.settings.seconds.unwrap_or(0.0));
    let bounds = Bounds {
        time: Duration::from_secs_f64(seconds),
        bytes: Some(BUILD_MEGABYTES * MEGABYTE),
        stack: Stack::Inherited,
    };
    let says_too_much = || {
        log.metadata()
            .map_or(false, |log| log.len() > MOST_MESSAGE_BYTES)
    };
    let ending = process::watch(command, bounds, &says_too_much).map_err(cannot_run)?;
    if process::interrupted() {
        return Err(cannot_run(io::ErrorKind::Interrupted.into()));
    }
    if ending.time >= bounds.time {
        return Err(format!(
            "{compiler} did not finish {source} in {seconds} s and was stopped; \
             a longer --time-limit gives the build more time too"
        ));
    }
    if bounds.is_over_memory(ending.peak_bytes) {
        return Err(format!(
            "{compiler} took more than {BUILD_MEGABYTES} MB for {source} and was stopped"
        ));
    }
    let messages = fs::read(&log).map_err(cannot_run)?;
    Ok(Reply {
        has_succeeded: ending.status.success(),
        messages: String::from_utf8_lossy(&messages).into_owned(),
    })
}
