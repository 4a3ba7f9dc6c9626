//! What is judged, and how it is made ready to run.

use super::build::{
    self, languages, split_class, Compilation, Heap, Program, Settings, SourceFile,
};
use super::mirror::mirror;
use super::own_files::OwnFiles;
use super::process;
use super::process::programs::{find_installed, find_program, is_executable};
use super::scratch::{trouble, Scratch};
use super::shell_words::quote;
use crate::catalog::modes::FIXED_SET;
use crate::catalog::{Format, Job, Language};
use crate::io::files::Files;
use std::ffi::{OsStr, OsString};
use std::fs;
use std::io;
use std::path::{is_separator, Path, PathBuf};
use std::process::Command;

#[derive(Clone)]
pub enum Solution {
    Ourselves,
    /// A line for the shell.
    Command(OsString),
    Source(SourceFile),
    /// A file with the ending of a source file, which names its own interpreter.
    Script(SourceFile),
}

impl Solution {
    /// A command that is just the path of a source file stands for that file.
    pub fn typed_as(command: OsString) -> Result<Solution, String> {
        let path = Path::new(&command);
        let source = match SourceFile::named(path) {
            Some(source) => source,
            None if path.is_file() && !is_executable(path) && find_program(&command).is_none() => {
                let (name, advice) = (path.display(), how_to_name_a_solution());
                return Err(format!(
                    "{name} is not a source file or a program. {advice}"
                ));
            }
            None => return Ok(Solution::Command(command)),
        };

        if process::runs_by_itself(path) {
            return Ok(Solution::Script(source));
        }
        if path.is_file() {
            return Ok(Solution::Source(split_class::joined(source)));
        }
        // It may be a command such as "python3 mine.py" or "~/mine.py", or a script on the PATH.
        let is_plain =
            |character: char| character.is_alphanumeric() || "._-/\\:".contains(character);
        if command.to_string_lossy().chars().all(is_plain) && find_program(&command).is_none() {
            return Err(format!("{}: no such file", path.display()));
        }
        Ok(Solution::Command(command))
    }

    /// `None` for a command, which may run anything.
    pub fn language(&self) -> Option<Language> {
        match self {
            Solution::Ourselves => Some(Language::Rust),
            Solution::Command(_) => None,
            Solution::Source(file) | Solution::Script(file) => Some(file.file_type.language),
        }
    }

    pub fn is_built_to_machine_code(&self) -> bool {
        matches!(self, Solution::Source(_))
            && matches!(self.language(), Some(Language::Cpp | Language::Rust))
    }

    /// What it solves if nothing names a task, where that is known.
    pub fn usual_job(&self) -> Option<Job> {
        let solves_fixed_set = match self {
            Solution::Ourselves => true,
            Solution::Source(source) => source.file_type.is_fixed_set_header,
            _ => false,
        };
        solves_fixed_set.then(|| Job::with_format(&FIXED_SET, FIXED_SET.formats[0]))
    }

    /// Refuses a task that it cannot be a solution of.
    pub fn check_task(&self, format: &Format) -> Result<(), String> {
        match self {
            Solution::Source(source) => source.check_task(format),
            _ => Ok(()),
        }
    }
}

pub fn how_to_name_a_solution() -> String {
    format!(
        "A source file ends in one of {}. For anything else, use --command, as in --command 'go run mine.go'.",
        languages::extensions(|_| true)
    )
}

/// A solution that is ready to run.
pub struct Launcher {
    pub launch: Launch,
    pub own_files: OwnFiles,
}

pub enum Launch {
    Ourselves,
    Shell(OsString),
    Program(Program),
}

