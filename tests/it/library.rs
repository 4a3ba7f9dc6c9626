//! What the library's documentation promises, beyond the right answers.

use fixedset::{BinaryMatrix, CarterWegman, Family, OpenMap, Probe, Xorshift};
use fixedset::{ChainedMap, FixedMap, FixedSet, Layout, Table};
use fixedset::{Mersenne31, Mersenne61, Mersenne89, Prime32, Prime64};

/// At half load, a miss takes about 2 probes with double hashing and 2.5 with linear probing.
fn each_probe_sequence_keeps_its_promise<F: Family>() {
    let expected = [
        (Probe::Linear, 2.35..2.6),
        (Probe::Quadratic, 2.05..2.25),
        (Probe::Double, 1.93..2.05),
    ];
    for (probe, range) in expected {
        let mut map = OpenMap::<u64, (), F>::with_probe(probe, &mut Xorshift::new(1));
        map.extend((0..16_300).map(|key| (key, ())));
        let probes: usize = (20_000..60_000_u64).map(|key| map.probes(&key)).sum();
        let mean = probes as f64 / 40_000.0;
        let family = std::any::type_name::<F>();
        assert!(range.contains(&mean), "{family}, {probe:?}: {mean}");
    }
}

#[test]
fn every_family_and_prime_gives_what_each_probe_sequence_promises() {
    each_probe_sequence_keeps_its_promise::<CarterWegman<Mersenne31>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Prime32>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Mersenne61>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Prime64>>();
    each_probe_sequence_keeps_its_promise::<CarterWegman<Mersenne89>>();
    each_probe_sequence_keeps_its_promise::<BinaryMatrix>();
}

fn capacity_is_exact_and_can_be_reserved<L: Layout>(mut map: Table<u64, u64, L, CarterWegman>) {
    let mut fresh_keys = 0..;
    for additional in [0, 1, 100, 5000, 3] {
        map.reserve(additional);
        let slots = map.slots();
        let room = map.capacity() - map.len();
        assert!(room >= additional);
        map.extend(fresh_keys.by_ref().take(room).map(|key| (key, key)));
        assert_eq!(map.slots(), slots);
        map.extend(fresh_keys.next().map(|key| (key, key)));
        assert!(map.slots() > slots);
    }

    for (key, value) in &mut map {
        *value += key;
    }
    let count = fresh_keys.next().unwrap();
    assert!((0..count).all(|key| map[&key] == 2 * key));
    let mut drained = Vec::from_iter(map.drain());
    drained.sort_unstable();
    assert!(drained.into_iter().eq((0..count).map(|key| (key, 2 * key))));
    assert!(map.is_empty() && map.insert(1, 1).is_none());
}

#[test]
fn the_maps_have_the_usual_methods() {
    capacity_is_exact_and_can_be_reserved(ChainedMap::new());
    for probe in [Probe::Linear, Probe::Quadratic, Probe::Double] {
        capacity_is_exact_and_can_be_reserved(OpenMap::with_probe(probe, &mut Xorshift::new(1)));
    }

    let map: FixedMap<_, _> = [((true, 1), "a"), ((false, 2), "b")].into_iter().collect();
    assert!(map.contains_key(&(false, 2)) && !map.contains_key(&(true, 2)));
    for keys in [[-8, 4], [i64::MIN, i64::MAX]] {
        let mut visited = Vec::new();
        for key in &FixedSet::from_iter(keys) {
            visited.push(key);
        }
        visited.sort_unstable();
        assert_eq!(visited, keys);
    }
}

#[test]
fn iterators_can_be_cloned_even_if_the_values_cannot() {
    struct Unique(u32);
    let mut map: OpenMap<u32, Unique> = (0..4).map(|key| (key, Unique(10 * key))).collect();
    let (iter, keys, values) = (map.iter(), map.keys(), map.values());
    assert!(iter.clone().map(|(key, _)| key).eq(keys.clone()));
    assert_eq!(values.clone().map(|value| value.0).sum::<u32>(), 60);
    assert_eq!([iter.len(), keys.len(), values.len()], [4; 3]);
    assert_eq!(map.values_mut().len(), 4);

    let mut copies: ChainedMap<u32, u32> = map.drain().map(|(key, value)| (key, value.0)).collect();
    let drained = copies.drain();
    copies.insert(1, 1);
    assert!(drained.clone().eq(drained));
}
