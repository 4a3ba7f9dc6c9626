//! The task's time and memory: advice by default, and verdicts under `--strict`.

use crate::support::cases::{judge, save, with_one_case};
use crate::support::{assert_says, shell};

/// Takes about 100 MB, and then solves the case.
const HUNGRY: &str = "head -c 99000000 /dev/zero | fixedset find 2>/dev/null; fixedset";

#[test]
#[ignore = "takes several seconds"]
fn a_slow_solution_gets_a_note_and_under_strict_a_tle() {
    let folder = with_one_case("slow for the task");
    for case in ["1", "2"] {
        save(&folder, &format!("one/{case}.in"), "3 1\n4\n");
        save(&folder, &format!("one/{case}.out"), "1\n");
    }
    let slow = |options: &str| {
        judge(
            &folder,
            &format!("--task 1078 --command 'sleep 0.45; echo 1' {options}"),
        )
    };
    let advised = slow("").clean();
    assert_eq!(
        advised.matches("and the task allows 0.4 s.").count(),
        1,
        "{advised}"
    );
    assert!(advised.contains("--strict") && advised.ends_with("\n2 passed, 0 failed\n"));
    assert_says(&slow("--strict one/1.in"), 1, "stopped after 0.4 s");
    assert!(!slow("--strict --time-limit 60").clean().contains("allows"));
}

#[test]
#[ignore = "takes several seconds"]
fn a_hungry_solution_gets_a_note_and_under_strict_an_mle() {
    let folder = with_one_case("hungry for the task");
    let hungry = |options: &str| {
        judge(
            &folder,
            &format!("--time-limit 60 --command '{HUNGRY}' {options}"),
        )
    };
    assert_says(
        &hungry("--task shad"),
        0,
        " MB on one/1.in, and the task allows 64 MB.",
    );
    assert_says(&hungry("--task shad --strict"), 1, "used more than 64 MB");
    for options in ["", "--task shad --strict --memory-limit 500"] {
        assert!(!hungry(options).clean().contains("allows"));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn memory_is_watched_in_every_process_while_it_runs() {
    let folder = with_one_case("memory of a stray");
    let stray = "( (head -c 99000000 /dev/zero; sleep 600) | setsid fixedset find & ); sleep 600";
    let options = format!("--mode fixed-set --time-limit 600 --memory-limit 30 --command '[ $(wc -l) = 4 ] && {{ {stray}; }}'");
    assert_says(&judge(&folder, &options), 1, "MLE ");
}

#[test]
fn strict_says_which_limits_it_does_not_know() {
    let folder = with_one_case("unknown limits");
    let notes = |options: &str| judge(&folder, &format!("--strict {options}")).err;
    assert_eq!(notes("--task shad"), "");
    assert!(notes("--command fixedset").contains("needs to know the task"));
    assert!(
        notes("--task lex").contains("time limit of Warsaw, LEX is not known, so a run gets 5 s")
    );
    assert_eq!(notes("--task lex --time-limit 9"), "");
    assert!(notes("--task 1145").contains("memory limit of PAT, 1145 "));
    assert_eq!(notes("--task zalgorithm"), "");
    assert_eq!(notes("--task 'itmo equal'"), "");
    assert!(notes("--task 'phone book'").contains("is not known for Rust"));
    assert!(notes("--task praktikum --command true").contains("depends on the language"));
}

#[test]
fn a_clean_stress_run_gives_the_worst_case_beside_the_limits_of_the_language() {
    let folder = with_one_case("worst beside the limits");
    save(
        &folder,
        "mine.py",
        "#!/bin/sh\nexec fixedset --task praktikum\n",
    );
    shell(&folder, "chmod +x mine.py").clean();
    for (solution, seconds, megabytes) in [
        ("fixedset --task shad", "1.5 s", "64 MB"),
        ("'fixedset lcp' lcp", "not known", "not known"),
        ("mine.py --task praktikum", "15 s", "64 MB"),
        (
            "'sh mine.py' --task praktikum",
            "5 s, 15 s for Python",
            "64 MB, 400 MB for Java",
        ),
    ] {
        let report = shell(&folder, &format!("fixedset stress {solution} --size 1")).clean();
        assert!(
            report.contains(&format!(
                " s; the task's limit is {seconds}.\nThe worst memory was "
            )),
            "{report}"
        );
        assert!(
            report.contains(&format!("; the task's limit is {megabytes}.\n")),
            "{report}"
        );
    }
}

#[test]
#[ignore = "takes five seconds"]
fn a_run_is_not_stopped_within_the_tasks_limit() {
    let folder = with_one_case("a long limit");
    save(&folder, "one/1.in", "aa\n1\n1 0 1\n");
    save(&folder, "one/1.out", "yes\n");
    let outcome = judge(
        &folder,
        "--task 'yandex 2A' --command 'sleep 5.2; echo yes'",
    );
    assert!(!outcome.clean().contains("allows"));
}

#[test]
fn the_note_on_capitals_follows_each_statement() {
    let folder = with_one_case("capitals in doubt");
    for (task, wording) in [
        ("yandex-2b", "says only \"Latin letters\""),
        ("yandex-2c", "says that the letters are capitals"),
    ] {
        let solution = format!("grep -v [[:upper:]] | fixedset --task {task}");
        let line = format!("fixedset stress '{solution}' --task {task} --kind capitals --size 9");
        assert_says(&shell(&folder, &line), 1, wording);
    }
}
