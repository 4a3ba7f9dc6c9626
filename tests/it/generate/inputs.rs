use crate::support::{
    arguments, fixedset, formats, is_full_sweep, judged_kinds, kinds, root, sample,
};
use crate::support::{brute_force, constraints};
use fixedset::Xorshift;
use std::collections::BTreeSet;

fn generate(arguments: &str) -> String {
    let outcome = fixedset(&format!("gen {arguments}"), "");
    assert_eq!(outcome.code, 0, "{arguments}: {}", outcome.err);
    outcome.out
}

#[test]
fn every_kind_of_every_format_is_accepted_and_agrees_with_brute_force() {
    for (mode, format) in formats() {
        let task = arguments(&mode, &format);
        for (turn, kind) in kinds(&task).into_iter().enumerate() {
            let mut sizes = Vec::from_iter([1, 2, 3, 7, 100, 2500].into_iter().enumerate());
            // In a sample, the kinds of a format take the sizes in turn.
            sizes.rotate_left(turn % 6);
            for (seed, size) in sample(6, sizes) {
                let options = format!("{task} --kind {kind} --size {size} --seed {seed}");
                let input = generate(&options);
                let expected = brute_force::solve(&mode, &format, &input);
                assert!(
                    fixedset(&format!("{task} --seed {seed}"), &input).clean() == expected,
                    "gen {options}"
                );
            }
        }
    }
}

