//! Makes a program of a solution's source file.

mod attempts;
mod compilation;
mod compiler;
mod cpp;
mod excerpt;
mod file_type;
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
mod submission;

pub use self::attempts::{again, build};
pub use self::compilation::Settings;
pub use self::own_code::objections as objections_to_needing;
pub use self::program::{Heap, Program};
pub use self::run_compiler::BUILD_SECONDS;
#[cfg(unix)]
pub use self::submission::check_script;

use self::file_type::FileType;
use self::languages::FILE_TYPES;
use crate::catalog::{Format, Shape};
use std::path::{Path, PathBuf};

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
