//! What each kind catches under `stress`, and what the failure then says.

use crate::support::cases::with_solutions;
use crate::support::{assert_says, root, sample, scratch, shell, Outcome};
use std::path::Path;

const OWN_BOUNDS: &str = "goes by its own count or length";
const NO_SUCH_TEST: &str = "The judge may have no such test.";

/// The kind, the task, a solution of `fixtures/solutions.rs` with its fault, and what must be said.
#[rustfmt::skip]
const CATCHES: &[(&str, &str, &str, &[&str])] = &[
    ("capitals", "yandex-2b", "period small-letters", &["RE ", "c - 'a'", "only \"Latin letters\""]),
    ("extreme-counts", "fixed-set", "fixed-set sized-by-queries", &["WA ", OWN_BOUNDS]),
    ("extreme-counts", "acwing-841", "substring-eq needs-two-queries", &["RE ", OWN_BOUNDS]),
    ("extreme-counts", "spoj-lcs", "common-substring sized-by-first", &["WA ", OWN_BOUNDS]),
    ("python-dict", "associative-array", "crowded python-dict", &["TLE", "Python's dict", "as strings", "Library Checker has tests"]),
    ("extreme-counts", "pat-1078", "pat sized-by-keys", &["WA ", OWN_BOUNDS]),
    ("many-colours", "yandex-2d", "cubes 257:2305843009213693951", &["WA ", "larger than the greatest colour", "Input:\n    6 "]),
    ("one-command", "itmo-set", "set needs-an-answer", &["RE ", "only commands that add keys"]),
    ("command-words", "coursera-hash-chains", "hash-chains name-anywhere", &["first word of its line"]),
    ("unordered-map", "itmo-set", "crowded modulo", &["TLE", "unordered_set", "at random", NO_SUCH_TEST]),
    ("equal-halves", "associative-array", "crowded xor-of-halves", &["TLE", "C#'s Dictionary", "all 64 bits"]),
    ("java-hash", "technopark", "crowded java-abs", &["RE ", "Math.floorMod", NO_SUCH_TEST]),
    ("java-hash", "technopark", "crowded java-floor-mod", &["TLE", "Java's hashCode", "at random", NO_SUCH_TEST]),
];

fn stress(folder: &Path, command: &str, task: &str, options: &str) -> Outcome {
    let line = format!("fixedset stress '{command}' --task {task} {options}");
    shell(folder, &line)
}

#[test]
fn each_kind_catches_its_fault_and_passes_a_right_solution() {
    let folder = with_solutions("kinds");
    for (kind, task, solution, phrases) in sample(13, CATCHES) {
        let options = format!("--kind {kind} --size 1000");
        let hangs = phrases.contains(&"TLE");
        let limit = if hangs { "--time-limit 1" } else { "" };
        let command = format!("./main {solution}");
        let outcome = stress(&folder, &command, task, &format!("{options} {limit}"));
        assert_says(&outcome, 1, &format!(" --kind {kind} "));
        for phrase in *phrases {
            assert_says(&outcome, 1, phrase);
        }
        let (solver, _) = command.rsplit_once(' ').unwrap();
        let outcome = stress(&folder, &format!("{solver} right"), task, &options);
        assert_says(&outcome, 0, "size 1000: ok");
    }
}

#[test]
#[ignore = "takes several seconds"]
fn capitals_are_not_blamed_for_another_fault() {
    let folder = with_solutions("not the capitals");
    let outcome = stress(
        &folder,
        "./main period whole-repeats",
        "yandex-2b",
        "--kind capitals",
    );
    assert_says(&outcome, 1, "WA ");
    assert!(!outcome.out.contains("Latin"), "{outcome:?}");
}

#[test]
#[ignore = "takes several seconds"]
fn a_hint_fits_the_verdict() {
    let folder = scratch("hints");
    let hangs_on_a_long_text = "read -r s; [ ${#s} -lt 200 ] || sleep 600; fixedset period <<< $s";
    let hangs_on_a_long_run =
        "read -r s; [[ ! $s =~ a{200} ]] || sleep 600; fixedset period <<< $s";
    let fails_on_a_long_text = "read -r s; [ ${#s} -lt 150 ] && fixedset period <<< $s; true";
    let cases = [
        (
            "echo 0",
            "all-equal",
            "matches that overlap",
            "letter by letter",
        ),
        (
            "exit 1",
            "all-equal",
            "stops at the end of a string",
            "overlap",
        ),
        (
            hangs_on_a_long_run,
            "all-equal",
            "letter by letter",
            "overlap",
        ),
        (
            hangs_on_a_long_text,
            "random",
            "how your time grows",
            "modulus",
        ),
        (
            "sleep 600",
            "all-equal",
            "a loop that never ends",
            "letter by letter",
        ),
        ("echo 0", "random", "by hand", "modulus"),
        (
            fails_on_a_long_text,
            "all-equal",
            "small modulus",
            "by hand",
        ),
    ];
    for (command, kind, fitting, unfitting) in cases {
        let limit = if command.contains("sleep") { 1 } else { 5 };
        let options = format!("--kind {kind} --rounds 1 --time-limit {limit}");
        let outcome = stress(&folder, command, "yandex-2b", &options);
        assert_says(&outcome, 1, fitting);
        assert!(!outcome.out.contains(unfitting), "{outcome:?}");
    }
}

/// Judges a program of `fixtures/containers`, which `build` prepares. Each of its `faults` must
/// fail with those words, and with "right" it must pass.
fn assert_breaks(build: &str, command: &str, task: &str, kind: &str, faults: &[(&str, &str)]) {
    let folder = scratch(&format!("real {kind} {task}"));
    let fixtures = root().join("tests/it/fixtures/containers");
    shell(
        &folder,
        &format!("cp '{}'/* . && {build}", fixtures.display()),
    )
    .clean();
    let options = format!("--kind {kind}");
    for (fault, words) in faults {
        let options = format!("{options} --time-limit 2");
        let outcome = stress(&folder, &format!("{command} {fault}"), task, &options);
        assert_says(&outcome, 1, words);
    }
    let outcome = stress(&folder, &format!("{command} right"), task, &options);
    assert_says(&outcome, 0, " 0 failed");
}

#[test]
#[ignore = "needs python3"]
fn python_dict_breaks_the_real_dict_and_set() {
    let named = "Python's dict and set";
    for (task, faults) in [
        ("fixed-set", &[("set", named), ("dict", named)][..]),
        ("associative-array", &[("dict", named)]),
    ] {
        let command = format!("python3 containers.py {task}");
        assert_breaks("true", &command, task, "python-dict", faults);
    }
}

#[test]
#[ignore = "needs g++"]
fn unordered_map_breaks_the_real_unordered_set() {
    let faults = [("grown", "unordered_set"), ("reserved", "unordered_set")];
    let build = "g++ -O2 containers.cpp";
    assert_breaks(build, "./a.out", "fixed-set", "unordered-map", &faults);
}

#[test]
#[ignore = "needs javac"]
fn java_hash_breaks_the_real_hash_code() {
    let faults = [
        ("abs", "Math.floorMod"),
        ("floor-mod", "uses Java's hashCode"),
    ];
    let build = "javac Containers.java";
    assert_breaks(build, "java Containers", "technopark", "java-hash", &faults);
}
