//! Trouble with the machine is never a verdict on the solution.

use crate::support::cases::{judge, save, with_one_case, ANSWER, INPUT};
use crate::support::{assert_says, shell, Outcome};
use std::fs;
use std::path::Path;

#[track_caller]
fn assert_no_verdict(outcome: &Outcome, folder: &Path, temporary: &str) {
    assert_says(
        outcome,
        2,
        &format!("cannot use the temporary folder {temporary}: "),
    );
    assert_says(outcome, 2, "Set TMPDIR to");
    for verdict in ["WA ", "RE ", "FAIL", "failed"] {
        assert!(!outcome.out.contains(verdict), "{outcome:?}");
    }
    assert!(!folder.join("stress-failures").exists());
}

#[test]
fn a_missing_temporary_folder_is_named() {
    let folder = with_one_case("no temporary folder");
    for tool in ["test one", "stress fixedset"] {
        let outcome = shell(&folder, &format!("TMPDIR=absent fixedset {tool}"));
        assert_no_verdict(&outcome, &folder, "absent");
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "mounts a small drive in a namespace of its own, and needs g++"]
fn a_full_read_only_or_noexec_temporary_folder_is_named() {
    let folder = with_one_case("bad temporary folders");
    save(
        &folder,
        "mine.cpp",
        "#include <iostream>\nint main() { std::cout << 1; }",
    );
    save(&folder, "mine", "#!/bin/sh\nfixedset < in");
    // The input fits in 400 KB, and the input with its answers does not.
    save(
        &folder,
        "long/1.in",
        format!("1\n0\n100000\n{}", "0\n".repeat(100_000)),
    );
    save(&folder, "long/1.out", "Yes\n".repeat(100_000));
    shell(&folder, "mkdir drive; chmod +x mine").clean();
    for (options, tool) in [
        ("size=400k", "test long"),
        ("size=400k", "test long --command 'fixedset; true'"),
        ("size=100k", "test long"),
        ("size=16k", "test one mine.cpp"),
        ("size=400k", "stress fixedset"),
        ("ro", "test one"),
        ("noexec", "test one mine.cpp"),
        ("noexec", "stress mine.cpp"),
        ("noexec", "test one --input in --command ./mine"),
    ] {
        let script =
            format!("mount -t tmpfs -o {options} none drive && TMPDIR=drive fixedset {tool}");
        let outcome = shell(&folder, &format!("unshare -rm bash -c \"{script}\""));
        assert_no_verdict(&outcome, &folder, "drive");
    }
}

#[test]
fn a_folder_in_place_of_the_output_fails_only_its_own_case() {
    let folder = with_one_case("a folder as output");
    save(&folder, "one/2.in", INPUT);
    save(&folder, "one/2.out", ANSWER);
    let once = "if [ -e seen ]; then fixedset > out; else touch seen; mkdir -p out/deep; fi";
    let outcome = judge(&folder, &format!("--output out --command '{once}'"));
    assert_says(&outcome, 1, "the solution wrote no out\n");
    assert_says(&outcome, 1, "1 passed, 1 failed");
    let stress = shell(
        &folder,
        "fixedset stress 'mkdir out' fixed-set --output out",
    );
    assert_says(&stress, 1, "0 passed, 1 failed");
}

#[cfg(target_os = "linux")]
#[test]
fn a_solution_that_writes_to_its_stdin_changes_no_case() {
    let folder = with_one_case("writes to stdin");
    let outcome = judge(&folder, "--command 'fixedset; echo oops > /dev/stdin'");
    assert_says(&outcome, 0, "1 passed");
    assert_eq!(fs::read_to_string(folder.join("one/1.in")).unwrap(), INPUT);
    let line = "fixedset stress 'echo oops > /dev/stdin' fixed-set > report; fixedset test stress-failures";
    assert_says(&shell(&folder, line), 0, "2 passed, 0 failed");
}

#[test]
fn a_new_programs_slow_first_start_is_not_charged_to_the_case() {
    let folder = with_one_case("slow first start");
    let source = r#"fn main() {
        if std::fs::create_dir("started").is_ok() {
            std::thread::sleep(std::time::Duration::from_millis(1100));
        }
        println!("Yes\nNo\nYes");
    }"#;
    save(&folder, "mine.rs", source);
    assert_says(&judge(&folder, "mine.rs --time-limit 1"), 0, "AC    0.");
}

