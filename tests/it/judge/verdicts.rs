//! `fixedset test`.

use crate::support::cases::{judge, save, with_one_case, ANSWER, INPUT};
use crate::support::{assert_says, scratch, shell};
use std::fs;

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

#[test]
fn every_layout_is_read_in_natural_order() {
    for (input, answer) in [
        ("#.in", "#.out"),
        ("#.IN", "#.OUT"),
        ("secret/#.in", "secret/#.ans"),
        ("00#.dat", "00#.ans"),
        ("tests/0#", "tests/0#.a"),
        ("input#.txt", "output#.txt"),
        ("in#.txt", "ans#.txt"),
        ("in_#.txt", "out_#.txt"),
        ("#/in.txt", "#/ans.txt"),
        ("#/input.txt", "#/output.txt"),
        ("input/input#.txt", "output/output#.txt"),
        ("in/#.txt", "out/#.txt"),
        ("in/case_#.in", "out/case_#.out"),
    ] {
        let folder = scratch("layouts");
        for number in ["10", "2"] {
            save(&folder, &input.replace('#', number), INPUT);
            save(&folder, &answer.replace('#', number), ANSWER);
        }
        for clutter in [
            "__MACOSX/1.in",
            "._1.in",
            ".git/1.in",
            "info.txt",
            "in.txt",
            "input.txt",
            "target/CACHEDIR.TAG",
            "target/1.in",
        ] {
            save(&folder, clutter, "\0");
        }
        std::os::unix::fs::symlink(".", folder.join("loop")).unwrap();
        let report = shell(&folder, "fixedset test").clean();
        let lines: Vec<_> = report.lines().collect();
        assert!(
            lines[0].ends_with(&format!(" MB  {} (fixed-set)", input.replace('#', "2"))),
            "{report}"
        );
        assert!(
            lines[3].starts_with("slowest: ") && lines[4] == "2 passed, 0 failed",
            "{report}"
        );
        assert_says(
            &shell(&folder, "fixedset test --task shad --command 'echo No'"),
            1,
            "0 passed, 2 failed",
        );
        assert_says(
            &shell(
                &folder,
                &format!("fixedset test {}", input.replace('#', "2")),
            ),
            0,
            "1 passed, 0 failed",
        );
        fs::remove_file(folder.join(answer.replace('#', "2"))).unwrap();
        assert_says(&shell(&folder, "fixedset test"), 1, ": missing ");
    }
}

#[test]
fn a_pair_in_a_folder_with_no_number_gets_a_warning() {
    let folder = with_one_case("unnumbered");
    for place in ["one", "one/sample"] {
        save(&folder, &format!("{place}/input.txt"), INPUT);
        save(&folder, &format!("{place}/output.txt"), ANSWER);
    }
    let outcome = judge(&folder, "");
    assert_says(&outcome, 0, "1 passed, 0 failed");
    assert_eq!(
        outcome.err,
        "fixedset: warning: skipped one/sample/input.txt, since the name of its folder is not a number\n"
    );
}

#[test]
fn a_newcomers_slips_are_pointed_out() {
    let folder = with_one_case("slips");
    let run = |line: &str| shell(&folder, line);
    assert_says(
        &judge(&folder, "--command true"),
        1,
        "give --input and --output\n    or it may expect another layout",
    );
    assert!(!judge(&folder, "--command 'echo No'")
        .out
        .contains("--input"));
    assert_says(
        &run("fixedset test mine.cp one | tail -n 5 | grep -B 1 mine.cp"),
        0,
        "one/1.in",
    );
    assert_says(
        &run("fixedset stress 'fixedset period' --mode period --size 3"),
        0,
        " passed, 0 failed",
    );
}

