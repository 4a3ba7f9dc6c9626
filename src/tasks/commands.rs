//! The command loop that serves every dialect of "put, get and delete" on either table.
//!
//! Commands go through in batches: one pass hashes the keys and prefetches their slots, one
//! prefetches their entries, and the last carries the commands out in order.

use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::io::console::{is_line_break, Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::scan::portable::load;
use crate::io::scan::{self, Offsets, CAPACITY};
use crate::io::writer::Writer;
use crate::tables::layout::Layout;
use crate::tables::table::Table;
use crate::tasks::argument::Argument;
use crate::tasks::dialect::{Dialect, Reply, Verb};
use crate::tasks::grammar::Grammar;
use crate::tasks::run::Run;
use crate::tasks::table_stats::{report, Histogram};
use crate::tasks::word::Word;

const PUT: usize = 0;
const GET: usize = 1;

/// Runs the commands on a table with this layout, and returns the layout as they left it.
pub fn solve<L: Layout, F: Family>(
    console: &mut Console,
    run: &mut Run,
    dialect: &Dialect,
    layout: L,
) -> Result<L, Error> {
    match (dialect.integers, dialect.has_values) {
        (true, true) => Interpreter::<i64, i64, L, F>::run(console, run, dialect, layout),
        (true, false) => Interpreter::<i64, (), L, F>::run(console, run, dialect, layout),
        (false, true) => Interpreter::<Word, Word, L, F>::run(console, run, dialect, layout),
        (false, false) => Interpreter::<Word, (), L, F>::run(console, run, dialect, layout),
    }
}

struct Interpreter<K, V, L, F> {
    table: Table<K, V, L, F>,
    verbs: Vec<Verb>,
    grammar: Grammar,
    searches: Option<Histogram>,
}

/// A command that the fast path has found. Its value, if any, is still text.
struct Command<K> {
    verb: usize,
    key: K,
    hash: u128,
    /// Where its last token is among the edges.
    last_edge: usize,
}

impl<K: Argument + Key, V: Argument, L: Layout, F: Family> Interpreter<K, V, L, F> {
    fn run(console: &mut Console, run: &mut Run, dialect: &Dialect, layout: L) -> Result<L, Error> {
        let verbs: Vec<Verb> =
            [dialect.put, dialect.get].iter().copied().chain(dialect.delete).collect();
        let names = |verb: usize| &["key", "value"][..1 + usize::from(verb == PUT && V::IS_TOKEN)];
        let grammar =
            Grammar::new((0..verbs.len()).map(|verb| (verbs[verb].word, names(verb))).collect());
        let table = Table::with_layout(layout, &mut run.rng);
        let searches = run.stats.is_some().then(Histogram::default);
        let mut interpreter = Self { table, verbs, grammar, searches };

        let count = dialect
            .counted
            .then(|| console.count("the number of commands", 0, UNLIMITED))
            .transpose()?;
        let (mut edges, mut batch, mut done) = ([0; CAPACITY], Vec::new(), 0);
        while Some(done) != count {
            interpreter.scan(console, &mut edges, &mut batch);
            batch.truncate((count.unwrap_or(UNLIMITED) - done).min(CAPACITY as u64) as usize);
            match interpreter.apply_batch(console, &edges, &mut batch)? {
                0 if count.is_none() && !console.seek_token(true)? => break,
                0 => {
                    done += 1;
                    interpreter.apply_next(console, done, count)?;
                }
                applied => done += applied,
            }
        }
        let table = interpreter.table;
        if let Some(searches) = &interpreter.searches {
            report(run, table.entries.len(), table.slots(), table.rebuilds, searches);
        }
        Ok(table.layout)
    }

    /// The plain path: reads one command and carries it out.
    fn apply_next(
        &mut self,
        console: &mut Console,
        number: u64,
        count: Option<u64>,
    ) -> Result<(), Error> {
        let verb = self.grammar.verb(console, number, count)?;
        let key: K = self.grammar.argument(console, verb, 0)?;
        let value = if verb == PUT && V::IS_TOKEN {
            self.grammar.argument(console, verb, 1)?
        } else {
            V::default()
        };
        self.apply(verb, self.table.hash(&key), key, value, &mut console.out)?;
        console.check_key_limit(self.table.entries.len())
    }

    /// The fast path: finds the ordinary commands at the start of the unread input.
    #[inline(never)]
    fn scan(&self, console: &Console, edges: &mut Offsets, batch: &mut Vec<Command<K>>) {
        let (window, bytes) = (&console.window, &console.window.bytes[..]);
        let edge_count = 2 * scan::words(window.cpu, bytes, window.position..window.end, edges);
        let spelling =
            |verb: &Verb| verb.word.bytes().rev().fold(0, |word, byte| word << 8 | u64::from(byte));
        let [put, get, delete] = [0, 1, 2].map(|verb| self.verbs.get(verb).map_or(0, spelling));
        let mut first = 0;
        while first + 4 <= edge_count && first + 6 <= CAPACITY {
            let edge = |index: usize| edges[first + index] as usize;
            // Setting bit 5 lowers capitals; only control characters, which never get here, would
            // also become a command's character.
            let unused_bits = 64 - 8 * (edge(1) - edge(0)).min(8);
            let word = (load(bytes, edge(0)) | 0x2020_2020_2020_2020) << unused_bits >> unused_bits;
            let verb = usize::from(word == get) + 2 * usize::from(word == delete);
            let last = 2 + 2 * usize::from(V::IS_TOKEN & (word == put));
            if (verb == PUT) & (word != put) || first + last >= edge_count {
                break;
            }
            let on_one_line = |gap: usize| {
                let blanks = edge(gap - 1)..edge(gap);
                blanks.len() == 1 && bytes[blanks.start] == b' '
                    || !bytes[blanks].iter().any(|&b| is_line_break(b))
            };
            if !(on_one_line(2) && on_one_line(last) || self.grammar.wraps) {
                break;
            }
            let key = match K::parse(bytes, edge(2)..edge(3)) {
                Some(key) => key,
                None => break,
            };
            let hash = self.table.hash(&key);
            self.table.layout.prefetch(hash);
            batch.push(Command { verb, key, hash, last_edge: first + last });
            first += last + 2;
        }
    }

    /// Carries out the batch up to any unusual value, and returns how many commands that was.
    #[inline(never)]
    fn apply_batch(
        &mut self,
        console: &mut Console,
        edges: &Offsets,
        batch: &mut Vec<Command<K>>,
    ) -> Result<u64, Error> {
        // Near the limit on keys, the plain path takes over so that it can name the line.
        batch.truncate(MAX_ITEMS as usize - self.table.entries.len());
        for command in batch.iter() {
            self.table.prefetch_entry(command.hash);
        }
        let (bytes, mut applied) = (&console.window.bytes[..], 0);
        for Command { verb, key, hash, last_edge } in batch.drain(..) {
            let last = edges[last_edge] as usize..edges[last_edge + 1] as usize;
            match if verb == PUT { V::parse(bytes, last.clone()) } else { Some(V::default()) } {
                Some(value) => self.apply(verb, hash, key, value, &mut console.out)?,
                None => break,
            }
            console.window.position = last.end;
            applied += 1;
        }
        Ok(applied)
    }

    #[inline(always)]
    fn apply(
        &mut self,
        verb: usize,
        hash: u128,
        key: K,
        value: V,
        out: &mut Writer,
    ) -> Result<(), Error> {
        if let Some(searches) = &mut self.searches {
            searches.add(self.table.search(hash, &key).probes);
        }
        let table = &mut self.table;
        match verb {
            PUT => reply(&self.verbs[PUT], table.insert_hashed(hash, key, value)?.as_ref(), out),
            GET => reply(
                &self.verbs[GET],
                table.search(hash, &key).entry.map(|e| &table.entries[e].1),
                out,
            ),
            _ => {
                reply(&self.verbs[verb], table.remove_found(table.search(hash, &key)).as_ref(), out)
            }
        }
        Ok(())
    }
}

#[inline(always)]
fn reply<V: Argument>(verb: &Verb, value: Option<&V>, out: &mut Writer) {
    match (if value.is_some() { verb.present } else { verb.absent }, value) {
        (Reply::Value, Some(value)) => value.write_line(out),
        (Reply::Text(text), _) => out.line(text.as_bytes()),
        _ => {}
    }
}
