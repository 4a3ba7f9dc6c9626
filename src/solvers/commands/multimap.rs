//! A map from a key to a set of values. One table leads to the key's list, and another to the
//! node of a pair, so that no command scans a list that it does not print or remove.

use super::rings::Rings;
use super::stats::{report_table, Histogram};
use super::table_choice::{ChosenTable, TableChoice};
use crate::hash::key::{Fingerprinter, Key};
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::machine::memory::OutOfMemory;
use crate::solvers::grammar::{Action, Argument, Grammar, Syntax};
use crate::solvers::run::Run;
use crate::solvers::word::Word;
use crate::tables::dynamic::layout::Layout;

pub const COMMANDS: [Syntax; 4] = [
    Syntax::of("put", Action::Put, &[Argument::Key, Argument::Value]),
    Syntax::of("delete", Action::Delete, &[Argument::Key, Argument::Value]),
    Syntax::of("deleteall", Action::Delete, &[Argument::Key]),
    Syntax::of("get", Action::Get, &[Argument::Key]),
];

pub fn solve<L: Layout + Clone>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    let mut map = Multimap {
        anchors: choice.clone().table(&mut run.rng),
        nodes: choice.table(&mut run.rng),
        values: Rings::default(),
    };
    let mut grammar = Grammar::new(COMMANDS.to_vec());
    let mut searches = Histogram::default();
    let mut number = 0;
    while console.seek_token(true)? {
        number += 1;
        let verb = grammar.verb(console, number, None)?;
        let key: Word = grammar.argument(console, verb, 0)?;
        let anchor = searches.look_up(&map.anchors, &key);
        match COMMANDS[verb].word {
            "put" => map.put(key, anchor, grammar.argument(console, verb, 1)?)?,
            "delete" => {
                let value = grammar.argument(console, verb, 1)?;
                if let Some(anchor) = anchor {
                    map.delete(&key, anchor, value);
                }
            }
            "deleteall" => {
                if let Some(anchor) = anchor {
                    map.delete_all(&key, anchor);
                }
            }
            _ => match anchor {
                Some(anchor) => map.write_values(anchor, &mut console.out),
                None => console.out.line(b"0"),
            },
        }
        console.check_key_limit(map.nodes.entries.len())?;
    }
    report_table(run, &map.anchors, &searches);
    Ok(())
}

/// No list is empty: a key goes with its last value. Each method takes the key's anchor, which
/// the caller has looked up.
struct Multimap<L> {
    anchors: ChosenTable<Word, usize, L>,
    nodes: ChosenTable<Pair, usize, L>,
    values: Rings,
}

impl<L: Layout> Multimap<L> {
    fn put(&mut self, key: Word, anchor: Option<usize>, value: Word) -> Result<(), OutOfMemory> {
        let anchor = match anchor {
            Some(anchor) => anchor,
            None => {
                let anchor = self.values.add_list()?;
                self.anchors.checked_insert(key, anchor)?;
                anchor
            }
        };
        let pair = Pair { anchor, value };
        if self.nodes.get(&pair).is_none() {
            let node = self.values.add(pair.value.try_clone()?, anchor)?;
            self.nodes.checked_insert(pair, node)?;
        }
        Ok(())
    }

    fn delete(&mut self, key: &Word, anchor: usize, value: Word) {
        if let Some(node) = self.nodes.remove(&Pair { anchor, value }) {
            self.values.remove(node);
        }
        if self.values.first(anchor).is_none() {
            self.delete_all(key, anchor);
        }
    }

    fn delete_all(&mut self, key: &Word, anchor: usize) {
        while let Some(node) = self.values.first(anchor) {
            let value = self.values.remove(node);
            self.nodes.remove(&Pair { anchor, value });
        }
        self.anchors.remove(key);
        self.values.remove(anchor);
    }

    /// Writes the number of values and then the values, on one line.
    fn write_values(&self, anchor: usize, out: &mut Writer) {
        out.numbers(&[self.values.list(anchor).count() as u32], b' ');
        for node in self.values.list(anchor) {
            let is_last = self.values.links[node].next == anchor;
            let end = if is_last { b'\n' } else { b' ' };
            self.values.words[node].write(end, out);
        }
    }
}

/// A key and one of its values. The anchor of its list stands for the key.
#[derive(PartialEq, Eq)]
struct Pair {
    anchor: usize,
    value: Word,
}

impl Key for Pair {
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        let parts = [self.anchor as u64, self.value.fingerprint(fingerprinter)];
        fingerprinter.of_parts(parts.iter().copied())
    }
}
