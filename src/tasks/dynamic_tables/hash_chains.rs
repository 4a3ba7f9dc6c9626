//! Hashing with Chains: the chained table with the hash and the size that the task prescribes.

use super::plumbing::stats::{report_table, Histogram};
use crate::hash::family::Family;
use crate::hash::key::{Fingerprinter, Key};
use crate::hash::xorshift::Xorshift;
use crate::io::console::{Console, Token, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::machine::memory;
use crate::tables::chains::{ChainedMap, Chains};
use crate::tasks::plumbing::grammar::Grammar;
use crate::tasks::plumbing::run::Run;
use std::fmt::Display;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let buckets = console.count("the number of buckets", 1, MAX_ITEMS)? as usize;
    let count = console.count("the number of commands", 0, UNLIMITED)?;
    let mut table: ChainedMap<Prescribed, (), Identity> =
        ChainedMap::with_layout(Chains::fixed(buckets)?, &mut run.rng);
    let forms: [(&str, &[&str]); 4] = [
        ("add", &["word"]),
        ("del", &["word"]),
        ("find", &["word"]),
        ("check", &["chain"]),
    ];
    let mut grammar = Grammar::new(forms.to_vec());
    let mut searches = Histogram::default();
    for number in 1..=count {
        let verb = grammar.verb(console, number, Some(count))?;
        if forms[verb].0 == "check" {
            let chain: i64 = grammar.argument(console, verb, 0)?;
            if !(0..buckets as i64).contains(&chain) {
                return Err(console.error(format!(
                    "chain {chain} is outside the table (0 to {})",
                    buckets - 1
                )));
            }
            for (position, entry) in table.layout.chain(chain as usize).enumerate() {
                console.out.text(if position == 0 { b"" } else { b" " });
                console.out.text(&table.entries[entry].0.word);
            }
            console.out.text(b"\n");
            continue;
        }
        let key: Prescribed = grammar.argument(console, verb, 0)?;
        let hash = table.hash(&key);
        let search = table.search(hash, &key);
        searches.add(search.probes);
        match forms[verb].0 {
            "add" => _ = table.insert_found(search, hash, key, ())?,
            "del" => _ = table.remove_found(search),
            _ => console.out.line(if search.entry.is_some() {
                b"yes"
            } else {
                b"no"
            }),
        }
        console.check_key_limit(table.entries.len())?;
    }
    report_table(run, &table, &searches);
    Ok(())
}

/// A word with the task's hash: the sum of `word[i] * 263^i` modulo 1000000007.
#[derive(PartialEq, Eq)]
struct Prescribed {
    hash: u64,
    word: Vec<u8>,
}

impl Token for Prescribed {
    fn read(console: &mut Console, expected: &dyn Display) -> Result<Prescribed, Error> {
        let word = memory::collect(console.word(expected)?.iter().copied())?;
        let hash = word.iter().rev().fold(0, |hash, &byte| {
            (hash * 263 + u64::from(byte)) % 1_000_000_007
        });
        Ok(Prescribed { hash, word })
    }
}

impl Key for Prescribed {
    fn fingerprint(&self, _: &Fingerprinter) -> u64 {
        self.hash
    }
}

/// Leaves the prescribed hash as it is.
struct Identity;

impl Family for Identity {
    fn draw(_: &mut Xorshift) -> Identity {
        Identity
    }

    fn hash(&self, key: u64) -> u128 {
        u128::from(key)
    }
}
