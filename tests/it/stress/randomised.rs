//! `stress` and `test` on solutions that fail only now and then, or never end.
//!
//! A counter in a file stands for the solution's luck, so these tests never come and go.

use crate::support::cases::{judge, save, with_one_case, with_solutions};
use crate::support::{assert_says, sample, scratch, shell, Outcome};
use std::fs;
use std::path::Path;

/// Counts the run in `$run`, from 1. The keys are then in `$keys`, and `solve` gives the answers.
const PRELUDE: &str = r#"
    [ -e count ] && read -r run < count
    run=$((run + 1))
    echo $run > count
    read -r n; read -r keys; read -r q; read -r queries
    solve() { printf '%s\n' "$n" "$keys" "$q" "$queries" | "${@:-fixedset}"; }
"#;

/// Saves `mine`, a Fixed Set solution in bash that has not been run yet.
fn write_solution(folder: &Path, code: &str) {
    save(folder, "mine", format!("{PRELUDE}\n{code}\n"));
    save(folder, "count", "0\n");
}

fn stress(folder: &Path, options: &str) -> Outcome {
    shell(
        folder,
        &format!("rm -rf stress-failures; fixedset stress 'bash mine' {options}"),
    )
}

fn read(folder: &Path, pattern: &str) -> String {
    shell(folder, &format!("cat {pattern}")).clean()
}

#[track_caller]
fn replay_command(outcome: &Outcome) -> &str {
    let line = outcome.out.lines().rev().nth(1).unwrap();
    line.strip_prefix("To try it again: ").unwrap()
}

#[test]
fn a_fault_that_comes_and_goes_is_measured_shrunk_and_replayed() {
    let folder = with_solutions("comes and goes");
    for period in sample(2, [3, 50]) {
        let faulty = format!("((run % {period})) && solve || solve ./main fixed-set loses-signs");
        write_solution(&folder, &faulty);
        let outcome = stress(&folder, "--kind range-ends --rounds 100");
        assert_says(
            &outcome,
            1,
            "runs on this input, so only some hash functions show the fault.\nIf",
        );
        assert_says(&outcome, 1, "for a lost sign");
        assert_eq!(
            read(&folder, "stress-failures/*/small.in")
                .split_whitespace()
                .count(),
            4
        );

        let replay = replay_command(&outcome);
        for start in 0..3 {
            save(&folder, "count", format!("{start}\n"));
            assert_says(&shell(&folder, replay), 1, "it failed on run ");
        }
        write_solution(&folder, "solve");
        let mended = shell(&folder, replay);
        assert_says(
            &mended,
            0,
            "can miss a fault which shows in less than 1 run of ",
        );
        assert_says(&mended, 0, "2 passed, 0 failed");
    }
}

#[test]
fn a_steady_failure_is_replayed_once_with_the_same_options() {
    let folder = scratch("steady");
    let line = r#"fixedset stress "echo 'Yes' > o" fixed-set --output o --compare exact --time-limit 7.5 --strict"#;
    let outcome = shell(&folder, line);
    assert_says(&outcome, 1, "\nIt fails every time.\n");
    assert!(
        !outcome.out.contains("This test") && !outcome.out.contains("slowest"),
        "{outcome:?}"
    );
    let replay = replay_command(&outcome);
    assert!(
        replay.ends_with("--time-limit 7.5 --compare exact --output o --strict"),
        "{replay}"
    );
    assert_says(&shell(&folder, replay), 1, "expected \"No\", got \"Yes\"");

    write_solution(&folder, "solve");
    shell(
        &folder,
        "fixedset test stress-failures --command 'bash mine'",
    )
    .clean();
    assert_eq!(read(&folder, "count"), "2\n");
}

