//! A task with its mode and options chosen.

use super::solvers::FastSolver;
use super::{modes, Format, Mode, Task, MODES};
use crate::hash::choice::HashFamily;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::solvers::commands::table_choice::TableChoice;
use crate::solvers::run::Run;
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tables::dynamic::probe::Probe;

/// The names of each choice; the first is the default.
pub const HASHES: [(&str, HashFamily); 2] = [
    ("carter-wegman", HashFamily::CarterWegman),
    ("matrix", HashFamily::Matrix),
];
pub const PROBES: [(&str, Probe); 3] = [
    ("linear", Probe::Linear),
    ("quadratic", Probe::Quadratic),
    ("double", Probe::Double),
];

#[derive(Clone, Copy)]
pub struct Job {
    pub mode: &'static Mode,
    pub task: &'static Task,
    pub hash: HashFamily,
    pub probe: Probe,
}

impl Job {
    pub fn new(mode: &'static Mode, task: &'static Task) -> Job {
        Job {
            mode,
            task,
            hash: HASHES[0].1,
            probe: PROBES[0].1,
        }
    }

    /// The task that a mode and a format mean when no task is named.
    pub fn with_format(mode: &'static Mode, format: &Format) -> Job {
        let task = Task::all_with(format).next();
        Job::new(mode, task.expect("every format has a task"))
    }

    /// Every task under each mode that can solve it, with default options.
    pub fn all() -> impl Iterator<Item = Job> {
        MODES.iter().flat_map(|&mode| {
            let tasks = mode.formats.iter().copied().flat_map(Task::all_with);
            tasks.map(move |task| Job::new(mode, task))
        })
    }

    /// The mode and format as a command line gives them. `--task` is added if those two alone would
    /// select another task.
    pub fn name(&self) -> String {
        let mut line = self.mode.name.to_string();
        if !self.task.format.name.is_empty() {
            line += &format!(" --format {}", self.task.format.name);
        }
        if !self.is_meant_by_its_format() {
            line += &format!(" --task {}", self.task.id);
        }
        line
    }

    fn is_meant_by_its_format(&self) -> bool {
        Job::with_format(self.mode, self.task.format).task == self.task
    }

    /// The arguments that select this job and no other.
    pub fn arguments(&self) -> String {
        let default = Job::new(self.mode, self.task);
        let mut line = self.name();
        // In an `args` file, a format alone fits every task that it serves.
        if self.is_meant_by_its_format() && Task::all_with(self.task.format).count() > 1 {
            line += &format!(" --task {}", self.task.id);
        }
        if self.probe != default.probe {
            line += &format!(" --probe {}", self.probe_name());
        }
        if self.hash != default.hash {
            line += &format!(" --hash {}", name_of(self.hash, &HASHES));
        }
        line
    }

    pub fn probe_name(&self) -> &'static str {
        name_of(self.probe, &PROBES)
    }

    pub fn takes_hash(&self) -> bool {
        matches!(self.task.format.solvers.fast, FastSolver::OnTable { .. })
    }

    pub fn takes_probe(&self) -> bool {
        self.takes_hash() && self.mode.name == modes::OPEN_ADDRESSING.name
    }

    pub fn solve(&self, console: &mut Console, run: &mut Run) -> Result<(), Error> {
        let family = self.hash;
        match self.task.format.solvers.fast {
            FastSolver::Alone(solve) => solve(console, run),
            FastSolver::OnTable { open, .. } if self.takes_probe() => {
                let layout = OpenSlots::new(self.probe);
                open(console, run, TableChoice { layout, family })
            }
            FastSolver::OnTable { chained, .. } => {
                let layout = Chains::default();
                chained(console, run, TableChoice { layout, family })
            }
        }
    }
}

pub fn name_of<T: PartialEq>(chosen: T, choices: &[(&'static str, T)]) -> &'static str {
    let found = choices.iter().find(|(_, choice)| *choice == chosen);
    found.expect("every choice has a name").0
}
