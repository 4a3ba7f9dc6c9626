//! Makes a program of a solution's source file.

mod compiler;
mod java;
mod native;
mod python;

use crate::catalog::{Format, Shape};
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

/// What runs with no shell.
pub struct Program {
    executable: PathBuf,
    arguments: Vec<OsString>,
    /// The user's own file, if it is run as it is. It follows the arguments.
    pub script: Option<PathBuf>,
}

impl Program {
    fn at(executable: PathBuf) -> Program {
        Program {
            executable,
            arguments: Vec::new(),
            script: None,
        }
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.executable);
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

    /// Refuses a task that this kind of file cannot solve.
    pub fn check_task(&self, format: &Format) -> Result<(), String> {
        let is_fixed_set = matches!(format.shape, Shape::Keys { with_values: false });
        if self.language == Language::FixedSetHeader && !is_fixed_set {
            return Err(format!(
                "{} is a header, which can solve only Fixed Set",
                self.path.display()
            ));
        }
        Ok(())
    }

    /// Writes only in `folder`. `files` are those that the solution is to use, and `megabytes` is
    /// its memory limit. An error is a message for the user.
    pub fn build(
        &self,
        folder: &Path,
        files: &Files,
        megabytes: Option<u64>,
    ) -> Result<Program, String> {
        let compilation = compiler::Compilation {
            source: &self.path,
            folder,
        };
        match self.language {
            Language::C => native::build_c(&compilation),
            Language::Cpp => native::build_cpp(&compilation),
            Language::FixedSetHeader => native::build_header(&compilation, files),
            Language::Java => java::build(&compilation, megabytes),
            Language::Python => python::check(&compilation),
            Language::Rust => native::build_rust(&compilation),
        }
    }
}