#[test]
fn a_recorded_number_of_runs_is_only_data() {
    let folder = with_one_case("recorded rounds");
    let runs = |code: &str, options: &str| {
        write_solution(&folder, code);
        let outcome = judge(&folder, &format!("--command 'bash mine' {options}"));
        (
            outcome,
            read(&folder, "count").trim().parse::<u64>().unwrap(),
        )
    };
    let right = "printf 'Yes\\nNo\\nYes'";
    save(&folder, "one/1.rounds", "\u{feff}1000000\r\n");
    let (outcome, count) = runs(right, "");
    assert_says(&outcome, 0, " 200 runs");
    assert!((2..=200).contains(&count));
    assert_eq!(runs(right, "--rounds 1").1, 1);

    let (outcome, count) = runs(
        &format!("((run == 3)) || {right}"),
        "--rounds 5 --task shad",
    );
    assert_says(&outcome, 1, "it failed on run 3 of 5\n");
    assert!(
        outcome.out.ends_with("\n0 passed, 1 failed\n") && count <= 4,
        "{outcome:?}"
    );

    for record in [
        "echo many > 1.rounds",
        "echo 0 > 1.rounds",
        "mkfifo 1.rounds",
    ] {
        shell(&folder, &format!("cd one; rm 1.rounds; {record}")).clean();
        let (outcome, count) = runs(right, "");
        assert_says(&outcome, 0, "one/1.rounds does not hold a number of runs");
        assert_eq!(count, 1);
    }
}

#[test]
#[ignore = "waits for a replay's time to run out"]
fn a_replay_that_is_too_slow_says_what_its_pass_is_worth() {
    let folder = with_one_case("slow replay");
    save(&folder, "one/1.rounds", "200\n");
    let outcome = judge(&folder, "--command 'sleep 3; fixedset'");
    assert_says(
        &outcome,
        0,
        " of 200 runs; so few can miss even a common fault. Add --rounds 200",
    );
}

#[test]
fn a_small_input_that_fails_often_beats_a_smaller_one_that_hardly_does() {
    let folder = scratch("often");
    write_solution(&folder, "((n >= 3 && run % 2 || run % 20 == 0)) || solve");
    let outcome = stress(&folder, "--kind random --rounds 2");
    assert_says(&outcome, 1, "Input:\n    3\n");
    assert_eq!(
        read(&folder, "stress-failures/*/small.in").lines().nth(2),
        Some("1")
    );
}

#[test]
#[ignore = "takes several seconds"]
fn a_key_that_marks_empty_slots_is_named_and_no_other() {
    let folder = with_solutions("markers");
    for marker in ["0", "-1", "1000000000"] {
        write_solution(
            &folder,
            &format!("n=$((n + 1)) keys=\"$keys {marker}\"; solve"),
        );
        let outcome = stress(&folder, "--kind edges");
        assert_says(&outcome, 1, &format!("If {marker} marks your empty slots"));
    }
    for code in [
        "solve ./main fixed-set loses-signs",
        "solve | sed s/No/Yes/",
    ] {
        write_solution(&folder, code);
        let outcome = stress(&folder, "--kind edges");
        assert!(
            outcome.code == 1 && !outcome.out.contains("marks your"),
            "{outcome:?}"
        );
    }
}

#[test]
#[ignore = "waits for the time limit"]
fn a_run_that_never_ends_is_shrunk_to_its_two_keys() {
    let folder = scratch("endless");
    let hangs =
        "for key in $keys; do ((seen[(key % 1009 + 1009) % 1009]++)) && sleep 600; done; solve";
    write_solution(&folder, hangs);
    let outcome = stress(&folder, "--kind random --time-limit 2");
    assert_says(&outcome, 1, "shrunk to ");
    assert_says(&outcome, 1, "stopped after 2 s");
    assert_says(
        &outcome,
        1,
        "that no cast, as to unsigned, makes them equal",
    );
    let small = read(&folder, "stress-failures/*/small.in");
    let numbers = Vec::from_iter(
        small
            .split_whitespace()
            .map(|word| word.parse::<i64>().unwrap()),
    );
    assert!(
        matches!(numbers[..], [2, one, other, 1, _] if (one - other) % 1009 == 0),
        "{small}"
    );
}

