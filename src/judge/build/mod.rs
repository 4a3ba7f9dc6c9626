//! Makes a program of a solution's source file.

mod attempts;
mod compilation;
mod compiler;
mod cpp;
mod excerpt;
mod java;
mod java_classes;
pub mod languages;
mod own_code;
mod program;
mod python;
mod run_compiler;
mod rust;
mod rust_version;
pub mod split_class;
mod standards;
mod submission;

pub use self::attempts::{build, compile};
pub use self::compilation::{Compilation, Settings};
pub use self::own_code::objections as objections_to_needing;
pub use self::program::{Heap, Program};
pub use self::run_compiler::BUILD_SECONDS;
pub use self::submission::check as check_submission;

use self::compilation::Recipe;
use self::languages::FILE_TYPES;
use self::standards::Standards;
use crate::catalog::{CommandLine, Format, Judge, Language, Shape};
use std::path::{Path, PathBuf};

/// One kind of source file: a row of `languages.rs`.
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
    /// Picks a judge's command line for this language.
    pub line_at: fn(&Judge) -> &CommandLine,
    /// What to try next when a build fails.
    pub standards: Option<Standards>,
    /// How to build it, and how to run the result.
    pub recipe: fn(&Compilation) -> Result<Recipe, String>,
    /// Why a named judge would refuse a file that has just been built, in whole sentences.
    pub objections: fn(&Compilation) -> Result<Vec<String>, String>,
}

#[derive(Clone)]
pub struct SourceFile {
    pub path: PathBuf,
    pub file_type: &'static FileType,
}

impl SourceFile {
    /// `None` unless the name has the extension of a source file, in any letter case.
    pub fn named(path: &Path) -> Option<SourceFile> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        let has_it = |file_type: &&FileType| file_type.extensions.contains(&extension.as_str());
        Some(SourceFile {
            path: path.to_path_buf(),
            file_type: FILE_TYPES.iter().find(has_it)?,
        })
    }

    /// Refuses a task that this kind of file cannot solve.
    pub fn check_task(&self, format: &Format) -> Result<(), String> {
        let is_fixed_set = matches!(format.shape, Shape::Keys { with_values: false });
        if self.file_type.is_fixed_set_header && !is_fixed_set {
            return Err(format!(
                "{} holds a class and no main, so it can solve only Fixed Set",
                self.path.display()
            ));
        }
        Ok(())
    }
}
