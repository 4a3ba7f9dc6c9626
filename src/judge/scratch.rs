//! A temporary folder, for a solution's files or for files that are not yet whole.

use super::process;
use crate::hash::xorshift::fresh_seed;
use crate::io::error::Error;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// The variable that moves the temporary folder.
const VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };
/// A folder that has no room for this many bytes counts as full.
const SPARE_BYTES: usize = 1 << 16;

/// Removed when dropped.
pub struct Scratch {
    folder: PathBuf,
}

/// The system's temporary folder. The path is absolute, since a solution may run in another folder.
fn temporary_folder() -> io::Result<PathBuf> {
    Ok(std::env::current_dir()?.join(std::env::temp_dir()))
}

/// The error for anything that goes wrong in the temporary folder.
pub fn trouble(cause: io::Error) -> Error {
    let folder = std::env::temp_dir();
    let action = format!("use the temporary folder {}", folder.display());
    let advice = format!(
        "{cause}.\nThis is no verdict on your solution. Set {VARIABLE} to a folder that has free \
         space, and where you may write files and run programs."
    );
    Error::io(&action, io::Error::new(io::ErrorKind::Other, advice))
}

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        Scratch::create(&temporary_folder()?, "fixedset")
    }

    /// `test` does not look in it, and what is finished there can be moved to `parent` in one step.
    pub fn hidden_in(parent: &Path) -> io::Result<Scratch> {
        Scratch::create(parent, ".fixedset")
    }

    fn create(parent: &Path, prefix: &str) -> io::Result<Scratch> {
        // Nobody can have guessed this name, and nobody else may read the user's files in it.
        let folder = parent.join(format!("{prefix}-{:016x}", fresh_seed()));
        process::create_private_folder(&folder)?;
        Ok(Scratch { folder })
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    /// Fails if the folder is full, in which case another program's output may have been cut short.
    pub fn check_room(&self) -> Result<(), Error> {
        let probe = self.file("room");
        let written = fs::write(&probe, vec![b'.'; SPARE_BYTES]);
        written
            .and_then(|()| fs::remove_file(probe))
            .map_err(trouble)
    }

    /// Fails if the folder is on a drive that is mounted `noexec`.
    #[cfg(unix)]
    pub fn check_programs_can_run(&self) -> Result<(), Error> {
        use std::os::unix::fs::PermissionsExt;
        let probe = self.file("program");
        fs::write(&probe, "#!/bin/sh\n").map_err(trouble)?;
        fs::set_permissions(&probe, fs::Permissions::from_mode(0o700)).map_err(trouble)?;
        match std::process::Command::new(probe).status() {
            Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => Err(trouble(
                io::Error::new(cause.kind(), "programs may not run in it"),
            )),
            _ => Ok(()),
        }
    }

    #[cfg(not(unix))]
    pub fn check_programs_can_run(&self) -> Result<(), Error> {
        Ok(())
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