#[test]
#[ignore = "waits for the time limit"]
fn a_hang_that_comes_and_goes_is_shrunk_and_replayed() {
    let folder = scratch("some hangs");
    // Of the runs with two keys, it hangs in the first, the third and every fifth.
    let hangs = "((n == 2)) && echo >> tries && tries=$(wc -l < tries) &&
        ((tries == 1 || tries == 3 || tries % 5 == 0)) && exec sleep 600; solve";
    write_solution(&folder, hangs);
    let outcome = stress(&folder, "--kind random --time-limit 2");
    assert_says(&outcome, 1, "\n    1\n    0\nExpected:");
    assert_says(&outcome, 1, "so only some hash functions show the fault");
    assert_says(&outcome, 1, "that you empty the buckets");
    save(&folder, "tries", "\n".repeat(5));
    assert_says(&shell(&folder, replay_command(&outcome)), 1, "TLE ");
}

#[test]
#[ignore = "waits for the time limit"]
fn a_replay_of_a_tle_that_had_few_runs_makes_many() {
    let folder = scratch("few runs");
    write_solution(&folder, "((run <= 3)) && exec sleep 600; solve");
    let outcome = stress(&folder, "--task shad --time-limit 4");
    assert_says(&outcome, 1, "failed 2 of 2 runs");
    assert_says(&outcome, 1, "it may pass other runs, and even a replay");
    write_solution(&folder, "((run == 4)) && exec sleep 600; solve");
    let replay = shell(&folder, replay_command(&outcome));
    assert_says(&replay, 1, "it failed on run 4 of 20");
}

#[test]
#[ignore = "waits for the time limit"]
fn a_tiny_test_that_is_aimed_at_a_hash_table_is_shrunk_too() {
    let folder = scratch("endless on a tiny attack");
    write_solution(
        &folder,
        "for key in $keys; do ((key && key % 107897 == 0)) && sleep 600; done; solve",
    );
    let outcome = stress(&folder, "--kind unordered-map --time-limit 2");
    assert_says(&outcome, 1, "shrunk to ");
    assert_says(&outcome, 1, "a loop that never ends");
}

#[test]
#[ignore = "waits for the time limit"]
fn a_slow_solution_is_not_told_of_the_kind_that_found_it() {
    let folder = scratch("slow on everything");
    write_solution(&folder, "((n < 300)) || sleep 600; solve");
    let outcome = stress(&folder, "--kind progressions --time-limit 1");
    assert_says(
        &outcome,
        1,
        "Plain random tests of this size are nearly as slow",
    );
    assert!(!outcome.out.contains("4n"), "{outcome:?}");
}

#[test]
#[ignore = "waits for the time limit"]
fn a_small_input_that_only_breaks_the_short_limit_is_not_kept() {
    let folder = scratch("slow but not endless");
    let code = "((n < 300)) || [ -e seen ] || { echo $keys > seen; }
        grep -qsF -- \"${keys%% *}\" seen && { ((n < 300)) && sleep 0.8 || sleep 600; }; solve";
    write_solution(&folder, code);
    let outcome = stress(&folder, "--kind random --time-limit 2");
    assert_says(&outcome, 1, "TLE ");
    assert_eq!(
        shell(&folder, "cd stress-failures/*; ls *.in").clean(),
        "case.in\n"
    );
}

#[test]
fn an_exception_in_a_thread_is_the_cause() {
    let folder = with_one_case("threads");
    for trace in [
        "Exception in thread Thread-1:\nTraceback:\n  File \"a.py\", line 5\nIndexError: 7\n",
        "Exception in thread \"Thread-0\" java.lang.IndexError: 7\n\tat Main.run(Main.java:5)\n",
    ] {
        save(&folder, "trace", trace);
        // With fewer keys it has another fault.
        write_solution(
            &folder,
            "((n >= 3)) && cat trace >&2 && touch seen; [ -e seen ] || solve",
        );
        let outcome = stress(&folder, "--kind random --rounds 1");
        assert_says(&outcome, 1, "Input:\n    3\n");
        assert!(!outcome.out.contains("--input"), "{outcome:?}");
        fs::remove_file(folder.join("seen")).unwrap();

        let passed = judge(&folder, "--command 'fixedset; cat trace >&2'");
        assert_says(
            &passed,
            0,
            "a thread of your solution ended with an exception:",
        );
        assert_says(&passed, 0, "IndexError: 7");
    }
}

