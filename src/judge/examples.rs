//! After a failure, finds out whether the solution was written for another task.

use super::allowance::Allowance;
use super::runner::{Runner, Trial};
use super::scratch::trouble;
use super::verdict::Verdict;
use crate::catalog::Task;
use crate::io::error::Error;
use std::collections::VecDeque;
use std::fs;
use std::time::Instant;

/// For the examples of all the other tasks together.
const SEARCH_SECONDS: f64 = 4.0;
/// A solution often hangs on another task's input, so each example gets little time at first. One
/// that needs more goes to the back of the queue with four times as much.
const FIRST_TRY_SECONDS: f64 = 0.25;

#[derive(Default)]
pub struct Diagnosis {
    /// For the user.
    pub lines: Vec<String>,
    pub solves_another_task: bool,
}

/// The solution has failed a case of `task`, if that is known. `others` are the tasks that the user
/// may have meant.
pub fn diagnose(
    runner: &Runner,
    task: Option<&'static Task>,
    others: &[&'static Task],
) -> Result<Diagnosis, Error> {
    let mut diagnosis = Diagnosis::default();
    if let Some(task) = task {
        let allowance = Allowance::new(&runner.rules, Some(task));
        // Too much memory says nothing of which task the solution is for.
        if let Verdict::Accepted | Verdict::MemoryLimit = try_example(runner, task, allowance)? {
            return Ok(diagnosis);
        }
        let example = &task.format.example;
        diagnosis.lines = vec![
            format!(
                "Your solution also fails the example of {}, in which / is a line break:",
                task.title()
            ),
            format!("    {:?} must give {:?}", example.input, example.output),
        ];
    }
    let solution = &runner.rules.solution;
    let is_candidate =
        |&other: &&Task| Some(other) != task && solution.check_task(other.format).is_ok();
    let search = search(runner, others.iter().copied().filter(is_candidate))?;
    for passed in &search.passed {
        diagnosis.lines.push(format!(
            "It passes the example of {}. If that is your task, add --task {}",
            passed.title(),
            passed.id
        ));
    }
    diagnosis.solves_another_task = !search.passed.is_empty();
    if search.ran_out_of_time && !diagnosis.solves_another_task {
        diagnosis
            .lines
            .push("There was no time to try every other task. Name yours with --task.".into());
    }
    Ok(diagnosis)
}

struct ExamplesTried {
    passed: Vec<&'static Task>,
    ran_out_of_time: bool,
}

fn search(
    runner: &Runner,
    tasks: impl Iterator<Item = &'static Task>,
) -> Result<ExamplesTried, Error> {
    let started = Instant::now();
    let mut queue: VecDeque<_> = tasks.map(|task| (task, FIRST_TRY_SECONDS)).collect();
    let mut passed = Vec::new();
    loop {
        let seconds_left = SEARCH_SECONDS - started.elapsed().as_secs_f64();
        let (task, seconds) = match queue.pop_front() {
            Some(next) if seconds_left > 0.0 => next,
            untried => {
                let ran_out_of_time = untried.is_some();
                return Ok(ExamplesTried {
                    passed,
                    ran_out_of_time,
                });
            }
        };
        let full = Allowance::new(&runner.rules, Some(task));
        let short = Allowance {
            seconds: seconds.min(seconds_left).min(full.seconds),
            ..full
        };
        match try_example(runner, task, short)? {
            Verdict::Accepted => passed.push(task),
            Verdict::TimeLimit if short.seconds < full.seconds => {
                queue.push_back((task, 4.0 * seconds))
            }
            _ => {}
        }
    }
}

fn try_example(
    runner: &Runner,
    task: &'static Task,
    allowance: Allowance,
) -> Result<Verdict, Error> {
    let input = runner.scratch.file("example.in");
    let answer = runner.scratch.file("example.out");
    let example = &task.format.example;
    fs::write(&input, example.input.replace(" / ", "\n") + "\n").map_err(trouble)?;
    fs::write(&answer, example.output.replace(" / ", "\n") + "\n").map_err(trouble)?;
    let trial = Trial {
        input: &input,
        answer: &answer,
        task: Some(task),
        allowance,
        arguments: &[],
    };
    Ok(runner.judge(trial)?.verdict)
}
