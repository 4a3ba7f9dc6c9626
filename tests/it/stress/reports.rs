//! `fixedset stress`, on the solutions in `fixtures/solutions.rs`.

use crate::support::cases::with_solutions;
use crate::support::constraints;
use crate::support::{
    arguments, assert_says, fixedset, formats, is_full_sweep, root, sample, scratch, shell,
};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// The task, the solution with its fault, and about the least input that shows it. Without one, the
/// fault needs a large input.
#[rustfmt::skip]
const FAULTS: &[(&str, &str, &str)] = &[
    ("fixed-set", "fixed-set loses-signs", "1 / 1 / 1 / -1"),
    ("fixed-set", "fixed-set small-prime", "1 / -7 / 1 / 1000000000"),
    ("fixed-set", "fixed-set as-float", "1 / 16777216 / 1 / 16777217"),
    ("fixed-set", "fixed-set zero-is-empty", "1 / 0 / 1 / 0"),
    ("fixed-map", "fixed-map short-buffer", "1 / aaaaaaaaaaaaaaaa a / 1 / aaaaaaaaaaaaaaaab"),
    ("fixed-map", "fixed-map 131:998244353", "1 / sixone a / 1 / sixtwo"),
    ("substring-eq --format counted", "substring-eq 31:1000000007", "14 1 / sevenaasevenbb / 1 7 8 14"),
    ("substring-eq --format counted", "substring-eq 1000003:18446744073709551616", ""),
    ("substring-eq --format counted", "substring-eq ignores-case", "2 1 / aA / 1 1 2 2"),
    ("substring-eq --format counted", "substring-eq ignores-lengths", "2 1 / aa / 1 1 1 2"),
    ("substring-eq --format counted", "substring-eq skips-last-letter", "2 1 / ab / 1 1 2 2"),
    ("lcp --format counted", "lcp runs-past-the-range", "2 1 / aa / 1 1 1 1"),
    ("lcp --format counted", "lcp 257:1000000009", "14 1 / sixonezsixtwoz / 1 7 8 14"),
    ("compare --format counted", "compare prefix-is-equal", "2 1 / aa / 1 1 1 2"),
    ("find --format cses", "find needs-a-match", "a / b"),
    ("find --format cses", "find unsigned-difference", "a / aa"),
    ("find --format cses", "find misses-the-end", "a / a"),
    ("find --format cses", "find no-overlaps", "aaa / aa"),
    ("find --format cses", "find 13331:2147483647", "sevenaa / sevenbb"),
    ("find --format coursera", "find-coursera ignores-case", "a / A"),
    ("find --format coursera", "find-coursera quadratic", ""),
    ("find --format mismatches", "mismatches exactly-k", "1 a a"),
    ("z-function", "z-function trusts-the-copy", "aaa"),
    ("period", "period whole-repeats", "aba"),
    ("period", "period 53:1000000007", "sixonesixtwo"),
    ("palindromes", "palindromes odd-only", "aa"),
    ("palindromes", "palindromes 29:4294967296", "sevenaasevenbb"),
    ("palindromes --format queries", "palindrome-queries updates-one-tree", "1 2 / a / 1 1 b / 2 1 1"),
    ("common-substring", "common-substring starts-from-one", "a / b"),
    ("common-substring", "common-substring 311:998244353", "sevenaa / sevenbb"),
    ("chained --format praktikum", "praktikum negative-remainder", "1 / get -1"),
    ("chained --format praktikum", "praktikum minus-one-is-absent", "2 / put 0 -1 / get 0"),
    ("chained --format praktikum", "praktikum never-replaces", "3 / put 0 0 / put 0 1 / get 0"),
    ("open-addressing --format set --probe double", "set no-deleted-marks", "insert 0 / insert 4096 / delete 0 / exists 4096"),
    ("open-addressing --format set", "set reuses-too-soon", "insert 0 / insert 4096 / delete 0 / insert 4096 / delete 4096 / exists 4096"),
    ("chained --format linked-map", "linked-map moves-on-put", "put a a / put b b / put a a / next a"),
    ("chained --format multimap", "multimap keeps-repeats", "put a a / put a a / get a"),
    ("open-addressing --format pat", "pat one-is-prime", "1 1 / 1"),
    ("open-addressing --format pat", "pat square-is-prime", "4 1 / 4"),
];

