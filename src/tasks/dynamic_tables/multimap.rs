//! A map from a key to a set of values. One table leads to the key's list, and another to the
//! node of a pair, so that no command scans a list that it does not print or remove.

use super::plumbing::design::Design;
use super::plumbing::rings::Rings;
use super::plumbing::stats::{report_table, Histogram};
use crate::hash::family::Family;
use crate::hash::key::{Fingerprinter, Key};
use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::layout::Layout;
use crate::tables::table::Table;
use crate::tasks::plumbing::grammar::Grammar;
use crate::tasks::plumbing::run::Run;
use crate::tasks::plumbing::word::Word;

const FORMS: [(&str, &[&str]); 4] = [
    ("put", &["key", "value"]),
    ("delete", &["key", "value"]),
    ("deleteall", &["key"]),
    ("get", &["key"]),
];

/// The anchor of a key's list, and a value.
#[derive(PartialEq, Eq)]
struct Pair(usize, Word);

impl Key for Pair {
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        fingerprinter.of_parts(
            [self.0 as u64, self.1.fingerprint(fingerprinter)]
                .iter()
                .copied(),
        )
    }
}

pub fn solve<L: Layout + Clone, F: Family>(
    console: &mut Console,
    run: &mut Run,
    design: Design<L, F>,
) -> Result<(), Error> {
    let mut anchors: Table<Word, usize, L, F> = Design {
        layout: design.layout.clone(),
        draw: design.draw,
    }
    .table(&mut run.rng);
    let mut nodes: Table<Pair, usize, L, F> = design.table(&mut run.rng);
    let (mut values, mut grammar, mut searches) = (
        Rings::default(),
        Grammar::new(FORMS.to_vec()),
        Histogram::default(),
    );
    let mut number = 0;
    while console.seek_token(true)? {
        number += 1;
        let verb = grammar.verb(console, number, None)?;
        let key: Word = grammar.argument(console, verb, 0)?;
        let value = if FORMS[verb].1.len() == 2 {
            grammar.argument(console, verb, 1)?
        } else {
            Word::default()
        };
        match (FORMS[verb].0, searches.look_up(&anchors, &key)) {
            ("put", found) => {
                let anchor = found.map_or_else(|| values.add(Word::default(), None), Ok)?;
                anchors.checked_insert(key, anchor)?;
                let pair = Pair(anchor, value);
                if nodes.get(&pair).is_none() {
                    let node = values.add(pair.1.try_clone()?, Some(anchor))?;
                    nodes.checked_insert(pair, node)?;
                }
            }
            ("get", None) => console.out.line(b"0"),
            ("get", Some(anchor)) => {
                console.out.numbers(&[values.list(anchor).count()], b' ');
                for node in values.list(anchor) {
                    values.words[node].write(
                        if values.links[node].next == anchor {
                            b'\n'
                        } else {
                            b' '
                        },
                        &mut console.out,
                    );
                }
            }
            (_, None) => {}
            (word, Some(anchor)) => {
                if word == "delete" {
                    nodes
                        .remove(&Pair(anchor, value))
                        .map(|node| values.remove(node));
                }
                while word == "deleteall" && values.links[anchor].next != anchor {
                    nodes.remove(&Pair(anchor, values.remove(values.links[anchor].next)));
                }
                if values.links[anchor].next == anchor {
                    anchors.remove(&key).map(|anchor| values.remove(anchor));
                }
            }
        }
        console.check_key_limit(nodes.entries.len())?;
    }
    report_table(run, &anchors, &searches);
    Ok(())
}