#[test]
fn cyrillic_text_gives_the_answers_of_latin_text_in_each_encoding() {
    for task in [
        "substring-eq",
        "lcp",
        "compare",
        "find",
        "z-function",
        "find --format mismatches",
        "period --format all",
        "palindromes --format centres",
        "palindromes --format queries",
        "common-substring --format coursera",
    ] {
        let latin = generate(&format!("{task} --kind fibonacci --size 300 --seed 1"));
        let utf8 = latin.replace('a', "\u{440}").replace('b', "\u{44f}");
        let utf16: Vec<u8> = format!("\u{feff}{utf8}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect();
        let cp1251: Vec<u8> = utf8
            .chars()
            .map(|c| {
                if c.is_ascii() {
                    c as u8
                } else {
                    (c as u32 - 0x350) as u8
                }
            })
            .collect();
        let expected = fixedset(task, latin).clean();
        for input in [utf8.into_bytes(), utf16, cp1251] {
            assert_eq!(fixedset(task, input).clean(), expected, "{task}");
        }
    }
}

#[test]
fn set_tests_keep_to_the_judges_constraints_and_mix_both_answers() {
    for line in sample(5, generate("--list").lines()) {
        let kind = line.strip_suffix(" 100000").unwrap();
        let input = fixedset(&format!("gen --kind {kind} --seed 3"), "").clean();
        let rows: Vec<Vec<i64>> = input
            .lines()
            .map(|line| line.split(' ').map(|n| n.parse().unwrap()).collect())
            .collect();
        if kind != "extreme-counts" {
            assert_eq!((rows[0][0], rows[2][0]), (100_000, 1_000_000), "{kind}");
            let hits = fixedset("", &input).clean().matches("Yes").count();
            assert!((200_000..850_000).contains(&hits), "{kind}: {hits}");
        }
        assert_eq!(rows[3].len() as i64, rows[2][0], "{kind}");
        let distinct = rows[1].iter().collect::<BTreeSet<_>>().len();
        assert_eq!(distinct as i64, rows[0][0], "{kind} repeats a key");
        assert!(
            rows.concat()
                .iter()
                .all(|number| number.abs() <= 1_000_000_000),
            "{kind}"
        );
    }
}

#[test]
fn multiples_crowd_a_fifth_of_the_keys_into_one_bucket_of_a_standard_table() {
    let input = generate("chained --format library-checker --kind multiples --size 20000 --seed 1");
    let keys: BTreeSet<u64> = input
        .lines()
        .skip(1)
        .map(|line| line.split(' ').nth(1).unwrap().parse().unwrap())
        .collect();
    for buckets in [85_229, 172_933, 1_000_003] {
        assert!(
            keys.iter().filter(|&key| key % buckets == 0).count() > keys.len() / 6,
            "{buckets}"
        );
    }
}

#[test]
fn going_beyond_the_judge_is_opt_in_and_says_so() {
    assert!(!generate("--list").contains("repeated-keys"));
    assert!(fixedset("gen --kind repeated-keys --size 9", "")
        .err
        .contains("beyond the judge's constraints"));
    assert!(fixedset("gen z-function --size 500001", "")
        .err
        .contains("beyond the judge's maximum of 500000"));
}

#[test]
fn a_seed_fixes_the_test_on_every_platform() {
    assert_eq!(
        generate("open-addressing --format set --size 3 --seed 1"),
        "exists 377327576\ninsert 377327576\ninsert 377327576\n"
    );
    assert_eq!(
        generate("chained --size 2 --seed 1"),
        "get TmOgwOEMwHolyvoIoTSO\nput TmOgwOEMwHolyvoIoTSO fNdchJNhTCMceQecKbv\n"
    );
    assert_ne!(generate("--size 9 --seed 1"), generate("--size 9 --seed 2"));
    assert_ne!(generate("--size 9"), generate("--size 9"));
}

#[test]
fn theory_measures_all_eleven_claims() {
    for seed in sample(2, 0..2) {
        let report = fixedset(&format!("theory --seed {seed}"), "").clean();
        let rows: Vec<_> = report
            .lines()
            .skip(1)
            .take_while(|line| !line.is_empty())
            .collect();
        let numbers: BTreeSet<u32> = rows
            .iter()
            .map(|row| row[..2].trim().parse().unwrap())
            .collect();
        assert!(numbers.into_iter().eq(1..=11));
        assert!(
            rows.iter()
                .all(|row| row.ends_with("  ok") && row.len() == rows[0].len()),
            "{report}"
        );
    }
}

#[test]
fn every_test_keeps_to_its_judges_constraints() {
    for (mode, format) in sample(4, formats()) {
        let task = arguments(&mode, &format);
        let repeats_chained = mode == "open-addressing" && !format.starts_with("pat");
        for (turn, (kind, most)) in judged_kinds(&task)
            .into_iter()
            .enumerate()
            .filter(|_| !repeats_chained)
        {
            let small = (0..12).map(|seed| ([1, 2, 5, 70][seed / 3], seed));
            let largest = (is_full_sweep() || turn == 0).then_some((most, turn));
            for (size, seed) in sample(4, small).chain(largest) {
                let input = fixedset(
                    &format!("gen {task} --kind {kind} --size {size} --seed {seed}"),
                    "",
                )
                .clean();
                let answer = fixedset(&task, &input).clean();
                let check = std::panic::catch_unwind(|| {
                    constraints::check(&mode, &format, &input, &answer)
                });
                assert!(
                    check.is_ok(),
                    "gen {task} --kind {kind} --size {size} --seed {seed}"
                );
            }
        }
    }
}

/// Texts over two or three letters have every pattern of ties and overlaps.
#[test]
fn tiny_alphabets_agree_with_brute_force() {
    let mut rng = Xorshift::new(1);
    let mut text = |longest: u64| {
        let (letters, len) = (2 + rng.below(2), 1 + rng.below(longest));
        String::from_iter((0..len).map(|_| char::from(b'a' + rng.below(letters) as u8)))
    };
    let pairs = String::from_iter(
        (0..3000).map(|round| format!("{} {}\n", text(8 + round / 50), text(40))),
    );
    let searches = String::from_iter(
        (0..3000).map(|round| format!("{} {} {}\n", round % 7, text(30), text(9))),
    );
    let mut cases = vec![
        ("common-substring", "coursera", pairs),
        ("find", "mismatches", searches),
    ];
    for _ in 0..40 {
        cases.extend(["least", "all", "borders"].map(|format| ("period", format, text(9))));
        cases.extend(
            ["count", "longest", "centres"].map(|format| ("palindromes", format, text(14))),
        );
    }
    for (mode, format, input) in cases {
        assert!(
            fixedset(&arguments(mode, format), &input).clean()
                == brute_force::solve(mode, format, &input),
            "{format}: {input}"
        );
    }
}

#[test]
fn the_manual_has_a_line_for_every_kind() {
    let manual = std::fs::read_to_string(root().join("docs/generating.md")).unwrap();
    let all_kinds = formats()
        .into_iter()
        .flat_map(|(mode, format)| kinds(&arguments(&mode, &format)));
    for kind in BTreeSet::from_iter(all_kinds) {
        assert!(manual.contains(&format!("| `{kind}` ")), "{kind}");
    }
}
