//! What a language's recipe is given, and what it returns.

use super::compiler::{words_of, Compiler};
use super::{FileType, Program, SourceFile};
use crate::catalog::{Judge, ANY};
use crate::io::files::Files;
use crate::judge::process::{self, Stack, MEGABYTE};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// What the command line says about a build.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub judge: &'static Judge,
    pub is_strict: bool,
    /// Those that the solution is to use in place of stdin and stdout.
    pub files: &'a Files,
    /// The user's time limit for a run.
    pub seconds: Option<f64>,
}

impl Settings<'_> {
    pub fn stack(&self) -> Stack {
        match self.judge.stack_megabytes.filter(|_| self.is_strict) {
            Some(megabytes) => Stack::Bytes(megabytes * MEGABYTE),
            None => Stack::Deep,
        }
    }
}

/// One attempt to build a source file.
#[derive(Clone)]
pub struct Compilation<'a> {
    pub source: &'a Path,
    pub file_type: &'static FileType,
    /// For all that is made of it.
    pub folder: PathBuf,
    pub settings: Settings<'a>,
    pub compiler: Compiler,
    /// The flag that chooses the standard, if we choose one.
    pub standard: Option<String>,
    /// They go after ours, so that they win.
    pub user_flags: Vec<String>,
}

pub struct Recipe {
    pub command: Command,
    /// The compiler gets this file in place of the user's, and its messages must not show that.
    pub copy: Option<PathBuf>,
    /// What there is once the command has succeeded.
    pub program: Program,
}

impl<'a> Compilation<'a> {
    /// With the compiler and the flags that the user's variables name, and no standard yet.
    pub fn new(
        source: &'a SourceFile,
        settings: Settings<'a>,
        folder: &Path,
    ) -> Result<Self, String> {
        let file_type = source.file_type;
        Ok(Compilation {
            source: &source.path,
            file_type,
            folder: process::ascii_path(folder),
            settings,
            compiler: Compiler::find(file_type.compilers, file_type.compiler_variable)?,
            standard: None,
            user_flags: file_type.flags_variable.map_or(Ok(Vec::new()), words_of)?,
        })
    }

    /// The compiler with the standard, and nothing else yet.
    pub fn command(&self) -> Command {
        let mut command = self.compiler.command();
        command.args(&self.standard);
        command
    }

    /// The judge's under `--strict`, and otherwise the usual ones. None of them is a standard.
    pub fn flags(&self) -> Vec<&'static str> {
        let line_at = self.file_type.line_at;
        let line = line_at(self.settings.judge);
        if self.settings.is_strict {
            return line.all_flags().collect();
        }
        let is_kept = |flag: &&str| line.applies_without_strict(flag);
        let kept = line.all_flags().filter(is_kept);
        line_at(&ANY).all_flags().chain(kept).collect()
    }

    /// Whether some flag of the user's starts like one of the `options`.
    pub fn user_has_given(&self, options: &[&str]) -> bool {
        let mut flags = self.compiler.arguments.iter().chain(&self.user_flags);
        flags.any(|flag| options.iter().any(|option| flag.starts_with(option)))
    }

    pub fn executable(&self) -> PathBuf {
        self.folder
            .join(format!("fixedset-solution{}", std::env::consts::EXE_SUFFIX))
    }

    /// Ends the command of a compiler that makes an executable file.
    pub fn link(&self, mut command: Command) -> Recipe {
        command.arg("-o").arg(self.executable());
        command.args(&self.user_flags);
        Recipe {
            command,
            copy: None,
            program: Program::at(self.executable()),
        }
    }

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

    pub fn read_source(&self) -> Result<Vec<u8>, String> {
        let name = self.source.display();
        fs::read(self.source).map_err(|cause| format!("cannot read {name}: {cause}"))
    }

    /// Adds a file to the folder, and returns its path.
    pub fn write(&self, name: &str, text: &[u8]) -> Result<PathBuf, String> {
        let path = self.folder.join(name);
        let folder = path.parent().unwrap_or(&self.folder);
        match fs::create_dir_all(folder).and_then(|()| fs::write(&path, text)) {
            Ok(()) => Ok(path),
            Err(cause) => Err(format!("cannot write {}: {cause}", path.display())),
        }
    }
}