/// Stresses a faulty solution, checks what is saved, and returns the shrunk input if there is one.
fn caught(folder: &Path, task: &str, command: &str, options: &str) -> Option<String> {
    let outcome = shell(
        folder,
        &format!("rm -rf stress-failures; TMPDIR=$PWD stress.sh '{command}' {task} {options}"),
    );
    assert_says(&outcome, 1, " passed, 1 failed\n");
    assert_says(&outcome, 1, "\nIt fails every time.\n");
    // Only a solution with a fixed hash may be told of a collision, and it must be told of its own.
    match command.rsplit(' ').next().unwrap().split_once(':') {
        Some((_, "18446744073709551616")) => assert_says(
            &outcome,
            1,
            "1024 modulo 2^64.\nThe judge may have no such test",
        ),
        Some((base, modulus)) => assert_says(
            &outcome,
            1,
            &format!("base {base} modulo {modulus}.\nThe judge may have no such test"),
        ),
        None => assert!(!outcome.out.contains("To be safe"), "{outcome:?}"),
    }
    assert_eq!(
        outcome.out.contains("edition"),
        command.ends_with("negative-remainder"),
        "{outcome:?}"
    );
    let regenerate = outcome
        .out
        .split("Regenerate it with: ")
        .nth(1)
        .unwrap()
        .lines()
        .next()
        .unwrap();
    shell(
        folder,
        &format!("{regenerate} | cmp - stress-failures/*/case.in && fixedset test stress-failures"),
    )
    .clean();
    let saved = folder
        .join("stress-failures")
        .read_dir()
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    let small = fs::read_to_string(saved.join("small.in")).ok()?;
    let is_the_task = |(mode, format): &(String, String)| {
        task == mode || format!("{task} ").starts_with(&(arguments(mode, format) + " "))
    };
    let (mode, format) = formats().into_iter().find(is_the_task).unwrap();
    constraints::check(&mode, &format, &small, &fixedset(task, &small).clean());
    let replay =
        format!("TMPDIR=$PWD fixedset test stress-failures/*/small.in --command '{command}'");
    assert_says(&shell(folder, &replay), 1, "0 passed, 1 failed");
    Some(small)
}

fn catches_every_second_fault(first: usize) {
    let folder = with_solutions(&format!("faults {first}"));
    for (task, solution, least) in sample(14, FAULTS.iter().skip(first).step_by(2)) {
        let small = caught(&folder, task, &format!("./main {solution}"), "");
        let least = least.replace(" / ", "\n") + "\n";
        if least.len() > 1 {
            let small = small.unwrap();
            assert!(
                small.len() <= 4 * least.len() && small.lines().count() == least.lines().count(),
                "{solution}: {small}"
            );
        }
    }
}

#[test]
fn half_of_the_faults_are_caught_and_shrunk() {
    catches_every_second_fault(0);
}

#[test]
#[ignore = "takes several seconds"]
fn the_other_faults_are_caught_and_shrunk() {
    catches_every_second_fault(1);
}

#[test]
fn right_solutions_pass() {
    let folder = with_solutions("right solutions");
    let mut solutions = Vec::from_iter(
        FAULTS
            .iter()
            .map(|(task, solution, _)| (solution.split(' ').next().unwrap(), task)),
    );
    solutions.dedup_by_key(|solution| solution.0);
    for (solution, task) in sample(11, solutions) {
        assert_says(
            &shell(
                &folder,
                &format!("fixedset stress './main {solution} right' {task} --size 200 --rounds 1"),
            ),
            0,
            "size 200: ok",
        );
    }
}

