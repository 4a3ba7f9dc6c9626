//! Whether a shrunk input still keeps to its judge's constraints.
//!
//! Shrinking never makes a count or a text larger, and the solver refuses what is malformed. What
//! is left to check are the least sizes, the keys and values, and the format's own rules.

use crate::catalog::outline::{Field, List};
use crate::catalog::{Constraints, Rule, Shape, Task};
use crate::judge::parsed_input::ParsedInput;
use crate::solvers::grammar::Action;
use std::collections::HashSet;

/// `answer` is the right output for `input`.
pub fn hold(input: &ParsedInput, task: &Task, answer: &[u8]) -> bool {
    let constraints = &task.constraints;
    let is_filled = |list| input.outline.forms(list).is_empty() || !input.rows(list).is_empty();
    is_filled(List::Keys)
        && is_filled(List::Queries)
        && input
            .places()
            .all(|place| is_allowed(input.token(place), place.field, constraints))
        && constraints
            .rules
            .iter()
            .all(|&rule| obeys(input, task.format.shape, rule, answer))
}

fn is_allowed(token: &str, field: Field, constraints: &Constraints) -> bool {
    match field {
        Field::Key => constraints.keys.contains(token),
        Field::Value => constraints.values.contains(token),
        Field::Span => token != "0",
        _ => !token.is_empty(),
    }
}

fn obeys(input: &ParsedInput, shape: Shape, rule: Rule, answer: &[u8]) -> bool {
    match rule {
        Rule::DistinctKeys => {
            let distinct: HashSet<_> = input.keys.iter().map(|row| &row[0]).collect();
            distinct.len() == input.keys.len()
        }
        Rule::PatternFits if matches!(shape, Shape::Mismatches) => input
            .queries
            .iter()
            .all(|row| matches!(&row[..], [_, text, pattern] if pattern.len() <= text.len())),
        Rule::PatternFits => {
            matches!(&input.head[..], [pattern, text] if pattern.len() <= text.len())
        }
        Rule::MatchedLetters(most) => {
            let pattern = &input.head[0];
            let matches = answer.split(|&byte| byte == b' ').count();
            matches as u64 * pattern.len() as u64 <= most
        }
        Rule::OutputBytes(most) => answer.len() <= most,
        Rule::KeysFitTheTable => input.keys.len() <= table_size(input),
        Rule::BucketsFitTheCommands => {
            let buckets = table_size(input);
            (buckets..=5 * buckets).contains(&input.queries.len())
        }
        Rule::KeysAtOnce(most) => most_keys_at_once(input) <= most,
    }
}

/// 0, which holds nothing, if it is not a size.
fn table_size(input: &ParsedInput) -> usize {
    input.head[0].parse().unwrap_or(0)
}

fn most_keys_at_once(input: &ParsedInput) -> usize {
    let mut present = HashSet::new();
    let mut most = 0;
    for command in &input.queries {
        let form = input.outline.form(List::Queries, &command[0]);
        let action = form.and_then(|form| form.action);
        let key = &command[1];
        if action == Some(Action::Put) {
            present.insert(key);
        } else if action == Some(Action::Delete) {
            present.remove(key);
        }
        most = most.max(present.len());
    }
    most
}

/// A right solution must not be told that it fails the example.
#[test]
fn every_example_keeps_to_the_constraints_of_its_tasks() {
    use crate::catalog::outline::Outline;
    for task in Task::all() {
        let example = &task.format.example;
        let text = example.input.replace(" / ", "\n");
        let outline = Outline::of(task.format.shape);
        let input = ParsedInput::parse(&outline, &text).unwrap();
        assert!(hold(&input, task, example.output.as_bytes()), "{}", task.id);
    }
}
