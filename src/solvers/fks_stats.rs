//! The `--stats` of the static tables.

use super::run::Run;
use crate::tables::fixed::fks::FksStats;

pub fn report(run: &mut Run, stats: FksStats) {
    run.stat("keys", stats.keys);
    run.stat("prime", stats.prime);
    run.stat("first_level_draws", stats.first_level_draws);
    run.stat("sum_of_squares", stats.sum_of_squares);
    run.stat("largest_bucket", stats.largest_bucket);
    run.stat("used_buckets", stats.used_buckets);
    run.stat("second_level_draws", stats.second_level_draws);
    run.stat("bytes", stats.bytes);
}
