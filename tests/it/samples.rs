use crate::support::{arguments, command, formats, root, run};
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

#[test]
fn every_sample_passes() {
    for (folder, line) in command_lines() {
        assert_passes(&folder, &mut command(&line));
    }
}

#[test]
fn every_format_has_samples_and_a_row_in_the_guide() {
    let lines: Vec<_> = command_lines().into_iter().map(|(_, line)| line).collect();
    let guide = fs::read_to_string(root().join("docs/submitting.md")).unwrap();
    let mut previous_mode = String::new();
    for (mode, format) in formats() {
        let (full, is_default) = (arguments(&mode, &format), mode != previous_mode);
        assert!(
            lines.contains(&full) || is_default && lines.contains(&mode),
            "no samples for {full}"
        );
        assert!(guide.contains(&format!("  {full}\n")), "{full}");
        previous_mode = mode;
    }
}
