//! The files of `bundle --short`. `scripts/check-bundles.sh --short` adds rustfmt, clippy and old compilers.

use crate::support::samples::{assert_passes, command_lines};
use crate::support::{
    arguments, build, fixedset, formats, judged_kinds, run, sample, scratch, variants,
};
use std::process::Command;

fn short(arguments: &str) -> String {
    fixedset(&format!("bundle --short {arguments}"), "").clean()
}

/// The code of a line, without its comment and with its strings emptied.
fn code(line: &str) -> String {
    line.split("//")
        .next()
        .unwrap()
        .split('"')
        .step_by(2)
        .collect::<Vec<_>>()
        .join("\"\"")
}

/// Syntax that Rust 1.37 lacks, which clippy does not look for.
fn too_new(line: &str) -> Option<&'static str> {
    let code = code(line);
    let statement = code.trim();
    let names_a_value = |text: &str| {
        text.split('{')
            .skip(1)
            .any(|rest| rest.starts_with(char::is_alphabetic))
    };
    let is_constant = |name: &str| {
        code.match_indices(name)
            .any(|(at, _)| !code[..at].contains("std::"))
    };
    let pattern = statement.split_once(" =>").or(statement
        .strip_prefix("if let ")
        .and_then(|rest| rest.split_once(" = ")));
    let pattern = pattern.map_or("", |(pattern, _)| pattern.split(" if ").next().unwrap());
    let array_length = |rest: &str| rest.split(']').next()?.parse::<u32>().ok();
    let let_else = statement.starts_with("let ")
        && !statement.contains(" if ")
        && statement.contains(" else {");
    [
        (
            "a name in a format string",
            line.split('"').skip(1).step_by(2).any(names_a_value),
        ),
        (
            "const generics",
            code.contains("<const ") || code.contains(", const "),
        ),
        (
            "an array iterated by value",
            code.contains(" in [") || code.contains("].into_iter()"),
        ),
        (
            "destructuring assignment",
            statement.starts_with(['(', '[', '_'])
                && statement.contains(" = ")
                && pattern.is_empty(),
        ),
        ("let-else", let_else),
        (
            "a nested or-pattern",
            pattern
                .split(['(', '['])
                .skip(1)
                .any(|inner| inner.split([')', ']']).next().unwrap().contains(" | ")),
        ),
        (
            "a rest in a slice pattern",
            pattern.contains("..]") || pattern.contains("[.."),
        ),
        (
            "matches!",
            code.contains("matches!") || code.contains("todo!"),
        ),
        (
            "an associated constant",
            ["::MAX", "::MIN", "::BITS"].into_iter().any(is_constant),
        ),
        (
            "an array longer than 32",
            code.split("; ")
                .skip(1)
                .filter_map(array_length)
                .any(|length| length > 32),
        ),
    ]
    .into_iter()
    .find_map(|(name, found)| found.then_some(name))
}

#[test]
fn the_syntax_check_knows_each_novelty() {
    for line in [
        "println!(\"{answer}\");",
        "fn f<const N: usize>() {}",
        "for x in [1, 2] {",
        "(a, b) = (b, a);",
        "_ = f();",
        "let Some(x) = y else { return };",
        "Some(1 | 2) => {}",
        "[first, ..] => {}",
        "matches!(x, None)",
        "let most = i64::MAX;",
        "let zeros = [0; 33];",
    ] {
        assert!(too_new(line).is_some(), "{line}");
    }
    assert_eq!(
        too_new("let x = if y { std::i64::MAX } else { f(\"{}\") }; // i64::MAX"),
        None
    );
}

#[test]
fn every_short_file_is_small_plain_and_old_enough() {
    for (mode, format) in formats() {
        let task = arguments(&mode, &format);
        let (bytes, lines) = if mode == "fixed-set" {
            (8000, 260)
        } else {
            (12_000, 400)
        };
        for variant in variants(&task) {
            for options in [
                "",
                "--input input.txt --output output.txt",
                "--seed 18446744073709551615",
            ] {
                let source = short(&format!("{variant} {options}"));
                let size = (source.len(), source.lines().count());
                assert!(
                    size.0 <= bytes && size.1 <= lines && source.is_ascii(),
                    "{variant}: {size:?}"
                );
                assert!(
                    source.starts_with(&format!("// fixedset {task}: ")),
                    "{variant}"
                );
                for line in source.lines() {
                    assert_eq!(too_new(line), None, "{variant}: {line}");
                    let unwanted = [
                        "unsafe", "allow", "HashMap", "HashSet", "BTree", "trait ", "mod ",
                        "crate::",
                    ];
                    assert!(
                        !unwanted.iter().any(|word| code(line).contains(word)),
                        "{variant}: {line}"
                    );
                }
            }
        }
    }
}

#[test]
fn each_option_changes_the_algorithm() {
    for (arguments, wanted, unwanted) in [
        ("", "<= 4 * distinct", "polynomial"),
        ("--seed 7", "let seed: u64 = 7;", "fresh_seed"),
        ("chained", "Separate chaining", "Slot::Deleted"),
        ("open-addressing", "Linear probing", "Separate chaining"),
        (
            "open-addressing --probe quadratic",
            "next_prime",
            "Linear probing",
        ),
        (
            "open-addressing --probe double --hash matrix",
            "columns",
            "Carter-Wegman",
        ),
    ] {
        let source = short(arguments);
        assert!(
            source.contains(wanted) && !source.contains(unwanted),
            "{arguments}"
        );
    }
}

#[test]
fn every_short_file_passes_its_samples_and_agrees_with_the_program() {
    let folder = scratch("short files");
    let lines = command_lines();
    let heading = |line: &str| short(line).lines().next().map(String::from);
    for (turn, (mode, format)) in sample(7, formats().into_iter().enumerate()) {
        let task = arguments(&mode, &format);
        let variants = variants(&task);
        let program = build(
            &short(&variants[turn % variants.len()]),
            &folder,
            ["2015", "2021"][turn % 2],
        );
        for (samples, line) in lines.iter().filter(|(_, line)| line.starts_with(&mode)) {
            if !samples.to_string_lossy().ends_with("-unusual") && heading(line) == heading(&task) {
                assert_passes(samples, &mut Command::new(&program));
            }
        }
        for (kind, _) in judged_kinds(&task) {
            let input = fixedset(
                &format!("gen {task} --kind {kind} --size 2500 --seed {turn}"),
                "",
            )
            .clean();
            assert!(
                run(&mut Command::new(&program), &input).clean() == fixedset(&task, &input).clean(),
                "{task}, {kind}"
            );
        }
        let refusal = run(&mut Command::new(&program), "\u{444}\n");
        assert!(
            refusal.code == 1 && refusal.err.contains("expected"),
            "{task}: {refusal:?}"
        );
    }
}
