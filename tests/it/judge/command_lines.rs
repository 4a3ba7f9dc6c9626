//! Each judge's own command lines and versions, which `--strict` follows.

use crate::support::workshop::Workshop;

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
