//! Python is not built, but a syntax error is found before the first case, as a judge finds it.

use super::compilation::{Compilation, Recipe};
use super::{own_code, Program};
use std::ffi::OsString;

/// On Windows, `python3` is often only an advertisement for the store.
pub const INTERPRETERS: &[&str] = if cfg!(windows) {
    &["py", "python", "python3"]
} else {
    &["python3"]
};
/// `-c` makes Python import from the current folder, which may hold a stranger's files.
const CHECK_SYNTAX: &str = "import sys; sys.path = [folder for folder in sys.path if folder]; \
    sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
/// Keeps `__pycache__` from appearing beside the modules that it imports.
const NO_BYTECODE: &str = "-B";
const OWN_MODULES: &str = include_str!("own_modules.py");

pub fn recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let python = &compilation.compiler;
    let mut command = compilation.command();
    command
        .args([NO_BYTECODE, "-c", CHECK_SYNTAX])
        .arg(compilation.source_argument());
    let mut arguments: Vec<OsString> = python.arguments.iter().map(OsString::from).collect();
    arguments.push(NO_BYTECODE.into());
    Ok(Recipe {
        command,
        copy: None,
        program: Program {
            arguments,
            script: Some(compilation.absolute_source()?),
            ..Program::at(python.executable.clone())
        },
    })
}

pub fn objections(compilation: &Compilation) -> Result<Vec<String>, String> {
    let script = compilation.write("fixedset-own-modules.py", OWN_MODULES.as_bytes())?;
    let mut command = compilation.command();
    // With -I, nothing but the installed modules can be imported.
    command.args([NO_BYTECODE, "-I"]).arg(script);
    command.arg(compilation.absolute_source()?);
    let modules = own_code::listed_by(command, compilation)?;
    Ok(own_code::objections(&modules))
}
