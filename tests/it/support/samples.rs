//! The folders of `samples/`.

use super::{root, run};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Each sample folder with each line of its `args`.
pub fn command_lines() -> Vec<(PathBuf, String)> {
    let mut lines = Vec::new();
    for folder in root()
        .join("samples")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        if folder.is_dir() {
            let args = fs::read_to_string(folder.join("args")).unwrap();
            lines.extend(args.lines().map(|line| (folder.clone(), line.to_string())));
        }
    }
    lines.sort();
    lines
}

pub fn assert_passes(folder: &Path, program: &mut Command) {
    let files = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let inputs: Vec<_> = files
        .filter(|path| path.extension() == Some("in".as_ref()))
        .collect();
    assert!(!inputs.is_empty(), "{folder:?}");
    for input in inputs {
        let expected = fs::read_to_string(input.with_extension("out")).unwrap();
        assert_eq!(
            run(program, fs::read(&input).unwrap()).clean(),
            expected,
            "{input:?}, {program:?}"
        );
    }
}
