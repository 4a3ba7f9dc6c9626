//! Source files as solutions. The tests that need more than Rust run with `--include-ignored`.

use crate::support::{assert_says, root, scratch, shell};
use std::fs;
use std::path::{Path, PathBuf};

/// The subfolder with the sources, and the same as a shell must be told it.
const WORK: &str = "-my \"own\" work's";
const QUOTED_WORK: &str = r#"'-my "own" work'\''s'"#;

/// Copies the solutions in, each of which finds a function in a file beside it.
fn with_sources(name: &str) -> PathBuf {
    let folder = scratch(name);
    let fixtures = root().join("tests/it/fixtures/sources");
    let case = "mkdir c tmp; echo 1 5 2 5 6 > c/1.in; printf 'Yes\\nNo\\n' > c/1.out";
    shell(
        &folder,
        &format!("cp -R '{}' ./{QUOTED_WORK}; {case}", fixtures.display()),
    )
    .clean();
    folder
}

fn listing(folder: &Path) -> String {
    shell(
        folder,
        "find . -name stress-failures -prune -o -print | sort",
    )
    .clean()
}

/// A right solution passes, a faulty one is caught, and one that does not compile is refused.
fn is_judged(ending: &str, helper: &str, variable: Option<&str>) {
    let folder = with_sources(&format!("source {ending}"));
    let run = |line: &str| {
        shell(
            &folder,
            &format!("export TMPDIR=$PWD/tmp; mine={QUOTED_WORK}/mine.{ending}; {line}"),
        )
    };
    let before = listing(&folder);
    assert_says(&run("run-samples.sh \"$mine\" c"), 0, "1 passed, 0 failed");
    assert_says(
        &run("stress.sh \"$mine\" --size 3 --rounds 1"),
        0,
        " passed, 0 failed",
    );

    let helper = folder.join(WORK).join(helper);
    fs::write(
        &helper,
        fs::read_to_string(&helper).unwrap().replace("+ 1", "% 100"),
    )
    .unwrap();
    assert_says(&run("fixedset stress \"$mine\""), 1, "shrunk to ");
    assert_eq!(listing(&folder), before);

    assert_says(
        &run("PATH=/absent $FIXEDSET test \"$mine\" c"),
        2,
        "cannot find ",
    );
    if let Some(variable) = variable {
        assert_says(
            &run(&format!("{variable}=absent fixedset test \"$mine\" c")),
            2,
            "cannot find \"absent\"",
        );
    }
    let broken =
        run("echo 'unfinished words (' >> \"./$mine\"; fixedset test --command \"$mine\" c");
    assert_says(&broken, 2, "unfinished words (");
    assert!(
        broken.out.is_empty() && !broken.err.contains("Main.java"),
        "{broken:?}"
    );
}

#[test]
fn rust_is_judged() {
    is_judged("rs", "stored.rs", Some("RUSTC"));
}

#[test]
#[ignore = "needs cc"]
fn c_is_judged() {
    is_judged("c", "stored.h", Some("CC"));
}

#[test]
#[ignore = "needs g++"]
fn cpp_is_judged() {
    is_judged("cpp", "stored.h", Some("CXX"));
}

#[test]
#[ignore = "needs g++"]
fn a_header_is_judged() {
    is_judged("hpp", "stored.h", Some("CXX"));
}

#[test]
#[ignore = "needs a JDK"]
fn java_is_judged() {
    is_judged("java", "Stored.java", None);
}

#[test]
#[ignore = "needs a JDK"]
fn java_is_charged_for_what_it_holds_and_not_for_its_garbage() {
    let folder = with_sources("java's heap");
    for (kept, code, verdict) in [(1, 0, "AC "), (5000, 1, "MLE ")] {
        let source = format!(
            r#"class Main {{ public static void main(String[] arguments) {{
                byte[][] blocks = new byte[{kept}][];
                for (int i = 0; i < 20000; i++) blocks[i % {kept}] = new byte[50000];
                System.out.println("Yes\nNo");
            }} }}"#
        );
        fs::write(folder.join("heap.java"), source).unwrap();
        let line = "fixedset test heap.java c --memory-limit 100 --time-limit 60";
        assert_says(&shell(&folder, line), code, verdict);
    }
}

