//! Finds every case and its task before anything runs.

use super::args::{self, Contents, Line};
use super::cases::{self, Case};
use super::skipped::{is_unusual_and_unnamed, Skipped};
use super::TestCommand;
use crate::catalog::{Job, Judge, SolveCommand, Task, ANY};
use crate::io::error::tell;
use crate::io::terminal::escape;
use crate::judge::shell_words::quote;
use crate::judge::{compare, Solution};
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

pub enum Step {
    Judge(PlannedCase),
    /// Something that cannot be judged, which counts as a failed case.
    Refuse {
        label: String,
        reason: String,
    },
}

/// A case, and the task that it is judged as.
pub struct PlannedCase {
    pub label: String,
    pub input: PathBuf,
    pub answer: PathBuf,
    /// `None` if the task is not known.
    pub command: Option<SolveCommand>,
}

impl PlannedCase {
    pub fn task(&self) -> Option<&'static Task> {
        self.command.as_ref().map(|command| command.job.task)
    }
}

#[derive(Default)]
pub struct Plan {
    pub steps: Vec<Step>,
    pub skipped: Skipped,
}

impl Plan {
    /// An error is a message about a line of an `args` file.
    pub fn new(test: &TestCommand) -> Result<Plan, String> {
        let mut planner = Planner {
            test,
            args_files: HashMap::new(),
            mentioned: HashSet::new(),
            plan: Plan::default(),
        };
        for path in &test.paths {
            match cases::find(path) {
                Ok(cases) => {
                    for case in cases {
                        planner.add(case, path)?;
                    }
                }
                Err(reason) => planner.refuse(path, reason),
            }
        }
        // A run that judged nothing must not look like one that passed.
        if planner.plan.steps.is_empty() {
            planner.refuse(&test.paths[0], "no cases found for this task".into());
        }
        Ok(planner.plan)
    }

    /// The solution is built once, so a judge's compiler counts only if all the tasks are its.
    pub fn judge(&self) -> &'static Judge {
        let tasks = self.tasks();
        let mut judges = tasks
            .iter()
            .map(|task| task.map_or(&ANY, |task| task.judge));
        match judges.next() {
            Some(first) if judges.all(|judge| judge.name == first.name) => first,
            _ => &ANY,
        }
    }

    /// The tasks of the runs, each once. `None` stands for one that is not known.
    pub fn tasks(&self) -> Vec<Option<&'static Task>> {
        let mut tasks = Vec::new();
        for step in &self.steps {
            match step {
                Step::Judge(run) if !tasks.contains(&run.task()) => tasks.push(run.task()),
                _ => {}
            }
        }
        tasks
    }
}

struct Planner<'a> {
    test: &'a TestCommand,
    args_files: HashMap<PathBuf, Contents>,
    mentioned: HashSet<PathBuf>,
    plan: Plan,
}

