//! Table commands on separate chaining.

use crate::hash::family::Family;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::chains::Chains;
use crate::tasks::commands;
use crate::tasks::dialect::Dialect;
use crate::tasks::run::Run;
use crate::tasks::table_stats::report_chains;

pub fn solve<F: Family>(
    console: &mut Console,
    run: &mut Run,
    dialect: &Dialect,
) -> Result<(), Error> {
    let chains = commands::solve::<_, F>(console, run, dialect, Chains::default())?;
    report_chains(run, chains.lengths());
    Ok(())
}
