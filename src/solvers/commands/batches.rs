//! The command loop that serves every dialect of "put, get and delete" on either table.
//!
//! Commands are read and hashed in batches, and then carried out in order while the slots and
//! entries of the next few are prefetched.

use super::dialect::{Dialect, Reply, Verb};
use super::reader::command_scan::{GET, MAX_COMMANDS, PUT};
use super::reader::CommandReader;
use super::stats::{report_table, Histogram};
use super::table_choice::{ChosenTable, TableChoice};
use crate::hash::key::Key;
use crate::io::column::Column;
use crate::io::console::{Console, Token};
use crate::io::error::Error;
use crate::io::scan::Offsets;
use crate::io::window::Window;
use crate::io::writer::Writer;
use crate::solvers::run::Run;
use crate::tables::dynamic::layout::{Hash, Layout};
use std::mem::take;

/// How many commands apart the prefetches are: a slot, then the link after it, then the entry.
const AHEAD: usize = 6;

pub fn solve<K: Column, V: Column, L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
    dialect: &Dialect,
) -> Result<(), Error>
where
    K::Value: Key,
{
    let mut table = choice.table(&mut run.rng);
    let mut batch = Batch::<K, V> {
        reader: CommandReader::new(console, dialect)?,
        hashes: [Hash::default(); MAX_COMMANDS + 3 * AHEAD],
        searches: run.wants_stats().then(Histogram::default),
    };
    loop {
        let len = batch.reader.read_batch(console, table.entries.len())?;
        if len == 0 {
            break;
        }
        console.window.cpu.accelerate(
            #[inline(always)]
            || batch.apply(len, &mut table, &mut console.out),
        )?;
        console.check_key_limit(table.entries.len())?;
    }
    if let Some(searches) = &batch.searches {
        report_table(run, &table, searches);
    }
    Ok(())
}

/// The commands that have been read and not yet carried out.
struct Batch<K: Column, V: Column> {
    reader: CommandReader<K, V>,
    /// The prefetches read past the last command, where old hashes do no harm.
    hashes: [Hash; MAX_COMMANDS + 3 * AHEAD],
    /// Only for `--stats`.
    searches: Option<Histogram>,
}

impl<K: Column, V: Column> Batch<K, V>
where
    K::Value: Key,
{
    /// Carries out the first `len` commands, and writes their replies.
    #[inline(always)]
    fn apply<L: Layout>(
        &mut self,
        len: usize,
        table: &mut ChosenTable<K::Value, V::Value, L>,
        out: &mut Writer,
    ) -> Result<(), Error> {
        let keys = &mut self.reader.keys[..len];
        let rebuilds = table.rebuilds;
        for (hash, key) in self.hashes.iter_mut().zip(&*keys) {
            *hash = table.hash(key);
        }
        for &hash in &self.hashes[..3 * AHEAD] {
            table.layout.prefetch(hash);
        }
        let mut values = self.reader.values.iter_mut().map(take);
        // A ring of the entries that the next few commands probably want.
        let mut guesses = [0; 8];
        // A right guess skips the search, whose probes `--stats` must count.
        let trusts_guesses = self.searches.is_none();
        let commands = self.reader.scan.verbs[..len].iter().zip(keys);
        let coming_hashes = self.hashes.windows(3 * AHEAD + 1);
        for (index, ((&verb, key), coming)) in commands.zip(coming_hashes).enumerate() {
            let verb = usize::from(verb);
            table.layout.prefetch(coming[3 * AHEAD]);
            table.layout.prefetch_second(coming[2 * AHEAD]);
            guesses[(index + AHEAD) % 8] = table.prefetch_entry(coming[AHEAD]);

            // An entry that has the key needs no search, whose length cannot be predicted.
            if let Some((guess, value)) = table.entries.get_mut(guesses[index % 8]) {
                if guess == key && trusts_guesses {
                    if verb == PUT {
                        reply::<V>(&self.reader.verbs[PUT], Some(value), out);
                        *value = values.next().unwrap();
                        continue;
                    } else if verb == GET {
                        reply::<V>(&self.reader.verbs[GET], Some(value), out);
                        continue;
                    }
                }
            }

            // A rebuild changes the number of slots, and so every hash.
            let mut hash = coming[0];
            if table.rebuilds != rebuilds {
                hash = table.hash(key);
            }
            let search = table.search(hash, key);
            let wording = &self.reader.verbs[verb];
            if let Some(searches) = &mut self.searches {
                searches.add(search.probes);
            }
            match verb {
                PUT => {
                    let value = values.next().unwrap();
                    let old = table.insert_found(search, hash, take(key), value)?;
                    reply::<V>(wording, old.as_ref(), out);
                }
                GET => {
                    let value = search.entry.map(|entry| &table.entries[entry].1);
                    reply::<V>(wording, value, out);
                }
                _ => reply::<V>(wording, table.remove_found(search).as_ref(), out),
            }
        }
        Ok(())
    }
}

/// `value` is the one that the key had before the command, if it was present.
#[inline(always)]
fn reply<V: Column>(verb: &Verb, value: Option<&V::Value>, out: &mut Writer) {
    let reply = match value {
        Some(_) => verb.present,
        None => verb.absent,
    };
    match (reply, value) {
        (Reply::Value, Some(value)) => V::write_line(value, out),
        (Reply::Text(text), _) => out.line(text.as_bytes()),
        _ => {}
    }
}

/// The values of a set: there are none to read or write.
#[derive(Default)]
pub struct NoValues;

impl Token for NoValues {
    fn read(_: &mut Console, _: &dyn std::fmt::Display) -> Result<NoValues, Error> {
        Ok(NoValues)
    }
}

impl Column for NoValues {
    type Value = NoValues;

    fn read_ahead(_: &Window, _: &mut Offsets, _: &mut [NoValues]) -> usize {
        0
    }

    fn read_at(_: &Window, _: &[u32], _: &[u32], _: &mut [NoValues]) -> usize {
        0
    }

    fn write_line(_: &NoValues, _: &mut Writer) {}
}
