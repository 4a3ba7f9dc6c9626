//! The ways in which test archives name an input and its answer.

use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};

/// Where the answer to the file at `input` may be, likeliest first. The list is empty if that file is no input.
pub fn answer_paths(input: &Path) -> io::Result<Vec<PathBuf>> {
    // A bare file name does not tell the name of its folder.
    let whole = std::env::current_dir()?.join(input);
    let folder = whole.parent().unwrap_or(&whole);
    let folder_name = text_of(folder.file_name());

    let mut paths = beside(input, &folder_name);
    let twin = match folder_name.as_str() {
        "in" => folder.with_file_name("out"),
        "input" => folder.with_file_name("output"),
        _ => return Ok(paths),
    };
    let mut names: Vec<&OsStr> = paths.iter().filter_map(|path| path.file_name()).collect();
    if may_share_its_name(input) {
        names.extend(input.file_name());
    }
    let in_twin: Vec<PathBuf> = names.iter().map(|name| twin.join(name)).collect();
    paths.extend(in_twin);
    Ok(paths)
}

/// The places in the input's own folder.
fn beside(input: &Path, folder_name: &str) -> Vec<PathBuf> {
    let stem = text_of(input.file_stem());
    let endings: &[&str] = match input.extension().and_then(OsStr::to_str) {
        Some("in") => &["out", "ans", "a"],
        Some("IN") => &["OUT", "ANS"],
        Some("dat") => &["ans", "out"],
        Some("txt") => {
            let names = text_answers(&stem, folder_name).into_iter();
            return names.map(|name| input.with_file_name(name)).collect();
        }
        None if is_number(&stem) => &["a", "out", "ans"],
        _ => &[],
    };
    Vec::from_iter(endings.iter().map(|ending| input.with_extension(ending)))
}

/// The names for the answer to `STEM.txt`.
fn text_answers(stem: &str, folder_name: &str) -> Vec<String> {
    // A bare input.txt or in.txt is more likely a solution's own file than a test.
    if matches!(stem, "input" | "in") && !is_number(folder_name) {
        return Vec::new();
    }
    if let Some(rest) = stem.strip_prefix("input") {
        return vec![format!("output{rest}.txt")];
    }
    match stem.strip_prefix("in") {
        // Only a number may follow, or info.txt would be a test.
        Some(rest) if rest.is_empty() || is_number(rest.trim_start_matches(['_', '-'])) => {
            vec![format!("ans{rest}.txt"), format!("out{rest}.txt")]
        }
        _ => Vec::new(),
    }
}

/// Whether the file has an answer beside it, and would be an input if its folder were numbered.
pub fn lacks_only_a_number(input: &Path) -> bool {
    beside(input, "1").iter().any(|answer| answer.is_file())
}

/// Library Checker keeps the sources of a problem's tests in `gen/`, and some of those are inputs.
pub fn holds_generators(folder: &Path) -> bool {
    let has_beside = |name| folder.with_file_name(name).is_dir();
    folder.ends_with("gen") && has_beside("in") && has_beside("out")
}

/// Whether the answer in a twin folder may be named as the input is.
fn may_share_its_name(input: &Path) -> bool {
    match input.extension() {
        Some(ending) => ending == "txt",
        None => !input.ends_with("args"),
    }
}

/// Whether the name is that of a packed archive.
pub fn is_packed(path: &Path) -> bool {
    let ending = text_of(path.extension()).to_ascii_lowercase();
    ["zip", "7z", "rar", "tar", "tgz", "gz", "bz2", "xz"].contains(&ending.as_str())
}

fn text_of(name: Option<&OsStr>) -> String {
    name.map_or(String::new(), |name| name.to_string_lossy().into_owned())
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
