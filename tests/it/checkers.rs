//! The tasks with several right answers, as `fixedset test` judges them.

use crate::support::{command, fixedset, run, scratch};
use std::fs;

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
            let show = if cfg!(windows) {
                "type mine"
            } else {
                "cat mine"
            };
            // Naming the mode spares a failure the search for another task.
            let line = match *complaint {
                "" => "test --command".to_string(),
                _ => format!("test --mode {task} --command"),
            };
            let outcome = run(command(&line).arg(show).current_dir(&folder), "");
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
