//! The tasks with several right answers, as `fixedset test` judges them.

use crate::support::{assert_says, command, fixedset, run, scratch, Outcome};
use std::fs;
use std::path::Path;

const SHOW_MINE: &str = if cfg!(windows) {
    "type mine"
} else {
    "cat mine"
};
const MULTIMAP: &str = "chained --format multimap";
const TIMUS: &str = "common-substring --format timus";

#[test]
fn each_checker_takes_every_best_answer_and_no_other() {
    let folder = scratch("checkers");
    let (short, outside, malformed, differ) = (
        "the longest has",
        "outside its string",
        "must be",
        "substrings differ",
    );
    for (task, input, outputs) in [
        (
            "palindromes --format longest",
            "abacdc",
            &[
                ("cdc", ""),
                ("a", short),
                ("bac", "not a palindrome"),
                ("xyx", "not a substring"),
                ("", short),
                ("cdc\ncdc", "not a substring"),
            ][..],
        ),
        (
            "common-substring --format timus",
            "5\nABXCD\nCDYAB",
            &[
                ("CD", ""),
                ("CD\nCD", "line 2"),
                ("C", short),
                ("BX", "not a substring"),
                ("cd", "not a substring"),
            ],
        ),
        (
            "common-substring --format coursera",
            "abxcd cdyab\nab c",
            &[
                ("3 0 2\n1 0 0", ""),
                ("3 0 2\n1 1 0", "below the length"),
                ("3 0 2\n2 0 0", "below the length"),
                ("3  0 2\n0 0 0", malformed),
                (" 3 0 2\n0 0 0", malformed),
                ("03 0 2\n0 0 0", malformed),
                ("3 0 1\n0 0 0", short),
                ("3 0 2\n3 0 0", outside),
                ("1 1 2\n0 0 0", differ),
                ("3 0\n0 0 0", malformed),
                ("3 0 2", malformed),
                ("3 0 18446744073709551615\n0 0 0", outside),
            ],
        ),
        (
            "common-substring --format library-checker",
            "abxcd\ncdyab",
            &[
                ("3 5 0 2", ""),
                ("0 0 0 0", short),
                ("4 6 0 2", outside),
                ("5 3 2 0", outside),
                ("3 5 0 3", differ),
                ("3 5 0 2 0", malformed),
                ("-1 5 0 2", malformed),
            ],
        ),
        (
            "common-substring --format library-checker",
            "a\nb",
            &[
                ("0 0 0 0", ""),
                ("1 1 1 1", "must be 0 0 0 0"),
                ("0 0 1 1", "must be 0 0 0 0"),
            ],
        ),
        (
            "chained --format multimap",
            "put k a\nput k b\nget k",
            &[
                ("2 b a", ""),
                ("2 b  a", "not the same"),
                ("2 b\u{a0}a", "not the same"),
                ("2 a a", "not the same"),
                ("1 a", "not the same"),
                ("a 2 b", "not the same"),
                ("3 a b", "not the same"),
            ],
        ),
    ] {
        for (name, text) in [
            ("args", task),
            ("1.in", input),
            ("1.out", &fixedset(task, input).clean()),
        ] {
            fs::write(folder.join(name), text).unwrap();
        }
        for (output, complaint) in outputs {
            fs::write(folder.join("mine"), output).unwrap();
            // Naming the mode spares a failure the search for another task.
            let line = match *complaint {
                "" => "test --command".to_string(),
                _ => format!("test --mode {task} --command"),
            };
            let outcome = run(command(&line).arg(SHOW_MINE).current_dir(&folder), "");
            assert!(
                (outcome.code == 0) == complaint.is_empty() && outcome.out.contains(complaint),
                "{task}, {output}: {outcome:?}"
            );
        }
    }
}

#[test]
fn an_answer_better_than_the_files_is_reported() {
    let folder = scratch("weak answer");
    fs::write(folder.join("1.in"), "noon").unwrap();
    fs::write(folder.join("1.out"), "oo").unwrap();
    let outcome = run(
        command("test --mode palindromes --format longest").current_dir(&folder),
        "",
    );
    assert!(
        outcome.code == 1 && outcome.out.contains("more than the answer file's 2"),
        "{outcome:?}"
    );
}

/// Judges `output` against what the solver prints for `input`.
fn judge(folder: &Path, task: &str, options: &str, input: &[u8], output: &[u8]) -> Outcome {
    fs::write(folder.join("1.in"), input).unwrap();
    fs::write(folder.join("mine"), output).unwrap();
    let solve = format!("{task} --input 1.in --output 1.out");
    run(command(&solve).current_dir(folder), "");
    let line = format!("test --mode {task} {options} --command");
    run(command(&line).arg(SHOW_MINE).current_dir(folder), "")
}

#[test]
fn a_checker_reads_the_input_as_the_solver_does() {
    let folder = scratch("two readers");
    let pairs = "common-substring --format coursera";
    #[rustfmt::skip]
    let right: [(&str, &[u8], &[u8]); 9] = [
        // In code pages these bytes are letters, and Unicode has more spaces than the solver.
        (MULTIMAP, b"put k a\xa0b\nput k \x85\nput k \xa0\nget k\nget j", b"3 \xa0 \x85 a\xa0b\n0"),
        (MULTIMAP, "put k a\u{2003}b\nput k \u{2212}\nget k".as_bytes(), "2 \u{2212} a\u{2003}b".as_bytes()),
        (MULTIMAP, b"PUT\x0bk\xc2\xa0a\x0cput k \xff\nget k", b"2 \xff a"),
        ("palindromes --format longest", b"\xa0b\xa0cdc", b"cdc"),
        ("palindromes --format longest", b"\x0babacdc\x0b", b"cdc"),
        (TIMUS, b"+5\xa0\nABXCD\nCDYAB", b"CD"),
        // A part of a text in a code page that looks like UTF-8.
        (TIMUS, b"5\nAB\xff\xd0\xb8\n\xd0\xb8\xfeAB", b"\xd0\xb8"),
        (pairs, b"abxcd\x0bcdyab", b"3 0 2"),
        // Each string has its own encoding.
        (pairs, b"\xd1\x8fabxcd cdyab\xff", b"4 0 2"),
    ];
    for (task, input, output) in right {
        for options in ["--compare lines", "--compare tokens"] {
            assert_says(&judge(&folder, task, options, input, output), 0, "AC ");
        }
    }
    let split = judge(&folder, MULTIMAP, "", b"put k a\xa0b\nget k", b"1 a b");
    assert_says(&split, 1, "not the same");
    let queries = "palindromes --format queries";
    let named = judge(&folder, queries, "", b"2 1\nab\n02\x0b1 2", b"YES");
    assert_says(&named, 1, "it answers query 1: 02 1 2");
}

#[test]
fn a_checker_that_cannot_read_the_input_says_so() {
    let folder = scratch("no checker");
    let input = b"put k a\nput k b\nget k\npop k";
    let outcome = judge(&folder, MULTIMAP, "", input, b"2 b a");
    assert_says(&outcome, 1, "only the file's answer was accepted");
    let extra_line = judge(&folder, TIMUS, "", b"1\nA\nA", b"A\nA");
    assert!(extra_line.code == 1 && !extra_line.out.contains("only the file's"));
}
