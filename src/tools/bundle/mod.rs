//! Prints one source file for a judge, cut from the very files that this program is built and
//! tested from.

mod items;
mod lexer;
mod reach;
mod short;
mod sources;
mod tuned;

use crate::catalog::job::Job;
use crate::catalog::judges::strict_judge;
use crate::tasks::plumbing::files::Files;
use std::path::Path;

/// Codeforces stops at 64 KB.
const MAX_BYTES: usize = 64_000;
/// A tuned bundle needs Rust 1.63.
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
        let (name, format) = (self.job.name(), self.job.format);
        let heading = format!(
            "// fixedset {name}: {}.\n// Input (/ is a line break): {}.\n// Output: {}.\n",
            format.source, format.input, format.output
        );
        heading
            + &if self.short {
                short::program(self)
            } else {
                tuned::program(self)
            }
    }

    /// Why the format's judge would not take `source`.
    pub fn refusal(&self, source: &str) -> Option<String> {
        let (judge, bytes) = (
            strict_judge(self.job.format).filter(|_| !self.short),
            source.len(),
        );
        let reason = match judge.map(|judge| (judge.name, judge.rust, judge.source_bytes)) {
            Some((name, rust, _)) if rust < TUNED_RUST => {
                format!("{name} has Rust 1.{rust}, and this file needs 1.{TUNED_RUST}")
            }
            Some((name, _, Some(limit))) if bytes > limit => {
                format!("{name} takes about {limit} bytes, and this file has {bytes}")
            }
            _ if bytes > MAX_BYTES => {
                return Some(format!(
                    "the file names make the bundle longer than {MAX_BYTES} bytes"
                ))
            }
            _ => return None,
        };
        Some(format!(
            "{reason}; submit what fixedset bundle --short {} prints",
            self.job.name()
        ))
    }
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
