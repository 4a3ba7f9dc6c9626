//! The `--stats` of the dynamic tables.

use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::tables::layout::Layout;
use crate::tables::table::Table;
use crate::tasks::plumbing::run::Run;

/// Counts lengths: of searches, or of chains.
#[derive(Default)]
pub struct Histogram {
    /// The last cell takes all longer ones too.
    cells: [u64; 9],
    total: u64,
}

impl Histogram {
    pub fn add(&mut self, length: usize) {
        self.cells[length.min(8)] += 1;
        self.total += length as u64;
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

    fn report(&self, run: &mut Run, name: &str) {
        let tallest = self
            .cells
            .iter()
            .fold(1, |tallest, &count| count.max(tallest));
        for (length, &count) in self
            .cells
            .iter()
            .enumerate()
            .filter(|&(_, &count)| count > 0)
        {
            let (more, bar) = (
                if length == 8 { "+" } else { "" },
                "#".repeat(1 + (39 * count / tallest) as usize),
            );
            run.stat(
                &format!("{name}_{length}{more}"),
                format!("{count:<9} {bar}"),
            );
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
    run.stat(
        "mean_probes",
        format!("{:.3}", searches.total as f64 / operations.max(1) as f64),
    );
    searches.report(run, "probes");
}

pub fn report_table<K, V, L: Layout, F>(
    run: &mut Run,
    table: &Table<K, V, L, F>,
    searches: &Histogram,
) {
    if run.stats.is_some() {
        report(
            run,
            table.entries.len(),
            table.layout.slots(),
            table.rebuilds,
            searches,
        );
        let mut chains = Histogram::default();
        table.layout.each_chain_length(|length| chains.add(length));
        chains.report(run, "chains_of");
    }
}
