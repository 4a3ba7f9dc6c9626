//! Each judge's own command lines and versions, which `--strict` follows.

use crate::support::workshop::Workshop;
use crate::support::{assert_says, fixedset, sample};

/// Builds `file` with a compiler that notes its arguments, and returns those of the build.
fn arguments(workshop: &Workshop, file: &str, options: &str) -> String {
    let spy = r#"case "$*" in *fixedset-solution*) echo " $* " >> arguments;; esac; exec "$@""#;
    workshop.save("spy", spy);
    let compilers = "CC='sh spy cc' CXX='sh spy g++' RUSTC='sh spy rustc'";
    workshop.notes(&format!(
        "rm -f arguments; {compilers} fixedset test {file} {options}"
    ));
    workshop.run("cat arguments").clean()
}

#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[ignore = "needs g++ and Rust 1.85"]
fn only_strict_builds_with_the_judges_line() {
    let workshop = Workshop::new("the judges' lines");
    let source = "#include <stdio.h>\nint main() { puts(#YES); }";
    workshop.save("a.c", source);
    workshop.save("a.cpp", source);
    workshop.save("a.rs", "fn main() { println!(#YES) }");
    let timus = "-O2 -fno-strict-aliasing -march=native -DONLINE_JUDGE";
    #[rustfmt::skip]
    let builds = [
        ("a.c", "1732 --strict", "cc -std=c99 -O2 -Wall -Wreturn-type"),
        ("a.c", "1732", "cc -std=gnu99 -O2 -DONLINE_JUDGE -Wreturn-type"),
        ("a.cpp", "1732 --strict", "g++ -std=c++20 -O2 -Wall -Wreturn-type"),
        ("a.cpp", "1732", "g++ -std=gnu++20 -O2 -DONLINE_JUDGE -Wreturn-type"),
        ("a.c", "1517 --strict", &format!("cc -std=c2x {timus} -Wreturn-type")),
        ("a.cpp", "1517 --strict", &format!("g++ -std=c++23 {timus} -Wreturn-type")),
        ("a.cpp", "1517 --strict", "-static"),
        ("a.cpp", "1517", "g++ -std=gnu++23 -O2 -DONLINE_JUDGE -Wreturn-type"),
        ("a.rs", "1732 --strict", "rustc --edition=2021 -C opt-level=3 --crate-name"),
        ("a.rs", "1078 --strict", "rustc --edition=2018 -O --cfg ONLINE_JUDGE --crate-name"),
        ("a.rs", "1078", "-O --crate-name"),
        ("a.rs", "itmo-set --strict", "rustc --edition=2021 --cfg ONLINE_JUDGE -O --crate-name"),
        ("a.rs", "zalgorithm --strict", "rustc --edition=2024 -C target-cpu=native -O --crate-name"),
        ("a.rs", "zalgorithm", "rustc --edition=2024 -O --crate-name"),
        ("a.rs", "technopark --strict", "rustc --edition=2021 -O --crate-name"),
    ];
    for (file, task, flags) in builds {
        let given = arguments(&workshop, file, &format!("--task {task}"));
        assert!(given.contains(&format!(" {flags} ")), "{task}: {given}");
    }
}

#[test]
#[ignore = "needs g++"]
fn what_cses_lacks_fails_only_under_strict() {
    let workshop = Workshop::new("what cses lacks");
    let line = "fixedset test a.cpp --task 1732";
    for (start, body) in [
        ("", "typeof(1) x = 0; (void)x"),
        ("", "if (!is_signed<__int128>::value) return 1"),
        ("#ifndef ONLINE_JUDGE\n#error undefined\n#endif", ""),
        (
            "int data[9]; auto half(int x) { return x / 2; }",
            "data[0] = 1",
        ),
    ] {
        workshop.save_cpp(start, body);
        workshop.notes(line);
        let strict = workshop.run(&format!("{line} --strict"));
        assert!(strict.code != 0, "{start}{body}");
    }
}

#[test]
#[ignore = "needs g++"]
fn a_flag_that_cannot_work_here_is_left_out() {
    let workshop = Workshop::new("flags that cannot work");
    workshop.save_cpp("", "");
    let timus = "fixedset test a.cpp --task 1517 --strict --memory-limit 999 --time-limit 60";
    workshop.notes(&format!("CXXFLAGS=-fsanitize=address {timus}"));
    let with_no_libraries = r#"case "$*" in
        -print-file-name=*) echo "${1#*=}";;
        *-static*|*-lstdc++exp*) exit 1;;
        *) exec g++ "$@";;
    esac"#;
    workshop.save("bare", with_no_libraries);
    let itmo = "fixedset test a.cpp --task itmo-set --strict";
    for line in [timus, itmo] {
        workshop.notes(&format!("CXX='sh bare' {line}"));
    }

    workshop.save("exp.cpp", "void from_the_library() {}");
    let archive = "g++ -c exp.cpp && mkdir lib && ar rc lib/libstdc++exp.a exp.o";
    workshop.run(archive).clean();
    workshop.save_cpp("void from_the_library();", "from_the_library()");
    workshop.notes(&format!("CXX='g++ -Blib' {itmo}"));
}

