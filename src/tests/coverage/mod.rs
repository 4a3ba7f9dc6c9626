//! Tests that a default `stress` fills each task's statement, and does not only stay inside it.
//!
//! The bounds follow from the task's row. Each input is asked about every bound, and those that no
//! input has reached are named.

mod answers;
mod counts;
mod tokens;

use crate::catalog::{Job, Outline, Task};
use crate::judge::ParsedInput;
use crate::machine::cpu::Cpu;
use crate::tests::support::{input_of, is_full_sweep, outcome};
use crate::tools::generate::kinds::Kind;
use crate::tools::generate::Test;
use crate::tools::stress::batches::{batches, Batch};
use crate::tools::stress::FIRST_SEED;
use std::cmp::Ordering;
use std::collections::BTreeMap;

/// Larger tests, and the bounds that need them, are left to the full sweep.
const QUICK_SIZE: u64 = 3000;

/// One input with its right answer.
struct Case<'a> {
    task: &'static Task,
    input: ParsedInput<'a>,
    answer: &'a str,
}

struct Bounds {
    is_reached: BTreeMap<String, bool>,
    has_large_tests: bool,
}

impl Bounds {
    fn note(&mut self, bound: impl Into<String>, is_reached: bool) {
        *self.is_reached.entry(bound.into()).or_default() |= is_reached;
    }

    /// For a bound that only a test of the greatest size can reach.
    fn note_costly(&mut self, bound: String, is_reached: bool) {
        if self.has_large_tests {
            self.note(bound, is_reached);
        }
    }

    fn note_order(&mut self, first: &str, order: Ordering, second: &str, is_reached: bool) {
        let sign = match order {
            Ordering::Less => '<',
            Ordering::Equal => '=',
            Ordering::Greater => '>',
        };
        self.note(format!("{first} {sign} {second}"), is_reached);
    }

    fn missed(&self) -> Vec<String> {
        let missed = self.is_reached.iter().filter(|(_, &reached)| !reached);
        missed.map(|(bound, _)| bound.clone()).collect()
    }
}

const ORDERS: [Ordering; 3] = [Ordering::Less, Ordering::Equal, Ordering::Greater];

/// The tests of a run with no options. The small ones come first, and then the largest.
fn tests_of_a_run(task: &'static Task, kinds: &[&'static Kind]) -> Vec<Test> {
    let batches = batches(kinds, None, &Test::new(task, FIRST_SEED));
    let tests = batches.iter().flat_map(Batch::tests);
    let (mut small, large): (Vec<_>, Vec<_>) = tests.partition(|test| test.size <= QUICK_SIZE);
    small.extend(large.into_iter().rev());
    small
}

fn missed_bounds(
    task: &'static Task,
    kinds: &[&'static Kind],
    has_large_tests: bool,
) -> Vec<String> {
    let outline = Outline::of(task.format.shape);
    let mut bounds = Bounds {
        is_reached: BTreeMap::new(),
        has_large_tests,
    };
    for test in tests_of_a_run(task, kinds) {
        if test.size > QUICK_SIZE && !has_large_tests {
            break;
        }
        let input = input_of(&test);
        let job = Job::new(task.mode(), task);
        let (answer, ending) = outcome(job, &input, usize::MAX, Cpu::detect());
        assert_eq!(ending, Ok(None), "{}, {}", task.id, test.kind.name);
        let case = Case {
            task,
            input: ParsedInput::parse(&outline, &input).unwrap(),
            answer: std::str::from_utf8(&answer).unwrap(),
        };
        counts::note(&case, &mut bounds);
        tokens::note(&case, &mut bounds);
        answers::note(&case, &mut bounds);
        if bounds.missed().is_empty() {
            break;
        }
    }
    bounds.missed()
}

#[test]
fn a_default_run_reaches_every_bound_of_every_task() {
    let is_full_sweep = is_full_sweep();
    let mut report = String::new();
    for task in Task::all() {
        let kinds = Kind::within_the_constraints_of(task);
        for bound in missed_bounds(task, &kinds, is_full_sweep) {
            report += &format!("{}: no test has {bound}\n", task.id);
        }
    }
    assert!(report.is_empty(), "\n{report}");
}

#[test]
fn a_bound_is_named_once_the_kind_that_reaches_it_is_left_out() {
    for (id, left_out, bound) in [
        ("spoj-lcs", "extreme-counts", "letters of s < letters of t"),
        ("yandex-2b", "capitals", "'Z' in text 1"),
        (
            "coursera-hash-chains",
            "command-words",
            "\"del\" as the key of find",
        ),
    ] {
        let task = Task::all().find(|task| task.id == id).unwrap();
        let mut kinds = Kind::within_the_constraints_of(task);
        kinds.retain(|kind| kind.name != left_out);
        let missed = missed_bounds(task, &kinds, false);
        assert!(missed.iter().any(|missed| missed == bound), "{missed:?}");
    }
}
