//! The command loop of Associative Array, where no key is deleted and an absent one reads as 0.

use super::command_reader::CommandReader;
use super::design::Design;
use super::dialect::Dialect;
use super::line_scan::read_lines;
use super::stats::{report, Histogram};
use crate::hash::family::Family;
use crate::hash::xorshift::Xorshift;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::integer_map::chained::ChainedCells;
use crate::tables::integer_map::open::OpenCells;
use crate::tables::integer_map::{Cells, IntegerMap};
use crate::tables::layout::{Layout, MIN_SLOTS};
use crate::tasks::plumbing::run::Run;

/// The count in the input may be false, so the table plans for no more commands than this.
const TRUSTED_COMMANDS: u64 = 1_000_000;

pub fn solve<L: Layout, F: Family>(
    console: &mut Console,
    run: &mut Run,
    design: Design<L, F>,
    dialect: &Dialect,
) -> Result<(), Error> {
    if let Some(probe) = design.layout.probe() {
        let cells = OpenCells::new(probe, MIN_SLOTS)?;
        serve(console, run, cells, design.draw, dialect)?;
        return Ok(());
    }
    let cells = serve(
        console,
        run,
        ChainedCells::new(MIN_SLOTS)?,
        design.draw,
        dialect,
    )?;
    if run.stats.is_some() {
        let mut chains = Histogram::default();
        for slot in 0..cells.slot_count() {
            chains.add(cells.keys_in(slot).count());
        }
        chains.report(run, "chains_of");
    }
    Ok(())
}

/// Answers every command with cells like `sample`, and returns them as they end up.
#[inline(never)]
fn serve<C: Cells, F: Family>(
    console: &mut Console,
    run: &mut Run,
    sample: C,
    draw: fn(&mut Xorshift) -> F,
    dialect: &Dialect,
) -> Result<C, Error> {
    let mut reader = CommandReader::new(console, dialect)?;
    let planned = reader.count.unwrap_or(0).min(TRUSTED_COMMANDS);
    let mut map = IntegerMap::new(sample, planned, draw, &mut run.rng)?;
    let mut searches = Histogram::default();
    loop {
        // Reading the next lines hides the time that the slots of the staged ones take to load.
        let limit = reader.limit(map.most_keys());
        let mut len = read_lines(
            &mut reader,
            &mut console.window,
            limit,
            #[inline(always)]
            |index| map.prepare(index),
        );
        console.out.signed_lines(map.carry_out(len));
        // Nothing is staged now, so no answer is held back by waiting or by an error.
        console.check_key_limit(map.cells.key_count())?;
        if len == 0 {
            len = reader.read_batch(console, map.cells.key_count())?;
        }
        if len == 0 {
            break;
        }
        map.stage(&reader.scan.verbs[..len], &reader.keys, &reader.values)?;
        if run.stats.is_some() {
            map.staged_probes().for_each(|probes| searches.add(probes));
        }
    }
    let cells = map.cells;
    report(
        run,
        cells.key_count(),
        cells.slot_count(),
        map.rebuilds,
        &searches,
    );
    Ok(cells)
}
