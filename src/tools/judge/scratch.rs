//! A temporary folder for a solution's files.

use crate::hash::xorshift::fresh_seed;
use crate::tools::platform;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// Removed when dropped.
pub struct Scratch(PathBuf);

/// A name in the system's temporary folder that nobody can have guessed.
pub fn temporary_path(ending: &str) -> io::Result<PathBuf> {
    Ok(std::env::current_dir()?
        .join(std::env::temp_dir())
        .join(format!("fixedset-{:016x}{ending}", fresh_seed())))
}

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        let path = temporary_path("")?;
        fs::create_dir(&path)?;
        Ok(Scratch(path))
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    /// A stand-in for the current folder, with links to all that is in it but the `hidden` names.
    /// So a command finds its program, and cannot touch the user's own files of those names.
    /// `levels` folders above it get stand-ins too, for commands such as `../mine`.
    pub fn mirror(&self, hidden: &[&Path], levels: usize) -> io::Result<PathBuf> {
        let current = std::env::current_dir()?;
        let chain: Vec<&Path> = current.ancestors().take(levels + 1).collect();
        let mut mirror = self.file("folder");
        for (level, folder) in chain.iter().enumerate().rev() {
            fs::create_dir(&mirror)?;
            let next = level
                .checked_sub(1)
                .and_then(|below| chain[below].file_name());
            for entry in folder.read_dir()?.flatten() {
                let name = entry.file_name();
                // Some file systems ignore the case of names.
                let is_hidden =
                    level == 0 && hidden.iter().any(|file| name.eq_ignore_ascii_case(file));
                if !is_hidden && Some(&*name) != next {
                    platform::link(&entry.path(), &mirror.join(name))?;
                }
            }
            mirror.extend(next);
        }
        Ok(mirror)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
