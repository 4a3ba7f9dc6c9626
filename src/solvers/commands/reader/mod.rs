//! Reads the commands of a dialect in batches: the fast path first, the plain path for the rest.

pub mod command_scan;
pub mod line_scan;

use self::command_scan::{CommandScan, MAX_COMMANDS};
use super::dialect::{Dialect, Verb};
use crate::io::column::Column;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::window::Window;
use crate::solvers::grammar::Grammar;

/// The commands that have been read and not yet carried out, and the two ways to read them.
pub struct CommandReader<K: Column, V: Column> {
    pub verbs: Vec<Verb>,
    grammar: Grammar,
    /// It also holds each command's verb.
    pub scan: CommandScan,
    /// One key for each command, and one value for each `put`.
    pub keys: [K::Value; MAX_COMMANDS],
    pub values: [V::Value; MAX_COMMANDS],
    /// How many commands the input says that it has, and how many have been read.
    pub count: Option<u64>,
    pub done: u64,
}

impl<K: Column, V: Column> CommandReader<K, V> {
    /// Reads the number of commands, if the dialect has one.
    pub fn new(console: &mut Console, dialect: &Dialect) -> Result<Self, Error> {
        let commands = dialect.commands();
        console.numeric = dialect.integers;
        let mut count = None;
        if dialect.counted {
            count = Some(console.count("the number of commands", 0, UNLIMITED)?);
        }
        Ok(CommandReader {
            verbs: dialect.verbs(),
            scan: CommandScan::new(&commands),
            grammar: Grammar::new(commands),
            keys: std::array::from_fn(|_| Default::default()),
            values: std::array::from_fn(|_| Default::default()),
            count,
            done: 0,
        })
    }

    /// The most commands that a fast path may read for a table that has this many keys. Near the
    /// limit on keys, the plain path takes over so that it can name the line.
    pub fn limit(&self, keys: usize) -> usize {
        let left = self.count.unwrap_or(UNLIMITED) - self.done;
        left.min(MAX_ITEMS.saturating_sub(keys as u64)) as usize
    }

    /// Reads some commands for a table that has this many keys. Returns how many, or 0 at the end.
    pub fn read_batch(&mut self, console: &mut Console, keys: usize) -> Result<usize, Error> {
        if Some(self.done) == self.count {
            return Ok(0);
        }
        let mut len = self.read_many(&mut console.window, self.limit(keys));
        if len == 0 && (self.count.is_some() || console.seek_token(true)?) {
            self.read_one(console)?;
            len = 1;
        }
        self.done += len as u64;
        Ok(len)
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

    /// The plain path: reads the next command, or says what is wrong with it.
    fn read_one(&mut self, console: &mut Console) -> Result<(), Error> {
        let verb = self.grammar.verb(console, self.done + 1, self.count)?;
        self.scan.verbs[0] = verb as u8;
        self.keys[0] = self.grammar.argument(console, verb, 0)?;
        if self.grammar.commands[verb].arguments.len() == 2 {
            self.values[0] = self.grammar.argument(console, verb, 1)?;
        }
        Ok(())
    }
}
