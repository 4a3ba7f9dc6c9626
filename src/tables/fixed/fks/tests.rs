use super::code::NARROW_PRIME;
use super::*;
use crate::{Mersenne31, Mersenne61, Prime};

fn build(keys: &[u32], seed: u64) -> Fks<u32, Mersenne31> {
    Fks::new(keys.to_vec(), &mut Xorshift::new(seed), Cpu::detect()).unwrap()
}

/// 150 arithmetic progressions of 20 terms, on which first-level draws are very uneven.
fn progressions() -> Vec<u32> {
    let mut rng = Xorshift::new(9);
    let mut keys = Vec::new();
    for _ in 0..150 {
        let start = rng.below(1 << 30) as u32;
        let step = 1 + rng.below(1 << 20) as u32;
        keys.extend((0..20).map(|term| start + term * step));
    }
    keys
}

fn assert_perfect(table: &Fks<u32, Mersenne31>, keys: &[u32]) {
    let stats = table.stats();
    assert_eq!(stats.keys, keys.len() as u64);
    assert_eq!(table.buckets.len(), keys.len());
    assert!(stats.sum_of_squares <= 4 * stats.keys);
    assert_eq!(table.slots.len() as u64, stats.sum_of_squares);
    let full_slots = table.slots.iter().filter(|&&slot| slot != table.vacant);
    assert_eq!(full_slots.count(), keys.len());
    let mut answers = [false; BATCH];
    for chunk in keys.chunks(BATCH) {
        table.contains_each(chunk, &mut answers);
        for (&key, answer) in chunk.iter().zip(answers) {
            assert!(answer && table.contains(key), "{key}");
        }
    }
}

#[test]
fn a_first_draw_over_4n_is_redrawn_and_no_other() {
    const KEYS: u32 = 500;
    let keys: Vec<u32> = (0..KEYS).collect();
    let mut rejected = 0;
    for seed in 0..200 {
        let first = CarterWegman::<Mersenne31>::draw(&mut Xorshift::new(seed));
        let mut sizes = [0; KEYS as usize];
        for &key in &keys {
            sizes[first.slot(key.into(), KEYS) as usize] += 1;
        }
        let too_uneven = sizes.iter().map(|l| l * l).sum::<u32>() > 4 * KEYS;
        let table = build(&keys, seed);
        assert_perfect(&table, &keys);
        assert_eq!(table.first_level_draws > 1, too_uneven);
        let is_new = table.first_level.coefficients() != first.coefficients();
        assert_eq!(is_new, too_uneven);
        rejected += usize::from(too_uneven);
    }
    assert!(rejected > 0, "no seed exercised the redraw");
}

#[test]
fn a_bucket_of_sixteen_keys_works() {
    let keys = progressions();
    let table = (0..5000)
        .map(|seed| build(&keys, seed))
        .find(|table| table.stats().largest_bucket >= 16)
        .expect("some seed fills a bucket that far");
    assert_perfect(&table, &keys);
}

#[test]
fn repeats_leave_one_bucket_per_distinct_key() {
    let distinct: Vec<u32> = (0..300).map(|i| i * i * 7).collect();
    for (seed, extra) in [1, 2, 30, 300, 5000].into_iter().enumerate() {
        let keys: Vec<u32> = distinct.iter().cycle().take(300 + extra).copied().collect();
        assert_perfect(&build(&keys, seed as u64), &distinct);
    }
}

#[test]
fn headers_keep_what_does_not_fit_in_them() {
    let bucket = |start, size, function| Bucket {
        start,
        size,
        function,
    };
    let mut buckets = Buckets::from_sizes(vec![2, 0, 9000, 1]).unwrap();
    let too_large = bucket(4, 9000, 0);
    let too_far = bucket(4 + 9000 * 9000, 1, 0);
    assert_eq!(buckets.get(2), too_large);
    assert_eq!(buckets.get(3), too_far);
    for function in 0..20 {
        let redrawn = bucket(0, 2, function);
        buckets.set(0, redrawn).unwrap();
        assert_eq!(buckets.get(0), redrawn);
    }
}

fn assert_paths_agree<C: Code, F: Field>(keys: &[C], queries: &[C]) {
    for seed in 0..20 {
        let build = |cpu| Fks::<C, F>::new(keys.to_vec(), &mut Xorshift::new(seed), cpu).unwrap();
        let vector = build(Cpu::detect());
        let portable = build(Cpu::Portable);
        assert_eq!(*vector.slots, *portable.slots);
        let short_ranges = (0..16).flat_map(|start| (0..40).map(move |len| start..start + len));
        let short_chunks = short_ranges.map(|range| &queries[range]);
        for chunk in short_chunks.chain(queries.chunks(BATCH)) {
            let slots: Vec<u32> = chunk.iter().map(|&q| portable.slot_of(q) as u32).collect();
            let found: Vec<bool> = chunk.iter().map(|&q| portable.contains(q)).collect();
            for table in [&vector, &portable] {
                assert_eq!(table.slots_of(chunk, &mut [0; BATCH], keys), slots);
                let mut answers = vec![false; chunk.len()];
                table.contains_each(chunk, &mut answers);
                assert_eq!(answers, found);
            }
        }
    }
}

#[test]
fn vector_and_portable_code_agree_at_every_alignment_and_length() {
    let keys = progressions();
    let mut queries = vec![0, 1, NARROW_PRIME - 1, NARROW_PRIME];
    queries.extend(keys.iter().flat_map(|&key| [key, key + 1]));
    assert_paths_agree::<u32, Mersenne31>(&keys, &queries);
}

#[test]
fn vector_and_portable_code_agree_on_keys_of_61_bits() {
    let stretch = |key: u32| u64::from(key) * ((1 << 30) + 1);
    let mut keys: Vec<u64> = progressions().into_iter().map(stretch).collect();
    keys.push(Mersenne61::P - 1);
    let mut queries = vec![0, 1, Mersenne61::P - 1, Mersenne61::P];
    queries.extend(keys.iter().flat_map(|&key| [key, key + 1]));
    assert_paths_agree::<u64, Mersenne61>(&keys, &queries);
}
