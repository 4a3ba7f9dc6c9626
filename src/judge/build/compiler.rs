//! Finds a compiler.

use crate::judge::process::programs::find_installed;
use crate::judge::shell_words;
use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::Command;

/// A compiler or an interpreter, with the arguments that came with its name.
#[derive(Clone)]
pub struct Compiler {
    pub executable: PathBuf,
    pub arguments: Vec<String>,
}

impl Compiler {
    /// The one that the user's `variable` names, or else the first of `names` that is installed.
    pub fn find(names: &[&str], variable: Option<&str>) -> Result<Compiler, String> {
        let variable = match variable {
            Some(variable) => variable,
            None => return Compiler::installed(names),
        };
        let value = std::env::var_os(variable).unwrap_or_default();
        if value.is_empty() {
            return Compiler::installed(names).map_err(|lack| format!("{lack}, or set {variable}"));
        }
        // It is a path, which may have spaces, or a command such as "ccache g++".
        if let Some(compiler) = Compiler::named(&value, &[]) {
            return Ok(compiler);
        }
        let words = words_of(variable)?;
        let command = words.split_first();
        let compiler = command.and_then(|(name, arguments)| Compiler::named(name, arguments));
        compiler.ok_or_else(|| format!("cannot find {value:?}, which {variable} names"))
    }

    /// The first of `names` that is installed.
    pub fn installed(names: &[&str]) -> Result<Compiler, String> {
        let found = names.iter().find_map(|name| Compiler::named(name, &[]));
        found.ok_or_else(|| format!("cannot find {}; install it", names.join(" or ")))
    }

    fn named(name: impl AsRef<OsStr>, arguments: &[String]) -> Option<Compiler> {
        Some(Compiler {
            executable: find_installed(name.as_ref())?,
            arguments: arguments.to_vec(),
        })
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
