//! What `test` says of the folders that it is given.

use crate::support::cases::{judge, save, with_one_case};
use crate::support::{assert_says, root, scratch, shell};
use std::fs;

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
