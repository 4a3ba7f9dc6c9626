//! Hashing with Chains: the chained table with the hash and the size that the task prescribes.

use super::stats::{report_table, Histogram};
use crate::hash::family::Family;
use crate::hash::key::{Fingerprinter, Key};
use crate::hash::xorshift::Xorshift;
use crate::io::console::{Console, Token, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::machine::memory;
use crate::solvers::grammar::{Action, Argument, Grammar, Syntax};
use crate::solvers::run::Run;
use crate::tables::dynamic::chains::{ChainedMap, Chains};
use std::fmt::Display;

pub const COMMANDS: [Syntax; 4] = [
    Syntax::of("add", Action::Put, &[Argument::Word]),
    Syntax::of("del", Action::Delete, &[Argument::Word]),
    Syntax::of("find", Action::Get, &[Argument::Word]),
    Syntax::of("check", Action::List, &[Argument::Chain]),
];

type WordSet = ChainedMap<Prescribed, (), Identity>;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let buckets = console.count("the number of buckets", 1, MAX_ITEMS)? as usize;
    let count = console.count("the number of commands", 0, UNLIMITED)?;
    let mut table = WordSet::with_layout(Chains::fixed(buckets)?, &mut run.rng);
    let mut grammar = Grammar::new(COMMANDS.to_vec());
    let mut searches = Histogram::default();
    for number in 1..=count {
        let verb = grammar.verb(console, number, Some(count))?;
        if COMMANDS[verb].action == Action::List {
            let chain = grammar.argument(console, verb, 0)?;
            let chain = within_table(console, chain, buckets)?;
            write_chain(console, &table, chain);
            continue;
        }
        let key: Prescribed = grammar.argument(console, verb, 0)?;
        let hash = table.hash(&key);
        let search = table.search(hash, &key);
        if run.wants_stats() {
            searches.add(search.probes);
        }
        match COMMANDS[verb].action {
            Action::Put => {
                table.insert_found(search, hash, key, ())?;
            }
            Action::Delete => {
                table.remove_found(search);
            }
            _ if search.entry.is_some() => console.out.line(b"yes"),
            _ => console.out.line(b"no"),
        }
        console.check_key_limit(table.entries.len())?;
    }
    if run.wants_stats() {
        report_table(run, &table, &searches);
    }
    Ok(())
}

pub fn within_table(console: &mut Console, chain: i64, buckets: usize) -> Result<usize, Error> {
    let last = buckets as i64 - 1;
    if !(0..=last).contains(&chain) {
        let message = format!("chain {chain} is outside the table (0 to {last})");
        return Err(console.error(message));
    }
    Ok(chain as usize)
}

fn write_chain(console: &mut Console, table: &WordSet, chain: usize) {
    for (position, entry) in table.layout.chain(chain).enumerate() {
        if position > 0 {
            console.out.text(b" ");
        }
        let (key, ()) = &table.entries[entry];
        console.out.text(&key.word);
    }
    console.out.text(b"\n");
}

const BASE: u64 = 263;
const MODULUS: u64 = 1_000_000_007;

/// A word with the task's hash: the sum of `word[i] * BASE^i` modulo `MODULUS`.
#[derive(PartialEq, Eq)]
pub struct Prescribed {
    hash: u64,
    pub word: Vec<u8>,
}

impl Token for Prescribed {
    fn read(console: &mut Console, expected: &dyn Display) -> Result<Prescribed, Error> {
        let word = memory::collect(console.word(expected)?.iter().copied())?;
        let step = |hash: u64, &byte: &u8| (hash * BASE + u64::from(byte)) % MODULUS;
        let hash = word.iter().rev().fold(0, step);
        Ok(Prescribed { hash, word })
    }
}

impl Key for Prescribed {
    fn fingerprint(&self, _: &Fingerprinter) -> u64 {
        self.hash
    }
}

/// Leaves the prescribed hash as it is.
pub struct Identity;

impl Family for Identity {
    fn draw(_: &mut Xorshift) -> Identity {
        Identity
    }

    fn hash(&self, key: u64) -> u128 {
        u128::from(key)
    }
}
