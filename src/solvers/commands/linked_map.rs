//! A map that remembers the order of its keys: the table leads to a node of one list.

use super::rings::Rings;
use super::stats::{report_table, Histogram};
use super::table_choice::{ChosenTable, TableChoice};
use crate::io::console::Console;
use crate::io::error::Error;
use crate::solvers::grammar::{Action, Argument, Grammar, Syntax};
use crate::solvers::run::Run;
use crate::solvers::word::Word;
use crate::tables::dynamic::layout::Layout;

pub const COMMANDS: [Syntax; 5] = [
    Syntax::of("put", Action::Put, &[Argument::Key, Argument::Value]),
    Syntax::of("get", Action::Get, &[Argument::Key]),
    Syntax::of("delete", Action::Delete, &[Argument::Key]),
    Syntax::of("prev", Action::Get, &[Argument::Key]),
    Syntax::of("next", Action::Get, &[Argument::Key]),
];

pub fn solve<L: Layout>(
    console: &mut Console,
    run: &mut Run,
    choice: TableChoice<L>,
) -> Result<(), Error> {
    let mut nodes: ChosenTable<Word, usize, L> = choice.table(&mut run.rng);
    let mut values = Rings::default();
    let anchor = values.add_list()?;
    let mut grammar = Grammar::new(COMMANDS.to_vec());
    let mut searches = Histogram::default();
    let mut number = 0;
    while console.seek_token(true)? {
        number += 1;
        let verb = grammar.verb(console, number, None)?;
        let key: Word = grammar.argument(console, verb, 0)?;
        let node = searches.look_up(&nodes, &key);
        match (COMMANDS[verb].word, node) {
            ("put", Some(node)) => values.words[node] = grammar.argument(console, verb, 1)?,
            ("put", None) => {
                let value = grammar.argument(console, verb, 1)?;
                let node = values.add(value, anchor)?;
                nodes.checked_insert(key, node)?;
            }
            ("delete", Some(node)) => {
                nodes.remove(&key);
                values.remove(node);
            }
            ("delete", None) => {}
            (_, None) => console.out.line(b"none"),
            (word, Some(node)) => {
                let asked = match word {
                    "prev" => values.links[node].previous,
                    "next" => values.links[node].next,
                    _ => node,
                };
                if asked == anchor {
                    console.out.line(b"none");
                } else {
                    values.words[asked].write(b'\n', &mut console.out);
                }
            }
        }
        console.check_key_limit(nodes.entries.len())?;
    }
    report_table(run, &nodes, &searches);
    Ok(())
}
