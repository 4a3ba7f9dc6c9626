//! Builds Rust. A program that uses our library is built from its bundle, which is what a judge gets.

use super::compilation::{Compilation, Recipe};
use super::own_code;
use super::standards::{Standard, Standards};
use crate::bundle::objection_to_library;
use crate::bundle::own_program::OwnProgram;
use crate::catalog::CommandLine;
use crate::judge::mirror::mirror;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const EDITIONS: Standards = Standards {
    list: editions,
    options: &["--edition"],
    probe: &["--print", "sysroot"],
};

/// Each edition, with the release of Rust that brought it.
const FIRST_RELEASES: [(&str, u32); 4] = [
    ("--edition=2021", 56),
    ("--edition=2024", 85),
    ("--edition=2018", 31),
    ("--edition=2015", 0),
];

fn editions(line: &CommandLine, _is_strict: bool) -> Vec<Standard> {
    if !line.standards.is_empty() {
        return Standard::list(line.standards, &FIRST_RELEASES.map(|(flag, _)| flag));
    }
    let edition = |(flag, first_release)| {
        let is_too_new = matches!(line.release(), Some(release) if release < first_release);
        Standard::new(flag, is_too_new.then_some(false))
    };
    FIRST_RELEASES.map(edition).into()
}

/// A user's file with the part of the library that it reaches.
pub struct Bundled {
    pub text: String,
    other_files: Vec<String>,
}

/// `None` unless the source is Rust that names the library. The compiler explains one that is damaged.
pub fn bundled(compilation: &Compilation) -> Result<Option<Bundled>, String> {
    let source = String::from_utf8(compilation.read_source()?).unwrap_or_default();
    let program = match OwnProgram::read(&source) {
        Ok(program) if program.names_the_library() => program,
        _ => return Ok(None),
    };
    let name = compilation.source.to_string_lossy();
    Ok(Some(Bundled {
        text: program.bundle().map_err(|flaw| flaw.in_file(&name))?,
        other_files: program.other_files(),
    }))
}

pub fn recipe(compilation: &Compilation) -> Result<Recipe, String> {
    let bundled = match bundled(compilation)? {
        Some(bundled) => bundled,
        None => return Ok(compilation.link(command_for_source(compilation)?)),
    };
    let copy = write_bundle(compilation, &bundled)
        .map_err(|cause| format!("cannot write the bundle in the temporary folder: {cause}"))?;
    let mut command = command(compilation);
    command.arg(naming_the_source(&copy, compilation.source));
    command.arg(copy);
    Ok(compilation.link(command))
}

/// The bundle gets the source's name, and stand-ins for any files that it needs from beside it.
fn write_bundle(compilation: &Compilation, bundled: &Bundled) -> std::io::Result<PathBuf> {
    let name = Path::new(compilation.source.file_name().unwrap_or_default());
    let mut folder = compilation.folder.join("fixedset-bundle");
    // An attempt with another edition may have left one.
    let _ = std::fs::remove_dir_all(&folder);
    if bundled.other_files.is_empty() {
        std::fs::create_dir(&folder)?;
    } else {
        let source = compilation.source.canonicalize()?;
        let paths = bundled.other_files.join(" ");
        let original = source.parent().unwrap_or(&source);
        folder = mirror(original, &folder, paths.as_ref(), &[name])?.remove(0);
    }
    std::fs::write(folder.join(name), &bundled.text)?;
    Ok(folder.join(name))
}

/// The option that makes errors and panics name `source` in place of its `copy`.
fn naming_the_source(copy: &Path, source: &Path) -> OsString {
    let mut option = OsString::from("--remap-path-prefix=");
    option.push(copy.parent().unwrap_or(copy));
    option.push("=");
    // The option cannot hold another equals sign, so such a folder goes unnamed.
    let folder = source
        .parent()
        .filter(|folder| !folder.to_string_lossy().contains('='));
    option.push(folder.unwrap_or(Path::new("")));
    option
}

pub fn objections(compilation: &Compilation) -> Result<Vec<String>, String> {
    if let Some(bundled) = bundled(compilation)? {
        let mut objections = own_code::objections(&bundled.other_files);
        let too_old = objection_to_library(compilation.settings.judge);
        objections.extend(too_old.map(|reason| reason + " for the fixedset library."));
        return Ok(objections);
    }
    let mut command = command_for_source(compilation)?;
    command.args(["--emit=dep-info", "-o"]);
    let files = own_code::listed_by(command, compilation)?;
    Ok(own_code::objections(&files))
}

fn command(compilation: &Compilation) -> Command {
    let mut command = compilation.command();
    command.args(compilation.flags());
    // Not every file's name is one that a crate may have.
    command.args(["--crate-name", "solution"]);
    if current_folder_chooses_the_toolchain() {
        command.current_dir(&compilation.folder);
    }
    command
}

fn command_for_source(compilation: &Compilation) -> Result<Command, String> {
    let mut command = command(compilation);
    if current_folder_chooses_the_toolchain() {
        command.arg(compilation.absolute_source()?);
    } else {
        command.arg(compilation.source_argument());
    }
    Ok(command)
}

/// rustup runs whatever program such a file names, and it may have come with downloaded cases.
fn current_folder_chooses_the_toolchain() -> bool {
    let current = std::env::current_dir().unwrap_or_default();
    current.ancestors().any(|folder| {
        folder.join("rust-toolchain").exists() || folder.join("rust-toolchain.toml").exists()
    })
}
