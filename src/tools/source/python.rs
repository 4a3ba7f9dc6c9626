//! Python is not built, but a syntax error is found before the first case, as a judge finds it.

use super::compiler::{Compilation, Compiler};
use super::Program;

/// On Windows, `python3` is often only an advertisement for the store.
const INTERPRETERS: &[&str] = if cfg!(windows) {
    &["py", "python", "python3"]
} else {
    &["python3"]
};
/// `-c` makes Python import from the current folder, which may hold a stranger's files.
const CHECK_SYNTAX: &str = "import sys; sys.path = [folder for folder in sys.path if folder]; \
    sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
/// Keeps `__pycache__` from appearing beside the modules that it imports.
const NO_BYTECODE: &str = "-B";

pub fn check(compilation: &Compilation) -> Result<Program, String> {
    let mut python = Compiler::chosen_by("PYTHON", INTERPRETERS)?;
    python.arguments.push(NO_BYTECODE.into());
    let mut command = python.command();
    command
        .args(["-c", CHECK_SYNTAX])
        .arg(compilation.source_argument());
    compilation.run(&mut command)?;
    Ok(Program {
        arguments: python.arguments,
        script: Some(compilation.absolute_source()?),
        ..Program::at(python.executable)
    })
}
