//! Prints one source file for a judge, cut from the very files that this program is built and
//! tested from.

mod inline;
pub mod items;
pub mod lexer;
mod library;
mod names;
pub mod own_program;
pub mod reach;
mod short;
pub mod sources;
mod tuned;

use crate::catalog::{Job, Judge};
use crate::io::files::Files;
use std::path::Path;

/// Codeforces stops at 64 KB.
const MAX_BYTES: usize = 64_000;
/// A tuned bundle and the library need Rust 1.63.
const TUNED_RUST: u32 = 63;

/// What is built into the file, since a judge passes no arguments.
pub struct Bundle {
    pub job: Job,
    pub files: Files,
    pub seed: Option<u64>,
    pub short: bool,
}

impl Bundle {
    pub fn source(&self) -> String {
        let format = self.job.task.format;
        let heading = format!(
            "// fixedset {}: {}.\n// Input (/ is a line break): {}.\n// Output: {}.\n",
            self.job.name(),
            self.job.task.title(),
            format.input,
            format.output
        );
        let program = if self.short {
            short::program(self)
        } else {
            tuned::program(self)
        };
        heading + &program
    }

    /// Why the format's judge would not take `source`.
    pub fn refusal(&self, source: &str) -> Option<String> {
        if !self.short {
            let judge = self.job.task.judge;
            let reason = objection_to_library(judge).or(judge.objection_to_size(source.len()));
            if let Some(reason) = reason {
                let task = self.job.name();
                return Some(format!(
                    "{reason}; submit what fixedset bundle --short {task} prints"
                ));
            }
        }
        (source.len() > MAX_BYTES)
            .then(|| format!("the file names make the bundle longer than {MAX_BYTES} bytes"))
    }
}

/// Why the judge could not build our tuned code, if it could not.
pub fn objection_to_library(judge: &Judge) -> Option<String> {
    let rust = judge.rust.release().filter(|&rust| rust < TUNED_RUST)?;
    let name = judge.name;
    Some(format!(
        "{name} has Rust 1.{rust}, and this file needs 1.{TUNED_RUST}"
    ))
}

/// An expression for the path, in plain ASCII whatever the name contains.
fn path_expression(path: &Path) -> String {
    #[cfg(unix)]
    if path.to_str().is_none() {
        let bytes = std::os::unix::ffi::OsStrExt::as_bytes(path.as_os_str()).escape_ascii();
        return format!(
            "<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(b\"{bytes}\")"
        );
    }
    format!("\"{}\"", path.to_string_lossy().escape_default())
}

#[cfg(test)]
mod tests;
