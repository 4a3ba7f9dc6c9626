//! The file, line and fault of a crash in C or C++.

use crate::support::cases::{judge, save, with_one_case};
use crate::support::{assert_says, shell};

/// The input's first number is 2, so `zero` is 0, though the compiler cannot know that.
fn program(faulty_line: &str) -> String {
    format!(
        "#include <cstddef>
        #include <cstdio>
        #include <vector>
        int table[4];
        int main() {{ int zero = 0; std::scanf(\"%d\", &zero); zero -= 2;
        int hash = (zero + 2000000000) * 31; std::printf(\"%d\", hash);
        {faulty_line}
        }}"
    )
}

#[test]
#[ignore = "needs g++ and clang, with their sanitizers"]
fn a_crash_gets_the_users_line_and_its_fault() {
    let folder = with_one_case("crashes");
    for (faulty_line, fault) in [
        ("return 7 % zero;", "divides by zero."),
        ("return table[zero + 900000000];", "has this fault: index 900000000 out of bounds"),
        ("std::vector<int> v; if (zero) v.resize(zero); return *(volatile int*)v.data();", "uses a null pointer, an empty vector"),
        ("return std::vector<int>(1).at(zero + 1);", "fails an assertion, calls abort, or throws"),
        ("std::vector<int> v(1); for (long i = 0;; i += 1 + zero) *(volatile int*)&v[i] = 1;", "reads or writes outside"),
        ("struct R { static int f(int n) { volatile int a[999] = {}; return n < 0 ? 0 : f(n + 1) + a[0]; } }; return R::f(zero);", "overflows the stack"),
    ] {
        save(&folder, "my work/a.cpp", program(faulty_line));
        for compiler in ["g++", "clang++"] {
            let outcome = shell(&folder, &format!("CXX={compiler} fixedset test 'my work/a.cpp' --task shad"));
            assert_says(&outcome, 1, &format!("\n    my work/a.cpp:7 {fault}"));
            assert_says(&outcome, 1, "\n    killed by SIG");
        }
    }
}

#[test]
#[ignore = "needs cc and g++"]
fn c_a_header_and_a_crash_that_comes_and_goes_get_their_line_too() {
    let folder = with_one_case("other crashes");
    let source = r#"#include <stdio.h>
        int main(void) {
            FILE* runs = fopen("runs", "a");
            fputc('.', runs);
            fflush(runs);
            volatile long quotient = 7 / (ftell(runs) % 5 - 1);
            puts("Yes\nNo\nYes");
        }"#;
    save(&folder, "a.c", source);
    assert_says(
        &judge(&folder, "a.c --task shad"),
        1,
        "a.c:6 divides by zero.",
    );

    let header = "struct FixedSet {
        void Initialize(const std::vector<int>& keys) { size = keys.size(); }
        bool Contains(int key) const { return key % size; }
        volatile int size;
    };";
    save(&folder, "a.h", header);
    let outcome = shell(&folder, "fixedset stress a.h");
    assert_says(&outcome, 1, "checks: an empty set");
    assert_says(&outcome, 1, "\na.h:3 divides by zero.");
}

#[test]
#[ignore = "needs g++"]
fn with_no_sanitizer_or_no_finding_only_the_signal_is_explained() {
    let folder = with_one_case("crashes with no finding");
    save(
        &folder,
        "plain",
        r#"case "$*" in *-fsanitize*) echo x >> tried; exit 1;; esac; exec g++ "$@""#,
    );
    let only_plain =
        "#ifndef __SANITIZE_ADDRESS__\nreturn 7 % (zero == 1234 ? zero : table[0]);\n#endif";
    for (compiler, faulty_line) in [
        ("sh plain", "return 7 % (zero == 1234 ? zero : table[0]);"),
        ("g++", only_plain),
    ] {
        save(&folder, "a.cpp", program(faulty_line));
        let line =
            format!("CXX='{compiler}' fixedset stress a.cpp --task shad --keep-going --size 1");
        let outcome = shell(&folder, &line);
        assert_says(&outcome, 1, "killed by SIGFPE (a division by zero)");
        assert_says(&outcome, 1, "It fails every time.\nTo try it again: ");
    }
    assert_eq!(shell(&folder, "cat tried").clean(), "x\n");
}
