use crate::support::brute_force;
use crate::support::fixedset;
use fixedset::{
    BinaryMatrix, CarterWegman, ChainedMap, Family, Key, Layout, OpenMap, Probe, Table, Xorshift,
};
use fixedset::{Mersenne61, PolynomialHasher};
use std::collections::BTreeMap;
use std::fmt::Debug;

const PROBES: [Probe; 3] = [Probe::Linear, Probe::Quadratic, Probe::Double];

/// Grows, drains and grows again, with replacement and reinsertion throughout.
fn follows_the_model<K, L, F>(
    mut table: Table<K, u64, L, F>,
    key: fn(u64) -> K,
    max_load: f64,
    rng: &mut Xorshift,
) where
    K: Key + Ord + Clone + Debug,
    L: Layout,
    F: Family,
{
    let mut model = BTreeMap::new();
    for inserts_in_ten in [8, 0, 5, 1, 7] {
        for value in 0..6000 {
            let key = key(rng.below(900));
            match rng.below(10) < inserts_in_ten {
                true => assert_eq!(table.insert(key.clone(), value), model.insert(key, value)),
                false => assert_eq!(table.remove(&key), model.remove(&key)),
            }
            assert_eq!(table.len(), model.len());
            assert!(table.len() as f64 <= max_load * table.slots() as f64);
            assert!(
                table.slots() <= 16 * table.len() + 32,
                "{} slots for {} keys",
                table.slots(),
                table.len()
            );
        }
        assert!((0..900)
            .map(key)
            .all(|key| table.get(&key) == model.get(&key)));
        assert_eq!(
            table.iter().collect::<BTreeMap<_, _>>(),
            model.iter().collect()
        );
    }
    table.clear();
    assert!(
        table.is_empty() && table.slots() < 32 && !model.keys().any(|key| table.contains_key(key))
    );
}

fn every_layout_follows_the_model<K: Key + Ord + Clone + Debug, F: Family>(key: fn(u64) -> K) {
    let rng = &mut Xorshift::new(1);
    follows_the_model(ChainedMap::<K, u64, F>::with_rng(rng), key, 2.0, rng);
    for probe in PROBES {
        follows_the_model(OpenMap::<K, u64, F>::with_probe(probe, rng), key, 0.5, rng);
    }
}

#[test]
fn every_table_probe_and_family_agrees_with_a_std_map() {
    let integer = |n: u64| [0, i64::MIN, i64::MAX][n as usize % 3].wrapping_sub(n as i64 / 3);
    let bytes = |n: u64| vec![(n % 30) as u8; n as usize / 30];
    every_layout_follows_the_model::<_, CarterWegman>(integer);
    every_layout_follows_the_model::<_, BinaryMatrix>(integer);
    every_layout_follows_the_model::<_, CarterWegman>(bytes);
    every_layout_follows_the_model::<_, BinaryMatrix>(bytes);
    every_layout_follows_the_model::<_, CarterWegman>(|n| (n % 30, n / 30));
}

#[test]
fn entries_count_substrings_by_their_hashes() {
    let mut rng = Xorshift::new(1);
    let text: Vec<u8> = (0..80).map(|_| rng.below(2) as u8).collect();
    let hasher = PolynomialHasher::<Mersenne61>::draw(&mut rng);
    let (mut counts, mut model) = (ChainedMap::new(), BTreeMap::new());
    for substring in (1..20).flat_map(|len| text.windows(len)) {
        let (ours, theirs) = (
            counts.entry(hasher.hash(substring)).or_insert(0),
            model.entry(substring).or_insert(0),
        );
        assert_eq!(ours, theirs);
        (*ours, *theirs) = (*ours + 1, *theirs + 1);
    }
    assert_eq!(counts.len(), model.len());
}

#[test]
fn a_table_has_the_traits_of_a_map() {
    let mut table: OpenMap<char, usize> = ('a'..='c').zip(1..).collect();
    table.iter_mut().for_each(|(_, value)| *value *= 10);
    assert_eq!(table, ('a'..='c').rev().zip([30, 20, 10]).collect());
    assert_ne!(table, ('a'..='c').zip([10, 20, 31]).collect());
    assert_eq!((table[&'b'], table.keys().max()), (20, Some(&'c')));
    assert_eq!(
        BTreeMap::from_iter(table),
        BTreeMap::from([('a', 10), ('b', 20), ('c', 30)])
    );
    assert_eq!(
        format!("{:?}", ChainedMap::<u8, u8>::from_iter([(1, 2)])),
        "{1: 2}"
    );
}

