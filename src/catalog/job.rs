//! A format with its options chosen: run it here, or write the same call into a bundle.

use super::{Format, Mode, Task, OPEN_ADDRESSING};
use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::hash::matrix::BinaryMatrix;
use crate::io::column::{Column, Integers};
use crate::io::console::Console;
use crate::io::error::Error;
use crate::tables::probe::Probe;
use crate::tasks::commands::NoValues;
use crate::tasks::dialect::Dialect;
use crate::tasks::run::Run;
use crate::tasks::word::Words;
use crate::tasks::{
    chained, compare, find, fixed_map, fixed_set, hash_chains, lcp, open_addressing, pat, substring_eq, z_function,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HashFamily {
    CarterWegman,
    Matrix,
}

/// The names of each choice; the first is the default.
pub const HASHES: [(&str, HashFamily); 2] =
    [("carter-wegman", HashFamily::CarterWegman), ("matrix", HashFamily::Matrix)];
pub const PROBES: [(&str, Probe); 3] =
    [("linear", Probe::Linear), ("quadratic", Probe::Quadratic), ("double", Probe::Double)];

#[derive(Clone, Copy)]
pub struct Job {
    pub mode: &'static Mode,
    pub format: &'static Format,
    pub hash: HashFamily,
    pub probe: Probe,
}

impl Job {
    pub fn new(mode: &'static Mode, format: &'static Format) -> Job {
        Job { mode, format, hash: HASHES[0].1, probe: PROBES[0].1 }
    }

    /// Every format of every mode, with default options.
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Job> {
        super::MODES.iter().flat_map(|mode| mode.formats.iter().map(move |format| Job::new(mode, format)))
    }

    /// The mode and format as a command line gives them.
    pub fn name(&self) -> String {
        match self.format.name {
            "" => self.mode.name.to_string(),
            format => format!("{} --format {format}", self.mode.name),
        }
    }

    pub fn takes_hash(&self) -> bool {
        matches!(self.format.task, Task::Commands(_))
    }

    pub fn takes_probe(&self) -> bool {
        self.takes_hash() && self.mode.name == OPEN_ADDRESSING
    }

    pub fn solve(&self, console: &mut Console, run: &mut Run) -> Result<(), Error> {
        match self.hash {
            HashFamily::CarterWegman => self.solve_with::<CarterWegman>(console, run),
            HashFamily::Matrix => self.solve_with::<BinaryMatrix>(console, run),
        }
    }

    fn solve_with<F: Family>(&self, console: &mut Console, run: &mut Run) -> Result<(), Error> {
        match self.format.task {
            Task::FixedSet => fixed_set::solve(console, run),
            Task::FixedMap => fixed_map::solve(console, run),
            Task::SubstringEq(wording, words) => substring_eq::solve(console, run, wording, words),
            Task::Lcp(wording) => lcp::solve(console, run, wording),
            Task::Compare(wording) => compare::solve(console, run, wording),
            Task::Find { pattern_first, listing } => find::solve(console, run, pattern_first, listing),
            Task::ZFunction => z_function::solve(console, run),
            Task::Commands(dialect) => match (dialect.integers, dialect.has_values) {
                (true, true) => self.run_commands::<Integers, Integers, F>(console, run, &dialect),
                (true, false) => self.run_commands::<Integers, NoValues, F>(console, run, &dialect),
                (false, true) => self.run_commands::<Words, Words, F>(console, run, &dialect),
                (false, false) => self.run_commands::<Words, NoValues, F>(console, run, &dialect),
            },
            Task::HashChains => hash_chains::solve(console, run),
            Task::Pat => pat::solve(console, run),
        }
    }

    fn run_commands<K: Column, V: Column, F: Family>(
        &self,
        console: &mut Console,
        run: &mut Run,
        dialect: &Dialect,
    ) -> Result<(), Error>
    where
        K::Value: Key,
    {
        if self.takes_probe() {
            open_addressing::solve::<K, V, F>(console, run, dialect, self.probe)
        } else {
            chained::solve::<K, V, F>(console, run, dialect)
        }
    }

    /// The statements that do what `solve` does, given `console` and `run`.
    pub fn source(&self) -> String {
        let call = |task: &str, arguments: &str| format!("crate::tasks::{task}(console, run{arguments})");
        let with_wording = |wording, task: &str, more: &str| {
            let imports = "use crate::tasks::substrings::{Query::*, Wording};";
            format!("{imports}\nlet wording = {wording:?};\n{}", call(task, &format!(", wording{more}")))
        };
        match self.format.task {
            Task::FixedSet => call("fixed_set::solve", ""),
            Task::FixedMap => call("fixed_map::solve", ""),
            Task::SubstringEq(wording, words) => with_wording(wording, "substring_eq::solve", &format!(", {words:?}")),
            Task::Lcp(wording) => with_wording(wording, "lcp::solve", ""),
            Task::Compare(wording) => with_wording(wording, "compare::solve", ""),
            Task::Find { pattern_first, listing } => {
                let arguments = format!(", pattern_first, crate::tasks::find::Listing::{listing:?}");
                format!("let pattern_first = {pattern_first};\n{}", call("find::solve", &arguments))
            }
            Task::ZFunction => call("z_function::solve", ""),
            Task::Commands(dialect) => {
                let family = match self.hash {
                    HashFamily::CarterWegman => "crate::hash::carter_wegman::CarterWegman",
                    HashFamily::Matrix => "crate::hash::matrix::BinaryMatrix",
                };
                let call = if self.takes_probe() {
                    let arguments = format!(", &dialect, crate::tables::probe::Probe::{:?}", self.probe);
                    call("open_addressing::solve::<Keys, Values, Hash>", &arguments)
                } else {
                    call("chained::solve::<Keys, Values, Hash>", ", &dialect")
                };
                let imports = "use crate::tasks::dialect::{Dialect, Reply::*, Verb};";
                let keys = if dialect.integers { "crate::io::column::Integers" } else { "crate::tasks::word::Words" };
                let values = if dialect.has_values { keys } else { "crate::tasks::commands::NoValues" };
                let types = format!("type Keys = {keys};\ntype Values = {values};\ntype Hash = {family};");
                let dialect = format!("{dialect:?}").replace("}, ", "},\n    ").replace(" put:", "\n    put:");
                format!("{imports}\n{types}\nlet dialect = {dialect};\n{call}")
            }
            Task::HashChains => call("hash_chains::solve", ""),
            Task::Pat => call("pat::solve", ""),
        }
    }
}