#[test]
#[ignore = "takes several seconds"]
fn against_breaks_a_hash_that_the_default_run_does_not() {
    let folder = with_solutions("against");
    let (task, hash) = (
        "substring-eq --format counted",
        "1000003:2305843009213693951",
    );
    let command = format!("./main substring-eq {hash}");
    let options = match is_full_sweep() {
        true => "--size 300",
        false => "--size 300 --kind collisions",
    };
    assert_says(
        &shell(
            &folder,
            &format!("fixedset stress '{command}' {task} {options}"),
        ),
        0,
        " 0 failed",
    );
    assert!(
        caught(
            &folder,
            task,
            &command,
            &format!("{options} --against {hash}")
        )
        .unwrap()
        .len()
            < 120
    );
}

/// A solution that fails on all but the tiniest inputs makes the shrinker work on every shape.
#[test]
fn every_format_shrinks_to_a_valid_input() {
    let folder = scratch("every shape");
    let mut formats = formats();
    formats.retain(|(mode, format)| mode != "open-addressing" || format.starts_with("pat"));
    for (mode, format) in sample(21, formats) {
        let task = arguments(&mode, &format);
        let command = format!(
            "read -r -d \"\" input; [ ${{#input}} -lt 20 ] && exec fixedset {task} <<<\"$input\""
        );
        assert!(
            caught(&folder, &task, &command, "--kind random")
                .unwrap()
                .len()
                < 34,
            "{task}"
        );
    }
}

#[test]
#[ignore = "takes several seconds"]
fn misuse_saves_nothing() {
    let folder = scratch("stress misuse");
    assert_says(
        &shell(&folder, "stress.sh ./mine lpc"),
        2,
        "did you mean lcp?",
    );
    assert_says(
        &shell(&folder, "stress.sh python3 mine.py"),
        2,
        "quote the whole command",
    );
    assert_says(&shell(&folder, "stress.sh ./absent"), 2, "cannot run");
    assert_says(
        &shell(&folder, "stress.sh true --size 100000001"),
        2,
        "from 1 to 100000000",
    );
    assert!(!folder.join("stress-failures").exists());
    assert_says(
        &shell(
            &folder,
            "stress.sh --time-limit 9 --time-limit 0.2 'sleep 600' fixed-set",
        ),
        1,
        "TLE ",
    );
}

#[test]
fn keep_going_drops_only_the_kinds_that_fail() {
    let folder = with_solutions("keep going");
    let stress = |options: &str| {
        shell(
            &folder,
            &format!("fixedset stress './main period whole-repeats' period --size 10 {options}"),
        )
    };
    assert_says(&stress(""), 1, " passed, 1 failed\n");
    let outcome = stress("--keep-going");
    let kinds = Vec::from_iter(
        outcome
            .out
            .lines()
            .filter_map(|line| line.split_once(" --kind ")?.1.split(' ').next()),
    );
    assert!(
        kinds.len() > 1 && BTreeSet::from_iter(&kinds).len() == kinds.len(),
        "{outcome:?}"
    );
    assert_says(&outcome, 1, &format!(" passed, {} failed\n", kinds.len()));
    assert_eq!(
        folder.join("stress-failures").read_dir().unwrap().count(),
        kinds.len()
    );
    assert!(!outcome.out.contains("all-equal") && !outcome.out.contains("To be safe"));
}

#[test]
fn a_test_with_collisions_is_not_blamed_for_another_fault() {
    let folder = with_solutions("no collision");
    caught(
        &folder,
        "substring-eq --format counted",
        "read -r n q; [ $n -lt 100 ] && (echo $n $q; cat) | fixedset substring-eq --format counted",
        "--kind collisions --size 100",
    );
}

