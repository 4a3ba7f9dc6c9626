//! The command loop that serves every dialect of "put, get and delete" on either table.
//!
//! Commands are read and hashed in batches, and then carried out in order while the slots and
//! entries of the next few are prefetched.

use super::command_scan::{CommandScan, GET, MAX_COMMANDS, PUT};
use super::design::Design;
use super::dialect::{Dialect, Reply, Verb};
use super::stats::{report_table, Histogram};
use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::io::column::Column;
use crate::io::console::{Console, Token, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::scan::Offsets;
use crate::io::window::Window;
use crate::io::writer::Writer;
use crate::tables::layout::{Hash, Layout};
use crate::tables::table::Table;
use crate::tasks::plumbing::grammar::Grammar;
use crate::tasks::plumbing::run::Run;
use std::mem::take;

/// How many commands apart the prefetches are: a slot, then the link after it, then the entry.
const AHEAD: usize = 6;

pub fn solve<K: Column, V: Column, L: Layout, F: Family>(
    console: &mut Console,
    run: &mut Run,
    design: Design<L, F>,
    dialect: &Dialect,
) -> Result<(), Error>
where
    K::Value: Key,
{
    let verbs: Vec<Verb> = [dialect.put, dialect.get]
        .iter()
        .copied()
        .chain(dialect.delete)
        .collect();
    let names =
        |verb: usize| &["key", "value"][..1 + usize::from(verb == PUT && dialect.has_values)];
    let mut grammar = Grammar::new(
        (0..verbs.len())
            .map(|verb| (verbs[verb].word, names(verb)))
            .collect(),
    );
    let mut scan = CommandScan::new(&verbs, dialect.has_values);
    let mut batch = Batch::<K, V, F, L> {
        table: design.table(&mut run.rng),
        verbs,
        keys: std::array::from_fn(|_| Default::default()),
        values: std::array::from_fn(|_| Default::default()),
        hashes: [Hash::default(); MAX_COMMANDS + 3 * AHEAD],
        searches: run.stats.is_some().then(Histogram::default),
    };

    console.numeric = dialect.integers;
    let count = dialect
        .counted
        .then(|| console.count("the number of commands", 0, UNLIMITED))
        .transpose()?;
    let mut done = 0;
    while Some(done) != count {
        let (window, room) = (
            &console.window,
            MAX_ITEMS - batch.table.entries.len() as u64,
        );
        let (scanned, values) = scan.scan(window, grammar.wraps);
        // Near the limit on keys, the plain path takes over so that it can name the line.
        let found = (scanned as u64)
            .min(count.unwrap_or(UNLIMITED) - done)
            .min(room) as usize;
        let mut found = K::read_at(
            window,
            &scan.keys[0][..found],
            &scan.keys[1][..found],
            &mut batch.keys,
        );
        let usual = V::read_at(
            window,
            &scan.values[0][..values],
            &scan.values[1][..values],
            &mut batch.values,
        );
        if usual < values {
            // The last of these keys is the one that the unusual value belongs to.
            found = found.min(
                scan.keys[1][..scanned].partition_point(|&end| end < scan.values[1][usual]) - 1,
            );
        }
        let end = if found == 0 {
            window.position
        } else {
            scan.end_of(found - 1, values)
        };
        console.window.advance_to(end);
        if found == 0 {
            if count.is_none() && !console.seek_token(true)? {
                break;
            }
            let verb = grammar.verb(console, done + 1, count)?;
            batch.keys[0] = grammar.argument(console, verb, 0)?;
            if names(verb).len() == 2 {
                batch.values[0] = grammar.argument(console, verb, 1)?;
            }
            (scan.verbs[0], found) = (verb as u8, 1);
        }
        console.window.cpu.tuned(
            #[inline(always)]
            || batch.apply(&scan.verbs[..found], &mut console.out),
        )?;
        console.check_key_limit(batch.table.entries.len())?;
        done += found as u64;
    }
    report_table(run, &batch.table, &batch.searches.unwrap_or_default());
    Ok(())
}

struct Batch<K: Column, V: Column, F, L> {
    table: Table<K::Value, V::Value, L, F>,
    verbs: Vec<Verb>,
    /// One key for each command, and one value for each `put`.
    keys: [K::Value; MAX_COMMANDS],
    values: [V::Value; MAX_COMMANDS],
    hashes: [Hash; MAX_COMMANDS + 3 * AHEAD],
    searches: Option<Histogram>,
}

impl<K: Column, V: Column, F: Family, L: Layout> Batch<K, V, F, L>
where
    K::Value: Key,
{
    #[inline(always)]
    fn apply(&mut self, verbs: &[u8], out: &mut Writer) -> Result<(), Error> {
        let (table, keys) = (&mut self.table, &mut self.keys[..verbs.len()]);
        let (hashes, rebuilds) = (&mut self.hashes, table.rebuilds);
        for (hash, key) in hashes.iter_mut().zip(&*keys) {
            *hash = table.hash(key);
        }
        hashes
            .iter()
            .take(3 * AHEAD)
            .for_each(|&hash| table.layout.prefetch(hash));
        let (mut values, mut guesses) = (self.values.iter_mut().map(take), [0; 8]);
        let trusts_guesses = self.searches.is_none();
        for (index, ((&verb, key), coming)) in verbs
            .iter()
            .zip(keys)
            .zip(hashes.windows(3 * AHEAD + 1))
            .enumerate()
        {
            table.layout.prefetch(coming[3 * AHEAD]);
            table.layout.prefetch_second(coming[2 * AHEAD]);
            guesses[(index + AHEAD) % 8] = table.prefetch_entry(coming[AHEAD]);
            // An entry that has the key needs no search, whose length cannot be predicted.
            if let Some((_, value)) = table
                .entries
                .get_mut(guesses[index % 8])
                .filter(|entry| entry.0 == *key && trusts_guesses)
            {
                if usize::from(verb) == PUT {
                    reply::<V>(&self.verbs[PUT], Some(&*value), out);
                    *value = values.next().unwrap_or_default();
                    continue;
                } else if usize::from(verb) == GET {
                    reply::<V>(&self.verbs[GET], Some(&*value), out);
                    continue;
                }
            }
            let hash = if table.rebuilds == rebuilds {
                coming[0]
            } else {
                table.hash(key)
            };
            let (search, wording) = (table.search(hash, key), &self.verbs[usize::from(verb)]);
            if let Some(searches) = &mut self.searches {
                searches.add(search.probes);
            }
            match usize::from(verb) {
                PUT => {
                    let value = values.next().unwrap_or_default();
                    reply::<V>(
                        wording,
                        table.insert_found(search, hash, take(key), value)?.as_ref(),
                        out,
                    );
                }
                GET => reply::<V>(
                    wording,
                    search.entry.map(|entry| &table.entries[entry].1),
                    out,
                ),
                _ => reply::<V>(wording, table.remove_found(search).as_ref(), out),
            }
        }
        Ok(())
    }
}

#[inline(always)]
fn reply<V: Column>(verb: &Verb, value: Option<&V::Value>, out: &mut Writer) {
    match (
        if value.is_some() {
            verb.present
        } else {
            verb.absent
        },
        value,
    ) {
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