const USES_ISQRT: &str = "#![allow(warnings, clippy::all)]
fn main() { if 17_u64.isqrt() == 4 { println!(#YES) } }";

#[test]
#[ignore = "needs clippy and Rust 1.85"]
fn clippy_finds_what_is_too_new_for_the_judges_rust() {
    let workshop = Workshop::new("too new for the judge");
    workshop.save("clippy.toml", "msrv = \"1.99\"");
    let reason = "It has Rust 1.75, but a.rs:2:23 needs 1.84. Use older functions there.";
    for end in ["", "use fixedset::FixedSet;"] {
        workshop.save("a.rs", &format!("{USES_ISQRT}\n{end}"));
        workshop.assert_judge_refuses("fixedset test a.rs --task 1732", reason);
    }
    workshop.save("a.rs", USES_ISQRT);
    let at_codeforces = "fixedset test a.rs --task itmo-set --strict";
    assert_eq!(workshop.notes(at_codeforces), "");
}

#[test]
#[ignore = "needs Rust 1.85"]
fn without_clippy_strict_says_that_the_judges_rust_is_older() {
    let workshop = Workshop::new("no clippy");
    workshop.save("a.rs", USES_ISQRT);
    let line = "chmod +x bin/*; PATH=$PWD/bin:$PATH fixedset test a.rs --task 1732";
    let too_old = "echo 'warning[E0602]: unknown lint: `clippy::incompatible_msrv`' >&2";
    // The first is what rustup's stand-in does when clippy is not installed.
    for clippy in ["exit 1", too_old] {
        workshop.save("bin/clippy-driver", &format!("#!/bin/sh\n{clippy}"));
        let note = workshop.notes(&format!("{line} --strict"));
        let start = "fixedset: note: CSES has Rust 1.75, which is older than your 1.";
        assert!(
            note.starts_with(start) && note.lines().count() == 1,
            "{note}"
        );
        assert_eq!(workshop.notes(line), "");
    }
    workshop.save("a.rs", "fn main() { println!(#YES) }");
    let old_rustc = "export RUSTC=${OLD_RUSTC:-/usr/bin/rustc}";
    assert_eq!(workshop.notes(&format!("{old_rustc}; {line} --strict")), "");
}

#[test]
#[ignore = "needs clippy"]
fn our_short_files_are_not_too_new_for_the_oldest_judge() {
    let workshop = Workshop::new("short files at coursera");
    let tasks = fixedset("tasks coursera", "").clean();
    for line in sample(7, tasks.lines()) {
        let (_, task) = line.rsplit_once("  ").unwrap();
        let test = format!("fixedset test a.rs --mode {task} --strict");
        let outcome = workshop.run(&format!("fixedset bundle --short {task} > a.rs; {test}"));
        assert_says(&outcome, 1, "0 passed, 1 failed");
    }
}

#[test]
#[ignore = "needs JDK 17"]
fn java_is_built_for_the_judges_release() {
    let workshop = Workshop::new("java's release");
    let save = |body: &str| {
        let main = "public static void main(String[] a)";
        let source = format!("class Main {{ {main} {{ {body}; System.out.println(#YES); }} }}");
        workshop.save("a.java", &source);
    };
    let at_cses = "fixedset test a.java --task 1732";
    for body in [
        "record Pair(int x) {}",
        "java.util.List.of(1).stream().toList()",
    ] {
        save(body);
        let note = workshop.notes(at_cses);
        assert!(
            note.contains("not with --release=11. CSES does not"),
            "{note}"
        );
        let strict = workshop.run(&format!("{at_cses} --strict"));
        assert_says(&strict, 2, "cannot compile a.java with --release=11:");
        let line = "fixedset test a.java --task zalgorithm --strict";
        assert_eq!(workshop.notes(line), "");
    }

    let too_old = r#"#!/bin/sh
        case $1 in --release*) exit 2;; esac; PATH=${PATH#*:} exec javac "$@""#;
    workshop.save("old/javac", too_old);
    save("");
    let line = format!("chmod +x old/javac; PATH=$PWD/old:$PATH {at_cses} --strict");
    assert_eq!(workshop.notes(&line), "");

    for main in [
        "static void main()",
        "static int n; public void main(String[] a)",
    ] {
        workshop.save("a.java", &format!("class Main {{ {main} {{}} }}"));
        let strict = workshop.run(&format!("{at_cses} --strict"));
        assert_says(
            &strict,
            2,
            "It has Java 11, which needs public static void main",
        );
    }
}

#[test]
fn only_a_real_judge_has_a_standard_that_is_not_known() {
    let workshop = Workshop::new("unknown standards");
    workshop.save("a.rs", "fn main() { println!(#YES) }");
    let notes = |task| workshop.notes(&format!("fixedset test a.rs --strict --task {task}"));
    assert!(notes("technopark").contains("standard of this language is not known"));
    assert_eq!(notes("fixed-set"), "");
}
