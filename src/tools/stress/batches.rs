//! Which tests a run tries, and in what order.

use crate::tools::generate::kinds::Kind;
use crate::tools::generate::Test;
use std::collections::HashMap;

const SIZES: [u64; 15] = [
    1, 2, 3, 5, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000, 10_000_000,
];
/// Every trap of a kind, such as a colliding pair, is tried in tests of this size. They come early
/// and are short, because in a long text chance finds collisions too, and those do not shrink.
const SWEEP_SIZE: u64 = 3000;
const SWEEP_AFTER: u64 = 30;

/// Tests of one kind and size, with consecutive seeds.
pub struct Batch {
    pub first: Test,
    count: u64,
}

impl Batch {
    pub fn tests(&self) -> impl Iterator<Item = Test> + '_ {
        let Test {
            kind, size, seed, ..
        } = self.first;
        (0..self.count).map(move |round| self.first.with(kind, size, seed.wrapping_add(round)))
    }
}

/// The tests go up to the size of `largest`, and those of each kind start from its seed. Without
/// `rounds`, each kind has its own number.
pub fn batches(kinds: &[&'static Kind], rounds: Option<u64>, largest: &Test) -> Vec<Batch> {
    let smaller = SIZES.into_iter().filter(|&size| size < largest.size);
    let mut plan = Vec::new();
    for size in smaller.chain([largest.size]) {
        for &kind in kinds {
            plan.push((kind, size, rounds.unwrap_or(kind.rounds)));
        }
    }
    let sweep_size = SWEEP_SIZE.min(largest.size);
    let sweep = |kind: &'static Kind| {
        let count = (kind.tests_for_all_traps)(&largest.with(kind, sweep_size, 0));
        (count > 0).then_some((kind, sweep_size, count))
    };
    let place = plan.partition_point(|&(_, size, _)| size <= SWEEP_AFTER);
    plan.splice(place..place, kinds.iter().copied().filter_map(sweep));

    // Each kind counts its own seeds, so its tests are the same whichever other kinds are run.
    let mut next_seeds = HashMap::new();
    let mut batches = Vec::new();
    for (kind, size, count) in plan {
        let seed = next_seeds.entry(kind.name).or_insert(largest.seed);
        let first = largest.with(kind, size, *seed);
        *seed = seed.wrapping_add(count);
        batches.push(Batch { first, count });
    }
    batches
}
