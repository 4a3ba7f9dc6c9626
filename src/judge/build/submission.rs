//! Says whether the task's judge would refuse a file that builds here.

use super::compilation::Compilation;
use super::{rust, rust_version};
use crate::catalog::Language;
use crate::io::error::tell;
use crate::judge::shell_words::quote;

/// These end the sentence about a file that is too large.
const WITH_THE_LIBRARY: &str = " with the library. Use less of the library, or shorten your code.";
const ALONE: &str = ". Remove the code that it does not use.";

/// What the judge would object to gets a note, and under `--strict` is an error.
pub fn check(compilation: &Compilation) -> Result<(), String> {
    let file_type = compilation.file_type;
    let settings = compilation.settings;
    let judge = settings.judge;
    let source = compilation.source.display();
    let bundled = match file_type.language {
        Language::Rust => rust::bundled(compilation)?,
        _ => None,
    };
    if bundled.is_some() && settings.is_strict {
        let file = quote(&source.to_string());
        tell(&format_args!(
            "note: {source} uses the fixedset library, so submit the file that fixedset bundle {file} prints"
        ));
    }
    if !judge.is_named() {
        return Ok(());
    }
    // The judge's macros decide what a file includes there.
    let mut as_on_the_judge = compilation.clone();
    as_on_the_judge.settings.is_strict = true;
    let mut objections = (file_type.objections)(&as_on_the_judge)?;
    if file_type.language == Language::Rust {
        objections.extend(rust_version::check(&as_on_the_judge, settings.is_strict));
    }
    let (bytes, advice) = match bundled {
        Some(bundled) => (bundled.text.len(), WITH_THE_LIBRARY),
        None => (compilation.read_source()?.len(), ALONE),
    };
    objections.extend(judge.objection_to_size(bytes).map(|reason| reason + advice));
    if objections.is_empty() {
        return Ok(());
    }
    let objections = objections.join(" ");
    let message = format!("{} would refuse {source}. {objections}", judge.name);
    if settings.is_strict {
        return Err(message);
    }
    tell(&format_args!("note: {message}"));
    Ok(())
}
