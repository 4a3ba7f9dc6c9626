//! A stand-in for the current folder, where a solution that uses files can run.

use crate::tools::platform;
use std::ffi::OsStr;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// Makes a stand-in under `root`, with links to all that is in the current folder but the `hidden`
/// names. So a command finds its program, and cannot touch the user's own files of those names.
/// `levels` folders above it get stand-ins too, for commands such as `../mine`.
pub fn mirror(root: PathBuf, hidden: &[&Path], levels: usize) -> io::Result<PathBuf> {
    let current = std::env::current_dir()?;
    let mut original = current
        .ancestors()
        .take(levels + 1)
        .last()
        .unwrap_or(&current)
        .to_path_buf();
    let way_down = current.iter().skip(original.iter().count());
    let mut stand_in = root;
    for step in way_down {
        link_all(&original, &stand_in, |name| name == step)?;
        original.push(step);
        stand_in.push(step);
    }
    // Some file systems ignore the case of names.
    let is_hidden = |name: &OsStr| hidden.iter().any(|file| name.eq_ignore_ascii_case(file));
    link_all(&original, &stand_in, is_hidden)?;
    Ok(stand_in)
}

fn link_all(
    original: &Path,
    stand_in: &Path,
    is_left_out: impl Fn(&OsStr) -> bool,
) -> io::Result<()> {
    fs::create_dir(stand_in)?;
    for entry in original.read_dir()? {
        let name = entry?.file_name();
        if !is_left_out(&name) {
            platform::link(&original.join(&name), &stand_in.join(&name))?;
        }
    }
    Ok(())
}