impl Launcher {
    /// An error is a message for the user.
    pub fn new(
        solution: &Solution,
        settings: Settings,
        scratch: &Scratch,
    ) -> Result<Launcher, String> {
        let in_scratch = |cause| trouble(cause).to_string();
        let unbuilt = |message| why_unbuilt(message, scratch);
        let names = settings.files.clone();
        let hidden = [names.input.as_deref(), names.output.as_deref()];
        let hidden = Vec::from_iter(hidden.into_iter().flatten());
        let stand_in = scratch.file("folder");
        let build = scratch.file("build");
        fs::create_dir(&build).map_err(in_scratch)?;
        let mut folders = Vec::new();
        let mut launch = match solution {
            Solution::Ourselves => Launch::Ourselves,
            Solution::Command(line) => Launch::Shell(line_to_run(line)),

            Solution::Script(source) => {
                // The script runs without our usual compiler, so the lack of one is no error.
                if let Ok(compilation) = Compilation::new(source, settings, &build) {
                    build::check_submission(&compilation).map_err(unbuilt)?;
                }
                let mut path = source.path.clone();
                // A full path would lead past the stand-in of the current folder.
                if path.is_absolute() && !hidden.is_empty() {
                    folders =
                        move_to_stand_in(&mut path, &stand_in, &hidden).map_err(in_scratch)?;
                }
                Launch::Shell(process::quote_program(&path))
            }
            Solution::Source(source) => {
                Launch::Program(build::build(source, settings, &build, scratch).map_err(unbuilt)?)
            }
        };
        if folders.is_empty() && !hidden.is_empty() {
            let made = match &mut launch {
                Launch::Shell(line) => {
                    std::env::current_dir().and_then(|here| mirror(&here, &stand_in, line, &hidden))
                }
                Launch::Program(Program {
                    script: Some(script),
                    ..
                }) => move_to_stand_in(script, &stand_in, &hidden),
                // As on a judge, the program then lies beside its files.
                Launch::Program(_) | Launch::Ourselves => Ok(vec![build]),
            };
            folders = made.map_err(in_scratch)?;
        }
        let own_files = OwnFiles { names, folders };
        Ok(Launcher { launch, own_files })
    }

    /// `None` unless it was built from a source file.
    pub fn program(&self) -> Option<&Program> {
        match &self.launch {
            Launch::Program(program) => Some(program),
            _ => None,
        }
    }

    /// `arguments` are for this program, when it is the solution.
    pub fn command(&self, arguments: &[String], heap: Heap) -> io::Result<Command> {
        match &self.launch {
            Launch::Ourselves => ourselves(arguments, &self.own_files.names),
            Launch::Shell(line) => Ok(process::shell(line)),
            Launch::Program(program) => Ok(program.command(heap)),
        }
    }
}

/// A command that is the path of a program runs that program, whatever is in its name. But a file
/// that came with downloaded cases, called `cat` or `python3 mine.py`, must not replace a command.
fn line_to_run(command: &OsStr) -> OsString {
    let text = command.to_string_lossy();
    let first_word = text.split_whitespace().next().unwrap_or("");
    let is_installed =
        !first_word.contains(is_separator) && find_installed(first_word.as_ref()).is_some();
    let is_plain_path = text.contains(is_separator) && quote(&text) == text;
    let is_a_program = find_program(Path::new(".").join(command).as_ref()).is_some();
    if is_a_program && !is_installed && !is_plain_path {
        process::quote_program(command.as_ref())
    } else {
        command.to_os_string()
    }
}

/// A compiler that ran out of room says so, unless there was none for its messages either.
fn why_unbuilt(message: String, scratch: &Scratch) -> String {
    const NO_ROOM: [&str; 3] = [
        "No space left on device",
        "Disk quota exceeded",
        "not enough space on the disk",
    ];
    if let Some(&cause) = NO_ROOM.iter().find(|cause| message.contains(**cause)) {
        return trouble(io::Error::new(io::ErrorKind::Other, cause)).to_string();
    }
    match scratch.check_room() {
        Ok(()) => message,
        Err(error) => error.to_string(),
    }
}

/// Mirrors the folder of a script, and points `script` at its copy there.
fn move_to_stand_in(
    script: &mut PathBuf,
    stand_in: &Path,
    hidden: &[&Path],
) -> io::Result<Vec<PathBuf>> {
    // Its modules are beside the file that a link leads to.
    let real = if script.is_symlink() {
        script.canonicalize()?
    } else {
        script.clone()
    };
    let name = real.file_name().unwrap_or(OsStr::new(""));
    let folders = mirror(real.parent().unwrap_or(&real), stand_in, name, hidden)?;
    *script = folders[0].join(name);
    Ok(folders)
}

fn ourselves(arguments: &[String], files: &Files) -> io::Result<Command> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args(arguments);
    if let Some(name) = &files.input {
        command.arg("--input").arg(name);
    }
    if let Some(name) = &files.output {
        command.arg("--output").arg(name);
    }
    Ok(command)
}