#[test]
#[ignore = "needs python3"]
fn python_is_judged() {
    is_judged("py", "stored.py", Some("PYTHON"));
}

#[test]
#[ignore = "needs python3"]
fn python_saved_on_windows_runs_with_buffered_output() {
    let folder = with_sources("python from windows");
    let script = "#!/usr/bin/env python3\r\nimport sys\r\n\
        assert not sys.stdout.write_through\r\nprint('Yes\\nNo')\r\n";
    fs::write(folder.join("mine.py"), script).unwrap();
    let line = "chmod +x mine.py; PYTHONUNBUFFERED=1 fixedset test mine.py c";
    assert_says(&shell(&folder, line), 0, "1 passed");
}

#[test]
fn what_is_no_source_file_runs_as_a_command() {
    let folder = with_sources("commands");
    let run = |line: &str| shell(&folder, line);
    run("mkdir bin; printf '#!/bin/sh\\nfixedset' | tee script.py \"it's.c\" > bin/found.py; chmod +x *.py *.c bin/*").clean();
    for solution in [
        "script.py",
        "\"it's.c\"",
        "--command ./script.py",
        "--command 'sh script.py'",
        "--command found.py",
        "--command '${HERE:-.}/script.py'",
    ] {
        assert_says(
            &run(&format!("PATH=$PWD/bin:$PATH fixedset test {solution} c")),
            0,
            "1 passed",
        );
    }
    assert_says(&run("mv c cases.c; fixedset test cases.c"), 0, "1 passed");
    for (line, message) in [
        ("test absent.cpp cases.c", "absent.cpp: no such file"),
        ("stress absent.cpp", "absent.cpp: no such file"),
        ("test script.py --command true", "give one solution"),
        ("stress lcp script.py", "fixedset stress script.py lcp"),
        ("stress -- -my*/mine.hpp lcp", "only Fixed Set"),
        ("test -my*/mine.hpp --mode lcp", "only Fixed Set"),
    ] {
        assert_says(&run(&format!("fixedset {line}")), 2, message);
    }
}

#[test]
#[ignore = "needs g++"]
fn cpp_takes_its_flags_an_older_compiler_and_a_header_with_main() {
    let folder = with_sources("c++ options");
    let run = |line: &str| shell(&folder, &format!("cd ./{QUOTED_WORK}; {line}"));
    run("sed -i 's/+ 1/+ 2147483647/' stored.h").clean();
    assert_says(
        &run("CXXFLAGS='-g -fsanitize=undefined' fixedset test mine.hpp ../c"),
        0,
        "a sanitizer reported",
    );
    fs::write(
        folder.join("old"),
        "case \"$*\" in *c++2[0a]*) echo unknown option; exit 1;; esac; exec g++ \"$@\"",
    )
    .unwrap();
    assert_says(
        &run("CXX='sh ../old' fixedset test mine.hpp ../c"),
        0,
        "1 passed",
    );
    run("echo 'int main() { return 3; }' >> mine.hpp").clean();
    assert_says(
        &run("fixedset test mine.hpp ../c --input in.txt --output out.txt"),
        0,
        "1 passed",
    );
    assert_says(
        &run("echo 1 4294967301 2 5 6 > ../c/1.in; fixedset test mine.hpp ../c"),
        1,
        "takes only ints",
    );
}

#[test]
#[ignore = "needs python3"]
fn python_finds_the_case_beside_itself_and_leaves_the_users_files() {
    let folder = with_sources("python's files");
    let script = folder.join(WORK).join("mine.py");
    let redirect = "import pathlib, sys\nhere = pathlib.Path(__file__).resolve().parent\n\
        sys.stdin = open(here / 'input.txt')\nsys.stdout = open(here / 'output.txt', 'w')\n";
    fs::write(
        &script,
        redirect.to_string() + &fs::read_to_string(&script).unwrap(),
    )
    .unwrap();
    let run = |line: &str| shell(&folder, &format!("cd ./{QUOTED_WORK}; {line}"));
    run("echo precious | tee input.txt > output.txt").clean();
    let files = "--input input.txt --output output.txt";
    assert_says(
        &run(&format!(
            "fixedset test ../c --command 'python3 mine.py' {files}"
        )),
        0,
        "1 passed",
    );
    assert_says(
        &run(&format!(
            "mine=$PWD/mine.py; cd ..; fixedset test \"$mine\" c {files}"
        )),
        0,
        "1 passed",
    );
    assert_eq!(
        run("cat input.txt output.txt").clean(),
        "precious\n".repeat(2)
    );
}

