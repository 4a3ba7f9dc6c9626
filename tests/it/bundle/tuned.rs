use crate::support::samples::{assert_passes, command_lines};
use crate::support::{
    arguments, build, command, fixedset, formats, run, sample, scratch, variants,
};
use std::fs;
use std::process::Command;

fn tuned(arguments: &str) -> String {
    let outcome = fixedset(&format!("bundle {arguments}"), "");
    assert!(
        outcome.code == 0 && (outcome.err.is_empty() || outcome.err.contains("--short")),
        "{}",
        outcome.err
    );
    outcome.out
}

/// The formats of the two tables share their solvers, so they take turns.
#[test]
fn a_bundle_of_each_format_passes_its_samples() {
    let folder = scratch("bundles");
    let mut lines = command_lines();
    lines.retain(|(samples, _)| !samples.to_string_lossy().ends_with("-unusual"));
    lines.sort_by_key(|(samples, line)| {
        (
            samples.clone(),
            line.starts_with("open") == (line.len() % 2 == 0),
        )
    });
    lines.dedup_by_key(|(samples, _)| samples.clone());
    assert!(lines.len() >= 41);
    for (turn, (samples, line)) in sample(14, lines).enumerate() {
        let program = build(&tuned(&line), &folder, ["2021", "2015"][turn % 2]);
        assert_passes(&samples, &mut Command::new(program));
    }
}

#[test]
fn every_bundle_is_small_plain_and_says_what_it_solves() {
    for (mode, format) in sample(4, formats()) {
        let task = arguments(&mode, &format);
        for variant in variants(&task) {
            let source = tuned(&format!(
                "{variant} --input input.txt --output output.txt --seed {}",
                u64::MAX
            ));
            // A browser sends each line end as two bytes. Codeforces takes 64,000, and the rest is
            // room for long file names.
            assert!(
                source.len() + source.lines().count() <= 62_000 && source.is_ascii(),
                "{task}: {}",
                source.len()
            );
            assert!(
                source.starts_with(&format!("// fixedset {task}: ")),
                "{task}"
            );
            for unwanted in [
                "#[test]",
                "cfg(test)",
                "///",
                "//!",
                "Usage:",
                "mod generate",
                "mod catalog",
                "\n\n\n",
            ] {
                assert!(!source.contains(unwanted), "{task} has {unwanted}");
            }
            assert_eq!(
                source.contains("mod fks{"),
                mode.starts_with("fixed-"),
                "{task}"
            );
            assert_eq!(
                source.contains("family = hash::choice::HashFamily::Matrix;"),
                variant.contains("matrix"),
                "{task}"
            );
        }
    }
}

#[test]
#[ignore = "takes several seconds"]
fn a_bundle_that_its_judge_would_refuse_points_to_the_short_file() {
    for (mode, format) in formats() {
        let task = arguments(&mode, &format);
        let reason = match &*format {
            "coursera" | "phone-book" | "hash-chains" | "mismatches" => "Coursera has Rust 1.37",
            "pat" | "pat-search" => "PAT takes about 16000 bytes",
            "length" => "SPOJ has Rust 1.56",
            _ => "",
        };
        let warning = fixedset(&format!("bundle {task}"), "").err;
        assert_eq!(
            warning.contains(&format!("fixedset bundle --short {task}")),
            !reason.is_empty(),
            "{task}"
        );
        assert!(
            warning.contains(reason) && warning.is_empty() == reason.is_empty(),
            "{warning}"
        );
    }
}

#[test]
fn the_seed_is_built_in_only_when_given() {
    assert!(fixedset("bundle --seed 0", "")
        .clean()
        .contains("let seed = Some(0);"));
    assert!(fixedset("bundle", "").clean().contains("let seed = None;"));
}

#[cfg(unix)]
#[test]
fn any_file_name_reaches_the_program() {
    use std::os::unix::ffi::OsStrExt;
    let folder = scratch("file names");
    let input = "in \"{x}\" \\n\n\u{202e}\u{444}    crate::a";
    // The file system of macOS takes only Unicode names.
    let output = std::ffi::OsStr::from_bytes(if cfg!(target_os = "linux") {
        b"out\xff\"\\"
    } else {
        b"out\"\\"
    });
    fs::write(folder.join(input), "aab\n").unwrap();
    for tool in [
        "bundle z-function --input",
        "bundle --short z-function --input",
    ] {
        let source = run(command(tool).arg(input).arg("--output").arg(output), "").clean();
        assert_eq!(
            run(
                Command::new(build(&source, &folder, "2021")).current_dir(&folder),
                ""
            )
            .clean(),
            ""
        );
        assert_eq!(fs::read_to_string(folder.join(output)).unwrap(), "3 1 0\n");
        fs::remove_file(folder.join(output)).unwrap();
    }
}
