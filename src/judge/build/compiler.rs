//! Finds a compiler.

use crate::judge::process::programs::find_installed;
use crate::judge::shell_words;
use std::path::PathBuf;
use std::process::Command;

/// A compiler or an interpreter, with the arguments that came with its name.
pub struct Compiler {
    pub executable: PathBuf,
    pub arguments: Vec<String>,
}

impl Compiler {
    /// The one that the user's `variable` names, or else the first of `names` that is installed.
    pub fn find(names: &[&str], variable: Option<&str>) -> Result<Compiler, String> {
        let value = variable.and_then(std::env::var_os).unwrap_or_default();
        let variable = match variable {
            Some(variable) if !value.is_empty() => variable,
            Some(variable) => {
                return Compiler::installed(names)
                    .map_err(|lack| format!("{lack}, or set {variable}"))
            }
            None => return Compiler::installed(names),
        };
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
