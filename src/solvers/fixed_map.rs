//! Fixed Map: n pairs of words, then q keys, each answered with its value or "none".

use super::fks_stats::report;
use super::run::Run;
use super::word::{Word, Words};
use crate::io::column::Column;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::rows::Rows;
use crate::machine::memory;
use crate::tables::fixed::map::FixedMap;
use std::mem::take;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let map = FixedMap::for_batches(read_entries(console)?, &mut run.rng)?;
    let count = console.count("the number of queries", 0, UNLIMITED)?;
    Rows::single("query", count).read(console, Words, |keys, out| {
        map.get_each(keys, |value| match value {
            Some(value) => Words::write_line(value, out),
            None => out.line(b"none"),
        });
        Ok(())
    })?;
    if run.wants_stats() {
        report(run, map.stats());
    }
    Ok(())
}

fn read_entries(console: &mut Console) -> Result<Vec<(Word, Word)>, Error> {
    let rows = Rows {
        noun: "pair",
        count: console.count("the number of keys", 0, MAX_ITEMS)?,
        fields: &["the key", "the value"],
    };
    let mut entries = Vec::new();
    rows.read(console, Words, |words, _| {
        let pairs = words
            .chunks_exact_mut(2)
            .map(|pair| (take(&mut pair[0]), take(&mut pair[1])));
        Ok(memory::extend(&mut entries, pairs)?)
    })?;
    Ok(entries)
}
