//! Contest code as its authors write it, and what is said when it cannot be built or started.

use crate::support::workshop::Workshop;
use crate::support::{assert_says, root, Outcome};

const READS_INTO_AN_ARRAY: &str = "static char s[99]; cin >> s + 1";

#[test]
#[ignore = "needs g++"]
fn cpp_is_built_with_the_standard_that_it_needs() {
    let workshop = Workshop::new("c++ standards");
    for (start, body, needed) in [
        ("", "typeof(1) x = abs((__int128)-1); (void)x", None),
        ("", READS_INTO_AN_ARRAY, Some("gnu++17")),
        ("int data[9];", "data[0] = 1", Some("gnu++14")),
        (
            "",
            "if (!string(\"a\").contains('a')) return 1",
            Some("gnu++23"),
        ),
        ("int unix;", "", Some("c++20")),
    ] {
        workshop.save_cpp(start, body);
        let expected = needed.map_or(String::new(), |needed| {
            format!(
                "fixedset: note: a.cpp builds with -std={needed}, but not with -std=gnu++20. \
                 Check that your judge offers that standard.\n"
            )
        });
        assert_eq!(workshop.notes("fixedset test a.cpp"), expected);
    }
    workshop.save_cpp("", READS_INTO_AN_ARRAY);
    let chosen = workshop.run("CXXFLAGS=-std=c++20 fixedset test a.cpp");
    assert_says(&chosen, 2, "cannot compile a.cpp:");
    assert_eq!(
        workshop.notes("CXXFLAGS=-std=c++11 fixedset test a.cpp"),
        ""
    );
}

#[test]
#[ignore = "needs g++"]
fn the_judges_compiler_gets_a_note_and_under_strict_decides() {
    let workshop = Workshop::new("the judge's compiler");
    let coursera = "fixedset test a.cpp --task 'phone book'";
    workshop.save_cpp("string_view view;", "");
    let note = workshop.notes(coursera);
    assert!(
        note.contains("not with -std=c++14. Coursera does not offer"),
        "{note}"
    );
    assert_says(
        &workshop.run(&format!("{coursera} --strict")),
        2,
        "with -std=c++14:",
    );

    workshop.save_cpp("#ifdef ONLINE_JUDGE\n#error defined\n#endif", "");
    assert_eq!(workshop.notes(&format!("{coursera} --strict")), "");

    workshop.save_cpp("", READS_INTO_AN_ARRAY);
    let note = workshop.notes("fixedset test a.cpp --task 1732 --strict");
    assert!(note.contains("CSES offers that standard"), "{note}");
    let note = workshop.notes("fixedset test a.cpp --task 1517");
    assert!(
        note.contains("not with -std=gnu++23. Timus does not offer"),
        "{note}"
    );
}

#[test]
#[ignore = "needs g++"]
fn a_standard_that_the_judge_lacks_gets_a_note_and_fails_under_strict() {
    let workshop = Workshop::new("standards that a judge lacks");
    for (task, start, note) in [
        (
            "zalgorithm",
            "static_assert(is_integral<__int128>::value, \"\");",
            "-std=gnu++20, but not with -std=c++20. Library Checker does not offer",
        ),
        (
            "itmo-set",
            "void old() throw(int) {}",
            "-std=gnu++14, but not with -std=gnu++20. ITMO does not offer",
        ),
    ] {
        workshop.save_cpp(start, "");
        let line = format!("fixedset test a.cpp --task {task}");
        assert!(workshop.notes(&line).contains(note), "{task}");
        let strict = workshop.run(&format!("{line} --strict"));
        assert_says(&strict, 2, "cannot compile a.cpp");
    }
    workshop.save_cpp("", READS_INTO_AN_ARRAY);
    let note = workshop.notes("fixedset test a.cpp --task zalgorithm --strict");
    assert!(note.contains("builds with -std=c++17"), "{note}");
}

#[test]
#[cfg(target_arch = "x86_64")]
#[ignore = "needs g++"]
fn library_checker_defines_eval_and_builds_for_its_processor() {
    let workshop = Workshop::new("library checker's flags");
    let mut body = "static_assert(EVAL, \"\");".to_string();
    if is_x86_feature_detected!("avx2") {
        body += "if (_mm256_movemask_epi8(_mm256_set1_epi8(cin.get()))) return 1";
    }
    workshop.save_cpp("#include <immintrin.h>", &body);
    for options in ["", "--strict"] {
        let line = format!("fixedset test a.cpp --task zalgorithm {options}");
        assert_eq!(workshop.notes(&line), "");
    }
}