#[test]
#[ignore = "takes several seconds"]
fn a_failure_that_does_not_repeat_says_so() {
    let folder = scratch("chance");
    let outcome = shell(
        &folder,
        "fixedset stress '[ -e seen ] && fixedset; touch seen'",
    );
    assert_says(&outcome, 1, "\nA replay may miss this fault");
}

#[test]
#[ignore = "takes several seconds"]
fn each_failure_keeps_a_folder_of_its_own() {
    let folder = scratch("saving");
    let files_after = |solution: &str| {
        let stress = format!("fixedset stress {solution} > report");
        shell(
            &folder,
            &format!("{stress}; cd stress-failures; grep -H '' */small.out; ls */case.in"),
        )
        .clean()
    };
    let first = "fixed-set-random-1-1/small.out:No\nfixed-set-random-1-1/case.in\n";
    assert_eq!(files_after("'echo Yes'"), first);
    assert_eq!(files_after("'echo Yes'"), first);
    files_after("'echo No'");
    let files = files_after("'sleep 600' fixed-set --time-limit 0.1");
    assert_eq!(
        BTreeSet::from_iter(
            files
                .lines()
                .map(|line| line.strip_prefix("fixed-set-random-1-1").unwrap())
        ),
        BTreeSet::from([
            "/small.out:No",
            "/case.in",
            "-2/small.out:Yes",
            "-2/case.in",
            "-3/case.in"
        ])
    );
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "takes several seconds"]
fn the_memory_that_counts_while_shrinking_is_the_solutions() {
    let folder = scratch("memory while shrinking");
    // It is wrong on the largest test, and from then on. On a single key it is hungry too.
    let solution = "read -r n; [ $n = 30000 ] && touch wrong; [ -e wrong ] || { (echo $n; cat) | fixedset; exit; }
        [ $n = 1 ] && head -c 60000000 /dev/zero | fixedset find 2> /dev/null; true";
    fs::write(folder.join("mine"), solution).unwrap();
    let outcome = shell(
        &folder,
        "fixedset stress 'sh mine' --kind random --rounds 1 --size 30000 --memory-limit 12",
    );
    assert_says(&outcome, 1, "Input:\n    2\n");
    let shrunk = outcome
        .out
        .lines()
        .find(|line| line.contains("shrunk to"))
        .unwrap();
    assert!(shrunk.starts_with("WA "), "{shrunk}");
}

#[test]
#[ignore = "needs python3"]
fn python_shrinks_to_the_least_input_with_the_same_fault() {
    let folder = scratch("python faults");
    let small = |solution: &str, task: &str| {
        let source = root().join("tests/it/fixtures").join(solution);
        let outcome = shell(
            &folder,
            &format!(
                "rm -rf stress-failures; fixedset stress '{}' {task}",
                source.display()
            ),
        );
        (
            outcome,
            shell(&folder, "cat stress-failures/*/small.in").clean(),
        )
    };
    let (_, input) = small("first_twenty.py", "");
    assert!(
        input.starts_with("21\n") && input.lines().nth(2) == Some("1"),
        "{input}"
    );
    let (_, input) = small("lost_chain.py", "chained --format set");
    assert_eq!(input.lines().count(), 4, "{input}");
    let (outcome, input) = small("two_errors.py", "--size 5 --kind random");
    assert!(
        !outcome.out.contains("ZeroDivisionError") && input.starts_with("3\n"),
        "{outcome:?}"
    );
}

#[test]
#[ignore = "waits for the shrinker to give up"]
fn shrinking_says_when_time_runs_out() {
    let folder = scratch("out of time");
    let solution = "read -r text; [ ${#text} -lt 1000 ] || exit 1; [ ${#text} -gt 300 ] && sleep 0.1; fixedset period <<< $text";
    let outcome = shell(
        &folder,
        &format!("fixedset stress '{solution}' period --kind random"),
    );
    assert_says(&outcome, 1, "Shrinking ran out of time");
}