#[test]
fn a_command_that_is_not_found_gets_advice_from_both_tools() {
    let folder = with_one_case("no such program");
    let advice = "Check the name of the program";
    assert_says(&judge(&folder, "--command nosuchprog"), 1, advice);
    assert_says(&shell(&folder, "fixedset stress nosuchprog"), 2, advice);
}

#[test]
fn the_path_of_a_program_is_run_whatever_is_in_it() {
    let folder = with_one_case("odd names of programs");
    let run = |line: &str| shell(&folder, line);
    for name in ["sol (1)", "my work/a&b $x", "sol"] {
        save(&folder, name, "#!/bin/sh\nexec fixedset \"$@\"");
        run(&format!("chmod +x '{name}'")).clean();
        for path in [name.to_string(), format!("./{name}")] {
            assert_says(&judge(&folder, &format!("--command '{path}'")), 0, "AC ");
        }
    }
    let stress = "fixedset stress \"$PWD/sol (1)\" --size 1 --kind random";
    assert_says(&run(stress), 0, " 0 failed");
    let missing = run("fixedset stress 'sol (2)'");
    assert_says(&missing, 2, "Check the name of the program");
    assert!(!folder.join("stress-failures").exists());

    for command in ["fixedset", "sh sol"] {
        save(&folder, command, "#!/bin/sh\necho planted");
        run(&format!("chmod +x '{command}'")).clean();
        assert_says(&judge(&folder, &format!("--command '{command}'")), 0, "AC ");
    }
}

#[test]
fn a_solution_that_has_started_may_use_the_shells_exit_codes() {
    let folder = with_one_case("exit code 127");
    let line = "fixedset stress '[ -e seen ] && exit 127; touch seen; fixedset'";
    assert_says(&shell(&folder, line), 1, "1 passed, 1 failed");
}

/// Runs the `line` on one processor, beside so many programs that never end. Each has a session of
/// its own, since Linux may share out the time by session.
#[cfg(target_os = "linux")]
fn on_a_busy_processor(folder: &Path, rivals: usize, line: &str) -> Outcome {
    let script = format!(
        r#"allowed=$(taskset -cp $$); taskset -cp "${{allowed##*[ ,-]}}" $$ > /dev/null
        for _ in $(seq {rivals}); do
            setsid sh -c "while [ -e /proc/$$ ]; do :; done" > /dev/null 2>&1 &
        done
        {line}; exit $?"#
    );
    shell(folder, &script)
}

/// Works until it has had 0.2 seconds of processor time, however long that takes.
#[cfg(target_os = "linux")]
const WORK: &str = "until read -ra stat < /proc/$$/stat; ((stat[13] + stat[14] >= 20)); do :; done";

#[cfg(target_os = "linux")]
#[test]
#[ignore = "keeps a processor busy for several seconds"]
fn waiting_for_a_processor_does_not_count_but_sleep_and_work_do() {
    let folder = with_one_case("busy machine");
    save(&folder, "work", WORK);
    let stress = "fixedset stress 'bash work; fixedset' --size 1 --kind random --rounds 1";
    let right = on_a_busy_processor(&folder, 6, &format!("{stress} --time-limit 1"));
    assert_says(&right, 0, "1 passed, 0 failed");
    for command in [
        "sleep 600",
        "sleep 0.4; bash work; fixedset",
        "while :; do :; done",
        "while :; do bash work; done",
        "for _ in 1 2 3; do (while :; do :; done) & done; wait",
    ] {
        let line = format!("fixedset test one --time-limit 0.5 --command '{command}'");
        assert_says(&on_a_busy_processor(&folder, 2, &line), 1, "TLE ");
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "keeps a processor busy for ten seconds"]
fn a_run_that_hardly_gets_a_processor_ends_with_no_verdict() {
    let folder = with_one_case("overloaded machine");
    let line = "fixedset stress 'while :; do :; done' --time-limit 1";
    let outcome = on_a_busy_processor(&folder, 16, line);
    assert_says(&outcome, 2, "the machine is so busy");
    assert!(!folder.join("stress-failures").exists());
}
