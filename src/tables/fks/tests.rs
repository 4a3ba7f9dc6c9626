use super::code::NARROW_PRIME;
use super::*;

fn build(keys: &[u32], seed: u64) -> Fks<u32> {
    Fks::new(keys.to_vec(), &mut Xorshift::new(seed), Cpu::detect()).unwrap()
}

/// 150 arithmetic progressions of 20 terms, on which first-level draws are very uneven.
fn progressions() -> Vec<u32> {
    let mut rng = Xorshift::new(9);
    let mut keys = Vec::new();
    for _ in 0..150 {
        let (start, step) = (rng.below(1 << 30) as u32, 1 + rng.below(1 << 20) as u32);
        keys.extend((0..20).map(|term| start + term * step));
    }
    keys
}

fn assert_perfect(table: &Fks<u32>, keys: &[u32]) {
    let stats = table.stats();
    assert_eq!(
        (stats.keys, table.buckets.len()),
        (keys.len() as u64, keys.len())
    );
    assert!(stats.sum_of_squares <= 4 * stats.keys);
    assert_eq!(table.slots.len() as u64, stats.sum_of_squares);
    assert_eq!(
        table
            .slots
            .iter()
            .filter(|&&slot| slot != table.vacant)
            .count(),
        keys.len()
    );
    let mut answers = [false; BATCH];
    for chunk in keys.chunks(BATCH) {
        table.contains_each(chunk, &mut answers);
        assert!(chunk
            .iter()
            .zip(answers)
            .all(|(&key, answer)| answer && table.contains(key)));
    }
}

#[test]
fn a_first_draw_over_4n_is_redrawn_and_no_other() {
    let keys: Vec<u32> = (0..500).collect();
    let mut rejected = 0;
    for seed in 0..200 {
        let first = CarterWegman::<<u32 as Code>::Field>::draw(&mut Xorshift::new(seed));
        let mut sizes = [0; 500];
        keys.iter()
            .for_each(|&key| sizes[first.slot(key.into(), 500) as usize] += 1);
        let too_uneven = sizes.iter().map(|l| l * l).sum::<usize>() > 4 * 500;
        let table = build(&keys, seed);
        assert_perfect(&table, &keys);
        assert_eq!(table.first_level_draws > 1, too_uneven);
        assert_eq!(
            table.first_level.coefficients() != first.coefficients(),
            too_uneven
        );
        rejected += usize::from(too_uneven);
    }
    assert!(rejected > 0, "no seed exercised the redraw");
}

#[test]
fn a_bucket_of_sixteen_keys_works() {
    let keys = progressions();
    let mut tables = (0..5000).map(|seed| build(&keys, seed));
    assert_perfect(
        &tables
            .find(|table| table.stats().largest_bucket >= 16)
            .unwrap(),
        &keys,
    );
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
    let mut buckets = Buckets::from_sizes(vec![2, 0, 9000, 1]).unwrap();
    assert_eq!(
        buckets.get(2),
        Bucket {
            start: 4,
            size: 9000,
            function: 0
        }
    );
    assert_eq!(
        buckets.get(3),
        Bucket {
            start: 81_000_004,
            size: 1,
            function: 0
        }
    );
    for function in 0..20 {
        let bucket = Bucket {
            start: 0,
            size: 2,
            function,
        };
        buckets.set(0, bucket).unwrap();
        assert_eq!(buckets.get(0), bucket);
    }
}

#[test]
fn vector_and_portable_code_agree_at_every_alignment_and_length() {
    let keys = progressions();
    let mut queries = vec![0, 1, NARROW_PRIME - 1, NARROW_PRIME];
    queries.extend(keys.iter().flat_map(|&key| [key, key + 1]));
    for seed in 0..20 {
        let vector = build(&keys, seed);
        let portable = Fks::new(keys.clone(), &mut Xorshift::new(seed), Cpu::Portable).unwrap();
        assert_eq!(vector.slots, portable.slots);
        let short = (0..16).flat_map(|start| (0..40).map(move |len| start..start + len));
        for chunk in short
            .map(|range| &queries[range])
            .chain(queries.chunks(BATCH))
        {
            let one_by_one: Vec<u32> = chunk.iter().map(|&q| portable.slot_of(q) as u32).collect();
            assert_eq!(vector.slots_of(chunk, &mut [0; BATCH], &keys), one_by_one);
            assert_eq!(portable.slots_of(chunk, &mut [0; BATCH], &keys), one_by_one);
        }
    }
}
