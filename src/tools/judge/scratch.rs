//! A temporary folder for a solution's files.

use crate::hash::xorshift::fresh_seed;
use std::fs;
use std::io;
use std::path::PathBuf;

/// Removed when dropped.
pub struct Scratch {
    folder: PathBuf,
}

/// A name in the system's temporary folder that nobody can have guessed.
pub fn temporary_path(ending: &str) -> io::Result<PathBuf> {
    // It must hold in any folder that a solution runs in.
    let absolute = std::env::current_dir()?.join(std::env::temp_dir());
    Ok(absolute.join(format!("fixedset-{:016x}{ending}", fresh_seed())))
}

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        let folder = temporary_path("")?;
        fs::create_dir(&folder)?;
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
