//! Which tests a run tries, and in what order.

use crate::tools::generate::kinds::Kind;
use crate::tools::generate::Test;

const SIZES: [u64; 15] = [
    1, 2, 3, 5, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000, 10_000_000,
];
/// Every trap of a kind, such as a colliding pair, is tried in tests of this size. They come early
/// and are short, because in a long text chance finds collisions too, and those do not shrink.
const SWEEP_SIZE: u64 = 3000;
const SWEEP_AFTER: u64 = 30;

/// Tests of one kind and size, with consecutive seeds.
pub struct Batch {
    pub kind: &'static Kind,
    pub size: u64,
    pub tests: u64,
    /// Each kind counts its own seeds, so its tests are the same whichever other kinds are run.
    pub seeds_before: u64,
}

/// Without `rounds`, each kind has its own number. `test` makes a test of a kind and a size.
pub fn batches(
    kinds: &[&'static Kind],
    rounds: Option<u64>,
    largest: u64,
    test: &dyn Fn(&'static Kind, u64) -> Test,
) -> Vec<Batch> {
    let smaller = SIZES.into_iter().filter(|&size| size < largest);
    let mut plan = Vec::new();
    for size in smaller.chain([largest]) {
        for &kind in kinds {
            plan.push((kind, size, rounds.unwrap_or(kind.rounds)));
        }
    }
    let sweep_size = SWEEP_SIZE.min(largest);
    let sweep = |kind: &'static Kind| {
        let tests = (kind.tests_for_all_traps)(&test(kind, sweep_size));
        (tests > 0).then_some((kind, sweep_size, tests))
    };
    let place = plan.partition_point(|&(_, size, _)| size <= SWEEP_AFTER);
    plan.splice(place..place, kinds.iter().copied().filter_map(sweep));

    let mut batches: Vec<Batch> = Vec::new();
    for (kind, size, tests) in plan {
        let previous = batches.iter().rfind(|batch| batch.kind.name == kind.name);
        let seeds_before = previous.map_or(0, |batch| batch.seeds_before.wrapping_add(batch.tests));
        batches.push(Batch {
            kind,
            size,
            tests,
            seeds_before,
        });
    }
    batches
}
