//! Reads the commands of a dynamic table as its solver does, and hands them to the working.

use super::page::{shown_word, Page};
use super::pictures::{formula, Drawn};
use super::tables::{Shown, Working};
use crate::catalog::{Job, Shape};
use crate::hash::choice::HashFunction;
use crate::hash::key::Key;
use crate::io::column::{Column, Integers};
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::solvers::commands::dialect::{silent, verb, Dialect, Reply::Text};
use crate::solvers::commands::hash_chains::{within_table, Identity, Prescribed, COMMANDS};
use crate::solvers::commands::reader::CommandReader;
use crate::solvers::grammar::{Action, Grammar};
use crate::solvers::run::Run;
use crate::solvers::word::{Word, Words};
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tables::dynamic::table::Table;

impl Shown for i64 {
    fn shown(&self) -> String {
        self.to_string()
    }
}

impl Shown for Word {
    fn shown(&self) -> String {
        shown_word(&self.spelling())
    }
}

impl Shown for Prescribed {
    fn shown(&self) -> String {
        shown_word(&self.word)
    }
}

pub fn explain(
    job: Job,
    console: &mut Console,
    run: &mut Run,
    page: &mut Page,
) -> Result<(), Error> {
    let dialect = match &job.task.format.shape {
        Shape::Commands(dialect) => dialect,
        _ => return hash_chains(console, run, page),
    };
    let function = job.hash.draw(&mut run.rng);
    let hash = match &function {
        HashFunction::CarterWegman(function) => formula(function, "m"),
        HashFunction::Matrix(_) => "(M·x) mod m, for a random matrix M of bits".to_string(),
    };
    page.add(&format!(
        "Each key is scrambled to a number x of 64 bits. In a table of m slots, its place is\nh(x) = {hash}"
    ));
    let (open, chains) = (OpenSlots::new(job.probe), Chains::default());
    match (job.takes_probe(), dialect.integers) {
        (true, true) => follow::<Integers, _>(open, function, dialect, console, run, page),
        (true, false) => follow::<Words, _>(open, function, dialect, console, run, page),
        (false, true) => follow::<Integers, _>(chains, function, dialect, console, run, page),
        (false, false) => follow::<Words, _>(chains, function, dialect, console, run, page),
    }
}

/// Keys and values are of one kind `K`.
fn follow<K: Column, L: Drawn>(
    layout: L,
    function: HashFunction,
    dialect: &Dialect,
    console: &mut Console,
    run: &mut Run,
    page: &mut Page,
) -> Result<(), Error>
where
    K::Value: Key + Shown,
{
    let table = Table::with_function(layout, function, &mut run.rng);
    let mut reader = CommandReader::<K, K>::new(console, dialect)?;
    let commands = dialect.commands();
    Working::show(table, run, page, |working| loop {
        let len = reader.read_batch(console, working.key_count())?;
        if len == 0 {
            return Ok(());
        }
        let mut values = reader.values.iter().map(Shown::shown);
        for (&verb, key) in reader.scan.verbs[..len].iter().zip(&mut reader.keys) {
            let syntax = &commands[usize::from(verb)];
            let value = values.by_ref().take(syntax.arguments.len() - 1).collect();
            let wording = &reader.verbs[usize::from(verb)];
            working.carry_out(syntax.action, wording, std::mem::take(key), value)?;
        }
        console.check_key_limit(working.key_count())?;
    })
}

fn hash_chains(console: &mut Console, run: &mut Run, page: &mut Page) -> Result<(), Error> {
    let slots = console.count("the number of buckets", 1, MAX_ITEMS)? as usize;
    let count = console.count("the number of commands", 0, UNLIMITED)?;
    page.add("The task sets the hash: x = (s[0] + s[1]·263 + s[2]·263² + …) mod 1000000007, and h(x) = x mod m.");
    let table = Table::with_function(Chains::fixed(slots)?, Identity, &mut run.rng);
    let mut grammar = Grammar::new(COMMANDS.to_vec());
    Working::show(table, run, page, |working| {
        for number in 1..=count {
            let index = grammar.verb(console, number, Some(count))?;
            let syntax = &COMMANDS[index];
            let wording = match syntax.action {
                Action::List => {
                    let chain = grammar.argument(console, index, 0)?;
                    working.list(within_table(console, chain, slots)?);
                    continue;
                }
                Action::Get => verb(syntax.word, Text("yes"), Text("no")),
                _ => silent(syntax.word),
            };
            let key: Prescribed = grammar.argument(console, index, 0)?;
            working.carry_out(syntax.action, &wording, key, String::new())?;
        }
        Ok(())
    })
}
