//! The languages that a solution may be written in, a row each.

use super::{cpp, java, python, rust, FileType};
use crate::catalog::Language;

pub(super) const CPP: FileType = FileType {
    extensions: &["cpp", "cc", "cxx", "c++"],
    language: Language::Cpp,
    is_fixed_set_header: false,
    compilers: &["g++", "c++"],
    compiler_variable: Some("CXX"),
    flags_variable: Some("CXXFLAGS"),
    line_at: |judge| &judge.cpp,
    standards: Some(cpp::CPP_STANDARDS),
    recipe: cpp::cpp_recipe,
    objections: cpp::cpp_objections,
};

pub(super) const HEADER: FileType = FileType {
    extensions: &["h", "hpp", "hh", "hxx", "h++"],
    is_fixed_set_header: true,
    recipe: cpp::header_recipe,
    ..CPP
};

pub static FILE_TYPES: &[FileType] = &[
    CPP,
    HEADER,
    FileType {
        extensions: &["c"],
        compilers: &["cc", "gcc"],
        compiler_variable: Some("CC"),
        flags_variable: Some("CFLAGS"),
        line_at: |judge| &judge.c,
        standards: Some(cpp::C_STANDARDS),
        recipe: cpp::c_recipe,
        objections: cpp::c_objections,
        ..CPP
    },
    FileType {
        extensions: &["rs"],
        language: Language::Rust,
        is_fixed_set_header: false,
        compilers: &["rustc"],
        compiler_variable: Some("RUSTC"),
        flags_variable: Some("RUSTFLAGS"),
        line_at: |judge| &judge.rust,
        standards: Some(rust::EDITIONS),
        recipe: rust::recipe,
        objections: rust::objections,
    },
    FileType {
        extensions: &["java"],
        language: Language::Java,
        is_fixed_set_header: false,
        compilers: &["javac"],
        compiler_variable: None,
        flags_variable: None,
        line_at: |judge| &judge.java,
        standards: Some(java::RELEASES),
        recipe: java::recipe,
        objections: java::objections,
    },
    FileType {
        extensions: &["py"],
        language: Language::Python,
        is_fixed_set_header: false,
        compilers: python::INTERPRETERS,
        compiler_variable: Some("PYTHON"),
        flags_variable: None,
        line_at: |judge| &judge.python,
        standards: None,
        recipe: python::recipe,
        objections: python::objections,
    },
];

/// Such as ".cpp, .cc, .py", for a message.
pub fn extensions(is_wanted: fn(&FileType) -> bool) -> String {
    let wanted = FILE_TYPES.iter().filter(|file_type| is_wanted(file_type));
    let extensions: Vec<&str> = wanted
        .flat_map(|file_type| file_type.extensions)
        .copied()
        .collect();
    format!(".{}", extensions.join(", ."))
}
