//! The command loop of Associative Array, where no key is deleted and an absent one reads as 0.

use super::dialect::Dialect;
use super::reader::command_scan::{MAX_COMMANDS, PUT};
use super::reader::line_scan::read_lines;
use super::reader::CommandReader;
use super::stats::{report, Histogram};
use super::table_choice::TableChoice;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::solvers::run::Run;
use crate::tables::integer_map::{Cells, HasCells, IntegerMap, MAX_BATCH};

/// The count in the input may be false, so the table plans for no more commands than this.
const TRUSTED_COMMANDS: u64 = 1_000_000;

// The map must take the largest batch that the reader can bring.
const _: () = assert!(MAX_COMMANDS <= MAX_BATCH);

pub fn solve<L: HasCells>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
    dialect: &Dialect,
) -> Result<(), Error> {
    let mut reader = CommandReader::new(console, dialect)?;
    let planned = reader.count.unwrap_or(0).min(TRUSTED_COMMANDS);
    let function = choice.family.draw(&mut run.rng);
    let mut map = IntegerMap::new(choice.layout, planned, function, &mut run.rng)?;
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
        let verbs = &reader.scan.verbs[..len];
        let values = &reader.values[..len];
        if run.wants_stats() {
            // The probes of a command depend on those before it, so they go one at a time.
            let mut values = values.chunks(1);
            for (&verb, &key) in verbs.iter().zip(&reader.keys) {
                let value = if usize::from(verb) == PUT {
                    values.next()
                } else {
                    None
                };
                map.stage(&[verb], &[key], value.unwrap_or(&[]))?;
                searches.add(map.probes_for(key));
                console.out.signed_lines(map.carry_out(0));
            }
            continue;
        }
        map.stage(verbs, &reader.keys, values)?;
    }
    if run.wants_stats() {
        let slots = map.cells.slot_count();
        report(run, map.cells.key_count(), slots, map.rebuilds, &searches);
        let mut chains = Histogram::default();
        for length in (0..slots).map_while(|slot| map.cells.chain_length(slot)) {
            chains.add(length);
        }
        chains.report(run, "chains_of");
    }
    Ok(())
}
