use crate::support::fixedset;
use fixedset::{FixedMap, FixedSet, Xorshift};
use std::collections::{BTreeMap, BTreeSet};

const P: i64 = (1 << 31) - 1;
const P61: i64 = (1 << 61) - 1;

fn assert_like_std(keys: &[i64], rng: &mut Xorshift) -> FixedSet {
    let (set, model) = (FixedSet::new(keys, rng).unwrap(), BTreeSet::from_iter(keys));
    let mut queries = vec![0, -1, P, i64::MIN, i64::MAX];
    for distance in [0, 1, -1, P, -P, P61, -P61, 1 << 32, i64::MIN] {
        queries.extend(keys.iter().map(|key| key.wrapping_add(distance)));
    }
    let mut answers = vec![false; queries.len()];
    set.contains_batch(&queries, &mut answers);
    for (query, answer) in queries.iter().zip(answers) {
        assert_eq!(
            [answer, set.contains(*query)],
            [model.contains(query); 2],
            "{query} in {keys:?}"
        );
    }
    assert_eq!(
        (set.len(), set.stats().keys, set.is_empty()),
        (model.len(), model.len() as u64, keys.is_empty())
    );
    assert!(set.iter().count() == model.len() && set.iter().all(|key| model.contains(&key)));
    assert!(set.stats().sum_of_squares <= 4 * model.len() as u64);
    set
}

#[test]
fn a_fixed_set_agrees_with_a_std_set_at_every_span() {
    let mut rng = Xorshift::new(1);
    for round in 0..640 {
        let origin = [0, i64::MIN, i64::MAX - 1000, rng.next_u64() as i64][rng.below(4) as usize];
        let (len, step) = (
            rng.below(if round % 5 == 0 { 700 } else { 12 }),
            [1, 1, P][round % 3],
        );
        let keys: Vec<_> = (0..len)
            .map(|_| {
                origin.wrapping_add(step.wrapping_mul((rng.next_u64() >> (round % 64)) as i64))
            })
            .collect();
        assert_like_std(&keys, &mut rng);
    }
}

#[test]
fn the_prime_is_always_above_the_span() {
    let mut rng = Xorshift::new(2);
    let primes = [
        (P - 1, P as u128),
        (P, P61 as u128),
        (P61 - 1, P61 as u128),
        (P61, (1 << 89) - 1),
    ];
    for (span, prime) in primes {
        for least in [i64::MIN, -5, i64::MAX - span] {
            let set = assert_like_std(&[least + span, least], &mut rng);
            assert_eq!(set.stats().prime, prime);
        }
    }
    assert_like_std(&[i64::MAX, i64::MIN], &mut rng);
    assert_like_std(&[], &mut rng);
    assert_like_std(&[7; 5000], &mut rng);
}

#[test]
fn a_span_that_widens_late_keeps_the_earlier_keys() {
    let keys: String = (0..5000)
        .map(|key| format!("{} ", 3 * key - 7000))
        .collect();
    for far in [-1 << 40, 1 << 40, i64::MIN] {
        let input = format!("5002\n{keys}{far} -7000\n4\n-7000 7997 7998 {far}\n");
        let outcome = fixedset("--stats", input);
        assert_eq!(
            (outcome.stat("keys"), &*outcome.out),
            (5001.0, "Yes\nYes\nNo\nYes\n")
        );
    }
}

#[test]
fn a_fixed_map_agrees_with_a_std_map() {
    let mut rng = Xorshift::new(3);
    for len in (0..40).chain([1000]) {
        let numbers: Vec<_> = (0..len)
            .map(|value| ((rng.below(len) as i64) << 40, value))
            .collect();
        let strings: Vec<_> = numbers
            .iter()
            .map(|&(key, value)| (vec![0_u8; (key >> 40) as usize], value))
            .collect();
        let model = BTreeMap::from_iter(numbers.clone());
        let (by_number, by_string) = (
            FixedMap::new(numbers, &mut rng).unwrap(),
            FixedMap::new(strings, &mut rng).unwrap(),
        );
        assert_eq!([by_number.len(), by_string.len()], [model.len(); 2]);
        for small in 0..=len as usize {
            let key = (small as i64) << 40;
            assert_eq!(
                [by_number.get(&key), by_string.get(&vec![0; small][..])],
                [model.get(&key); 2]
            );
            assert_eq!(
                by_number.index_of(&key),
                by_number.entries().iter().position(|entry| entry.0 == key)
            );
        }
    }
}

#[test]
fn debug_shows_the_contents() {
    let rng = &mut Xorshift::new(1);
    assert_eq!(
        format!("{:?}", FixedSet::new(&[-7, -7], rng).unwrap()),
        "{-7}"
    );
    let wide = format!("{:?}", FixedSet::new(&[-1, 1 << 40], rng).unwrap());
    assert!(
        ["{-1, 1099511627776}", "{1099511627776, -1}"].contains(&&*wide),
        "{wide}"
    );
    assert_eq!(
        format!("{:?}", FixedMap::new(vec![("a", 1)], rng).unwrap()),
        "{\"a\": 1}"
    );
}