#[test]
fn what_cannot_be_read_is_never_skipped() {
    let folder = with_one_case("unreadable");
    let after = |line: &str| shell(&folder, &format!("{line}; fixedset test one"));
    let dangling = after("ln -s gone one/2.in; cp one/1.out one/2.out");
    assert_says(
        &dangling,
        1,
        "FAIL one/2.in: no such file: it is a link that leads nowhere",
    );
    assert_says(&dangling, 1, "1 passed, 1 failed");
    assert_says(
        &after("rm one/2.in; mkfifo one/2.in"),
        1,
        "one/2.in: not a regular file",
    );
    assert_says(
        &after("rm one/2.in; ln -s gone one/args"),
        1,
        "cannot read one/args",
    );
    assert_says(
        &shell(&folder, "fixedset test absent"),
        1,
        "absent: no such file",
    );
    save(&folder, "downloads/tests.zip", "PK");
    assert_says(
        &shell(&folder, "fixedset test downloads/tests.zip"),
        2,
        "unpack it first",
    );
    assert_says(
        &shell(&folder, "fixedset test downloads"),
        1,
        "tests.zip; unpack it first",
    );
}

#[test]
fn two_answer_files_must_agree() {
    let folder = with_one_case("two answers");
    save(&folder, "one/1.ans", utf16("Yes\r\nNo\r\nYes"));
    save(&folder, "one/notes.dat", "");
    assert_says(&judge(&folder, ""), 0, "1 passed, 0 failed");
    save(&folder, "one/1.ans", "Yes\nNo\nNo\n");
    assert_says(
        &judge(&folder, ""),
        1,
        "the answer files one/1.out and one/1.ans disagree",
    );
}

#[test]
fn answers_and_args_may_be_saved_as_inputs_may() {
    let folder = scratch("saved");
    save(&folder, "one/deep/1.in", "3\nput 1 -5\nget 1\nget 2\n");
    for text in ["\u{feff}#", "#\x1a", "#\n\n\n"] {
        for (end, space, minus) in [
            ("\r\n", " ", "-"),
            ("\r", "\t ", "-"),
            (" \u{a0}\n", "\u{a0}", "\u{2212}"),
        ] {
            let [args, answer] = [
                "chained --format praktikum\n".to_string(),
                format!("{minus}5\nNone\n"),
            ]
            .map(|clean| text.replace('#', &clean.replace(' ', space).replace('\n', end)));
            for encode in [
                |text: &str| text.into(),
                |text: &str| utf16(text.trim_start_matches('\u{feff}')),
            ] {
                save(&folder, "args", encode(&args));
                save(&folder, "one/deep/1.out", encode(&answer));
                assert_says(&judge(&folder, ""), 0, "1 passed, 0 failed");
            }
        }
    }
    assert_says(&judge(&folder, "--mode lcp"), 1, "RE ");
    assert_says(&judge(&folder, "--format cses"), 2, "needs --mode");
    save(&folder, "one/deep/1.out", b"\xff\xfe\0\0");
    assert_says(&judge(&folder, ""), 1, "cannot read one/deep/1.out");
}

#[test]
fn a_wrong_answer_shows_both_lines_and_the_query() {
    let folder = with_one_case("wrong answers");
    let says = |command: &str, code: i32, text: &str| {
        assert_says(
            &judge(&folder, &format!("--mode fixed-set --command '{command}'")),
            code,
            text,
        );
    };
    says("fixedset; echo; echo \" \"", 0, "AC ");
    says(
        "echo Yes; echo Yes",
        1,
        "line 2: expected \"No\", got \"Yes\"; 2 lines differ\n    it answers query 2: 8\n",
    );
    says("echo; fixedset", 1, "line 1: expected \"Yes\", got \"\"");
    says(
        "fixedset; echo; echo x",
        1,
        "line 5: expected the end of the output, got \"x\"; 1 line differs",
    );
    says(
        "printf \"\\357\\273\\277\"; fixedset",
        1,
        "got \"\\u{feff}Yes\"",
    );
    says("printf \"Yes%5000s\\nNo\\nYes\" x", 1, "WA ");
    says(
        "yes No | tr -d \"\\n\" | head -c 40000000",
        1,
        "got \"NoNoNo",
    );

    save(&folder, "one/1.in", "put a b\nget a\ndelete a\nget a\n");
    save(&folder, "one/1.out", "b\nnone\n");
    assert_says(
        &judge(&folder, "--mode chained --command 'echo b; echo b'"),
        1,
        "it answers query 4: get a\n",
    );
    for odd_byte in ["", "x"] {
        let line = format!("{odd_byte}{}", "\u{44f}".repeat(100));
        save(&folder, "one/1.out", format!("{line}\u{430}{line}"));
        let outcome = judge(
            &folder,
            &format!("--task shad --command 'echo {line}\u{431}{line}'"),
        );
        assert_says(&outcome, 1, "\u{44f}\u{431}");
        assert!(!outcome.out.contains(['\u{fffd}', '\\']), "{}", outcome.out);
    }
}