#[test]
#[ignore = "needs g++"]
fn a_header_gets_the_courses_includes_and_checks() {
    let folder = with_sources("the course's checks");
    let right = fs::read_to_string(folder.join(WORK).join("mine.hpp")).unwrap();
    let with_start = |start: &str, line: &str| {
        let header = right.replace("keys_.clear();", start);
        fs::write(folder.join(WORK).join("mine.hpp"), header).unwrap();
        shell(&folder, &format!("cd ./{QUOTED_WORK}; fixedset {line}"))
    };
    let hungry = "keys_.clear(); if (!std::cout) throw std::logic_error(\"\"); \
                  static std::vector<char> waste(100000000, 1); waste[numbers.size()]++;";
    assert_says(
        &with_start(hungry, "test mine.hpp ../c"),
        0,
        "the task allows 64 MB",
    );
    for (start, check) in [
        (
            "keys_.clear(); keys_.insert(numbers[0]);",
            "checks: an empty set",
        ),
        (
            "while (numbers.empty()) std::cout.flush();",
            "checks: an empty set",
        ),
        ("", "checks: a second Initialize"),
        ("", "Contains(1) must return false"),
    ] {
        let outcome = with_start(start, "stress mine.hpp --time-limit 1");
        assert_says(&outcome, 1, check);
        assert!(
            outcome.out.ends_with("\n0 passed, 1 failed\n"),
            "{outcome:?}"
        );
    }
    assert!(!folder.join(WORK).join("stress-failures").exists());
}

#[test]
#[ignore = "needs g++"]
fn a_class_in_two_files_is_built_from_either() {
    let folder = with_sources("a class in two files");
    let run = |line: &str| shell(&folder, line);
    let fixture = root().join("tests/it/fixtures/split");
    run(&format!("cp -R '{}' .", fixture.display())).clean();
    for line in [
        "fixedset test split/fixed_set.h c",
        "fixedset stress split/fixed_set.cpp --size 2",
    ] {
        let outcome = run(line);
        assert_says(&outcome, 0, " passed, 0 failed");
        assert_says(&outcome, 0, "may want the whole class in one file");
    }
    let renamed = run("cd split; mv fixed_set.cpp methods.cpp; fixedset test fixed_set.h ../c");
    assert_says(&renamed, 2, "name that file instead");

    // Neither a whole program nor a header that includes its methods is taken for a half.
    let program = r#"cd split; cp methods.cpp program.cpp
        printf '#include <cstdio>\nint main () { std::puts("Yes\\nNo"); }' >> program.cpp"#;
    let whole_header = r#"cd split; cp methods.cpp fixed_set.cpp
        sed -i '1i #pragma once' fixed_set.h; echo '#include "fixed_set.cpp"' >> fixed_set.h"#;
    for (edit, source) in [(program, "program.cpp"), (whole_header, "fixed_set.h")] {
        run(&format!("{edit}; fixedset test {source} ../c")).clean();
    }
}

#[test]
#[ignore = "needs g++"]
fn the_manual_quotes_the_real_report() {
    let folder = with_sources("the manual's example");
    let line =
        format!("cp ./{QUOTED_WORK}/borders.cpp mine.cpp; fixedset stress mine.cpp --task 1732");
    let report = shell(&folder, &line);
    let manual = fs::read_to_string(root().join("docs/stress.md")).unwrap();
    let (_, quoted) = manual.rsplit_once("```text\n").unwrap();
    for line in quoted.lines().take_while(|&line| line != "```") {
        assert_says(&report, 1, &format!("\n{line}\n"));
    }
}