fn every_table() -> Vec<String> {
    let tables = [
        "chained",
        "open-addressing",
        "open-addressing --probe quadratic",
        "open-addressing --probe double",
    ];
    tables
        .iter()
        .flat_map(|table| ["carter-wegman", "matrix"].map(|hash| format!("{table} --hash {hash}")))
        .collect()
}

#[test]
fn keys_that_ruin_ordinary_tables_take_few_probes() {
    let progression = |step: i64| -> String {
        let puts = (0..2000).map(|i| format!("insert {}\n", i * step));
        puts.chain((0..4000).map(|i| format!("exists {}\n", i * step)))
            .collect()
    };
    let churn: String = (0..6000)
        .map(|i| format!("insert {i}\ndelete {}\nexists {}\n", i - 500, i - 250))
        .collect();
    for table in every_table() {
        let own_size =
            fixedset(&format!("{table} --format set --stats"), progression(1)).stat("slots") as i64;
        let mut inputs = [1, 1 << 32, 832_040, 1_000_000_007, own_size]
            .map(progression)
            .to_vec();
        inputs.push(churn.clone());
        for (input, seed) in inputs
            .iter()
            .flat_map(|input| (0..8).map(move |seed| (input, seed)))
        {
            let outcome = fixedset(
                &format!("{table} --format set --stats --seed {seed}"),
                input,
            );
            assert!(
                (0.1..=4.0).contains(&outcome.stat("mean_probes")),
                "{table}: {}",
                outcome.err
            );
        }
    }
}

#[test]
fn keys_prepared_against_the_mix_take_few_probes() {
    let unshift = |bits: u64, by: u32| bits ^ bits >> by ^ bits.checked_shr(2 * by).unwrap_or(0);
    let unmix = |bits: u64| {
        let bits = unshift(unshift(bits, 31).wrapping_mul(0x3196_42b2_d24d_8ec3), 27);
        unshift(bits.wrapping_mul(0x96de_1b17_3f11_9089), 30)
    };
    for seed in 0..200 {
        let mut table = OpenMap::<u64, ()>::with_probe(Probe::Linear, &mut Xorshift::new(seed));
        table.extend((0..2000).map(|i| (unmix(i), ())));
        let probes: usize = table.keys().map(|key| table.probes(key)).sum();
        assert!(probes < 2 * table.len(), "seed {seed}: {probes}");
    }
}

#[test]
fn endless_fresh_words_leave_the_table_small() {
    let input: String = (0..20_000)
        .map(|i| format!("put word{i} x\ndelete word{}\n", i - 10))
        .collect();
    for table in every_table() {
        let outcome = fixedset(&format!("{table} --stats"), &input);
        assert_eq!(outcome.stat("keys"), 10.0);
        assert!(outcome.stat("slots") < 70.0, "{table}: {}", outcome.err);
    }
}

#[test]
fn words_of_every_length_stay_apart_on_every_table() {
    let words: Vec<_> = (1..70)
        .chain([70_000])
        .flat_map(|len| ["a", "\0", "\u{420}"].map(|tail| "a".repeat(len) + tail))
        .collect();
    let puts = words
        .iter()
        .step_by(2)
        .map(|word| format!("put {word} {word}\n"));
    let input: String = puts
        .chain(words.iter().map(|word| format!("get {word}\n")))
        .collect();
    for table in every_table() {
        assert!(
            fixedset(&table, &input).clean() == brute_force::solve("chained", "map", &input),
            "{table}"
        );
    }
}

#[test]
fn pat_agrees_with_brute_force_past_a_full_table() {
    let mut rng = Xorshift::new(1);
    // From 256 slots up, the last few are found from a list.
    for size in (1..25).chain([256, 600, 1500, 2000]) {
        let count = size + 40;
        let keys: String = (0..count)
            .map(|row| format!(" {}", 1 + 100 * row + rng.below(100)))
            .collect();
        let input = format!("{size} {count}\n{keys}\n");
        assert_eq!(
            fixedset("open-addressing --format pat", &input).clean(),
            brute_force::solve("", "pat", &input)
        );
    }
}

