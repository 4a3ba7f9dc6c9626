//! What a row of `languages.rs` says about a language.

use super::compilation::{Compilation, Recipe};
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
    /// Why a named judge would refuse a file that has just been built, in whole sentences.
    pub objections: fn(&Compilation) -> Result<Vec<String>, String>,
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