#[test]
fn strict_gives_the_judges_stack() {
    let workshop = Workshop::new("the judge's stack");
    let command = "--command 'echo stack $(ulimit -s)' --task 1517";
    assert_says(
        &workshop.run(&format!("fixedset test {command} --strict")),
        1,
        "got \"stack 65536\"",
    );
    assert!(!workshop
        .run(&format!("fixedset test {command}"))
        .out
        .contains("65536"));
}

#[test]
fn rust_is_built_with_the_edition_that_it_needs() {
    let workshop = Workshop::new("rust editions");
    workshop.save(
        "A.RS",
        "fn main() { let async = #YES; println!(\"{}\", async) }",
    );
    let note = workshop.notes("fixedset test A.RS --task 'associative array'");
    assert!(
        note.contains("--edition=2015, but not with --edition=2024. Library Checker does not"),
        "{note}"
    );
}

#[test]
#[ignore = "needs Rust 1.85"]
fn rust_2024_builds_and_coursera_does_not_optimise() {
    let workshop = Workshop::new("rust 2024");
    workshop.save(
        "a.rs",
        "fn _later(_: impl Future) {} fn main() { println!(#YES) }",
    );
    assert!(workshop
        .notes("fixedset test a.rs --task 1732")
        .contains("CSES does not offer"));
    workshop.save(
        "a.rs",
        "fn main() { assert!(cfg!(debug_assertions)); println!(#YES) }",
    );
    workshop.notes("fixedset test a.rs --task 'phone book' --strict");
    assert_says(
        &workshop.run("fixedset test a.rs --task 'phone book'"),
        1,
        "RE ",
    );
}

#[test]
#[ignore = "needs g++"]
fn warnings_are_shown_once_under_the_first_failure() {
    let workshop = Workshop::new("warnings");
    for name in ["a.c", "a.cpp"] {
        let source = "#include <stdio.h>\nint unfinished(int x) { if (x) return x; }\nint main() { puts(#YES); }";
        workshop.save(name, source);
        assert!(!workshop
            .run(&format!("fixedset test {name} one"))
            .clean()
            .contains("warn"));
        for case in ["1", "2"] {
            workshop.save(&format!("failing/{case}.in"), "");
            workshop.save(&format!("failing/{case}.out"), "No");
        }
        for tool in ["test failing", "stress --keep-going --size 2"] {
            let report = workshop.run(&format!("fixedset {tool} {name}")).out;
            assert_eq!(report.matches("non-void function").count(), 1, "{report}");
        }
    }
}

#[test]
#[ignore = "needs g++"]
fn a_mistake_in_a_template_shows_the_first_errors_and_keeps_the_rest() {
    let workshop = Workshop::new("a long error");
    let start = "#include <algorithm>\nstruct Point { int x; } points[9];";
    workshop.save_cpp(start, "sort(points, points + 9); cout << points[0]");
    let outcome = workshop.run("fixedset test a.cpp");
    assert_says(&outcome, 2, "cannot compile a.cpp with -std=gnu++20:\n");
    assert_says(&outcome, 2, "a.cpp:5:");
    assert!(outcome.err.lines().count() <= 22, "{}", outcome.err);
    let (_, kept) = outcome
        .err
        .trim_end()
        .split_once("messages are in ")
        .unwrap();
    assert!(std::fs::read_to_string(kept).unwrap().lines().count() > 100);
}

/// Starts a build that never ends, and waits until the compiler has started a process of its own.
fn endless_build(workshop: &Workshop, then: &str) -> Outcome {
    workshop.save("a.c", "");
    workshop.save(
        "endless",
        "sleep 600 & echo $! > pid.part; mv pid.part pid; wait",
    );
    let outcome = workshop.run(&format!(
        "CC='sh endless' fixedset test a.c & until [ -e pid ]; do sleep 0.01; done; {then}"
    ));
    let gone = "for _ in $(seq 3000); do grep -qs 'State:.S' /proc/$(cat pid)/status || exit 0; sleep 0.01; done; exit 1";
    workshop.run(gone).clean();
    assert_eq!(workshop.run("ls tmp").clean(), "");
    outcome
}

#[test]
fn a_signal_ends_the_compiler_too() {
    let outcome = endless_build(
        &Workshop::new("a build and a signal"),
        "kill -TERM $!; wait $!",
    );
    assert_eq!((outcome.code, &*outcome.err), (130, ""));
}

#[test]
#[ignore = "takes thirty seconds"]
fn a_build_has_a_time_limit() {
    let outcome = endless_build(&Workshop::new("an endless build"), "wait $!");
    assert_says(&outcome, 2, "did not finish a.c in 30 s");
}

