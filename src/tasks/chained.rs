//! Table commands on separate chaining.

use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::io::column::Column;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::chains::Chains;
use crate::tasks::commands;
use crate::tasks::dialect::Dialect;
use crate::tasks::run::Run;
use crate::tasks::table_stats::report_chains;

pub fn solve<K: Column, V: Column, F: Family>(
    console: &mut Console,
    run: &mut Run,
    dialect: &Dialect,
) -> Result<(), Error>
where
    K::Value: Key,
{
    let outcome = commands::solve::<K, V, F, _>(console, run, dialect, Chains::default());
    #[cfg(not(bundle))]
    if let Ok(chains) = &outcome {
        report_chains(run, chains.lengths());
    }
    outcome.map(drop)
}
