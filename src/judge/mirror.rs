//! A stand-in for a folder, where a solution that uses files can run without touching the user's.
//!
//! A script that looks for its files beside itself would follow a link back to the real folder. So
//! whatever may be a program is copied, and the folders on the way to it get stand-ins of their
//! own. The rest is linked.

use super::process;
use crate::io::error::tell;
use std::ffi::OsStr;
use std::fs;
use std::io;
use std::path::{Path, PathBuf, MAIN_SEPARATOR};

/// A file up to this size may be a script that the command reaches through another.
const SCRIPT_BYTES: u64 = 256 << 10;

/// Makes a stand-in for `folder` under `root`, in which `command` finds all that it would find in
/// `folder` but the `hidden` names. Returns every stand-in that it made, that of `folder` first.
pub fn mirror(
    folder: &Path,
    root: &Path,
    command: &OsStr,
    hidden: &[&Path],
) -> io::Result<Vec<PathBuf>> {
    let command = bare_paths(&command.to_string_lossy());
    // A command such as ../mine needs the folders above too.
    let levels = command.matches("..").count();
    let chain: Vec<&Path> = folder.ancestors().take(levels + 1).collect();
    let mut mirror = Mirror {
        command,
        hidden,
        top: chain[chain.len() - 1],
        stand_ins: Vec::new(),
    };
    let mut stand_in = root.to_path_buf();
    for (level, original) in chain.iter().enumerate().rev() {
        let below = chain[..level].last();
        let step_down = below.and_then(|folder| folder.file_name());
        mirror.fill(original, &stand_in, &"../".repeat(level), step_down)?;
        stand_in.extend(step_down);
    }
    mirror.stand_ins.reverse();
    Ok(mirror.stand_ins)
}

/// The text without quoting and with plain slashes, so that a path can be looked for in it.
fn bare_paths(text: &str) -> String {
    text.replace(MAIN_SEPARATOR, "/")
        .replace(['\'', '"', '\\'], "")
}

struct Mirror<'a> {
    command: String,
    hidden: &'a [&'a Path],
    /// The highest folder that has a stand-in.
    top: &'a Path,
    /// In the order that they were finished.
    stand_ins: Vec<PathBuf>,
}

impl Mirror<'_> {
    /// `spelling` is how the command would write the path to `original`, up to its last slash.
    fn fill(
        &mut self,
        original: &Path,
        stand_in: &Path,
        spelling: &str,
        left_out: Option<&OsStr>,
    ) -> io::Result<()> {
        fs::create_dir(stand_in)?;
        for entry in original.read_dir()? {
            let name = entry?.file_name();
            // Some file systems ignore the case of names.
            let is_named = |file: &&Path| name.eq_ignore_ascii_case(file);
            let is_hidden = self.hidden.iter().any(is_named);
            if !is_hidden && Some(name.as_os_str()) != left_out {
                let spelling = format!("{spelling}{}", bare_paths(&name.to_string_lossy()));
                self.add(&original.join(&name), &stand_in.join(&name), &spelling)?;
            }
        }
        self.stand_ins.push(stand_in.to_path_buf());
        Ok(())
    }

    fn add(&mut self, original: &Path, stand_in: &Path, spelling: &str) -> io::Result<()> {
        let as_folder = format!("{spelling}/");
        if self.command.contains(&as_folder) && original.read_dir().is_ok() {
            return self.fill(original, stand_in, &as_folder, None);
        }
        if self.may_be_a_program(original, spelling) {
            return fs::copy(original, stand_in).map(drop);
        }
        if let Err(cause) = process::link(original, stand_in) {
            tell(&format_args!(
                "warning: the solution will not find {spelling}, which cannot be linked: {cause}"
            ));
        }
        Ok(())
    }

    fn may_be_a_program(&self, file: &Path, spelling: &str) -> bool {
        let size = match file.metadata() {
            Ok(metadata) if metadata.is_file() => metadata.len(),
            _ => return false,
        };
        // An installed interpreter finds its library through the link that leads to it.
        let is_inside = |real: PathBuf| real.starts_with(self.top);
        let leads_outside = file.is_symlink() && !file.canonicalize().map_or(false, is_inside);
        let is_likely = size <= SCRIPT_BYTES || self.command.contains(spelling);
        is_likely && !leads_outside && fs::File::open(file).is_ok()
    }
}