#[test]
fn a_solution_that_has_passed_tests_is_not_tried_on_other_tasks() {
    let folder = with_one_case("no search");
    // It fails the example, which has three keys.
    write_solution(&folder, "((n < 3)) && solve; true");
    let outcome = stress(&folder, "--kind random");
    assert!(
        outcome.code == 1 && !outcome.out.contains("example"),
        "{outcome:?}"
    );

    save(&folder, "one/2.in", "3\n1 2 3\n1\n1\n");
    save(&folder, "one/2.out", "Yes\n");
    save(&folder, "count", "0\n");
    assert_says(
        &judge(&folder, "--command 'bash mine'"),
        1,
        "1 passed, 1 failed",
    );
    assert_eq!(read(&folder, "count"), "2\n");
}

#[test]
fn a_clean_run_says_what_it_could_not_check() {
    let folder = scratch("not checked");
    let clean = |arguments: &str| shell(&folder, &format!("fixedset stress {arguments} --size 1"));
    assert_says(&clean("fixedset"), 0, "a sorted array passes too");
    assert_says(
        &clean("'fixedset period' period"),
        0,
        "add --against BASE:MODULUS",
    );
}

#[test]
fn a_failure_on_no_keys_is_only_a_note() {
    let folder = scratch("no keys");
    let options = "--size 1 --kind random";
    let right = shell(&folder, &format!("fixedset stress fixedset {options}")).clean();
    assert!(!right.contains("no keys"), "{right}");
    write_solution(&folder, "((n > 0)) || exit 3; solve");
    let outcome = stress(&folder, options);
    assert_says(
        &outcome,
        0,
        "Note: your solution fails when there are no keys",
    );
    assert_says(&outcome, 0, "\n    exit code 3\n");
    assert_says(&outcome, 0, "\n3 passed, 0 failed\n");
    assert!(!folder.join("stress-failures").exists());
}

#[test]
fn ctrl_c_just_after_a_failure_still_saves_it() {
    let folder = scratch("interrupted");
    write_solution(
        &folder,
        "((run == 1)) || { kill -INT $(cat pid); sleep 600; }",
    );
    let outcome = shell(
        &folder,
        "echo $$ > pid; exec fixedset stress 'bash mine' --time-limit 600",
    );
    assert_says(&outcome, 130, "To try it again: ");
    assert_says(
        &shell(&folder, "fixedset test stress-failures"),
        0,
        "1 passed",
    );
}

#[test]
fn a_failure_that_cannot_be_saved_is_still_shrunk_and_explained() {
    let folder = scratch("cannot save");
    save(&folder, "stress-failures", "a file");
    let outcome = shell(&folder, "fixedset stress 'echo Yes' fixed-set");
    assert_says(
        &outcome,
        1,
        "warning: cannot save the failure in stress-failures",
    );
    assert_says(&outcome, 1, "Input:\n    1\n");
    assert_says(&outcome, 1, "by hand");
}

/// While its failure is shrunk, the solution limits the size of fixedset's files. So the system ends
/// fixedset in the middle of saving the large input.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "takes several seconds"]
fn a_failure_is_saved_whole_or_not_at_all() {
    let folder = scratch("ended while saving");
    let solution = "read -r n; ((n < 10000)) || touch failed
        [ -e failed ] || { (echo $n; cat) | fixedset; exit; }
        (($(wc -c) > 100)) || prlimit --pid $PPID --fsize=100000 --core=0";
    save(&folder, "mine", solution);
    let line = "fixedset stress 'exec bash mine' --kind random --size 10000 --rounds 1; kill -l $?";
    assert_says(&shell(&folder, line), 0, "XFSZ");
    assert_eq!(shell(&folder, "ls stress-failures").clean(), "");
}
