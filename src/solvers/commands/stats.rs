//! The `--stats` of the dynamic tables.

use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::solvers::run::Run;
use crate::tables::dynamic::layout::Layout;
use crate::tables::dynamic::table::Table;

/// The last cell of a histogram, which takes all greater lengths too.
const LAST: usize = 8;

/// Counts lengths: of searches, or of chains.
#[derive(Default)]
pub struct Histogram {
    cells: [u64; LAST + 1],
    /// The sum of the lengths.
    total: u64,
}

impl Histogram {
    pub fn add(&mut self, length: usize) {
        self.cells[length.min(LAST)] += 1;
        self.total += length as u64;
    }

    /// For each length from 0, how often it occurred.
    pub fn counts_by_length(&self) -> &[u64] {
        &self.cells
    }

    /// The key's value, counting the probes that it takes.
    pub fn look_up<K: Key, V: Copy, L: Layout, F: Family>(
        &mut self,
        table: &Table<K, V, L, F>,
        key: &K,
    ) -> Option<V> {
        let search = table.search(table.hash(key), key);
        self.add(search.probes);
        search.entry.map(|entry| table.entries[entry].1)
    }

    /// One line for each length that occurred, with a bar of 1 to 40 marks.
    pub fn report(&self, run: &mut Run, name: &str) {
        let tallest = self.cells.iter().copied().fold(1, u64::max);
        for (length, &count) in self.cells.iter().enumerate() {
            if count > 0 {
                let more = if length == LAST { "+" } else { "" };
                let bar = "#".repeat(1 + (39 * count / tallest) as usize);
                let label = format!("{name}_{length}{more}");
                run.stat(&label, format!("{count:<9} {bar}"));
            }
        }
    }
}

/// `searches` holds the number of probes that each operation took to find its key.
pub fn report(run: &mut Run, keys: usize, slots: usize, rebuilds: u64, searches: &Histogram) {
    let operations: u64 = searches.cells.iter().sum();
    run.stat("keys", keys);
    run.stat("slots", slots);
    run.stat("load", format!("{:.3}", keys as f64 / slots as f64));
    run.stat("rebuilds", rebuilds);
    run.stat("operations", operations);
    let mean = searches.total as f64 / operations.max(1) as f64;
    run.stat("mean_probes", format!("{mean:.3}"));
    searches.report(run, "probes");
}

pub fn report_table<K, V, L: Layout, F>(
    run: &mut Run,
    table: &Table<K, V, L, F>,
    searches: &Histogram,
) {
    if run.wants_stats() {
        let keys = table.entries.len();
        report(run, keys, table.layout.slots(), table.rebuilds, searches);
        let mut chains = Histogram::default();
        table.layout.each_chain_length(|length| chains.add(length));
        chains.report(run, "chains_of");
    }
}
