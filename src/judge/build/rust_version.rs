//! Finds what is too new for the judge's Rust. Only clippy knows when each function was added.

use super::compilation::Compilation;
use super::compiler::Compiler;
use super::run_compiler::run_compiler;
use super::rust;
use crate::io::error::tell;

/// Unlike `--warn`, this wins over a contestant's `#![allow(clippy::all)]`.
const CLIPPY_FLAGS: [&str; 4] = [
    "--force-warn=clippy::incompatible_msrv",
    "--cap-lints=warn",
    "--error-format=short",
    "--emit=metadata",
];
/// The code of the warning by which an old clippy says that it lacks the lint.
const UNKNOWN_LINT: &str = "E0602";
const MOST_PLACES: usize = 5;

/// What the judge would object to. If clippy cannot tell, the user `wants_a_note` that says so.
pub fn check(compilation: &Compilation, wants_a_note: bool) -> Option<String> {
    let version = compilation.settings.judge.rust.version?;
    let messages = match ask_clippy(compilation, version) {
        Some(messages) => messages,
        None if wants_a_note => {
            tell(&note_on_age(compilation)?);
            return None;
        }
        None => return None,
    };
    let mut places: Vec<String> = messages.lines().filter_map(too_new).collect();
    places.dedup();
    places.truncate(MOST_PLACES);
    let places = places.join(", ");
    (!places.is_empty())
        .then(|| format!("It has Rust {version}, but {places}. Use older functions there."))
}

fn ask_clippy(compilation: &Compilation, version: &str) -> Option<String> {
    let settings = format!("msrv = \"{version}\"\n");
    let settings = compilation.write("fixedset-clippy/clippy.toml", settings.as_bytes());
    let mut checking = compilation.clone();
    // In the build's own folder, its output would replace the program.
    checking.folder = settings.ok()?.parent()?.into();
    checking.compiler = Compiler::installed(&["clippy-driver"]).ok()?;
    let mut command = rust::recipe(&checking).ok()?.command;
    command.args(CLIPPY_FLAGS);
    command.env("CLIPPY_CONF_DIR", &checking.folder);
    let reply = run_compiler(&mut command, &checking).ok()?;
    (reply.has_succeeded && !reply.messages.contains(UNKNOWN_LINT)).then_some(reply.messages)
}

/// Reads "a.rs:2:33: warning: current MSRV ... but this item is stable since `1.84.0`".
fn too_new(message: &str) -> Option<String> {
    let (place, rest) = message.split_once(": warning: current MSRV")?;
    let version = rest.rsplit('`').nth(1)?.trim_end_matches(".0");
    Some(format!("{place} needs {version}"))
}

/// `None` unless the judge's Rust is older than the user's.
fn note_on_age(compilation: &Compilation) -> Option<String> {
    let judge = compilation.settings.judge;
    let there = judge.rust.release()?;
    let mut command = compilation.command();
    command.arg("--version").current_dir(&compilation.folder);
    // Such as "rustc 1.95.0 (...)".
    let reply = run_compiler(&mut command, compilation).ok()?;
    let (_, version) = reply.messages.rsplit_once("rustc 1.")?;
    let here: u32 = version.split('.').next()?.parse().ok()?;
    (there < here).then(|| {
        format!(
            "note: {} has Rust 1.{there}, which is older than your 1.{here}; install a recent clippy, \
             and fixedset will find the functions that are too new",
            judge.name
        )
    })
}
