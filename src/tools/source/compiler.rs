//! Finds a compiler and runs it.

use crate::tools::platform::programs::find_installed;
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// A compiler or an interpreter, with the arguments that came with its name.
pub struct Compiler {
    pub executable: PathBuf,
    pub arguments: Vec<OsString>,
}

impl Compiler {
    /// The first of `names` that is installed.
    pub fn installed(names: &[&str]) -> Result<Compiler, String> {
        match names
            .iter()
            .find_map(|name| find_installed(OsStr::new(name)))
        {
            Some(executable) => Ok(Compiler {
                executable,
                arguments: Vec::new(),
            }),
            None => Err(format!("cannot find {}; install it", names.join(" or "))),
        }
    }

    /// The one that `variable` names, or else the first of `names` that is installed.
    pub fn chosen_by(variable: &str, names: &[&str]) -> Result<Compiler, String> {
        let value = match std::env::var_os(variable) {
            Some(value) if !value.is_empty() => value,
            _ => {
                return Compiler::installed(names)
                    .map_err(|message| format!("{message}, or set {variable}"))
            }
        };
        // It is a path, which may have spaces, or a command such as "ccache g++".
        if let Some(executable) = find_installed(&value) {
            return Ok(Compiler {
                executable,
                arguments: Vec::new(),
            });
        }
        let mut words = words_of(variable).into_iter();
        match words.next().and_then(|name| find_installed(&name)) {
            Some(executable) => Ok(Compiler {
                executable,
                arguments: words.collect(),
            }),
            None => Err(format!("cannot find {value:?}, which {variable} names")),
        }
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.executable);
        command.args(&self.arguments);
        command
    }
}

/// The words of an environment variable, such as `CXXFLAGS`.
pub fn words_of(variable: &str) -> Vec<OsString> {
    match std::env::var_os(variable) {
        Some(value) => value
            .to_string_lossy()
            .split_whitespace()
            .map(OsString::from)
            .collect(),
        None => Vec::new(),
    }
}

/// A source file, and the folder for all that is made of it.
pub struct Compilation<'a> {
    pub source: &'a Path,
    pub folder: &'a Path,
}

impl Compilation<'_> {
    /// The path, in a form that no compiler takes for an option or for a file of options.
    pub fn source_argument(&self) -> PathBuf {
        if self.source.to_string_lossy().starts_with(['-', '@']) {
            Path::new(".").join(self.source)
        } else {
            self.source.to_path_buf()
        }
    }

    /// A path to the source that holds in any folder.
    pub fn absolute_source(&self) -> Result<PathBuf, String> {
        match std::env::current_dir() {
            Ok(current) => Ok(current.join(self.source)),
            Err(cause) => Err(format!("cannot tell the current folder: {cause}")),
        }
    }

    /// Adds a file to the folder, and returns its path.
    pub fn write(&self, name: &str, text: &[u8]) -> Result<PathBuf, String> {
        let path = self.folder.join(name);
        match fs::write(&path, text) {
            Ok(()) => Ok(path),
            Err(cause) => Err(format!("cannot write {}: {cause}", path.display())),
        }
    }

    /// Runs a compiler. If it fails, the error has all that it said.
    pub fn run(&self, command: &mut Command) -> Result<(), String> {
        let compiler = Path::new(command.get_program()).display().to_string();
        // Its own temporary files then go when ours do, even after Ctrl-C.
        command.env("TMPDIR", self.folder).stdin(Stdio::null());
        let output = command
            .output()
            .map_err(|cause| format!("cannot run {compiler}: {cause}"))?;
        if output.status.success() {
            return Ok(());
        }
        let said = [output.stdout, output.stderr].concat();
        Err(format!(
            "{compiler} cannot compile {}:\n{}",
            self.source.display(),
            String::from_utf8_lossy(&said).trim_end()
        ))
    }
}
