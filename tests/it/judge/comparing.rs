//! The ways of comparing an output with its answer.

use crate::support::cases::{self, save, with_one_case};
use crate::support::{assert_says, sample, scratch, shell, Outcome};
use fixedset::Xorshift;
use std::fs;
use std::path::Path;

fn judge(folder: &Path, [input, answer, output]: [&str; 3], options: &str) -> Outcome {
    for (name, text) in [("1.in", input), ("1.out", answer), ("mine", output)] {
        fs::write(folder.join(name), text).unwrap();
    }
    shell(
        folder,
        &format!("fixedset test --command 'cat mine' {options}"),
    )
}

#[test]
fn a_task_is_compared_as_its_judge_does() {
    let folder = scratch("judges' ways");
    let spacing = "only the spacing differs; if your judge ignores that, use --compare tokens";
    let borders = ["anana", "1 3\n", "1\n3\n"];
    let pat = "--mode open-addressing --format pat";
    for (case, options, code, text) in [
        (borders, "--mode period --format borders", 0, "AC "),
        (
            borders,
            "--mode period --format borders --compare lines",
            1,
            spacing,
        ),
        (borders, "", 1, spacing),
        (borders, "--compare tokens", 0, "AC "),
        (borders, "--compare words", 2, "tokens, lines, exact"),
        (["aa", "2 1\n", "2\n1\n"], "--mode z-function", 0, "AC "),
        (
            ["aa", "0 1\n", "0\n1\n"],
            "--mode z-function --format yandex",
            1,
            spacing,
        ),
        (["3 2 3 6", "0 1\n", "0 1"], pat, 0, "AC "),
        (["3 2 3 6", "0 1\n", "0 1 \n"], pat, 1, spacing),
        (["3 2 3 6", "0 1\n", "0 1\n\n"], pat, 1, spacing),
        (
            ["3 2 3 6", "\u{feff}0\u{a0}1 \r\n\r\n\x1a", "0 1\r\n"],
            pat,
            0,
            "AC ",
        ),
        (["3 2 3 6", "0 1 \n", "0 1 \n"], pat, 1, spacing),
        (
            ["", "Yes\nNo\n", "YES\nno\n"],
            "",
            1,
            "only the letter case differs",
        ),
        (
            ["", "Yes\nNo\n", "YES NO"],
            "",
            1,
            "only the letter case and the spacing differ",
        ),
        (
            ["", "Yes\nNo\n", "YES NO"],
            "--compare tokens",
            1,
            "only the letter case differs",
        ),
    ] {
        assert_says(&judge(&folder, case, options), code, text);
    }
    let wrong = judge(&folder, ["", "Yes\nNo\n", "YES Yes"], "");
    assert!(wrong.code == 1 && !wrong.out.contains("only"), "{wrong:?}");
    let one_a_line = "fixedset stress \"fixedset period --format borders | tr ' ' '\\n'\" period --format borders";
    assert_says(
        &shell(&folder, &format!("{one_a_line} --kind periodic --size 100")),
        0,
        " 0 failed",
    );
}

#[test]
fn checkers_work_under_each_way() {
    let folder = scratch("checkers' ways");
    let pairs = (
        "common-substring --format coursera",
        "abxcd cdyab\nab c",
        "0 3 2\n0 0 0\n\x1a",
    );
    let values = (
        "chained --format multimap",
        "put k a\nput k b\nget k\nget j",
        "2 a b\n0\n",
    );
    for ((task, input, answer), output, accepted_by) in [
        (pairs, "3 0 2\r\n1 0 0", "tokens lines exact"),
        (pairs, "3 0 2 \n1 0 0\n", "tokens lines"),
        (pairs, "3\n0  2 1 0 0\n", "tokens"),
        (pairs, "3 0 2 1 0 0 0\n", ""),
        (pairs, "3 0 2 1 1 0\n", ""),
        (values, "2 b a\n0\n", "tokens lines exact"),
        (values, "2 b a \n0\n\n", "tokens lines"),
        (values, "2\nb\na\n0\n", "tokens"),
        (values, "2 b 0 a\n", ""),
    ] {
        for way in ["tokens", "lines", "exact"] {
            let outcome = judge(
                &folder,
                [input, answer, output],
                &format!("--mode {task} --compare {way}"),
            );
            assert_eq!(
                outcome.code == 0,
                accepted_by.contains(way),
                "{way}, {output:?}: {outcome:?}"
            );
        }
    }
}

