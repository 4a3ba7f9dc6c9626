//! Every part of the library works in a bundle, and takes no more room than the manual says.

use super::bundled;
use crate::support::{build, compile, is_full_sweep, root, run, sample, scratch};
use fixedset::Xorshift;
use std::collections::HashSet;
use std::fs;
use std::path::Path;
use std::process::Command;

const EDITIONS: [&str; 4] = ["2021", "2015", "2024", "2018"];

/// The programs on a page of the manual.
fn programs_in(page: &str) -> Vec<String> {
    let text = fs::read_to_string(root().join(page)).unwrap();
    let blocks = text.split("```rust\n").skip(1);
    blocks
        .map(|block| block.split("```").next().unwrap().to_string())
        .collect()
}

/// An input and its answer by brute force.
type Example = (String, String);

fn word(rng: &mut Xorshift) -> String {
    let unit = Vec::from_iter((0..1 + rng.below(6)).map(|_| b'a' + rng.below(2) as u8));
    let mut letters = unit.repeat(1 + rng.below(40) as usize);
    let flaw = rng.below(letters.len() as u64) as usize;
    letters[flaw] = b'a' + rng.below(3) as u8;
    String::from_utf8(letters).unwrap()
}

fn least_rotation(rng: &mut Xorshift) -> Example {
    let word = word(rng);
    let rotations = (0..word.len()).map(|start| format!("{}{}", &word[start..], &word[..start]));
    let least = rotations.min().unwrap();
    (word, least)
}

fn distinct_substrings(rng: &mut Xorshift) -> Example {
    let word = word(rng);
    let len = 1 + rng.below(word.len() as u64 + 1) as usize;
    let distinct: HashSet<_> = word.as_bytes().windows(len).collect();
    (format!("{word} {len}"), distinct.len().to_string())
}

fn subarray_sums(rng: &mut Xorshift) -> Example {
    let len = 1 + rng.below(60) as usize;
    let wanted = rng.below(9) as i64 - 4;
    let numbers = Vec::from_iter((0..len).map(|_| rng.below(9) as i64 - 4));
    let subarrays = (1..=len).flat_map(|len| numbers.windows(len));
    let count = subarrays.filter(|part| part.iter().sum::<i64>() == wanted);
    let listed = Vec::from_iter(numbers.iter().map(i64::to_string)).join(" ");
    (
        format!("{len} {wanted}\n{listed}"),
        count.count().to_string(),
    )
}

#[test]
fn the_programs_of_the_manual_agree_with_brute_force() {
    let folder = scratch("worked programs");
    let programs = programs_in("docs/library.md");
    let examples = [least_rotation, distinct_substrings, subarray_sums];
    assert_eq!(programs.len(), examples.len());
    assert_eq!(programs_in("README.md"), programs[..1]);
    let mut rng = Xorshift::new(1);
    for ((source, example), edition) in programs.iter().zip(examples).zip(EDITIONS) {
        let bundle = bundled(&folder, source);
        assert!(bundle.starts_with(source), "{bundle}");
        let program = build(&bundle, &folder, edition);
        for _ in 0..40 {
            let (input, answer) = example(&mut rng);
            let output = run(&mut Command::new(&program), format!("{input}\n")).clean();
            assert_eq!(output.trim_end(), answer, "{input}");
        }
    }
}

#[test]
fn each_structure_adds_no_more_than_the_manual_says() {
    let folder = scratch("library sizes");
    let of_a_map = "new with_capacity insert get get_mut remove contains_key entry or_insert \
        or_default or_insert_with and_modify len is_empty iter keys values values_mut clear \
        reserve capacity retain drain iter_mut into_iter collect extend";
    let of_hashes =
        "of hash equal lcp compare value fingerprint concat remove_prefix remove_suffix";
    for (item, methods, most) in [
        ("PrefixHashes", of_hashes, 13_000),
        ("OpenMap", of_a_map, 26_000),
        ("ChainedMap", of_a_map, 26_000),
        ("FixedSet", "of collect contains len is_empty iter", 38_000),
        ("FixedMap", of_a_map, 43_000),
    ] {
        let source = format!("use fixedset::*; fn main() {{ mention!({item} {methods}) }}");
        let added = bundled(&folder, &source).split_off(source.len());
        // A browser sends each line end as two bytes.
        let bytes = added.len() + added.lines().count();
        assert!(bytes <= most, "{item} adds {bytes} bytes");
        assert!(added.contains(&format!("{item}<")) || added.contains(&format!("struct {item}")));
        assert!(!added.contains("#[test]") && !added.contains("///"));
        assert_eq!(added.contains("mod fks"), item.starts_with("Fixed"));
    }
}

