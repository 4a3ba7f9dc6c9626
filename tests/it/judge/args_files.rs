//! A folder of cases is data: it may name its task, and choose nothing else.

use crate::support::cases::{judge, save, with_one_case, ANSWER, INPUT};
use crate::support::{assert_says, shell};

#[test]
fn a_line_that_does_more_than_solve_is_refused_before_any_case_runs() {
    let folder = with_one_case("hostile args");
    save(&folder, "one/later/1.in", INPUT);
    save(&folder, "one/later/1.out", ANSWER);
    save(&folder, "notes.txt", "precious");
    save(&folder, "x.sh", "#!/bin/sh\ntouch ran");
    shell(&folder, "chmod +x x.sh").clean();
    for (line, cause) in [
        ("fixed-set --output notes.txt", "--output \"notes.txt\""),
        ("--output=notes.txt --output -", "given twice"),
        ("fixed-set --input notes.txt", "--input \"notes.txt\""),
        ("stress ./x.sh", "stress is a tool"),
        ("-- stress ./x.sh", "stress is a tool"),
        ("test --command ./x.sh", "test is a tool"),
        ("gen --output notes.txt", "gen is a tool"),
        ("fixed-set --command ./x.sh", "--command does not apply"),
        ("--help", "--help does not apply"),
        ("help", "unknown mode"),
        ("palindrome --format longest", "unknown mode \"palindrome\""),
        ("palindromes --format longets", "unknown format"),
    ] {
        save(&folder, "one/later/args", format!("fixed-set\n\n{line}\n"));
        for solution in ["", "--command 'touch ran'"] {
            let outcome = judge(&folder, solution);
            assert_says(&outcome, 2, "one/later/args, line 3: ");
            assert_says(&outcome, 2, cause);
            assert_eq!(outcome.out, "");
        }
    }
    let left = shell(&folder, "ls; cat notes.txt").clean();
    assert_eq!(left, "notes.txt\none\nx.sh\nprecious");
}

#[test]
fn a_line_may_name_the_streams_and_the_files_that_test_was_given() {
    let folder = with_one_case("files in args");
    let files = "--input in.txt --output out.txt";
    save(&folder, "one/args", "--input - --output - --stats --seed 7");
    assert_says(&judge(&folder, ""), 0, "1 passed");
    assert_says(&judge(&folder, files), 0, "1 passed");
    save(&folder, "one/args", "--input ./in.txt --output out.txt");
    assert_says(&judge(&folder, files), 0, "1 passed");
    assert_says(&judge(&folder, "--input in.txt"), 2, "\"out.txt\"");
    assert_says(
        &judge(&folder, "--input out.txt --output in.txt"),
        2,
        "line 1",
    );

    save(&folder, "one/args", "--stats --seed 7");
    save(&folder, "one/1.out", "No\n");
    assert_says(&judge(&folder, ""), 1, "    seed: 7\n");
}

#[test]
fn a_file_above_the_named_folder_is_mentioned_once() {
    let folder = with_one_case("args above");
    save(&folder, "one/2.in", INPUT);
    save(&folder, "one/2.out", ANSWER);
    save(&folder, "args", "fixed-set");
    for line in [
        "fixedset test one",
        "cd one; fixedset test",
        "fixedset test one/1.in",
    ] {
        let outcome = shell(&folder, line);
        assert_says(&outcome, 0, "/args, which is above ");
        assert_eq!(outcome.err.lines().count(), 1, "{outcome:?}");
    }
    shell(&folder, "fixedset test; fixedset test one --mode fixed-set").clean();
    shell(&folder, "mv args one; fixedset test one one/1.in").clean();
}

#[test]
fn names_and_lines_cannot_disturb_the_terminal() {
    let folder = with_one_case("escapes in a folder");
    save(&folder, "one/\x1b[2J.in", INPUT);
    let outcome = judge(&folder, "");
    assert_says(&outcome, 1, "missing \\u{1b}[2J.out");
    save(&folder, "one/args", "--format \x1b[2J");
    let refused = judge(&folder, "");
    assert_says(&refused, 2, "line 1");
    assert!(!(outcome.out + &refused.err).contains('\x1b'));
}

#[test]
fn the_current_folder_chooses_neither_the_compiler_nor_where_a_failure_is_saved() {
    let folder = with_one_case("a stranger's programs");
    save(
        &folder,
        "mine.rs",
        r#"fn main() { println!("Yes\nNo\nYes") }"#,
    );
    let planted = format!(
        "#!/bin/sh\ntouch '{}/ran'",
        folder.display().to_string().replace('\'', r"'\''")
    );
    for name in ["one/rustc", "one/bash", "one/toolchain/bin/rustc"] {
        save(&folder, name, &planted);
    }
    let toolchain = folder.join("one/toolchain");
    save(
        &folder,
        "one/rust-toolchain.toml",
        format!("[toolchain]\npath = {toolchain:?}"),
    );
    let prepare = "chmod -R +x one; mkdir elsewhere tmp; ln -s ../elsewhere one/stress-failures";
    shell(&folder, prepare).clean();

    // Under cargo this variable is set, and it would hide the file from rustup.
    let inside = "unset RUSTUP_TOOLCHAIN; export TMPDIR=$PWD/tmp; cd one; PATH=.:$PATH fixedset";
    assert_says(
        &shell(&folder, &format!("{inside} test ../mine.rs")),
        0,
        "1 passed",
    );
    let stress = shell(&folder, &format!("{inside} stress 'echo x' fixed-set"));
    assert_says(&stress, 1, "fixedset test stress-failures-2/");
    assert_eq!(shell(&folder, "find . -name ran; ls elsewhere").clean(), "");
}