/// What is left of a text once the way has forgiven all that it may.
fn essence(way: &str, text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    match way {
        "tokens" => Vec::from_iter(text.split_whitespace()).join(" "),
        "lines" => Vec::from_iter(text.lines().map(str::trim_end))
            .join("\n")
            .trim_end()
            .to_string(),
        _ => text.strip_suffix('\n').unwrap_or(&text).to_string(),
    }
}

#[test]
fn each_way_agrees_with_its_definition() {
    let folder = scratch("random ways");
    let mut rng = Xorshift::new(1);
    let mut pick = |choices: &[&'static str]| choices[rng.below(choices.len() as u64) as usize];
    let mut cases = Vec::new();
    for number in sample(3, 0..150) {
        let mut answer = String::new();
        let mut output = String::new();
        for _ in 0..number % 4 {
            let piece = pick(&["1", "2 3", "4\n", "\n"]);
            answer += piece;
            output += pick(&[
                piece, piece, piece, piece, "1", "2  3", "2\n3", "4\r\n", "4 \n", "\r",
            ]);
        }
        answer += pick(&["", "\n", "\n", "\n\n"]);
        output += pick(&["", "\n", "\r\n", " \n", "\n\n"]);
        // The solution is cat, so the input is the output.
        fs::write(folder.join(format!("{number}.in")), &output).unwrap();
        fs::write(folder.join(format!("{number}.out")), &answer).unwrap();
        cases.push((answer, output));
    }
    for (way, options) in [
        ("tokens", "--compare tokens"),
        ("lines", ""),
        ("exact", "--compare exact"),
    ] {
        let report = shell(&folder, &format!("fixedset test --command cat {options}")).out;
        let verdicts = Vec::from_iter(report.lines().filter(|line| line.starts_with(['A', 'W'])));
        assert_eq!(verdicts.len(), cases.len());
        assert!(report.contains("AC ") && report.contains("WA "));
        for (verdict, (answer, output)) in verdicts.iter().zip(&cases) {
            let is_right = essence(way, answer) == essence(way, output);
            assert_eq!(
                verdict.starts_with("AC"),
                is_right,
                "{way}: {answer:?}, {output:?}"
            );
        }
    }
}

#[test]
fn letter_case_can_be_ignored_in_each_mode_and_by_a_checker() {
    let folder = with_one_case("letter case");
    let shouts = "--task shad --command 'fixedset | tr a-z A-Z'";
    assert_says(&cases::judge(&folder, shouts), 1, "use --ignore-case");
    for mode in ["tokens", "lines", "exact"] {
        let options = format!("--ignore-case --compare {mode}");
        assert_says(
            &cases::judge(&folder, &format!("{options} {shouts}")),
            0,
            "1 passed",
        );
        assert_says(
            &cases::judge(
                &folder,
                &format!("{options} --task shad --command 'yes YES | head -n 3'"),
            ),
            1,
            "WA ",
        );
    }
    let stress = shell(
        &folder,
        &format!("fixedset stress {shouts} --ignore-case --size 1"),
    );
    assert_says(&stress, 0, " 0 failed");

    save(&folder, "one/1.in", "abacdc\n");
    save(&folder, "one/1.out", "aba\n");
    let palindrome = |options: &str| cases::judge(&folder, &format!("--task 1111 {options}"));
    assert_says(&palindrome("--command 'echo CDC'"), 1, "use --ignore-case");
    assert_says(
        &palindrome("--command 'echo CDC' --ignore-case"),
        0,
        "1 passed",
    );
    assert_says(
        &palindrome("--command 'echo ACD' --ignore-case"),
        1,
        "not a palindrome",
    );
}

#[test]
fn the_case_of_the_input_is_never_ignored() {
    let folder = with_one_case("case of the input");
    let multimap = "put k a\nput k B\nget k";
    for (task, input, answer, output, code) in [
        ("1111", "abAcdc", "cdc", "abA", 1),
        ("1111", "abAcdc", "cdc", "aba", 1),
        ("1517", "5\nABXCD\nCDYab", "CD", "AB", 1),
        ("1517", "5\nABXCD\nCDYAB", "CD", "ab", 0),
        ("itmo-multimap", multimap, "2 a B", "2 b A", 0),
    ] {
        save(&folder, "one/1.in", input);
        save(&folder, "one/1.out", answer);
        let options = format!("--task {task} --ignore-case --command 'echo {output}'");
        assert_eq!(cases::judge(&folder, &options).code, code, "{output}");
    }
}
