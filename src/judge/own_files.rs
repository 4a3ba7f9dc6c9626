//! The files of a solution that is run with `--input` or `--output`.

use crate::io::files::Files;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

pub struct OwnFiles {
    pub names: Files,
    /// The solution runs in the first folder. Its program may lie in one of the others, and look
    /// for its files there. The list is empty if it uses no files, and so runs in the current folder.
    pub folders: Vec<PathBuf>,
}

impl OwnFiles {
    /// Clears away the last case, and puts a copy of `input` wherever the solution may look.
    pub fn prepare(&self, input: &Path) -> io::Result<()> {
        for folder in &self.folders {
            if let Some(name) = &self.names.output {
                remove_if_present(&folder.join(name))?;
            }
            if let Some(name) = &self.names.input {
                let copy = folder.join(name);
                remove_if_present(&copy)?;
                io::copy(&mut File::open(input)?, &mut File::create(copy)?)?;
            }
        }
        Ok(())
    }

    /// Where it wrote its output, or else where it should have. `None` if it uses stdout.
    pub fn output(&self) -> Option<PathBuf> {
        let name = self.names.output.as_ref()?;
        let mut places = self.folders.iter().map(|folder| folder.join(name));
        let written = places.find(|file| file.is_file());
        Some(written.unwrap_or_else(|| self.folders[0].join(name)))
    }
}

/// A solution may have left a folder under that name.
fn remove_if_present(path: &Path) -> io::Result<()> {
    match path.symlink_metadata() {
        Ok(metadata) if metadata.is_dir() => fs::remove_dir_all(path),
        Ok(_) => fs::remove_file(path),
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(()),
        Err(cause) => Err(cause),
    }
}
