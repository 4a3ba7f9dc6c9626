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

impl Batch {
    fn new(kind: &'static Kind, size: u64, tests: u64) -> Batch {
        Batch {
            kind,
            size,
            tests,
            seeds_before: 0,
        }
    }
}

/// Without `rounds`, each kind has its own number. `test` makes a test of a kind and a size.
pub fn batches(
    kinds: &[&'static Kind],
    rounds: Option<u64>,
    largest: u64,
    test: &dyn Fn(&'static Kind, u64) -> Test,
) -> Vec<Batch> {
    let smaller = SIZES.into_iter().filter(|&size| size < largest);
    let mut batches = Vec::new();
    for size in smaller.chain([largest]) {
        for &kind in kinds {
            let tests = rounds.unwrap_or(kind.rounds);
            batches.push(Batch::new(kind, size, tests));
        }
    }
    let mut place = batches.partition_point(|batch| batch.size <= SWEEP_AFTER);
    for &kind in kinds {
        let size = SWEEP_SIZE.min(largest);
        let tests = (kind.tests_for_all_traps)(&test(kind, size));
        if tests > 0 {
            batches.insert(place, Batch::new(kind, size, tests));
            place += 1;
        }
    }
    for kind in kinds {
        let mut seeds_before: u64 = 0;
        for batch in batches
            .iter_mut()
            .filter(|batch| batch.kind.name == kind.name)
        {
            batch.seeds_before = seeds_before;
            seeds_before = seeds_before.wrapping_add(batch.tests);
        }
    }
    batches
}
