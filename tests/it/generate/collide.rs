use crate::support::{fixedset, sample};
use fixedset::Xorshift;

const TWO_TO_64: u128 = 1 << 64;

fn hash(word: &str, (base, modulus): (u128, u128)) -> u128 {
    word.bytes().fold(0, |hash, letter| {
        (hash * base + u128::from(letter)) % modulus
    })
}

#[test]
fn the_strings_collide_by_the_plain_definition() {
    let mut targets: Vec<Vec<(u128, u128)>> = vec![
        vec![(31, 1_000_000_007), (37, 1_000_000_007)],
        vec![(131, (1 << 32) - 1), (137, (1 << 32) - 5)],
        vec![(31, 1 << 32), (31, 1 << 31), (31, 1 << 32), (5, 1)],
        vec![(911, (1 << 61) - 1), (3, 998_244_353)],
    ];
    for modulus in [
        1,
        2,
        26,
        1_000_000_007,
        1 << 32,
        (1 << 61) - 1,
        TWO_TO_64 - 59,
        TWO_TO_64,
    ] {
        targets.extend(
            [0, 1, 2, 26, 31, modulus / 2, modulus - 1, TWO_TO_64]
                .map(|base| vec![(base, modulus)]),
        );
    }
    let mut rng = Xorshift::new(1);
    targets.extend((0..32).map(|round| {
        vec![(
            rng.next_u64().into(),
            1 + u128::from(rng.next_u64() >> (2 * round)),
        )]
    }));
    for hashes in sample(3, targets) {
        let arguments = String::from_iter(
            hashes
                .iter()
                .map(|(base, modulus)| format!(" {base}:{modulus}")),
        );
        let output = fixedset(&format!("collide{arguments}"), "").clean();
        let (one, other) = output.trim_end().split_once('\n').unwrap();
        assert!(
            one != other && one.len() == other.len() && one.len() <= 64,
            "{arguments}"
        );
        assert!(
            one.bytes()
                .chain(other.bytes())
                .all(|letter| letter.is_ascii_lowercase()),
            "{arguments}"
        );
        assert!(
            hashes
                .iter()
                .all(|&target| hash(one, target) == hash(other, target)),
            "{arguments}"
        );
    }
}

#[test]
fn a_hash_that_is_malformed_or_too_strong_gets_a_message() {
    for hash in [
        "31",
        "31:",
        ":7",
        "31:0",
        "0x1f:7",
        "31:1e9",
        "1:2:3",
        "31:18446744073709551617",
        "\u{444}:7",
    ] {
        let outcome = fixedset(&format!("collide {hash}"), "");
        assert!(
            outcome.code == 2 && outcome.err.contains("is not BASE:MODULUS"),
            "{hash}: {outcome:?}"
        );
    }
    for (arguments, code, message) in [
        ("collide", 2, "takes BASE:MODULUS"),
        (
            "collide 3:18446744073709551557 5:18446744073709551557 7:11",
            1,
            "132 bits",
        ),
        ("gen --against 3:7", 2, "no long words"),
        (
            "gen lcp --kind random --against 3:7",
            2,
            "only to --kind collisions",
        ),
        ("gen lcp --size 5 --against 3:7", 2, "no room"),
        (
            "gen chained --format technopark --against 131:2305843009213693951",
            2,
            "allows at most 15",
        ),
    ] {
        let outcome = fixedset(arguments, "");
        assert!(
            outcome.code == code && outcome.err.contains(message),
            "{arguments}: {outcome:?}"
        );
    }
}

#[test]
fn one_test_sets_each_popular_hash_a_trap_in_both_directions() {
    let input = fixedset("gen substring-eq --kind collisions --seed 1", "").clean();
    let (text, queries) = input.split_once("\n100000\n").unwrap();
    let substrings = |query: &str| {
        let ends: Vec<usize> = query.split(' ').map(|end| end.parse().unwrap()).collect();
        [&text[ends[0] - 1..ends[1]], &text[ends[2] - 1..ends[3]]]
    };
    let forwards: Vec<[String; 2]> = queries
        .lines()
        .take(400)
        .map(|query| substrings(query).map(String::from))
        .collect();
    let backwards = Vec::from_iter(
        forwards
            .iter()
            .map(|pair| [0, 1].map(|side| String::from_iter(pair[side].chars().rev()))),
    );
    let primes = (26..=311).filter(|&base| (2..base).all(|divisor| base % divisor != 0));
    for base in primes.chain([26, 27, 128, 256, 1000, 13331]) {
        for target in [
            1_000_000_007,
            1_000_000_009,
            998_244_353,
            (1 << 31) - 1,
            1 << 32,
        ]
        .map(|modulus| (base, modulus))
        {
            for pairs in [&forwards, &backwards] {
                assert!(
                    pairs.iter().any(
                        |[one, other]| one != other && hash(one, target) == hash(other, target)
                    ),
                    "{target:?}"
                );
            }
        }
    }
}