#[test]
fn linked_map_and_multimap_follow_their_models_on_every_table() {
    let mut rng = Xorshift::new(2);
    for (format, verbs) in [
        (
            "linked-map",
            &[
                "put # #", "put # #", "get #", "delete #", "prev #", "next #",
            ][..],
        ),
        (
            "multimap",
            &[
                "put # #",
                "put # #",
                "put # #",
                "get #",
                "delete # #",
                "delete # #",
                "deleteall #",
            ],
        ),
    ] {
        let mut input = String::new();
        for step in 0..6000 {
            let mut line = verbs[rng.below(verbs.len() as u64) as usize].to_string();
            while line.contains('#') {
                line = line.replacen(
                    '#',
                    &"w".repeat(1 + rng.below([3, 90, 8][step / 2000]) as usize),
                    1,
                );
            }
            input = input + &line + "\n";
        }
        let expected = brute_force::solve("", format, &input);
        for table in every_table() {
            assert!(
                fixedset(&format!("{table} --format {format}"), &input).clean() == expected,
                "{table}, {format}"
            );
        }
    }
}

#[test]
fn wide_and_compound_keys_agree_with_a_std_map() {
    every_layout_follows_the_model::<_, CarterWegman>(|n| {
        u128::from(n % 30) << 64 | u128::from(n / 30)
    });
    every_layout_follows_the_model::<_, CarterWegman>(|n| {
        (
            n as u8 % 3,
            [n / 3 % 10; 2],
            vec!["ab"; n as usize / 30],
            -1_i128,
        )
    });
    let mut paths = ChainedMap::new();
    paths.extend((0..500).map(|n| (vec![0_i32; n], n)));
    assert_eq!(paths.get(&[0; 3][..]), Some(&3));
    assert!(paths.keys().map(|key| paths.probes(key)).sum::<usize>() < 2 * paths.len());
}

#[test]
fn capacity_spares_the_rebuilds_and_retain_visits_each_entry_once() {
    fn check<L: Layout + Default>(capacity: u64) {
        let mut table = Table::<u64, u64, L, CarterWegman>::with_capacity(capacity as usize);
        let slots = table.slots();
        table.extend((0..capacity).map(|key| (key, 0)));
        assert_eq!(table.slots(), slots);
        table.retain(|key, visits| (*visits += 1, key % 20 == 0).1);
        table.values_mut().for_each(|visits| *visits *= 10);
        assert!(BTreeMap::from_iter(table)
            .into_iter()
            .eq((0..capacity).step_by(20).map(|key| (key, 10))));
    }
    for capacity in (0..70).chain([1000]) {
        check::<fixedset::Chains>(capacity);
        check::<fixedset::OpenSlots>(capacity);
    }
}

#[test]
fn associative_array_follows_its_model_in_any_spelling_on_every_table() {
    const COMMANDS: u64 = 20_000;
    let mut rng = Xorshift::new(3);
    let mut input = format!("{COMMANDS}\n");
    for _ in 0..COMMANDS {
        let key = rng.below(12_000).pow(4) as i64;
        let value = rng.next_u64() >> 1 >> rng.below(64);
        // A few lines are for the general scanner, or for the plain path.
        input += &match rng.below(600) {
            0 => format!("0 -{key} -{value}\n"),
            1 => format!("1  {key} \n"),
            2 => format!("1 +{key}\r\n"),
            3 => format!("0 0 {value}\r\n"),
            4 => "1 0\n".to_string(),
            5..=299 => format!("1 {key}\n"),
            _ => format!("0 {key} {value}\n"),
        };
    }
    let mut model = BTreeMap::new();
    let mut expected = String::new();
    for line in input.lines().skip(1) {
        let numbers: Vec<i64> = line
            .split_whitespace()
            .map(|word| word.parse().unwrap())
            .collect();
        match numbers[..] {
            [0, key, value] => drop(model.insert(key, value)),
            _ => expected += &format!("{}\n", model.get(&numbers[1]).unwrap_or(&0)),
        }
    }
    for table in every_table() {
        let task = format!("{table} --format library-checker");
        assert!(fixedset(&task, &input).clean() == expected, "{table}");
        let counted = fixedset(&format!("{task} --stats"), &input);
        assert!(counted.out == expected, "{table}");
        assert_eq!(counted.stat("keys"), model.len() as f64);
        assert_eq!(counted.stat("operations"), COMMANDS as f64);
    }
    let cut_short = input.replacen("20000", "20001", 1) + "1 x\n";
    let refused = fixedset("chained --format library-checker", cut_short);
    assert!(refused.out == expected && refused.err.contains("line 20002:"));
}
