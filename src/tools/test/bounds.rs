//! Whether an input keeps to its task's statement. A case that was written by hand may not, and
//! `stress` must not shrink to one that does not.

use crate::catalog::constraints::MOST_MISMATCHES;
use crate::catalog::{Bound, Constraints, Field, List, Outline, Rule, Shape, Task};
use crate::judge::compare::EXPLAINED_BYTES;
use crate::judge::lines::read_saved;
use crate::judge::{ParsedInput, Place};
use crate::solvers::grammar::Action;
use std::collections::HashSet;
use std::path::Path;

/// A note for a failed case, if no judge would send its input. There is no note if a file is too
/// large or cannot be read.
pub fn note(input: &Path, answer: &Path, task: &Task) -> Option<String> {
    let read = |file: &Path| {
        let is_small = file.metadata().ok()?.len() <= EXPLAINED_BYTES;
        is_small.then(|| read_saved(file).ok())?
    };
    let outline = Outline::of(task.format.shape);
    let text = read(input)?;
    let (title, layout) = (task.title(), task.format.input);
    let flaw = match ParsedInput::parse(&outline, &text) {
        Some(parsed) => {
            let bound = first_broken(&parsed, task, &read(answer)?)?;
            format!("breaks a bound of {title} ({})", bound.describe(task))
        }
        None => format!("does not have the layout of {title} ({layout})"),
    };
    Some(format!("the input {flaw}, so your solution may be right"))
}

/// `answer` is the right output for `input`. The sizes are checked last.
pub fn first_broken(input: &ParsedInput, task: &Task, answer: &[u8]) -> Option<Bound> {
    let (constraints, shape) = (&task.constraints, task.format.shape);
    let is_empty = |list| !input.outline.forms(list).is_empty() && input.rows(list).is_empty();
    if is_empty(List::Keys) || is_empty(List::Queries) {
        return Some(Bound::NotEmpty);
    }
    let mut rules = constraints.rules.iter().copied();
    let is_broken = |&rule: &Rule| !obeys(input, shape, rule, answer);
    input
        .places()
        .find_map(|place| broken_at(place, input, constraints))
        .or_else(|| rules.find(is_broken).map(Bound::Rule))
        .or_else(|| (!fits(input, shape, constraints)).then_some(Bound::Sizes))
}

fn broken_at(place: Place, input: &ParsedInput, constraints: &Constraints) -> Option<Bound> {
    let token = input.token(place);
    let is_a_letter = |letter: char| {
        constraints.alphabet.contains(letter)
            || (letter.is_ascii_uppercase() && constraints.may_have_capitals())
    };
    // An input with positions starts with the text that they are in.
    let length = input.head.first().map_or(0, |text| text.len() as i64);
    let is_from = |least: i64, most: i64| (least..=most).contains(&input.number(place));
    let (holds, bound) = match place.field {
        Field::Command(_) | Field::Number => return None,
        _ if token.is_empty() => return Some(Bound::NotEmpty),
        Field::Text | Field::Letter => (token.chars().all(is_a_letter), Bound::Letters),
        Field::Key => (constraints.keys.contains(token), Bound::Keys),
        Field::Value => (constraints.values.contains(token), Bound::Values),
        Field::First => (is_from(1, length), Bound::PositionsFromOne),
        Field::Last => {
            let column = place.column - 1;
            let first = input.number(Place { column, ..place });
            (is_from(first, length), Bound::PositionsFromOne)
        }
        Field::Span => (is_from(1, length), Bound::PositionsFromZero),
        Field::Offset => {
            let span = input
                .places_in(place.row)
                .find(|other| other.field == Field::Span)?;
            let latest = length.saturating_sub(input.number(span));
            (is_from(0, latest), Bound::PositionsFromZero)
        }
    };
    (!holds).then_some(bound)
}

/// Whether the input is no larger than `Bound::Sizes` says.
fn fits(input: &ParsedInput, shape: Shape, constraints: &Constraints) -> bool {
    let size = constraints.size as usize;
    let extent = constraints.extent as usize;
    let keys = input.keys.len();
    let queries = input.queries.len();
    let letters = |text: usize| input.head[text].len();
    let in_column =
        |column: usize| -> usize { input.queries.iter().map(|row| row[column].len()).sum() };
    match shape {
        Shape::Keys { .. } => keys <= size && queries <= extent,
        Shape::Substrings(_) | Shape::PalindromeQueries => letters(0) <= size && queries <= extent,
        Shape::Search { pattern_first } if pattern_first => {
            letters(0) <= extent && letters(1) <= size
        }
        Shape::Search { .. } => letters(0) <= size && letters(1) <= extent,
        Shape::Mismatches => {
            let is_few = |k: &str| k.parse().map_or(false, |k: u64| k <= MOST_MISMATCHES);
            in_column(1) <= size
                && in_column(2) <= extent
                && input.queries.iter().all(|row| is_few(&row[0]))
        }
        Shape::Text(_) | Shape::TwoTexts { .. } => input.head.iter().all(|text| text.len() <= size),
        Shape::TextPairs => in_column(0) <= size && in_column(1) <= size,
        Shape::Cubes => keys <= size && first_number(input) <= extent,
        Shape::Commands(_) | Shape::LinkedMap | Shape::Multimap | Shape::HashChains => {
            queries <= size
        }
        Shape::Pat { .. } => first_number(input).max(keys).max(queries) <= size,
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
        Rule::KeysFitTheTable => input.keys.len() <= first_number(input),
        Rule::BucketsFitTheCommands => {
            let buckets = first_number(input);
            (buckets..=buckets.saturating_mul(5)).contains(&input.queries.len())
        }
        Rule::KeysAtOnce(most) => most_keys_at_once(input) <= most,
    }
}

/// The size of a table, or the number of colours.
fn first_number(input: &ParsedInput) -> usize {
    input.head[0].parse().unwrap_or(0)
}

fn most_keys_at_once(input: &ParsedInput) -> usize {
    let mut present = HashSet::new();
    let mut most = 0;
    for command in &input.queries {
        let form = input.outline.form(List::Queries, &command[0]);
        match form.and_then(|form| form.action) {
            Some(Action::Put) => present.insert(&command[1]),
            Some(Action::Delete) => present.remove(&command[1]),
            _ => continue,
        };
        most = most.max(present.len());
    }
    most
}

/// A right solution must not be told that it fails the example.
#[test]
fn every_example_keeps_to_the_constraints_of_its_tasks() {
    for task in Task::all() {
        let format = task.format;
        let text = format.example_input.replace(" / ", "\n");
        let outline = Outline::of(task.format.shape);
        let input = ParsedInput::parse(&outline, text.as_bytes()).unwrap();
        let broken = first_broken(&input, task, format.example_output.as_bytes());
        let broken = broken.map(|bound| bound.describe(task));
        assert_eq!(broken, None, "{}", task.id);
    }
}