/// Each example in the doc comments under `path`, as a program.
fn doc_examples(path: &Path) -> Vec<String> {
    if path.is_dir() {
        let mut paths = Vec::from_iter(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        paths.sort();
        return paths.iter().flat_map(|path| doc_examples(path)).collect();
    }
    let mut docs = String::new();
    for line in fs::read_to_string(path).unwrap().lines() {
        if let Some(("", text)) = line.trim().split_once("///").or(line.split_once("//!")) {
            docs += text.strip_prefix(" # ").unwrap_or(text);
            docs += "\n";
        }
    }
    let blocks = docs.split("```").skip(1).step_by(2);
    blocks
        .filter(|block| block.starts_with('\n'))
        .map(|block| {
            format!(
                "#![allow(unused)]\nfn main() {{ (|| {{{block}}})(){} }}\n",
                unwrap_if_needed(block)
            )
        })
        .collect()
}

fn unwrap_if_needed(example: &str) -> &'static str {
    if example.contains("Ok::<") {
        ".unwrap()"
    } else {
        ""
    }
}

#[test]
fn every_doc_example_runs_as_a_bundle() {
    let folder = scratch("doc examples");
    let examples = doc_examples(&root().join("src"));
    assert!(examples.len() >= 20, "{}", examples.len());
    for example in sample(12, examples) {
        let program = build(&bundled(&folder, &example), &folder, "2021");
        run(&mut Command::new(program), "").clean();
    }
}

/// The names that `lib.rs` re-exports, but for the hidden entry point of the command line.
fn public_items() -> Vec<String> {
    let lib = fs::read_to_string(root().join("src/lib.rs")).unwrap();
    let mut items = Vec::new();
    for export in lib.split("\npub use ").skip(1) {
        let names = export
            .split(';')
            .next()
            .unwrap()
            .rsplit("::")
            .next()
            .unwrap();
        let names = names.split(|c: char| !c.is_alphanumeric() && c != '_');
        items.extend(names.filter(|name| !name.is_empty()).map(String::from));
    }
    items.retain(|item| item != "run_command_line");
    items
}

#[test]
fn every_public_item_builds_as_a_bundle_in_every_edition() {
    let folder = scratch("public items");
    let items = public_items();
    assert!(items.len() >= 34, "{items:?}");
    let mut imports = vec![items.join(", ")];
    if is_full_sweep() {
        imports.extend(items);
    }
    for names in imports {
        let source =
            format!("#[allow(unused_imports)]\nuse fixedset::{{{names}}};\nfn main() {{}}");
        let main = folder.join("main.rs");
        fs::write(&main, bundled(&folder, &source)).unwrap();
        for edition in sample(4, EDITIONS) {
            let flags = ["--edition", edition, "-Dwarnings", "--emit=metadata"];
            compile(&main, &folder, &flags);
        }
    }
}

#[test]
#[ignore = "takes several seconds"]
fn the_tests_of_the_released_interface_pass_as_a_bundle() {
    let folder = scratch("released bundle");
    let source = fs::read_to_string(root().join("tests/released_api.rs")).unwrap();
    // The command line is no part of the library.
    let source = source.replace("fixedset::run_command_line", "|_| 0");
    let main = folder.join("main.rs");
    fs::write(&main, bundled(&folder, &source)).unwrap();
    let tests = compile(&main, &folder, &["--edition=2021", "--test"]);
    let report = run(&mut Command::new(tests), "").clean();
    let count = source.matches("#[test]").count();
    assert!(report.contains(&format!("ok. {count} passed")), "{report}");
}