#[test]
#[ignore = "needs g++"]
fn flags_take_quotes_and_extensions_any_letter_case() {
    let workshop = Workshop::new("flags and extensions");
    workshop.save(
        "my lib/answer.h",
        "#include <stdio.h>\nint main() { puts(ANSWER); }",
    );
    let flags = r#"'-I"my lib" -DANSWER=\"Yes\\nNo\\nYes\"'"#;
    for name in ["MINE.CPP", "a.c++", "b.Cc", "MINE.C"] {
        workshop.save(name, "#include <answer.h>");
        workshop.notes(&format!(
            "CFLAGS={flags} CXXFLAGS={flags} fixedset test {name}"
        ));
    }
    let unclosed = workshop.run("CXXFLAGS='-I\"my' fixedset test a.c++");
    assert_says(&unclosed, 2, "in CXXFLAGS, the quote \" is not closed");
}

#[test]
fn a_file_of_another_kind_gets_the_list_of_extensions() {
    let workshop = Workshop::new("another language");
    workshop.save("mine.go", "package main");
    for advice in [".cpp, .cc, ", ".java, .py", "--command"] {
        workshop.assert_cannot_run("", "mine.go", advice);
    }
    workshop.assert_cannot_run("", "--command 'sh absent.sh'", "does not exist");
    // The file that is missing here is the solution's own business.
    workshop.save("mine.sh", "cat input.txt");
    assert_says(
        &workshop.run("fixedset test one --mode fixed-set --command 'sh mine.sh'"),
        1,
        "RE ",
    );
}

#[test]
#[ignore = "needs python3"]
fn python_runs_whatever_its_first_line_names() {
    let workshop = Workshop::new("python's first line");
    for first_line in [
        "/usr/bin/env absent-python",
        "/usr/bin/env -S absent-python -u",
        "/absent/python",
    ] {
        workshop.save("B.PY", &format!("#!{first_line}\nprint(#YES)\n"));
        workshop.notes("chmod +x B.PY; fixedset test B.PY");
    }
    workshop.assert_cannot_run("", "--command 'python3 absent.py'", "absent.py");
    workshop.save("a.py", "import an_absent_module");
    workshop.assert_cannot_run("", "a.py", "Install that module");
}

