use crate::samples::{assert_passes, command_lines};
use crate::support::{arguments, command, compile, fixedset, formats, run, scratch};
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn build(source: &str, folder: &Path, edition: &str) -> PathBuf {
    fs::write(folder.join("main.rs"), source).unwrap();
    compile(&folder.join("main.rs"), folder, &["--edition", edition, "-D", "warnings"])
}

#[test]
fn a_bundle_of_each_mode_passes_its_samples() {
    let (folder, mut done) = (scratch("bundles"), BTreeSet::new());
    for (samples, line) in command_lines() {
        let own_solver = ["hash-chains", "pat"].into_iter().find(|format| line.ends_with(format));
        if done.insert(own_solver.unwrap_or(line.split(' ').next().unwrap()).to_string()) {
            let source = fixedset(&format!("bundle {line}"), "").clean();
            let program = build(&source, &folder, ["2015", "2021"][done.len() % 2]);
            assert_passes(&samples, &mut Command::new(program));
        }
    }
    assert_eq!(done.len(), 11);
}

#[test]
fn every_bundle_is_small_plain_and_says_what_it_solves() {
    for (mode, format) in formats() {
        let task = arguments(&mode, &format);
        let mut options = format!("--input input.txt --output output.txt --seed {}", u64::MAX);
        if fixedset(&format!("{task} --hash matrix"), "").code != 2 && format.len() % 2 == 0 {
            options += " --hash matrix";
        }
        let source = fixedset(&format!("bundle {task} {options}"), "").clean();
        assert!(source.len() <= 64_000 && source.is_ascii(), "{task}: {} bytes", source.len());
        assert!(source.starts_with(&format!("// fixedset {task}: ")) && source.contains("\n//! "), "{task}");
        for unwanted in
            ["#[test]", "cfg(test)", "cfg(not(bundle))", "```", "Usage:", "mod generate", "mod catalog", "\n\n\n"]
        {
            assert!(!source.contains(unwanted), "{task} has {unwanted}");
        }
        assert_eq!(source.contains("mod fks "), mode.starts_with("fixed-"), "{task}");
        assert_eq!(source.contains("mod matrix "), options.contains("matrix"), "{task}");
    }
}

#[test]
fn the_seed_is_built_in_only_when_given() {
    assert!(fixedset("bundle --seed 0", "").clean().contains("let seed = Some(0);"));
    assert!(fixedset("bundle", "").clean().contains("let seed = None;"));
}

#[cfg(unix)]
#[test]
fn any_file_name_reaches_the_program() {
    use std::os::unix::ffi::OsStrExt;
    let folder = scratch("file names");
    let input = "in \"{x}\" \\n\n\u{202e}\u{444}    crate::a";
    // The file system of macOS takes only Unicode names.
    let output = std::ffi::OsStr::from_bytes(if cfg!(target_os = "linux") { b"out\xff\"\\" } else { b"out\"\\" });
    let source = run(command("bundle z-function --input").arg(input).arg("--output").arg(output), "").clean();
    fs::write(folder.join(input), "aab\n").unwrap();
    assert_eq!(run(Command::new(build(&source, &folder, "2021")).current_dir(&folder), "").clean(), "");
    assert_eq!(fs::read_to_string(folder.join(output)).unwrap(), "3 1 0\n");
}
