//! Makes a program of a solution's source file.

mod compiler;
mod java;
mod native;
mod python;

use crate::catalog::{limits, Format, Shape};
use crate::tasks::plumbing::files::Files;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Language {
    C,
    Cpp,
    /// The class `FixedSet` in C++, which needs no `main`.
    FixedSetHeader,
    Java,
    Python,
    Rust,
}

#[derive(Clone)]
pub struct Source {
    pub path: PathBuf,
    language: Language,
}

/// The megabytes that a program has, for a runtime that would otherwise let its garbage pile up.
#[derive(Clone, Copy)]
pub enum Heap {
    Unlimited,
    /// More gets only a note.
    ShouldFit(u64),
    MustFit(u64),
}

/// What runs with no shell.
pub struct Program {
    executable: PathBuf,
    /// These come first.
    heap_flags: fn(Heap) -> Vec<String>,
    arguments: Vec<OsString>,
    /// The user's own file, if it is run as it is. It follows the arguments.
    pub script: Option<PathBuf>,
    /// The file in which a header's `main` names the check that it is making.
    running_check: Option<PathBuf>,
}

impl Program {
    fn at(executable: PathBuf) -> Program {
        Program {
            executable,
            heap_flags: |_| Vec::new(),
            arguments: Vec::new(),
            script: None,
            running_check: None,
        }
    }

    /// The check that the latest run began and did not pass, if there is one.
    pub fn failed_check(&self) -> Option<String> {
        let check = std::fs::read_to_string(self.running_check.as_ref()?).ok()?;
        (!check.is_empty()).then_some(check)
    }

    pub fn command(&self, heap: Heap) -> Command {
        let mut command = Command::new(&self.executable);
        command.args((self.heap_flags)(heap));
        command.args(&self.arguments).args(&self.script);
        // Editors and containers set this, and a write for each `print` would cause a TLE.
        command.env_remove("PYTHONUNBUFFERED");
        command
    }
}

impl Source {
    /// `None` unless the name has the ending of a source file.
    pub fn named(path: &Path) -> Option<Source> {
        let language = match path.extension()?.to_str()? {
            "c" => Language::C,
            "cpp" | "cc" | "cxx" => Language::Cpp,
            "h" | "hpp" => Language::FixedSetHeader,
            "java" => Language::Java,
            "py" => Language::Python,
            "rs" => Language::Rust,
            _ => return None,
        };
        Some(Source {
            path: path.to_path_buf(),
            language,
        })
    }

    pub fn language(&self) -> limits::Language {
        match self.language {
            Language::C | Language::Cpp | Language::FixedSetHeader => limits::Language::Cpp,
            Language::Java => limits::Language::Java,
            Language::Python => limits::Language::Python,
            Language::Rust => limits::Language::Rust,
        }
    }

    pub fn is_fixed_set_header(&self) -> bool {
        self.language == Language::FixedSetHeader
    }

    /// Refuses a task that this kind of file cannot solve.
    pub fn check_task(&self, format: &Format) -> Result<(), String> {
        let is_fixed_set = matches!(format.shape, Shape::Keys { with_values: false });
        if self.is_fixed_set_header() && !is_fixed_set {
            return Err(format!(
                "{} is a header, which can solve only Fixed Set",
                self.path.display()
            ));
        }
        Ok(())
    }

    /// Writes only in `folder`. `files` are those that the solution is to use. An error
    /// is a message for the user.
    pub fn build(&self, folder: &Path, files: &Files) -> Result<Program, String> {
        let compilation = compiler::Compilation {
            source: &self.path,
            folder,
        };
        match self.language {
            Language::C => native::build_c(&compilation),
            Language::Cpp => native::build_cpp(&compilation),
            Language::FixedSetHeader => native::build_header(&compilation, files),
            Language::Java => java::build(&compilation),
            Language::Python => python::check(&compilation),
            Language::Rust => native::build_rust(&compilation),
        }
    }
}
