//! The working of a dynamic table: each command's hash, its search, and the table afterwards.

use super::page::{bar, cells, shown, Page, MOST_STEPS};
use super::pictures::{formula, Drawn};
use crate::catalog::job::Job;
use crate::catalog::Shape;
use crate::hash::choice::HashFunction;
use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::io::column::{Column, Integers};
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::solvers::commands::batches::NoValues;
use crate::solvers::commands::dialect::{silent, verb, Dialect, Reply, Verb};
use crate::solvers::commands::hash_chains::{self, Identity, Prescribed};
use crate::solvers::commands::reader::CommandReader;
use crate::solvers::commands::stats::{report_table, Histogram};
use crate::solvers::grammar::{Action, Grammar};
use crate::solvers::run::Run;
use crate::solvers::word::{Word, Words};
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tables::dynamic::table::Table;

/// Drawing looks at every slot, and Hashing with Chains may ask for any number of them.
const MOST_DRAWN_SLOTS: usize = 100_000;

/// A key or a value, as the page shows it.
trait Shown {
    fn shown(&self) -> String;
}

impl Shown for i64 {
    fn shown(&self) -> String {
        self.to_string()
    }
}

impl Shown for NoValues {
    fn shown(&self) -> String {
        String::new()
    }
}

impl Shown for [u8] {
    fn shown(&self) -> String {
        match std::str::from_utf8(self) {
            Ok(text) => shown(text.chars()),
            Err(_) => shown(self.escape_ascii().to_string().chars()),
        }
    }
}

impl Shown for Word {
    fn shown(&self) -> String {
        self.spelling().shown()
    }
}

impl Shown for Prescribed {
    fn shown(&self) -> String {
        self.word.shown()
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
        _ => return with_prescribed_hash(console, run, page),
    };
    let explain = match (dialect.integers, dialect.has_values) {
        (true, true) => with_random_hash::<Integers, Integers>,
        (true, false) => with_random_hash::<Integers, NoValues>,
        (false, true) => with_random_hash::<Words, Words>,
        (false, false) => with_random_hash::<Words, NoValues>,
    };
    explain(job, dialect, console, run, page)
}

fn with_random_hash<K: Column, V: Column>(
    job: Job,
    dialect: &Dialect,
    console: &mut Console,
    run: &mut Run,
    page: &mut Page,
) -> Result<(), Error>
where
    K::Value: Key + Shown,
    V::Value: Shown,
{
    let function = job.hash.draw(&mut run.rng);
    let mut reader = CommandReader::<K, V>::new(console, dialect)?;
    let definition = match &function {
        HashFunction::CarterWegman(function) => formula(function, "m"),
        HashFunction::Matrix(_) => {
            "(M·x) mod m, where M is a random matrix of 64 × 64 bits".to_string()
        }
    };
    page.add(&format!(
        "Each key is scrambled to a number x of 64 bits. In a table of m slots, its place is\nh(x) = {definition}"
    ));
    if job.takes_probe() {
        let table = Table::with_function(OpenSlots::new(job.probe), function, &mut run.rng);
        Working::show(table, run, page, |working| {
            working.read(&mut reader, dialect, console)
        })
    } else {
        let table = Table::with_function(Chains::default(), function, &mut run.rng);
        Working::show(table, run, page, |working| {
            working.read(&mut reader, dialect, console)
        })
    }
}

fn with_prescribed_hash(
    console: &mut Console,
    run: &mut Run,
    page: &mut Page,
) -> Result<(), Error> {
    let slots = console.count("the number of buckets", 1, MAX_ITEMS)? as usize;
    let count = console.count("the number of commands", 0, UNLIMITED)?;
    page.add("The task sets the hash: x = (s[0] + s[1]·263 + s[2]·263² + …) mod 1000000007, and h(x) = x mod m.");
    let table = Table::with_function(Chains::fixed(slots)?, Identity, &mut run.rng);
    let mut grammar = Grammar::new(hash_chains::COMMANDS.to_vec());
    Working::show(table, run, page, |working| {
        for number in 1..=count {
            let index = grammar.verb(console, number, Some(count))?;
            let syntax = &hash_chains::COMMANDS[index];
            if syntax.action == Action::List {
                let chain = grammar.argument(console, index, 0)?;
                working.list(hash_chains::within_table(console, chain, slots)?);
                continue;
            }
            let wording = match syntax.action {
                Action::Get => verb(syntax.word, Reply::Text("yes"), Reply::Text("no")),
                _ => silent(syntax.word),
            };
            let key: Prescribed = grammar.argument(console, index, 0)?;
            working.carry_out(syntax.action, &wording, key, NoValues)?;
        }
        Ok(())
    })
}

struct Working<K, V, L, F> {
    table: Table<K, V, L, F>,
    /// The working of the first commands, and the number of all.
    steps: Vec<String>,
    count: usize,
    searches: Histogram,
    /// Summed over the searches.
    probes: usize,
    expected_probes: f64,
}