#[test]
#[ignore = "needs a JDK"]
fn java_runs_the_right_main_or_says_why_it_cannot() {
    let workshop = Workshop::new("java's main");
    let save_classes = |classes: &str| {
        let main = |body: &str| format!("{{ public static void main(String[] a) {{ {body} }} }}");
        let source = classes.replace("RIGHT", &main("System.out.println(#YES);"));
        workshop.save("a.java", &source.replace("WRONG", &main("")));
    };
    save_classes("class A WRONG class B WRONG");
    workshop.assert_cannot_run("", "a.java", "each of the classes A, B");
    save_classes("class A {}");
    workshop.assert_cannot_run("", "a.java", "public static void main(String[] args)");
    save_classes("public class A RIGHT class Main WRONG");
    let small_heap = "_JAVA_OPTIONS=-Xmx64m";
    workshop.notes(&format!("{small_heap} fixedset test a.java --task 1732"));
    workshop.assert_cannot_run(small_heap, "a.java --memory-limit 512", "_JAVA_OPTIONS");

    // This javac marks its classes with a version that no java has yet.
    let from_the_future = r#"#!/bin/sh
        PATH=${PATH#*:} javac "$@" && printf '\377' | dd of="$TMPDIR/A.class" bs=1 seek=7 conv=notrunc 2>/dev/null"#;
    workshop.save("newer/javac", from_the_future);
    workshop.run("chmod +x newer/javac").clean();
    workshop.assert_cannot_run("PATH=$PWD/newer:$PATH", "a.java", "older than your javac");
}

#[test]
fn java_25_failing_to_create_the_main_class_blames_no_input() {
    let workshop = Workshop::new("java 25's launcher");
    for message in [
        "no non-private zero argument constructor found in class Main",
        "abstract class Main can not be instantiated",
    ] {
        workshop.save("java", &format!("echo 'Error: {message}' >&2; exit 1"));
        workshop.assert_cannot_run("", "--command 'sh java'", "Your main is not static");
    }
}

#[test]
#[ignore = "needs clang and libc++"]
fn the_header_of_all_headers_is_supplied_where_it_is_missing() {
    let workshop = Workshop::new("libc++");
    let body = "static_assert(_LIBCPP_VERSION, \"\"); map<int, vector<int>> m; mt19937 rng; m[rng()].push_back(1)";
    workshop.save_cpp("#include <bits/stdc++.h>", body);
    for standard in ["", "-std=c++11", "-std=c++2b"] {
        workshop.notes(&format!(
            "CXX='clang++ -stdlib=libc++' CXXFLAGS={standard} fixedset test a.cpp"
        ));
    }
    // GCC's own has this header too, and ours does not.
    workshop.save_cpp(
        "#include <bits/stdc++.h>",
        "shared_mutex from_its_own_header",
    );
    assert_eq!(workshop.notes("fixedset test a.cpp"), "");
}

#[test]
#[ignore = "needs g++, clang and libc++"]
fn the_header_of_all_headers_has_assert_as_at_the_judges() {
    let workshop = Workshop::new("assert");
    // Like that of GCC 16, it lacks <cassert>.
    workshop.save("newer/bits/stdc++.h", "#include <vector>");
    for (start, body) in [("", "assert(true)"), ("#define NDEBUG", "assert(false)")] {
        workshop.save_cpp(&format!("{start}\n#include <bits/stdc++.h>"), body);
        for compiler in ["CXXFLAGS='-isystem newer'", "CXX='clang++ -stdlib=libc++'"] {
            let line = format!("{compiler} fixedset test a.cpp --task 1732 --strict");
            assert_eq!(workshop.notes(&line), "");
        }
    }
}

#[test]
#[ignore = "needs clang and libc++"]
fn gcd_takes_signed_integers_with_libcxx() {
    let workshop = Workshop::new("libc++'s gcd");
    let body = "if (__gcd(12, 18) != 6 || std::__gcd(1LL << 40, 6LL) != 2) return 1";
    for (header, standard) in [("bits/stdc++.h", ""), ("algorithm", "-std=c++11")] {
        workshop.save_cpp(&format!("#include <{header}>"), body);
        let flags = format!("CXXFLAGS='-Wall -Wextra -Werror {standard}'");
        for compiler in ["clang++ -stdlib=libc++", "g++"] {
            let line = format!("CXX='{compiler}' {flags} fixedset test a.cpp");
            assert_eq!(workshop.notes(&line), "");
        }
    }
}

#[test]
#[ignore = "needs clang 16"]
fn our_own_flags_draw_no_warning() {
    let workshop = Workshop::new("a newer clang");
    workshop.save("answer.h", "const char* answer(void);\n");
    workshop.save("answer.c", "const char* answer(void) { return #YES; }\n");
    workshop.save(
        "a.c",
        "#include <stdio.h>\nint main(void) { puts(answer()); }\n",
    );
    workshop.save_cpp("", "");
    workshop.run("clang-16 -c answer.c").clean();
    workshop.notes("CC=clang-16 CFLAGS='-Werror -include answer.h answer.o' fixedset test a.c");
    workshop.notes("CXX=clang++-16 CXXFLAGS='-Werror -include answer.h -lm' fixedset test a.cpp");
}

#[test]
#[ignore = "needs a JDK"]
fn java_prints_a_decimal_point_under_any_locale() {
    let workshop = Workshop::new("java's locale");
    let source = r#"class Main { public static void main(String[] arguments) {
        if (String.format("%.1f", 2.8).equals("2.8")) System.out.println(#YES);
    } }"#;
    workshop.save("a.java", source);
    for variable in ["JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"] {
        let russian = "-Duser.language=ru -Duser.country=RU";
        workshop.notes(&format!("{variable}='{russian}' fixedset test a.java"));
    }
}

#[test]
fn a_judge_gets_one_rust_file_of_a_limited_size() {
    let workshop = Workshop::new("one file of rust");
    workshop.save("my work/answer.rs", "pub const TEXT: &str = #YES;");
    let source = "mod answer; fn main() { println!(\"{}\", answer::TEXT) }";
    workshop.save(
        "my work/a.rs",
        &format!("{source} // {}", "long ".repeat(4000)),
    );
    let line = "fixedset test 'my work/a.rs' --task 1078";
    let reasons = "It needs my work/answer.rs, but a judge gets only one file. \
        Copy that code into it. PAT takes about 16000 bytes, and this file has 20058.";
    workshop.assert_judge_refuses(line, reasons);
}

