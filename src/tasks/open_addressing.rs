//! Table commands on open addressing.

use crate::hash::family::Family;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::open_slots::OpenSlots;
use crate::tables::probe::Probe;
use crate::tasks::commands;
use crate::tasks::dialect::Dialect;
use crate::tasks::run::Run;

pub fn solve<F: Family>(
    console: &mut Console,
    run: &mut Run,
    dialect: &Dialect,
    probe: Probe,
) -> Result<(), Error> {
    commands::solve::<_, F>(console, run, dialect, OpenSlots::new(probe)).map(drop)
}
