//! The class `FixedSet`, with its methods in a `.cpp` file beside its header.

use super::languages::{CPP, HEADER};
use super::SourceFile;
use crate::io::error::tell;
use std::path::{Path, PathBuf};

/// Given either half of such a class, returns the `.cpp` file as a header. It includes the real
/// one, so it holds the whole class. Any other source is returned as it is.
pub fn joined(source: SourceFile) -> SourceFile {
    let path = &source.path;
    let methods = if source.file_type.is_fixed_set_header {
        methods_beside(path)
    } else {
        let is_cpp = source.file_type.extensions == CPP.extensions;
        (is_cpp && has_methods(path) && !has_main(path)).then(|| path.clone())
    };
    let path = match methods {
        Some(path) => path,
        None => return source,
    };
    tell(&format_args!(
        "note: {} has the methods of FixedSet, and is built together with the class's header. \
         Your course may want the whole class in one file.",
        path.display()
    ));
    let file_type = &HEADER;
    SourceFile { path, file_type }
}

fn methods_beside(header: &Path) -> Option<PathBuf> {
    let mut files = CPP
        .extensions
        .iter()
        .map(|extension| header.with_extension(extension));
    files.find(|file| has_methods(file) && includes(file, header) && !includes(header, file))
}

fn has_methods(file: &Path) -> bool {
    text_of(file).contains("FixedSet::")
}

fn has_main(file: &Path) -> bool {
    let text = text_of(file);
    let mut after_the_word = text.split("main").skip(1);
    after_the_word.any(|rest| rest.trim_start().starts_with('('))
}

fn includes(file: &Path, other: &Path) -> bool {
    let name = other.file_name().unwrap_or_default().to_string_lossy();
    text_of(file).contains(&format!("{name}\""))
}

/// Empty if it cannot be read. Reading a pipe would never end.
fn text_of(file: &Path) -> String {
    let bytes = file.is_file().then(|| std::fs::read(file).ok()).flatten();
    String::from_utf8_lossy(&bytes.unwrap_or_default()).into_owned()
}
