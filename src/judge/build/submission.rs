//! Says whether the task's judge would refuse a file that builds here.

use super::compilation::{Compilation, Settings};
use super::file_type::FileType;
use super::{rust, rust_version};
use crate::catalog::limits::Language;
use crate::io::error::tell;
use crate::judge::shell_words::quote;

/// What the judge would object to gets a note, and under `--strict` is an error.
pub fn check(file_type: &FileType, compilation: &Compilation) -> Result<(), String> {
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
    let as_on_the_judge = Compilation {
        settings: Settings {
            is_strict: true,
            ..settings
        },
        ..*compilation
    };
    let mut objections = (file_type.objections)(&as_on_the_judge)?;
    if file_type.language == Language::Rust {
        objections.extend(rust_version::check(&as_on_the_judge, settings.is_strict));
    }
    let (bytes, advice) = match bundled {
        Some(bundled) => (
            bundled.text.len(),
            " with the library. Use less of the library, or shorten your code.",
        ),
        None => (
            compilation.read_source()?.len(),
            ". Remove the code that it does not use.",
        ),
    };
    objections.extend(judge.objection_to_size(bytes).map(|reason| reason + advice));
    if objections.is_empty() {
        return Ok(());
    }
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

/// The same for a file that names its own interpreter, and so is not built. It writes only in `folder`.
#[cfg(unix)]
pub fn check_script(
    source: &std::path::Path,
    settings: Settings,
    folder: &std::path::Path,
) -> Result<(), String> {
    use super::{compiler::Compiler, SourceFile};
    let file_type = match SourceFile::named(source) {
        Some(file) => file.file_type,
        None => return Ok(()),
    };
    // The script runs without our usual compiler, so the lack of one is no error.
    let compiler = match Compiler::find(file_type.compilers, file_type.compiler_variable) {
        Ok(compiler) => compiler,
        Err(_) => return Ok(()),
    };
    let compilation = Compilation {
        source,
        folder,
        settings,
        compiler: &compiler,
        line_at: file_type.line_at,
        standard: None,
        user_flags: &[],
    };
    check(file_type, &compilation)
}
