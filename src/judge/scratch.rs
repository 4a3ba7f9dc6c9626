//! A temporary folder for a solution's files.

use super::process;
use crate::hash::xorshift::fresh_seed;
use std::fs;
use std::io;
use std::path::PathBuf;

/// Removed when dropped.
pub struct Scratch {
    folder: PathBuf,
}

/// The system's, by a path that holds in any folder that a solution runs in.
fn temporary_folder() -> io::Result<PathBuf> {
    Ok(std::env::current_dir()?.join(std::env::temp_dir()))
}

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        // Nobody can have guessed this name, and nobody else may read the user's files in it.
        let folder = temporary_folder()?.join(format!("fixedset-{:016x}", fresh_seed()));
        process::create_private_folder(&folder)?;
        Ok(Scratch { folder })
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    /// Writes a file that outlives the folder, and returns its path. Each user has one such file
    /// for each extension, so that they cannot pile up.
    pub fn keep(&self, bytes: &[u8], extension: &str) -> io::Result<PathBuf> {
        let draft = self.file("kept");
        fs::write(&draft, bytes)?;
        let name = format!("fixedset-{}.{extension}", process::user_id());
        let kept = temporary_folder()?.join(name);
        // Unlike writing, renaming cannot be led astray by a link that someone has put there.
        fs::rename(draft, &kept)?;
        Ok(kept)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // The verdicts stand whether or not this works.
        let _ = fs::remove_dir_all(&self.folder);
    }
}
