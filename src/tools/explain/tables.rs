//! The working of a dynamic table: each command's hash, its search, and the table afterwards.

use super::page::{cells, chart_row, Page, MOST_STEPS};
use super::pictures::Drawn;
use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::io::error::Error;
use crate::solvers::commands::dialect::{Reply, Verb};
use crate::solvers::commands::stats::{report_table, Histogram};
use crate::solvers::grammar::Action;
use crate::solvers::run::Run;
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::table::Table;

/// Drawing looks at every slot, and Hashing with Chains may ask for any number of them.
const MOST_DRAWN_SLOTS: usize = 100_000;
const SPARSE: &str = "Few keys are left";

/// A key or a value that the page can show.
pub trait Shown {
    fn shown(&self) -> String;
}

pub struct Working<K, L, F> {
    /// The values are as the page shows them, and empty in a set.
    table: Table<K, String, L, F>,
    /// The working of the first commands.
    steps: Vec<String>,
    command_count: usize,
    searches: Histogram,
    /// The probes of all the searches, and how many the theory expects.
    probes: usize,
    expected_probes: f64,
}

impl<K: Key + Shown, L: Drawn, F: Family> Working<K, L, F> {
    /// `read` carries out the commands of the input.
    pub fn show(
        table: Table<K, String, L, F>,
        run: &mut Run,
        page: &mut Page,
        read: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (slots, rules) = (table.slots(), table.layout.rules());
        page.add(&format!(
            "The table starts with m = {slots}, and is drawn after each insertion or deletion.\n{rules}"
        ));
        let mut working = Working {
            table,
            steps: Vec::new(),
            command_count: 0,
            searches: Histogram::default(),
            probes: 0,
            expected_probes: 0.0,
        };
        let ending = read(&mut working);
        if !page.add_steps(&working.steps, working.command_count, "commands") {
            page.add(&working.summary());
        }
        report_table(run, &working.table, &working.searches);
        ending
    }

    pub fn key_count(&self) -> usize {
        self.table.len()
    }

    pub fn carry_out(
        &mut self,
        action: Action,
        verb: &Verb,
        key: K,
        value: String,
    ) -> Result<(), Error> {
        self.command_count += 1;
        let is_shown = self.command_count <= MOST_STEPS;
        let before = is_shown.then(|| self.search_for(verb, &key, &value));

        let table = &mut self.table;
        let (len, rebuilds) = (table.len(), table.rebuilds);
        let hash = table.hash(&key);
        let search = table.search(hash, &key);
        self.searches.add(search.probes);
        self.probes += search.probes;
        self.expected_probes += table.layout.expected_probes(len, search.entry.is_some());
        match action {
            Action::Put => drop(table.insert_found(search, hash, key, value)?),
            Action::Delete => drop(table.remove_found(search)),
            _ => {}
        }

        if let Some(mut step) = before {
            if action == Action::Put || self.table.len() < len {
                step += &self.changes_since(len, rebuilds);
            }
            self.steps.push(step);
        }
        Ok(())
    }

    /// The command, its key's hash, what the search for the key visits, and the answer.
    fn search_for(&self, verb: &Verb, key: &K, value: &str) -> String {
        let table = &self.table;
        let (x, hash) = (table.fingerprint_of(key), table.hash(key));
        let search = table.search(hash, key);
        let visits = table.layout.visits(hash, search, &|at| self.key_of(at));
        let answer = match (search.entry, verb.present, verb.absent) {
            (Some(at), Reply::Value, _) => format!("answer:  {}\n", table.entries[at].1),
            (Some(_), Reply::Text(text), _) => format!("answer:  {text}\n"),
            (None, _, Reply::Text(text)) => format!("answer:  {text}\n"),
            _ => String::new(),
        };
        let command = format!("{} {} {value}", verb.word, key.shown());
        let (command, home) = (command.trim_end(), hash.home);
        format!("{command}:  x = {x},  h(x) = {home}\nsearch:  {visits}\n{answer}")
    }

    /// What a command did to a table that had `len` keys after so many `rebuilds`.
    fn changes_since(&self, len: usize, rebuilds: u64) -> String {
        let (table, m) = (&self.table, self.table.slots());
        let mut text = String::new();
        if table.rebuilds > rebuilds {
            let has_grown = table.len() > len;
            let reason = if has_grown { L::CROWDED } else { SPARSE };
            text += &format!("{reason}, so the table is rebuilt with m = {m}.\n");
        }
        if m <= MOST_DRAWN_SLOTS {
            text += &table.layout.picture(&|at| match &table.entries[at] {
                (key, value) if value.is_empty() => key.shown(),
                (key, value) => format!("{}={value}", key.shown()),
            });
        }
        text
    }

    fn key_of(&self, entry: usize) -> String {
        self.table.entries[entry].0.shown()
    }

    fn summary(&self) -> String {
        let (n, m, rebuilds) = (self.table.len(), self.table.slots(), self.table.rebuilds);
        let mut text = format!(
            "At the end, n = {n} and m = {m}. The number of rebuilds was {rebuilds}.\nprobes   searches\n"
        );
        let counts = self.searches.counts_by_length();
        text.extend((0..counts.len()).map(|probes| chart_row(probes, counts, 5, "")));
        let searches = counts.iter().sum::<u64>().max(1) as f64;
        text + &format!(
            "A search took {:.2} probes on average. With a truly random function, the theory expects {:.2}.",
            self.probes as f64 / searches,
            self.expected_probes / searches
        )
    }
}

impl<K: Key + Shown, F: Family> Working<K, Chains, F> {
    pub fn list(&mut self, chain: usize) {
        self.command_count += 1;
        if self.command_count <= MOST_STEPS {
            let entries = self.table.layout.chain(chain);
            let words = cells(entries.map(|at| self.key_of(at))).join(" ");
            self.steps.push(format!("check {chain}\nanswer:  {words}"));
        }
    }
}
