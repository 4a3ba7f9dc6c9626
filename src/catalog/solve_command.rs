//! A command line that solves a task, as the user types it or an `args` file holds it.

use super::job::Job;
use super::Task;
use crate::io::files::Files;

#[derive(Clone)]
pub struct SolveCommand {
    pub job: Job,
    /// The line has `--task`.
    pub names_its_task: bool,
    pub files: Files,
    pub seed: Option<u64>,
    pub wants_stats: bool,
}

impl SolveCommand {
    /// With no options beyond those of the job.
    pub fn plain(job: Job) -> SolveCommand {
        SolveCommand {
            job,
            names_its_task: true,
            files: Files::default(),
            seed: None,
            wants_stats: false,
        }
    }

    /// A line that names only a format fits every task of that format.
    pub fn fits(&self, task: &Task) -> bool {
        self.job.task == task || (!self.names_its_task && self.job.task.format == task.format)
    }

    /// The arguments that ask for the same, apart from the files.
    pub fn arguments(&self) -> Vec<String> {
        let mut line = self.job.arguments();
        if let Some(seed) = self.seed {
            line += &format!(" --seed {seed}");
        }
        if self.wants_stats {
            line += " --stats";
        }
        line.split(' ').map(String::from).collect()
    }
}
