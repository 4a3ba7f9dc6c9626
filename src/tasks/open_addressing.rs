//! Table commands on open addressing.

use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::io::column::Column;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::open_slots::OpenSlots;
use crate::tables::probe::Probe;
use crate::tasks::commands;
use crate::tasks::dialect::Dialect;
use crate::tasks::run::Run;

pub fn solve<K: Column, V: Column, F: Family>(
    console: &mut Console,
    run: &mut Run,
    dialect: &Dialect,
    probe: Probe,
) -> Result<(), Error>
where
    K::Value: Key,
{
    commands::solve::<K, V, F, _>(console, run, dialect, OpenSlots::new(probe)).map(drop)
}
