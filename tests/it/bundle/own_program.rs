//! `bundle`, `test` and `stress` on a contestant's own Rust, however she writes it.

use super::{bundled, with_program};
use crate::support::{assert_says, build, command, root, run, sample, scratch};
use std::fs;
use std::process::Command;

const FIXED_SET: &str = "use fixedset::FixedSet;
use std::io::Read;

fn main() {
    let mut input = String::new();
    std::io::stdin().read_to_string(&mut input).unwrap();
    let mut numbers = input.split_whitespace().map(|word| word.parse::<i64>().unwrap());
    let count = numbers.next().unwrap() as usize;
    let set: FixedSet = numbers.by_ref().take(count).collect();
    for query in numbers.skip(1) {
        println!(\"{}\", if set.contains(query) { \"Yes\" } else { \"No\" });
    }
}
";

#[test]
fn awkward_rust_keeps_its_lines_and_its_meaning() {
    let folder = scratch("awkward rust");
    let source = fs::read_to_string(root().join("tests/it/fixtures/sources/awkward.txt")).unwrap();
    let saved_on_windows = format!("\u{feff}{}", source.replace('\n', "\r\n"));
    for (source, edition) in sample(2, [(&saved_on_windows, "2021"), (&source, "2018")]) {
        let bundle = bundled(&folder, source);
        for (hers, printed) in source.lines().zip(bundle.lines()) {
            let is_same = printed.replace("crate::", "") == hers.replace("crate::", "");
            assert!(is_same || hers.ends_with("// changes"), "{printed}");
        }
        assert!(!bundle.contains("mod fks"));
        let output = run(&mut Command::new(build(&bundle, &folder, edition)), "");
        assert_eq!(output.clean(), "4 4 4 4 4 1 7 да\n");
    }
}

#[test]
fn the_library_may_be_named_in_any_way() {
    let folder = scratch("ways to name");
    let ways = [
        (
            "2015",
            "extern crate fixedset; use fixedset::Xorshift as X;",
        ),
        (
            "2015",
            "mod a { pub use fixedset::Xorshift as X; } use a::X;",
        ),
        ("2018", "extern crate fixedset as f; use f::Xorshift as X;"),
        ("2021", "use fixedset as f; use f::Xorshift as X;"),
        ("2021", "use fixedset; use ::fixedset::Xorshift as X;"),
        ("2021", "use fixedset::{self, Xorshift as X};"),
        ("2024", "use {fixedset::{self as f}, f::Xorshift as X};"),
        ("2024", "use fixedset::*; use Xorshift as X;"),
        (
            "2021",
            "macro_rules! m { ($f:ident) => { use fixedset::$f as X; } } m!(Xorshift);",
        ),
    ];
    for (edition, imports) in sample(9, ways) {
        let source = format!("{imports}\nfn main() {{ print!(\"{{}}\", X::new(1).next_u64()) }}");
        let program = build(&bundled(&folder, &source), &folder, edition);
        assert_eq!(
            run(&mut Command::new(program), "").clean(),
            fixedset::Xorshift::new(1).next_u64().to_string()
        );
    }
}

#[test]
fn a_file_that_needs_nothing_more_is_printed_as_it_is() {
    let folder = scratch("as it is");
    let plain = "// fixedset::OpenMap\r\nfn main() { let fixedset = \"fixedset::Key\"; }";
    for source in [plain, &bundled(&folder, FIXED_SET)] {
        assert_eq!(bundled(&folder, source), source);
    }
}

#[test]
fn bad_input_gets_one_line_and_no_source() {
    let folder = scratch("bad programs");
    fs::write(folder.join("mine.cpp"), "int main() {}").unwrap();
    let too_large = FIXED_SET.to_string() + &" ".repeat(4 << 20);
    let flawed: [(&[u8], &str); 10] = [
        (b"", "mine.rs is empty"),
        (b"int main() {}", "mine.rs is not a Rust program"),
        (b"fn main() {} // \xe4\xe0", "mine.rs is not UTF-8"),
        (
            b"fn main() {\n\"}",
            "mine.rs:2: this string is never closed",
        ),
        (
            b"fn main() {\n\nr#\"\" }",
            "mine.rs:3: this string is never",
        ),
        (b"/* /* */ fn main() {}", "mine.rs:1: this comment is never"),
        (b"fn main() {", "mine.rs:1: this { is never closed"),
        (
            b"fn main() {}\nuse fixedset::{Key, PrefixHash};",
            "mine.rs:2: the library has no PrefixHash; did you mean PrefixHashes?",
        ),
        (b"fn main() { fixedset::cli::run() }", "has no cli; it has "),
        (too_large.as_bytes(), "mine.rs is larger than 4 MB"),
    ];
    let mut runs = Vec::from_iter(flawed.map(|(source, message)| (source, "mine.rs", 1, message)));
    let fine = FIXED_SET.as_bytes();
    runs.extend([
        (fine, "other.rs", 1, "cannot read other.rs"),
        (fine, "mine.cpp", 2, "mine.cpp is not a Rust file"),
        (fine, "mine.rs mine.rs", 2, "give bundle one file"),
        (fine, "--short mine.rs", 2, "--short is for fixedset's own"),
        (fine, "mine.rs --seed 1", 2, "--seed"),
    ]);
    for (source, arguments, code, message) in runs {
        let outcome = with_program(&folder, source, &format!("bundle {arguments}"));
        assert_says(&outcome, code, message);
        assert_eq!((&*outcome.out, outcome.err.lines().count()), ("", 1));
    }
}

#[test]
fn a_word_that_is_a_mode_stays_a_mode() {
    let folder = scratch("file like a mode");
    fs::write(folder.join("lcp"), FIXED_SET).unwrap();
    let outcome = run(command("bundle lcp").current_dir(&folder), "");
    assert!(outcome.clean().starts_with("// fixedset lcp"));
}

#[test]
fn what_a_judge_would_refuse_gets_a_warning() {
    let folder = scratch("bundle warnings");
    let padded = format!("{FIXED_SET}// {}\n", "-".repeat(40_000));
    for (source, task, warning) in [
        (
            &*format!("mod other;\n{FIXED_SET}"),
            "",
            "mine.rs is not complete",
        ),
        (FIXED_SET, "--task phone-book", "Coursera has Rust 1.37"),
        (&padded, "--task linkedmap", "takes about 64000"),
    ] {
        let outcome = with_program(&folder, source, &format!("bundle mine.rs {task}"));
        assert_says(&outcome, 0, warning);
        assert!(outcome.out.contains("mod fixedset"));
    }
}

#[cfg(unix)]
#[test]
fn test_builds_the_bundle_and_names_her_lines() {
    let folder = scratch("test with library");
    fs::write(folder.join("a.in"), "1\n5\n2\n5 6\n").unwrap();
    fs::write(folder.join("a.out"), "Yes\nNo\n").unwrap();
    let test = |source: &str| with_program(&folder, source, "test mine.rs a.in");
    let out_of_range = "fn main() {\n    fixedset::PrefixHashes::of(\"ab\").lcp(0.., 3..);\n}";
    assert_says(&test(out_of_range), 1, "panicked at mine.rs:2:");
    let misspelt = "fn main() {\n    fixedset::Xorshift::new(1);\n    size;\n}";
    assert_says(&test(misspelt), 2, "mine.rs:3:");
    assert_says(
        &test(&FIXED_SET.replace("::FixedSet", "::FixSet")),
        2,
        "mine.rs:1: the library has no FixSet",
    );
}

#[cfg(unix)]
#[test]
#[ignore = "takes several seconds"]
fn stress_and_strict_take_the_bundle_too() {
    let folder = scratch("strict with library");
    let outcome = with_program(&folder, FIXED_SET, "stress mine.rs --size 100 --strict");
    assert_says(
        &outcome,
        0,
        "submit the file that fixedset bundle mine.rs prints",
    );

    fs::write(folder.join("other.rs"), "pub fn nothing() {}").unwrap();
    let in_two_files = format!("mod other;\n{FIXED_SET}");
    assert_says(
        &with_program(&folder, in_two_files, "stress mine.rs --size 10"),
        0,
        "",
    );

    let padded = format!("{FIXED_SET}// {}\n", "-".repeat(40_000));
    let outcome = with_program(&folder, padded, "stress mine.rs --task linkedmap --strict");
    assert_says(&outcome, 2, "with the library");
}
