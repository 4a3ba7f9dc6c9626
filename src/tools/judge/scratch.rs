//! A temporary folder for a solution's files.

use crate::hash::xorshift::fresh_seed;
use crate::tools::platform;
use std::fs;
use std::io;
use std::path::PathBuf;

/// Removed when dropped.
pub struct Scratch {
    folder: PathBuf,
}

/// The system's, by a path that holds in any folder that a solution runs in.
pub fn temporary_folder() -> io::Result<PathBuf> {
    Ok(std::env::current_dir()?.join(std::env::temp_dir()))
}

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        // Nobody can have guessed this name, and nobody else may read the user's files in it.
        let folder = temporary_folder()?.join(format!("fixedset-{:016x}", fresh_seed()));
        platform::create_private_folder(&folder)?;
        Ok(Scratch { folder })
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // The verdicts stand whether or not this works.
        let _ = fs::remove_dir_all(&self.folder);
    }
}
