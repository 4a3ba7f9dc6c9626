//! Writing a folder of cases, and what `test` says of the folders that it is given.

use crate::support::cases::{judge, save, with_one_case};
use crate::support::{
    arguments, assert_says, brute_force, formats, judged_kinds, root, sample, scratch, shell,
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
        assert_says(&written, 0, &format!("Wrote {} cases of ", 3 * kinds.len()));

        let mut names = Vec::new();
        for size in [5, 22, 40] {
            for (kind, _) in &kinds {
                let name = format!("a/b/{:02}-{kind}-{size}", names.len() + 1);
                let read =
                    |ending| fs::read_to_string(folder.join(format!("{name}.{ending}"))).unwrap();
                assert_eq!(
                    read("out"),
                    brute_force::solve(&mode, &format, &read("in")),
                    "{name}"
                );
                names.push(name + ".in\n");
            }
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

#[test]
fn a_missing_answer_comes_with_the_command_that_writes_it() {
    let folder = scratch("missing answers");
    save(&folder, "it's/in/1.in", "abab\n");
    save(&folder, "it's/out/.keep", "");
    save(&folder, "it's/gen/example.in", "abab\n");
    let test = "fixedset test --task 1732 --command 'fixedset --task 1732'";
    let outcome = shell(&folder, test);
    assert_says(&outcome, 1, "0 passed, 1 failed");
    let (_, rest) = outcome
        .out
        .split_once("missing 1.out; to write it, run: ")
        .unwrap();
    shell(&folder, rest.lines().next().unwrap()).clean();
    assert_eq!(
        fs::read_to_string(folder.join("it's/out/1.out")).unwrap(),
        "2\n"
    );
    assert_says(&shell(&folder, test), 0, "1 passed, 0 failed");

    save(&folder, "it's/gen/example.out", "2\n");
    assert_says(&shell(&folder, test), 0, "2 passed, 0 failed");
    save(&folder, "other/gen/1.in", "abab\n");
    assert_says(
        &shell(&folder, "fixedset test other --command true"),
        1,
        "add --task to this",
    );
}

#[test]
fn unusual_samples_are_for_fixedset_and_for_those_who_name_them() {
    let folder = scratch("unusual samples");
    let own = |path: &str| {
        shell(
            &folder,
            &format!("run-samples.sh --task shad --command fixedset {path}"),
        )
    };
    assert_says(
        &own(""),
        0,
        "Skipped 9 unusual samples that no judge would send",
    );
    assert_says(&own(""), 0, "\n5 passed, 0 failed");
    let unusual = root().join("samples/fixed-set-unusual");
    assert_says(
        &own(&format!("'{}/'", unusual.display())),
        0,
        "\n9 passed, 0 failed",
    );
    assert_says(
        &shell(&folder, "run-samples.sh --task shad"),
        0,
        "\n14 passed, 0 failed",
    );
}

#[test]
#[ignore = "needs g++"]
fn a_right_header_passes_the_samples_that_it_can_be_asked() {
    let outcome = shell(root(), "run-samples.sh tests/it/fixtures/sources/mine.hpp");
    assert_says(
        &outcome,
        0,
        " cases of other tasks, since a header solves only Fixed Set.\n",
    );
    assert_says(&outcome, 0, "\n5 passed, 0 failed");
}

#[test]
fn fixedset_says_when_it_judged_itself() {
    let folder = with_one_case("judged itself");
    assert_says(&judge(&folder, ""), 0, "so fixedset judged itself");
    assert!(!judge(&folder, "--command fixedset").out.contains("itself"));
}
