//! Builds Rust.

use super::compilation::{Compilation, Recipe};
use super::file_type::{Standard, Standards};
use super::own_code;
use crate::catalog::judges::Compilers;
use std::process::Command;

pub const EDITIONS: Standards = Standards {
    list: editions,
    options: &["--edition"],
    probe: &["--print", "sysroot"],
};

/// Each edition, with the minor version of Rust 1 that brought it.
const YEARS: [(u32, u32); 4] = [(2021, 56), (2024, 85), (2018, 31), (2015, 0)];

fn editions(judge: &Compilers) -> Vec<Standard> {
    let edition = |(year, first_version): (u32, u32)| Standard {
        spellings: vec![format!("--edition={year}")],
        is_on_the_judge: match (judge.rust_edition, judge.rust) {
            (Some(only), _) => Some(year == only),
            (None, Some(version)) if version < first_version => Some(false),
            (None, _) => None,
        },
    };
    YEARS.map(edition).into()
}

pub fn recipe(compilation: &Compilation) -> Result<Recipe, String> {
    Ok(compilation.link(command(compilation)?))
}

pub fn objections(compilation: &Compilation) -> Result<Vec<String>, String> {
    let mut command = command(compilation)?;
    command.args(["--emit=dep-info", "-o"]);
    let files = own_code::listed_by(command, compilation)?;
    Ok(own_code::objections(&files))
}

fn command(compilation: &Compilation) -> Result<Command, String> {
    let mut command = compilation.command();
    if compilation.settings.in_force().optimises_rust {
        command.arg("-O");
    }
    // Not every file's name is one that a crate may have.
    command.args(["--crate-name", "solution"]);
    if current_folder_chooses_the_toolchain() {
        command.current_dir(compilation.folder);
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
