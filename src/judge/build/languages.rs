//! The languages that a solution may be written in, a row each.

use super::compilation::{Compilation, Recipe};
use super::{cpp, java, python, rust};
use crate::catalog::judges::Compilers;
use crate::catalog::limits::Language;

/// One kind of source file.
pub struct FileType {
    /// In lower case.
    pub extensions: &'static [&'static str],
    /// What a judge's limits know it as.
    pub language: Language,
    /// It holds the class `FixedSet`, and gets its `main` from us.
    pub is_fixed_set_header: bool,
    /// The first that is installed is used, unless the user's variable names another.
    pub compilers: &'static [&'static str],
    pub compiler_variable: Option<&'static str>,
    pub flags_variable: Option<&'static str>,
    /// What to try next when a build fails.
    pub standards: Option<Standards>,
    /// How to build it, and how to run the result.
    pub recipe: fn(&Compilation) -> Result<Recipe, String>,
    pub start_failures: &'static [StartFailure],
}

/// The versions of a language.
pub struct Standards {
    /// In the order of trying, except that those which the judge lacks go last.
    pub list: fn(&Compilers) -> Vec<Standard>,
    /// A flag of the user's that starts like this has chosen one.
    pub options: &'static [&'static str],
    /// Makes the compiler check an empty stdin, to learn whether it knows a standard.
    pub probe: &'static [&'static str],
}

pub struct Standard {
    /// Each is tried until the compiler knows one. With none, it uses its own default.
    pub spellings: Vec<String>,
    /// `None` if that is not known.
    pub is_on_the_judge: Option<bool>,
}

/// A message by which a runtime says that it never got as far as the input.
pub struct StartFailure {
    pub message: &'static str,
    pub advice: &'static str,
}

const CPP: FileType = FileType {
    extensions: &["cpp", "cc", "cxx", "c++"],
    language: Language::Cpp,
    is_fixed_set_header: false,
    compilers: &["g++", "c++"],
    compiler_variable: Some("CXX"),
    flags_variable: Some("CXXFLAGS"),
    standards: Some(cpp::CPP_STANDARDS),
    recipe: cpp::cpp_recipe,
    start_failures: cpp::START_FAILURES,
};

pub static FILE_TYPES: &[FileType] = &[
    CPP,
    FileType {
        extensions: &["h", "hpp", "hh", "hxx", "h++"],
        is_fixed_set_header: true,
        recipe: cpp::header_recipe,
        ..CPP
    },
    FileType {
        extensions: &["c"],
        compilers: &["cc", "gcc"],
        compiler_variable: Some("CC"),
        flags_variable: Some("CFLAGS"),
        standards: Some(cpp::C_STANDARDS),
        recipe: cpp::c_recipe,
        ..CPP
    },
    FileType {
        extensions: &["rs"],
        language: Language::Rust,
        is_fixed_set_header: false,
        compilers: &["rustc"],
        compiler_variable: Some("RUSTC"),
        flags_variable: Some("RUSTFLAGS"),
        standards: Some(rust::EDITIONS),
        recipe: rust::recipe,
        start_failures: &[],
    },
    FileType {
        extensions: &["java"],
        language: Language::Java,
        is_fixed_set_header: false,
        compilers: &["javac"],
        compiler_variable: None,
        flags_variable: None,
        standards: None,
        recipe: java::recipe,
        start_failures: java::START_FAILURES,
    },
    FileType {
        extensions: &["py"],
        language: Language::Python,
        is_fixed_set_header: false,
        compilers: python::INTERPRETERS,
        compiler_variable: Some("PYTHON"),
        flags_variable: None,
        standards: None,
        recipe: python::recipe,
        start_failures: python::START_FAILURES,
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