impl<K: Key + Shown, V: Shown, L: Drawn, F: Family> Working<K, V, L, F> {
    fn show(
        table: Table<K, V, L, F>,
        run: &mut Run,
        page: &mut Page,
        read: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        page.add(&format!(
            "The table starts with m = {}, and is drawn whenever its keys change.\n{}",
            table.slots(),
            table.layout.rules()
        ));
        let mut working = Working {
            table,
            steps: Vec::new(),
            count: 0,
            searches: Histogram::default(),
            probes: 0,
            expected_probes: 0.0,
        };
        let ending = read(&mut working);
        if !page.add_steps(&working.steps, working.count, "commands") {
            page.add(&working.summary());
        }
        report_table(run, &working.table, &working.searches);
        ending
    }

    fn read<A, B>(
        &mut self,
        reader: &mut CommandReader<A, B>,
        dialect: &Dialect,
        console: &mut Console,
    ) -> Result<(), Error>
    where
        A: Column<Value = K>,
        B: Column<Value = V>,
        K: Default,
        V: Default,
    {
        let commands = dialect.commands();
        loop {
            let len = reader.read_batch(console, self.table.len())?;
            if len == 0 {
                return Ok(());
            }
            let mut values = reader.values.iter_mut().map(std::mem::take);
            for (&index, key) in reader.scan.verbs[..len].iter().zip(&mut reader.keys) {
                let (action, wording) = (
                    commands[usize::from(index)].action,
                    &reader.verbs[usize::from(index)],
                );
                let value = if action == Action::Put {
                    values.next()
                } else {
                    None
                };
                self.carry_out(
                    action,
                    wording,
                    std::mem::take(key),
                    value.unwrap_or_default(),
                )?;
            }
            console.check_key_limit(self.table.len())?;
        }
    }

    fn key_of(&self, entry: usize) -> String {
        self.table.entries[entry].0.shown()
    }

    /// Adds to the working of the present command, unless too many have come before it.
    fn note(&mut self, line: impl FnOnce(&Self) -> String) {
        if self.count <= MOST_STEPS {
            self.steps.resize(self.count, String::new());
            let line = line(self);
            self.steps[self.count - 1] += &(line + "\n");
        }
    }

    fn carry_out(&mut self, action: Action, wording: &Verb, key: K, value: V) -> Result<(), Error> {
        let hash = self.table.hash(&key);
        let search = self.table.search(hash, &key);
        self.count += 1;
        self.searches.add(search.probes);
        self.probes += search.probes;
        self.expected_probes += self
            .table
            .layout
            .expected_probes(self.table.len(), search.entry.is_some());

        self.note(|this| {
            let value = if action == Action::Put {
                value.shown()
            } else {
                String::new()
            };
            let command = format!("{} {} {value}", wording.word, key.shown());
            let x = this.table.fingerprint_of(&key);
            let visits = this
                .table
                .layout
                .visits(hash, search, &|entry| this.key_of(entry));
            let reply = match (search.entry, wording.present, wording.absent) {
                (Some(entry), Reply::Value, _) => {
                    format!("\nanswer:  {}", this.table.entries[entry].1.shown())
                }
                (Some(_), Reply::Text(text), _) | (None, _, Reply::Text(text)) => {
                    format!("\nanswer:  {text}")
                }
                _ => String::new(),
            };
            format!(
                "{}:  x = {x},  h(x) = {}\nsearch:  {visits}{reply}",
                command.trim_end(),
                hash.home
            )
        });

        let (len, rebuilds) = (self.table.len(), self.table.rebuilds);
        match action {
            Action::Put => drop(self.table.insert_found(search, hash, key, value)?),
            Action::Delete => drop(self.table.remove_found(search)),
            _ => {}
        }
        if self.table.rebuilds > rebuilds {
            let reason = if action == Action::Put {
                "full"
            } else {
                "empty"
            };
            self.note(|this| {
                format!(
                    "The table is too {reason}, so it is rebuilt with m = {}.",
                    this.table.slots()
                )
            });
        }
        if self.table.len() != len && self.table.slots() <= MOST_DRAWN_SLOTS {
            self.note(|this| this.table.layout.picture(&|entry| this.key_of(entry)));
        }
        Ok(())
    }

    fn summary(&self) -> String {
        let table = &self.table;
        let mut text = format!(
            "At the end, n = {} and m = {}. The number of rebuilds was {}.\nprobes   searches\n",
            table.len(),
            table.slots(),
            table.rebuilds
        );
        let counts = self.searches.counts_by_length();
        let most = counts.iter().copied().fold(0, u64::max);
        for (probes, &count) in counts.iter().enumerate() {
            let more = if probes + 1 == counts.len() { '+' } else { ' ' };
            text += &format!("{probes:>5}{more} {count:>10}  {}\n", bar(count, most));
        }
        let searches = counts.iter().sum::<u64>().max(1) as f64;
        text + &format!(
            "A search took {:.2} probes on average. With a truly random function, the theory expects {:.2}.",
            self.probes as f64 / searches,
            self.expected_probes / searches
        )
    }
}

impl<F: Family> Working<Prescribed, NoValues, Chains, F> {
    fn list(&mut self, chain: usize) {
        self.count += 1;
        self.note(|this| {
            let words = this
                .table
                .layout
                .chain(chain)
                .map(|entry| this.key_of(entry));
            format!("check {chain}\nanswer:  {}", cells(words).join(" "))
        });
    }
}
