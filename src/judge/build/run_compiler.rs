//! Runs a compiler within limits of its own.

use super::compilation::Compilation;
use crate::judge::process::{self, Bounds, Stack, MEGABYTE};
use std::fs::{self, File};
use std::io;
use std::process::{Command, Stdio};
use std::time::Duration;

/// For one run of a compiler, unless the user's time limit is longer.
pub const BUILD_SECONDS: f64 = 30.0;
const BUILD_MEGABYTES: u64 = 4096;
/// A compiler that says more than this has long since failed.
const MOST_MESSAGE_BYTES: u64 = 16 * MEGABYTE;

/// How a compiler ended.
pub struct Reply {
    pub has_succeeded: bool,
    pub messages: String,
}

/// An error means that no other attempt is worth making.
pub fn run_compiler(command: &mut Command, compilation: &Compilation) -> Result<Reply, String> {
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
    command.env("TMPDIR", &compilation.folder);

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
