//! The user's other files that a solution needs, and that a judge would not get.

use super::compilation::Compilation;
use super::run_compiler::run_compiler;
use std::fs;
use std::process::Command;

/// One objection, or none if nothing is `needed`.
pub fn objections(needed: &[String]) -> Vec<String> {
    if needed.is_empty() {
        return Vec::new();
    }
    vec![format!(
        "It needs {}, but a judge gets only one file. Copy that code into it.",
        needed.join(", ")
    )]
}

/// Runs `command`, which is to write a rule for `make` into the file that its last argument names.
/// Returns what the rule lists after the source. A compiler that writes no rule lists nothing.
pub fn listed_by(mut command: Command, compilation: &Compilation) -> Result<Vec<String>, String> {
    let rule = compilation.folder.join("fixedset-rule");
    run_compiler(command.arg(&rule), compilation)?;
    let mut files = files_in(&String::from_utf8_lossy(
        &fs::read(rule).unwrap_or_default(),
    ));
    // Contest code sometimes includes itself.
    let real = |file: &String| fs::canonicalize(file).unwrap_or_else(|_| file.into());
    let source = files.first().map(real);
    files.retain(|file| Some(real(file)) != source);
    Ok(files)
}

/// A rule is "target: first second", where a backslash continues a line or keeps a space in a name.
fn files_in(rule: &str) -> Vec<String> {
    let joined = rule
        .replace('\r', "")
        .replace("\\\n", " ")
        .replace("\\ ", "\0");
    let line = joined.lines().next().unwrap_or("");
    let (_target, names) = line.rsplit_once(": ").unwrap_or_default();
    let names = names.split(' ').filter(|name| !name.is_empty());
    names.map(|name| name.replace('\0', " ")).collect()
}
