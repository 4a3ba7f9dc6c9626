//! Each count and length at its least and its greatest, and in each order relative to the others.

use super::{Bounds, Case, ORDERS};
use crate::catalog::constraints::MOST_MISMATCHES;
use crate::catalog::{Rule, Shape};
use std::cmp::Ordering;
use std::collections::HashSet;

const PATTERN: &str = "letters of the pattern";
const TEXT: &str = "letters of the text";
const FIRST: &str = "letters of s";
const SECOND: &str = "letters of t";

/// A count or a length, which may be from 1 to `most`.
struct Count {
    name: &'static str,
    most: u64,
    /// One value, or one for each line where each line is a question of its own.
    values: Vec<u64>,
}

fn count(name: &'static str, most: u64, value: usize) -> Count {
    let values = vec![value as u64];
    Count { name, most, values }
}

pub fn note(case: &Case, bounds: &mut Bounds) {
    let input = &case.input;
    let size = case.task.constraints.size;
    let extent = case.task.constraints.extent;
    let keys = |name| count(name, size, input.keys.len());
    let queries = |name, most| count(name, most, input.queries.len());
    let length = |name, most, place: usize| count(name, most, input.head[place].len());
    let stated = |name, most| count(name, most, input.head[0].parse().unwrap());
    let lengths = |name, most, column: usize| Count {
        name,
        most,
        values: Vec::from_iter(input.queries.iter().map(|row| row[column].len() as u64)),
    };
    // Where a rule ties two counts, the one that may not be the greater comes first.
    let counts = match case.task.format.shape {
        Shape::Keys { .. } => vec![keys("keys"), queries("queries", extent)],
        Shape::Substrings(_) | Shape::PalindromeQueries => {
            vec![length("letters", size, 0), queries("queries", extent)]
        }
        Shape::Search { pattern_first } => {
            let text = usize::from(pattern_first);
            vec![length(PATTERN, extent, 1 - text), length(TEXT, size, text)]
        }
        Shape::Mismatches => {
            note_ends(&queries("lines", extent), bounds);
            note_mismatches(case, bounds);
            vec![lengths(PATTERN, extent, 2), lengths(TEXT, size, 1)]
        }
        Shape::Text(_) | Shape::TwoTexts { counted: true } => vec![length("letters", size, 0)],
        Shape::TwoTexts { counted: false } => {
            vec![length(FIRST, size, 0), length(SECOND, size, 1)]
        }
        Shape::TextPairs => {
            note_ends(&queries("lines", size), bounds);
            vec![lengths(FIRST, size, 0), lengths(SECOND, size, 1)]
        }
        Shape::Cubes => {
            let used: HashSet<_> = input.keys.iter().collect();
            note_ends(&count("different colours", extent, used.len()), bounds);
            vec![keys("cubes"), stated("colours", extent)]
        }
        Shape::Commands(_) | Shape::LinkedMap | Shape::Multimap => vec![queries("commands", size)],
        Shape::HashChains => {
            let buckets = stated("buckets", size);
            let is_fullest = input.queries.len() as u64 == 5 * buckets.values[0];
            bounds.note("5 commands for each bucket", is_fullest);
            vec![buckets, queries("commands", size)]
        }
        Shape::Pat { searches } => {
            let mut counts = vec![keys("keys"), stated("slots", size)];
            counts.extend(searches.then(|| queries("queries", size)));
            counts
        }
    };
    for (place, first) in counts.iter().enumerate() {
        note_ends(first, bounds);
        for second in &counts[place + 1..] {
            note_together(first, second, case.task.constraints.rules, bounds);
        }
    }
}

fn note_ends(count: &Count, bounds: &mut Bounds) {
    let Count { name, most, values } = count;
    bounds.note(format!("{name} = 1"), values.contains(&1));
    bounds.note_costly(format!("{name} = {most}"), values.contains(most));
}

/// Each order of two counts, and each end of one with each end of the other.
fn note_together(first: &Count, second: &Count, rules: &[Rule], bounds: &mut Bounds) {
    let pairs = || first.values.iter().zip(&second.values);
    for order in ORDERS {
        if order != Ordering::Greater || allow(rules, 2, 1) {
            let is_reached = pairs().any(|(&one, other)| one > 1 && one.cmp(other) == order);
            bounds.note_order(first.name, order, second.name, is_reached);
        }
    }
    for one in [1, first.most] {
        for other in [1, second.most] {
            let bound = format!("{} = {one} with {} = {other}", first.name, second.name);
            let is_reached = pairs().any(|pair| pair == (&one, &other));
            if (one, other) == (1, 1) {
                bounds.note(bound, is_reached);
            } else if allow(rules, one, other) {
                bounds.note_costly(bound, is_reached);
            }
        }
    }
}

fn allow(rules: &[Rule], first: u64, second: u64) -> bool {
    rules.iter().all(|rule| match rule {
        Rule::PatternFits | Rule::KeysFitTheTable => first <= second,
        Rule::BucketsFitTheCommands => (first..=5 * first).contains(&second),
        _ => true,
    })
}

fn note_mismatches(case: &Case, bounds: &mut Bounds) {
    let lines = || {
        let rows = case.input.queries.iter();
        rows.map(|row| (row[0].parse::<u64>().unwrap(), row[2].len() as u64))
    };
    for end in [0, MOST_MISMATCHES] {
        let is_reached = lines().any(|(allowed, _)| allowed == end);
        bounds.note(format!("k = {end}"), is_reached);
    }
    for order in ORDERS {
        let is_reached = lines().any(|(allowed, letters)| allowed.cmp(&letters) == order);
        bounds.note_order("k", order, PATTERN, is_reached);
    }
}
