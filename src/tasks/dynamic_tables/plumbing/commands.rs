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
use crate::tasks::plumbing::grammar::{Form, Grammar};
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
    let mut table = design.table(&mut run.rng);
    let mut batch = Batch::<K, V>::new(dialect, run.stats.is_some());
    console.numeric = dialect.integers;
    let mut count = None;
    if dialect.counted {
        count = Some(console.count("the number of commands", 0, UNLIMITED)?);
    }
    let mut done = 0;
    while Some(done) != count {
        let left = count.unwrap_or(UNLIMITED) - done;
        // Near the limit on keys, the plain path takes over so that it can name the line.
        let room = MAX_ITEMS - table.entries.len() as u64;
        let mut len = batch.read_many(&mut console.window, left.min(room) as usize);
        if len == 0 {
            if count.is_none() && !console.seek_token(true)? {
                break;
            }
            batch.read_one(console, done + 1, count)?;
            len = 1;
        }
        console.window.cpu.tuned(
            #[inline(always)]
            || batch.apply(len, &mut table, &mut console.out),
        )?;
        console.check_key_limit(table.entries.len())?;
        done += len as u64;
    }
    if let Some(searches) = &batch.searches {
        report_table(run, &table, searches);
    }
    Ok(())
}

/// The commands that have been read and not yet carried out, and the two ways to read them.
struct Batch<K: Column, V: Column> {
    verbs: Vec<Verb>,
    grammar: Grammar,
    /// It also holds each command's verb.
    scan: CommandScan,
    /// One key for each command, and one value for each `put`.
    keys: [K::Value; MAX_COMMANDS],
    values: [V::Value; MAX_COMMANDS],
    /// The prefetches read past the last command, where old hashes do no harm.
    hashes: [Hash; MAX_COMMANDS + 3 * AHEAD],
    /// Only for `--stats`.
    searches: Option<Histogram>,
}

impl<K: Column, V: Column> Batch<K, V>
where
    K::Value: Key,
{
    fn new(dialect: &Dialect, with_stats: bool) -> Self {
        let mut verbs = vec![dialect.put, dialect.get];
        verbs.extend(dialect.delete);
        let mut forms = Vec::new();
        for &Verb { word, .. } in &verbs {
            let arguments = &["key"];
            forms.push(Form { word, arguments });
        }
        if dialect.has_values {
            forms[PUT].arguments = &["key", "value"];
        }
        Batch {
            verbs,
            scan: CommandScan::new(&forms),
            grammar: Grammar::new(forms),
            keys: std::array::from_fn(|_| Default::default()),
            values: std::array::from_fn(|_| Default::default()),
            hashes: [Hash::default(); MAX_COMMANDS + 3 * AHEAD],
            searches: with_stats.then(Histogram::default),
        }
    }

    /// The fast path: reads up to `limit` commands while they are ordinary, and returns how many.
    fn read_many(&mut self, window: &mut Window, limit: usize) -> usize {
        let scan = &mut self.scan;
        scan.scan(window, self.grammar.wraps);
        let mut len = scan.keys.read::<K>(window, limit, &mut self.keys);
        let values = scan.values.read::<V>(window, limit, &mut self.values);
        if values < scan.values.count {
            // The next value was not read, so stop before the key that it follows.
            len = len.min(scan.keys.before(scan.values.ends[values]) - 1);
        }
        window.advance_to(match len {
            0 => window.position,
            _ => scan.end_of(len - 1),
        });
        len
    }

    /// The plain path: reads command `number`, or says what is wrong with it.
    fn read_one(
        &mut self,
        console: &mut Console,
        number: u64,
        count: Option<u64>,
    ) -> Result<(), Error> {
        let verb = self.grammar.verb(console, number, count)?;
        self.scan.verbs[0] = verb as u8;
        self.keys[0] = self.grammar.argument(console, verb, 0)?;
        if self.grammar.forms[verb].arguments.len() == 2 {
            self.values[0] = self.grammar.argument(console, verb, 1)?;
        }
        Ok(())
    }

    /// Carries out the first `len` commands, and writes their replies.
    #[inline(always)]
    fn apply<L: Layout, F: Family>(
        &mut self,
        len: usize,
        table: &mut Table<K::Value, V::Value, L, F>,
        out: &mut Writer,
    ) -> Result<(), Error> {
        let keys = &mut self.keys[..len];
        let rebuilds = table.rebuilds;
        for (hash, key) in self.hashes.iter_mut().zip(&*keys) {
            *hash = table.hash(key);
        }
        for &hash in &self.hashes[..3 * AHEAD] {
            table.layout.prefetch(hash);
        }
        let mut values = self.values.iter_mut().map(take);
        // A ring of the entries that the next few commands probably want.
        let mut guesses = [0; 8];
        // A right guess skips the search, whose probes `--stats` must count.
        let trusts_guesses = self.searches.is_none();
        let commands = self.scan.verbs[..len].iter().zip(keys);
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
                        reply::<V>(&self.verbs[PUT], Some(value), out);
                        *value = values.next().unwrap();
                        continue;
                    } else if verb == GET {
                        reply::<V>(&self.verbs[GET], Some(value), out);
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
            let wording = &self.verbs[verb];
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
