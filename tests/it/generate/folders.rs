//! `gen --cases`.

use crate::support::{
    arguments, assert_says, brute_force, compile, formats, judged_kinds, root, sample, scratch,
    shell,
};
use std::fs;

#[test]
fn gen_writes_each_kind_at_three_sizes_with_right_answers() {
    for (mode, format) in sample(17, formats()) {
        let folder = scratch("gen cases");
        let task = arguments(&mode, &format);
        let kinds = judged_kinds(&task);
        let written = shell(
            &folder,
            &format!("fixedset gen {task} --cases a/b --size 40 --seed 7"),
        );
        let of_size = |size| kinds.iter().map(move |(kind, _)| format!("{kind}-{size}"));
        let mut cases = Vec::from_iter([5, 22, 40].into_iter().flat_map(of_size));
        if mode == "fixed-set" {
            cases.extend(["markers-5"; 4].map(String::from));
        }
        assert_says(&written, 0, &format!("Wrote {} cases of ", cases.len()));

        let mut names = Vec::new();
        for case in cases {
            let name = format!("a/b/{:02}-{case}", names.len() + 1);
            let read =
                |ending| fs::read_to_string(folder.join(format!("{name}.{ending}"))).unwrap();
            assert_eq!(
                read("out"),
                brute_force::solve(&mode, &format, &read("in")),
                "{name}"
            );
            names.push(name + ".in\n");
        }
        assert_eq!(shell(&folder, "ls a/b/*.in").clean(), names.concat());
        let same = format!("fixedset gen {task} --size 5 --seed 7 | cmp - a/b/01-random-5.in");
        shell(&folder, &same).clean();
        assert_says(
            &shell(&folder, "run-samples.sh a"),
            0,
            &format!("\n{} passed, 0 failed", names.len()),
        );
    }
}

#[test]
fn gen_reaches_the_largest_size_and_overwrites_nothing() {
    let folder = scratch("cases in the way");
    let write = |name: &str| {
        shell(
            &folder,
            &format!("fixedset gen --task 2B --kind fibonacci --cases {name}"),
        )
    };
    write("first").clean();
    assert_eq!(
        shell(&folder, "cd first; ls *.in; cat args").clean(),
        "01-fibonacci-5.in\n02-fibonacci-1000.in\n03-fibonacci-50000.in\nperiod --format least\n"
    );
    for obstacle in [
        "touch args",
        "touch 03-fibonacci-50000.out",
        "ln -s ../gone 01-fibonacci-5.in",
    ] {
        shell(
            &folder,
            &format!("rm -rf second; mkdir second; cd second; {obstacle}"),
        )
        .clean();
        assert_says(&write("second"), 1, "already exists");
        assert_eq!(shell(&folder, "ls -A second | wc -l").clean().trim(), "1");
    }
    assert_says(&write("third --output x"), 2, "--output does not apply");
}

/// The next case is so large that it is still being written when the signal comes.
#[test]
fn a_signal_leaves_only_whole_cases() {
    let folder = scratch("interrupted cases");
    let stop = |signal: &str| {
        let line = format!(
            "rm -rf c; fixedset gen --kind random --size 10000000 --cases c &
            until [ -e c/02-random-1000.in ] && [ -n \"$(find c -size +1000k)\" ]; do sleep 0.01; done 2> log
            kill -{signal} $!; wait $!"
        );
        shell(&folder, &line).code
    };
    let whole = "01-random-5.in\n01-random-5.out\n02-random-1000.in\n02-random-1000.out\nargs\n";
    assert_eq!(stop("INT"), 130);
    assert_eq!(shell(&folder, "ls -A c").clean(), whole);
    assert_eq!(stop("KILL"), 137);
    assert_eq!(shell(&folder, "ls c").clean(), whole);
    assert_says(&shell(&folder, "fixedset test c"), 0, "2 passed, 0 failed");
}

/// A limit on the size of a file stands in for a full disk.
#[test]
fn a_file_that_cannot_be_written_whole_does_not_appear() {
    let folder = scratch("cases on a full disk");
    for (kilobytes, left) in [(0, ""), (8, "01-random-5.in\n01-random-5.out\nargs\n")] {
        let line = format!(
            "rm -rf c; trap '' XFSZ; ulimit -f {kilobytes}; fixedset gen --kind random --cases c"
        );
        assert_says(&shell(&folder, &line), 1, "cannot write the cases in c: ");
        assert_eq!(shell(&folder, "ls -A c").clean(), left);
    }
}

#[test]
fn cases_that_are_already_there_keep_their_task() {
    let folder = scratch("cases with no args");
    let write_beside = |files: &str| {
        let prepare = format!("rm -rf c args; mkdir -p c/deep; touch {files}");
        shell(&folder, &prepare).clean();
        let before = shell(&folder, "find c").clean();
        let outcome = shell(&folder, "fixedset gen --task 1732 --size 5 --cases c");
        (outcome, shell(&folder, "find c").clean() == before)
    };
    for (files, case) in [
        ("c/1.in c/1.out", "c/1.in"),
        ("c/deep/input1.txt c/deep/output1.txt", "c/deep/input1.txt"),
        ("args c/1.in c/1.out", "c/1.in"),
    ] {
        let (outcome, is_unchanged) = write_beside(files);
        assert_says(&outcome, 1, &format!("already has the case {case}, and "));
        assert!(is_unchanged, "{files}");
    }
    let (outcome, _) = write_beside("c/mine.cpp c/deep/args c/deep/1.in c/deep/1.out");
    assert_says(&outcome, 0, "Wrote ");
}

/// The solution's draws follow from a count of its runs, so the result is the same every time.
#[test]
#[ignore = "makes some thousand runs"]
fn a_folder_fails_an_fks_that_takes_its_empty_slots_for_keys() {
    let folder = scratch("marked slots");
    let source = root().join("tests/it/fixtures/marked_slots.rs");
    compile(&source, &folder, &["--edition=2021", "-O"]);
    let judge = |seed: u32, marker: &str| {
        let test = format!("fixedset test {seed} --command './main {marker}'");
        shell(&folder, &test).code
    };
    for seed in 0..20 {
        let line = format!("fixedset gen --size 1000 --seed {seed} --cases {seed}");
        shell(&folder, &line).clean();
    }
    assert_eq!(judge(0, "2000000000"), 0);
    for marker in ["-1", "0", "1000000000"] {
        let failures = (0..20).filter(|&seed| judge(seed, marker) == 1).count();
        assert!(failures >= 19, "{marker}: {failures}");
    }
}