#[test]
fn a_runtime_error_names_its_signal_and_keeps_stderr() {
    let folder = with_one_case("runtime errors");
    assert_says(
        &judge(&folder, "--task shad --command 'kill -SEGV $$'"),
        1,
        "killed by SIGSEGV",
    );
    assert_says(
        &judge(
            &folder,
            "--task shad --command 'sh -c \"kill -FPE \\$\\$\"; exit $?'",
        ),
        1,
        "exit code 136, a shell's way to say SIGFPE",
    );
    let outcome = judge(
        &folder,
        "--task shad --command 'echo the cause >&2; seq 99999 >&2; exit 3'",
    );
    assert_says(&outcome, 1, "exit code 3\n    the cause\n    1\n");
    assert_says(&outcome, 1, "    7\n    ...\n    99995\n");
    let kept = outcome
        .out
        .split("is kept in ")
        .nth(1)
        .unwrap()
        .lines()
        .next()
        .unwrap();
    assert_eq!(fs::read_to_string(kept).unwrap().lines().count(), 100_000);
}

#[test]
fn stderr_is_shown_under_every_failure_and_does_not_pile_up() {
    let folder = with_one_case("traces");
    for options in [
        "--task shad --command 'echo trace >&2; echo No'",
        "--time-limit 1 --command 'echo trace >&2; sleep 600'",
        "--command 'echo trace >&2; yes'",
    ] {
        let outcome = judge(&folder, options);
        assert_says(&outcome, 1, "    stderr:\n    trace\n");
        assert!(!outcome.out.contains("kept"), "{outcome:?}");
    }
    assert!(!judge(&folder, "--command 'echo trace >&2; fixedset'")
        .clean()
        .contains("trace"));
    save(&folder, "one/2.in", INPUT);
    save(&folder, "one/2.out", ANSWER);
    for _ in 0..3 {
        let outcome = judge(
            &folder,
            "--task fixed-set --command 'seq 500000 >&2; false'",
        );
        assert_eq!(
            outcome.out.matches("of stderr is kept in").count(),
            1,
            "{outcome:?}"
        );
    }
    let kept = shell(&folder, "cat fixedset-*").clean();
    assert!(kept.len() < 1_100_000 && kept.starts_with("1\n2\n") && kept.ends_with("\n500000\n"));
}

#[test]
fn a_sanitizers_report_is_flagged_under_ac() {
    let folder = with_one_case("sanitizers");
    for report in [
        "a.cpp:3:5: runtime error: signed integer overflow",
        "==7==ERROR: LeakSanitizer: detected memory leaks",
    ] {
        // The longer traces put the report across the end of a block.
        for trace in [0, 65_520, 3 * 65_536 - 30] {
            save(
                &folder,
                "said",
                format!("{}{report}\nmore\n", ".".repeat(trace)),
            );
            let outcome = judge(&folder, "--command 'cat said >&2; fixedset'");
            assert_says(&outcome, 0, "warning: a sanitizer reported ");
            assert_says(&outcome, 0, &format!("{report}\n"));
        }
    }
    let stress = shell(&folder, "fixedset stress 'cat said >&2; fixedset' --size 1").clean();
    assert_eq!(
        stress.matches("a sanitizer reported").count(),
        1,
        "{stress}"
    );
}