#[test]
#[ignore = "needs g++"]
fn a_judge_does_not_get_the_users_headers() {
    let workshop = Workshop::new("own headers");
    for header in ["beside.h", "my lib/far.h", "my lib/bits/stdc++.h"] {
        workshop.save(header, "");
    }
    let flags = r#"'-DLOCAL -I "my lib"'"#;
    let test = format!("CFLAGS={flags} CXXFLAGS={flags} fixedset test");
    for name in ["a.c", "a.cpp"] {
        let save = |start: &str| {
            let end = "#include <stdio.h>\nint main() { puts(#YES); }";
            workshop.save(name, &format!("{start}\n{end}"));
        };
        let line = format!("{test} {name} --task 1732");
        save("#include \"beside.h\"\n#include <far.h>");
        workshop.assert_judge_refuses(&line, "It needs beside.h, my lib/far.h, but");
        // A course that takes Fixed Set may take several files.
        let at_a_course = format!("{test} {name} --task shad --strict");
        assert!(!workshop.notes(&at_a_course).contains("refuse"));
        save("#include <bits/stdc++.h> // __gcd\n#ifdef LOCAL\n#include \"beside.h\"\n#endif");
        assert_eq!(workshop.notes(&line), "");
    }
    workshop.save_cpp("#ifndef ONLINE_JUDGE\n#include \"beside.h\"\n#endif", "");
    assert_eq!(workshop.notes("fixedset test a.cpp --task 1517"), "");
    for task in ["1732", "'phone book'"] {
        workshop.assert_judge_refuses(&format!("fixedset test a.cpp --task {task}"), "beside.h");
    }
}

#[test]
#[ignore = "needs python3"]
fn a_judge_does_not_get_the_users_modules() {
    let workshop = Workshop::new("own modules");
    for module in ["beside.py", "lib/far.py", "collections/notes.txt"] {
        workshop.save(module, "name = 1");
    }
    let line = "fixedset test a.py --task 1732";
    for (start, module) in [
        ("from beside import name", "beside"),
        ("if __name__ == '__main__':\n    import lib.far", "lib"),
        ("import sys\nsys.path.append('lib')\nimport far", "far"),
    ] {
        workshop.save("a.py", &format!("{start}\nprint(#YES)"));
        workshop.assert_judge_refuses(line, &format!("It needs the module {module}, but"));
    }
    workshop.save("b.py", "#!/usr/bin/env python3\nimport beside\nprint(#YES)");
    workshop.assert_judge_refuses("chmod +x b.py; fixedset test b.py --task 1732", "beside");
    let optional = "import collections, os\n\
        try:\n    import beside\nexcept ImportError:\n    pass\n\
        if 'LOCAL' in os.environ:\n    import beside\nprint(#YES)";
    workshop.save("a.py", optional);
    workshop.save("ast.py", "open('was-run', 'w')");
    assert_eq!(workshop.notes(&format!("{line} --strict")), "");
    assert!(!workshop.0.join("was-run").exists());
}

#[test]
#[ignore = "needs a JDK"]
fn a_judge_gets_one_java_file_and_may_insist_on_main() {
    let workshop = Workshop::new("java at a judge");
    workshop.save("Beside.java", "class Beside {}");
    let save_classes = |classes: &str| {
        let main = "public static void main(String[] a) { System.out.println(#YES); }";
        workshop.save("a.java", &classes.replace("MAIN", main));
    };
    let line = "fixedset test a.java --task zalgorithm";
    for (classes, reason) in [
        ("class Main { Beside field; MAIN }", "the class Beside, but"),
        ("package week4; class Main { MAIN }", "its package line"),
        ("class Main {} class Zed { MAIN }", "must be called Main"),
        ("public class Zed {} class Main { MAIN }", "may be public"),
    ] {
        save_classes(classes);
        workshop.assert_judge_refuses(line, reason);
    }
    assert_eq!(workshop.notes("fixedset test a.java --task 1732"), "");
    save_classes("class Base { class Inner {} MAIN } public class Main extends Base {}");
    assert_eq!(workshop.notes(&format!("{line} --strict")), "");
}

#[test]
#[ignore = "needs clang and libc++"]
fn a_kind_crowds_the_real_tables_of_libcxx() {
    let workshop = Workshop::new("libc++'s tables");
    let source = root().join("tests/it/fixtures/containers/fullest_bucket.cpp");
    let build = format!("clang++ -stdlib=libc++ -O2 '{}'", source.display());
    workshop.run(&build).clean();
    for (size, least) in [(1000, 500), (30_000, 15_000), (100_000, 19_000)] {
        let test = format!("fixedset gen --kind unordered-libcxx --size {size} --seed 1");
        let counts = workshop.run(&format!("{test} | ./a.out")).out;
        let is_crowded = |count: &&str| count.parse::<u32>().unwrap() >= least;
        assert_eq!(
            counts.split_whitespace().filter(is_crowded).count(),
            2,
            "{counts}"
        );
    }
}
