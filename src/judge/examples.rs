//! After a failure, finds out whether the solution was written for another task.

use super::allowance::Allowance;
use super::report::Report;
use super::scratch::trouble;
use super::verdict::Verdict;
use super::{Runner, Trial};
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
const OUT_OF_TIME: &str = "There was no time to try every other task. Name yours with --task.";

/// The solution has failed a case of `task`, if that is known. Says whether it fails the example too,
/// and returns whether it solves one of the `others`, which the user may have meant.
pub fn suggest_tasks(
    runner: &Runner,
    task: Option<&'static Task>,
    others: &[&'static Task],
    report: &mut Report,
) -> Result<bool, Error> {
    if let Some(task) = task {
        let allowance = Allowance::new(&runner.rules, Some(task));
        // Too much memory says nothing of which task the solution is for.
        if let Verdict::Accepted | Verdict::MemoryLimit = try_example(runner, task, allowance)? {
            return Ok(false);
        }
        let format = task.format;
        report.line(&format!(
            "Your solution also fails the example of {}, in which / is a line break:\n    {:?} must give {:?}",
            task.title(), format.example_input, format.example_output
        ))?;
    }
    let solution = &runner.rules.solution;
    let is_candidate =
        |&other: &&Task| Some(other) != task && solution.check_task(other.format).is_ok();
    search(runner, others.iter().copied().filter(is_candidate), report)
}

fn search(
    runner: &Runner,
    tasks: impl Iterator<Item = &'static Task>,
    report: &mut Report,
) -> Result<bool, Error> {
    let started = Instant::now();
    let mut queue: VecDeque<_> = tasks.map(|task| (task, FIRST_TRY_SECONDS)).collect();
    let mut has_passed = false;
    while let Some((task, seconds)) = queue.pop_front() {
        let seconds_left = SEARCH_SECONDS - started.elapsed().as_secs_f64();
        if seconds_left <= 0.0 {
            report.lines((!has_passed).then_some(OUT_OF_TIME))?;
            break;
        }
        let full = Allowance::new(&runner.rules, Some(task));
        let short = Allowance {
            seconds: seconds.min(seconds_left).min(full.seconds),
            ..full
        };
        let verdict = try_example(runner, task, short)?;
        if verdict == Verdict::Accepted {
            has_passed = true;
            let (title, id) = (task.title(), task.id);
            report.line(&format!(
                "It passes the example of {title}. If that is your task, add --task {id}"
            ))?;
        } else if verdict == Verdict::TimeLimit && short.seconds < full.seconds {
            queue.push_back((task, 4.0 * seconds));
        }
    }
    Ok(has_passed)
}

fn try_example(
    runner: &Runner,
    task: &'static Task,
    allowance: Allowance,
) -> Result<Verdict, Error> {
    let input = runner.scratch.file("example.in");
    let answer = runner.scratch.file("example.out");
    let write = |file, text: &str| fs::write(file, text.replace(" / ", "\n") + "\n");
    write(&input, task.format.example_input).map_err(trouble)?;
    write(&answer, task.format.example_output).map_err(trouble)?;
    let trial = Trial {
        input: &input,
        answer: &answer,
        task: Some(task),
        allowance,
        arguments: &[],
    };
    Ok(runner.judge(trial)?.verdict)
}