impl Planner<'_> {
    /// The case was found at or under `named`.
    fn add(&mut self, case: Case, named: &Path) -> Result<(), String> {
        let heeds_args = self.test.task.is_none() || self.test.skips_other_tasks;
        let file = match args::nearest(&case.input) {
            Some(file) if heeds_args => file,
            _ => {
                self.add_runs(&case, &[], named);
                return Ok(());
            }
        };
        self.mention_if_above(&file, named);
        match self.contents(&file)? {
            Ok(lines) if self.name_another_task(&lines) => {
                self.plan.skipped.of_other_tasks.insert(file);
            }
            Ok(lines) => self.add_runs(&case, &lines, named),
            Err(reason) => self.refuse(&case.input, reason),
        }
        Ok(())
    }

    fn name_another_task(&self, lines: &[Line]) -> bool {
        match self.test.task {
            Some(job) => !lines.is_empty() && !lines.iter().any(|line| line.command.fits(job.task)),
            None => false,
        }
    }

    fn add_runs(&mut self, case: &Case, lines: &[Line], named: &Path) {
        let lines = self.line_of_each_run(lines);
        let job = lines[0].as_ref().map(|line| line.command.job);
        let solution = &self.test.rules.solution;
        if job.map_or(false, |job| solution.check_task(job.task.format).is_err()) {
            self.plan.skipped.not_for_a_header += 1;
            return;
        }
        if !matches!(solution, Solution::Ourselves) && is_unusual_and_unnamed(&case.input, named) {
            self.plan.skipped.unusual += 1;
            return;
        }
        let answer = match cases::require_file(&case.input).and_then(|()| the_answer(case, job)) {
            Ok(answer) => answer,
            Err(reason) => return self.refuse(&case.input, reason),
        };
        for line in lines {
            let mut run = PlannedCase {
                label: self.label(&case.input),
                input: case.input.clone(),
                answer: answer.to_path_buf(),
                command: line.as_ref().map(|line| line.command.clone()),
            };
            if let (Solution::Ourselves, Some(line)) = (solution, line) {
                run.label += &format!(" ({})", escape(&line.text));
            }
            self.plan.steps.push(Step::Judge(run));
        }
    }

    /// This program runs once for each line of the `args` file, and the user's solution only once.
    fn line_of_each_run(&self, lines: &[Line]) -> Vec<Option<Line>> {
        let line_for = |job: Job| Line {
            text: job.name(),
            command: SolveCommand::plain(job),
        };
        let solution = &self.test.rules.solution;
        match (self.test.task, lines) {
            (Some(job), _) => vec![Some(line_for(job))],
            (None, []) => vec![solution.usual_job().map(line_for)],
            _ if matches!(solution, Solution::Ourselves) => {
                lines.iter().cloned().map(Some).collect()
            }
            (None, [first, ..]) => vec![Some(first.clone())],
        }
    }

    fn refuse(&mut self, path: &Path, reason: String) {
        let label = self.label(path);
        self.plan.steps.push(Step::Refuse { label, reason });
    }

    fn label(&self, path: &Path) -> String {
        let checkout = self.test.checkout.as_deref();
        let mut starts = checkout.into_iter().chain([Path::new(".")]);
        let shown = match starts.find_map(|start| path.strip_prefix(start).ok()) {
            Some(rest) if rest != Path::new("") => rest,
            _ => path,
        };
        escape(&shown.to_string_lossy())
    }

    /// A stray file in a folder above must not change the verdicts unseen.
    fn mention_if_above(&mut self, file: &Path, named: &Path) {
        if args::is_above(file, named) && self.mentioned.insert(file.to_path_buf()) {
            let (file, named) = (file.display(), named.display());
            tell(&escape(&format!(
                "note: the task of these cases is named in {file}, which is above {named}"
            )));
        }
    }

    fn contents(&mut self, file: &Path) -> Result<Contents, String> {
        if let Some(known) = self.args_files.get(file) {
            return Ok(known.clone());
        }
        let contents = args::read(file, self.test.parse_args, &self.test.rules.files)?;
        self.args_files.insert(file.to_path_buf(), contents.clone());
        Ok(contents)
    }
}

/// Gives the command that writes the answer. `job` is the case's, if that is known.
fn missing_answer(case: &Case, job: Option<Job>) -> String {
    let answer = &case.usual_answer;
    let name = Path::new(answer.file_name().unwrap_or(answer.as_os_str())).display();
    let here = std::env::current_dir().unwrap_or_default();
    let typed = |path: &Path| quote(&path.strip_prefix(&here).unwrap_or(path).to_string_lossy());
    let files = format!("--input {} --output {}", typed(&case.input), typed(answer));
    match job {
        Some(job) => format!("missing {name}; to write it, run: fixedset {} {files}", job.name()),
        None => format!("missing {name}; to write it, add --task to this unless the task is Fixed Set: fixedset {files}"),
    }
}

fn the_answer(case: &Case, job: Option<Job>) -> Result<&Path, String> {
    let first = case
        .answers
        .first()
        .ok_or_else(|| missing_answer(case, job))?;
    for other in &case.answers[1..] {
        let both = format!(
            "the answer files {} and {}",
            first.display(),
            other.display()
        );
        match compare::agree(first, other) {
            Ok(true) => {}
            Ok(false) => return Err(format!("{both} disagree")),
            Err(cause) => return Err(format!("cannot compare {both}: {cause}")),
        }
    }
    Ok(first)
}
