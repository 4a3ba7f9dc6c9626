//! Says whether the task's judge would refuse a file that builds here.

use super::compilation::{Compilation, Settings};
use super::file_type::FileType;
use crate::io::error::tell;

/// What the judge would object to gets a note, and under `--strict` is an error.
pub fn check(file_type: &FileType, compilation: &Compilation) -> Result<(), String> {
    let settings = compilation.settings;
    let judge = settings.judge;
    if !judge.is_named() {
        return Ok(());
    }
    // The judge's macros decide what a file includes there.
    let as_on_the_judge = Compilation {
        settings: Settings {
            is_strict: true,
            ..settings
        },
        ..*compilation
    };
    let mut objections = (file_type.objections)(&as_on_the_judge)?;
    if let Some(reason) = judge.objection_to_size(compilation.read_source()?.len()) {
        objections.push(format!("{reason}. Remove the code that it does not use."));
    }
    if objections.is_empty() {
        return Ok(());
    }
    let source = compilation.source.display();
    let message = format!(
        "{} would refuse {source}. {}",
        judge.name,
        objections.join(" ")
    );
    if settings.is_strict {
        return Err(message);
    }
    tell(&format_args!("note: {message}"));
    Ok(())
}