#[test]
fn each_limit_has_its_verdict() {
    let folder = with_one_case("limits of the judge");
    assert_says(
        &judge(&folder, "--time-limit 60 --command 'yes | cat'"),
        1,
        "OLE ",
    );
    assert_says(
        &judge(&folder, "--time-limit 60 --output o --command 'yes > o'"),
        1,
        "OLE ",
    );
    assert_says(
        &judge(&folder, "--time-limit 0.1 --command 'sleep 600'"),
        1,
        "TLE ",
    );
    let hungry = "--time-limit 60 --command 'head -c 60000000 /dev/zero | fixedset find; fixedset < one/1.in'";
    assert_says(
        &judge(&folder, &format!("--memory-limit 30 {hungry}")),
        1,
        "MLE ",
    );
    assert_says(
        &judge(&folder, &format!("--memory-limit 300 {hungry}")),
        0,
        "AC ",
    );
    assert_says(
        &judge(
            &folder,
            "--command '[ $(ulimit -s) -gt 60000 ] && fixedset'",
        ),
        0,
        "AC ",
    );
    assert_eq!(
        fs::read_dir(&folder).unwrap().count(),
        1,
        "a temporary folder is left"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_time_limit_tells_work_from_waiting() {
    let folder = with_one_case("processor time");
    let processor_time = |command: &str| -> f64 {
        let report = judge(&folder, &format!("--time-limit 0.5 --command '{command}'")).out;
        let (_, rest) = report.split_once("stopped after 0.5 s, with ").unwrap();
        rest.split_once(" s of processor time")
            .unwrap()
            .0
            .parse()
            .unwrap()
    };
    // The work is done by a process that its shell never waits for.
    assert!(processor_time("(while :; do :; done) | cat") > processor_time("sleep 600"));
    assert_says(
        &judge(&folder, "--time-limit 0.3 --command 'sleep 600'"),
        1,
        "it was waiting",
    );
}

#[test]
fn a_solution_that_uses_files_leaves_the_users_alone() {
    let folder = with_one_case("own files");
    save(&folder, "mine", "fixedset < input.txt > output.txt");
    for name in ["input.txt", "output.txt", "below/output.txt"] {
        save(&folder, name, "precious");
    }
    let files = "--input input.txt --output output.txt";
    assert_says(&judge(&folder, files), 0, "1 passed");
    assert_says(
        &judge(&folder, &format!("{files} --command 'sh ./mine'")),
        0,
        "1 passed",
    );
    assert_says(
        &shell(
            &folder,
            &format!("cd below; fixedset test ../one {files} --command 'sh ../mine'"),
        ),
        0,
        "1 passed",
    );
    assert_says(
        &judge(
            &folder,
            &format!("{files} --command 'fixedset < input.txt'"),
        ),
        1,
        "wrote no output.txt",
    );
    assert_says(&judge(&folder, "--output below/output.txt"), 2, "bare name");
    assert_eq!(
        shell(&folder, "cat input.txt output.txt below/output.txt").clean(),
        "precious".repeat(3)
    );
}

#[test]
fn a_script_that_looks_beside_itself_gets_the_case() {
    let folder = with_one_case("beside itself");
    let script =
        "cd \"$(dirname \"$(readlink -f \"$0\")\")\" && fixedset < input.txt > output.txt\n";
    save(&folder, "mine", script);
    save(&folder, "my work/deep/mine", script);
    save(
        &folder,
        "large",
        format!("{script}#{}", "x".repeat(1 << 20)),
    );
    save(&folder, "wrapper", "sh mine");
    save(&folder, "my work/own.py", format!("#!/bin/sh\n{script}"));
    shell(&folder, "chmod +x */own.py").clean();
    let full_path = folder.join("my work/own.py").display().to_string();
    std::os::unix::fs::symlink("mine", folder.join("latest")).unwrap();
    let precious = ["", "my work/", "my work/deep/"]
        .map(|folder| ["in", "out"].map(|name| format!("{folder}{name}put.txt")))
        .concat();
    for name in &precious {
        save(&folder, name, "precious");
    }
    for (from, command) in [
        (".", "sh mine"),
        (".", "sh ./large"),
        (".", "sh wrapper"),
        (".", "sh latest"),
        (".", "sh \"my work\"/deep/mine"),
        (".", "sh my\\ work/deep/mine"),
        (".", "my work/own.py"),
        ("one", &full_path),
        ("my work", "sh ../mine"),
        ("one", "sh ../my\\ work/deep/mine"),
    ] {
        let line = format!("cases=$PWD/one; cd '{from}'; fixedset test \"$cases\" --input input.txt --output output.txt --command '{command}'");
        assert_says(&shell(&folder, &line), 0, "1 passed");
        for name in &precious {
            assert_eq!(
                fs::read_to_string(folder.join(name)).unwrap(),
                "precious",
                "{command}"
            );
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "takes several seconds"]
fn nothing_that_a_solution_started_survives_it() {
    let folder = with_one_case("survivors");
    save(
        &folder,
        "linger",
        "echo $$ > pid.part; mv pid.part pid; exec sleep 600",
    );
    let started = "for _ in $(seq 3000); do [ -e pid ] && break; sleep 0.01; done";
    for (line, code) in [
        ("fixedset test one --time-limit 2 --command 'timeout 600 sh linger | cat'".to_string(), 1),
        (format!("fixedset test one --command '(setsid sh linger &); {started}; fixedset'"), 0),
        (format!("fixedset test one --command 'setsid --wait sh linger' & {started}; kill -INT $!; wait $!"), 130),
        (format!("run-samples.sh one --command 'setsid --wait sh linger' & {started}; kill -TERM $!; wait $!"), 130),
    ] {
        assert_eq!(shell(&folder, &format!("rm -f pid; {line}")).code, code, "{line}");
        assert_says(&shell(&folder, "kill -0 $(cat pid)"), 1, "No such process");
    }
    let hungry =
        "(head -c 60000000 /dev/zero | fixedset find; sleep 0.5; touch fed) >/dev/null 2>&1 &";
    let waiting = "until [ -e fed ]; do sleep 0.01; done; sleep 0.1; fixedset";
    let beside_it = format!(
        "{hungry} exec fixedset test one --time-limit 60 --memory-limit 30 --command '{waiting}'"
    );
    assert_says(&shell(&folder, &beside_it), 0, "1 passed");
    let inherited = "sleep 600 >/dev/null 2>&1 & echo $! > pid; exec fixedset test one";
    assert_says(&shell(&folder, inherited), 0, "1 passed");
    shell(
        &folder,
        "grep -q 'State:.S' /proc/$(cat pid)/status && kill $(cat pid)",
    )
    .clean();
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "takes several seconds"]
fn ctrl_z_suspends_the_solution_and_its_clock() {
    let folder = with_one_case("suspension");
    save(
        &folder,
        "mine",
        "echo $$ > pid.part; mv pid.part pid; until [ -e go ]; do :; done; fixedset",
    );
    let script = "
        set -m
        soon() { for _ in $(seq 3000); do \"$@\" && return; sleep 0.01; done; echo \"never: $*\"; }
        fixedset test one --time-limit 2 --command 'setsid --wait sh mine' &
        judge=$!
        set +m
        soon test -e pid
        kill -TSTP $judge
        soon grep -q 'State:.T' /proc/$judge/status
        soon grep -q 'State:.T' /proc/$(cat pid)/status
        sleep 2.1; touch go; kill -CONT $judge
        soon test ! -e /proc/$judge";
    let outcome = shell(&folder, script);
    assert!(outcome.out.starts_with("AC "), "{outcome:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn colour_and_progress_are_for_a_terminal() {
    let folder = with_one_case("terminal");
    let on_terminal = |line: &str| {
        shell(
            &folder,
            &format!("TERM=xterm script -qec '{line}' /dev/null"),
        )
        .out
    };
    assert!(on_terminal("NO_COLOR= fixedset test one").contains("\x1b[32mAC"));
    assert!(!on_terminal("NO_COLOR=1 fixedset test one").contains('\x1b'));
    assert!(!judge(&folder, "").clean().contains('\x1b'));
    let progress = on_terminal("fixedset stress fixedset --size 3");
    assert!(
        progress.contains("\rsize 2, ") && progress.lines().count() <= 5,
        "{progress:?}"
    );
}
