//! Finds a program as the system's shell does.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

/// The absolute path of the file that a command of this name runs.
pub fn find_program(name: &OsStr) -> Option<PathBuf> {
    first_in(searched_folders(name), name)
}

/// The same for a program that we choose to run, and not the user. A bare name is not looked for in
/// the current folder, which may hold a stranger's files.
pub fn find_installed(name: &OsStr) -> Option<PathBuf> {
    let mut folders = searched_folders(name);
    if is_bare(name) {
        folders.retain(|folder| folder != Path::new("") && folder != Path::new("."));
    }
    first_in(folders, name)
}

fn is_bare(name: &OsStr) -> bool {
    Path::new(name).file_name() == Some(name)
}

fn searched_folders(name: &OsStr) -> Vec<PathBuf> {
    let mut folders = Vec::new();
    if !is_bare(name) || cfg!(windows) {
        folders.push(PathBuf::new());
    }
    if let (true, Some(path)) = (is_bare(name), std::env::var_os("PATH")) {
        folders.extend(std::env::split_paths(&path));
    }
    folders
}

fn first_in(folders: Vec<PathBuf>, name: &OsStr) -> Option<PathBuf> {
    for folder in folders {
        for ending in endings() {
            let mut file = folder.join(name).into_os_string();
            file.push(ending);
            if is_executable(Path::new(&file)) {
                return Some(std::env::current_dir().ok()?.join(file));
            }
        }
    }
    None
}

/// What may be left off a program's name.
fn endings() -> Vec<OsString> {
    let mut endings = Vec::new();
    if cfg!(windows) {
        let listed = std::env::var("PATHEXT").unwrap_or_else(|_| ".COM;.EXE;.BAT;.CMD".into());
        endings.extend(listed.split(';').map(OsString::from));
    }
    endings.push(OsString::new());
    endings
}

#[cfg(unix)]
pub fn is_executable(file: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    const BY_ANYONE: u32 = 0o111;
    file.metadata().map_or(false, |metadata| {
        metadata.is_file() && metadata.permissions().mode() & BY_ANYONE != 0
    })
}

#[cfg(windows)]
pub fn is_executable(file: &Path) -> bool {
    file.is_file()
}
