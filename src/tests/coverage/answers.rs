//! Each command on a present and on an absent key, and each possible answer. Where the answers are
//! numbers, the inputs that give the least and the greatest stand for them.

use super::{Bounds, Case};
use crate::catalog::{Field, Form, List, Shape};
use crate::judge::parsed_input::Row;
use crate::solvers::grammar::Action;
use std::collections::{HashMap, HashSet};

pub fn note(case: &Case, bounds: &mut Bounds) {
    note_fixed_words(case, bounds);
    let input = &case.input;
    let head = |place: usize| input.head[place].as_ref();
    let forms = &input.outline.queries;
    if forms.len() > 1 && forms.iter().any(|form| !form.is_answered) {
        bounds.note("an empty answer", case.answer.is_empty());
    }
    match case.task.format.shape {
        Shape::Keys { .. } | Shape::Pat { searches: true } => note_queried_keys(case, bounds),
        Shape::Commands(_) | Shape::LinkedMap => note_commands(case, bounds),
        Shape::Multimap | Shape::HashChains => {
            note_commands(case, bounds);
            let is_a_list = |line: &str| line.split(' ').count() > 2;
            bounds.note("a list of words", case.answer.lines().any(is_a_list));
        }
        Shape::Search { pattern_first } => {
            let text = head(usize::from(pattern_first));
            note_search(text, head(usize::from(!pattern_first)), bounds);
        }
        Shape::Mismatches => {
            let is_everywhere = |(row, line): (&Row, &str)| {
                let places = row[1].len() + 1 - row[2].len();
                places > 1 && line.starts_with(&format!("{places} "))
            };
            let mut lines = input.queries.iter().zip(case.answer.lines());
            bounds.note("a match everywhere", lines.any(is_everywhere));
        }
        Shape::TwoTexts { .. } => note_two_texts(head(0), head(1), bounds),
        Shape::TextPairs => {
            for row in &input.queries {
                note_two_texts(&row[0], &row[1], bounds);
            }
        }
        Shape::Text(_) => {
            let different: HashSet<u8> = head(0).bytes().collect();
            note_repeats(head(0).len(), different.len(), bounds);
        }
        Shape::Cubes => {
            let different: HashSet<_> = input.keys.iter().collect();
            note_repeats(input.keys.len(), different.len(), bounds);
        }
        // Their answers are words, or follow from the ends of the positions.
        Shape::Substrings(_) | Shape::PalindromeQueries | Shape::Pat { searches: false } => {}
    }
}

/// What the format's example prints that is not from its input: Yes, none, -, 0 and so on.
fn note_fixed_words(case: &Case, bounds: &mut Bounds) {
    let format = case.task.format;
    for word in format.example_output.split(' ') {
        let is_a_word = word.parse::<f64>().is_err() && word != "/";
        if word == "0" || (is_a_word && !format.example_input.contains(word)) {
            let is_reached = case.answer.split_whitespace().any(|token| token == word);
            bounds.note(format!("the answer {word:?}"), is_reached);
        }
    }
}

fn note_queried_keys(case: &Case, bounds: &mut Bounds) {
    let keys: HashSet<_> = case.input.keys.iter().map(|row| &row[0]).collect();
    for (is_present, state) in [(true, "a present"), (false, "an absent")] {
        let mut queries = case.input.queries.iter();
        let is_reached = queries.any(|row| keys.contains(&row[0]) == is_present);
        bounds.note(format!("a query for {state} key"), is_reached);
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Found {
    Nothing,
    Key,
    KeyWithThatValue,
}

/// Carries the commands out on a plain map, to see what each of them finds.
fn note_commands(case: &Case, bounds: &mut Bounds) {
    let outline = case.input.outline;
    let keeps_every_value = matches!(case.task.format.shape, Shape::Multimap);
    let mut table: HashMap<&str, HashSet<&str>> = HashMap::new();
    let mut seen = HashSet::new();
    let mut most_keys = 0;
    for row in &case.input.queries {
        let form = outline.form(List::Queries, &row[0]).unwrap();
        let key = row[1].as_ref();
        let value = row.get(2).map(|value| value.as_ref());
        let found = match (table.get(key), value) {
            (None, _) => Found::Nothing,
            (Some(values), Some(value)) if values.contains(value) => Found::KeyWithThatValue,
            (Some(_), _) => Found::Key,
        };
        seen.insert((form.word(), found));
        if form.action == Some(Action::Put) {
            let values = table.entry(key).or_default();
            if !keeps_every_value {
                values.clear();
            }
            values.extend(value);
        } else if form.action == Some(Action::Delete) {
            let values = table.entry(key).or_default();
            values.retain(|&kept| value.map_or(false, |value| kept != value));
            if values.is_empty() {
                table.remove(key);
            }
        }
        most_keys = most_keys.max(table.len() as u64);
    }
    let has_a_key = |form: &&Form| form.fields.contains(&Field::Key);
    for form in outline.queries.iter().filter(has_a_key) {
        let word = form.word();
        let mut note =
            |found, what| bounds.note(format!("{word} on {what}"), seen.contains(&(word, found)));
        note(Found::Nothing, "an absent key");
        note(Found::Key, "a present key");
        if form.fields.contains(&Field::Value) {
            note(Found::KeyWithThatValue, "a key that has that value");
        }
    }
    let most = case.task.constraints.extent;
    bounds.note_costly(format!("{most} keys at once"), most_keys == most);
}

fn note_search(text: &str, pattern: &str, bounds: &mut Bounds) {
    let has_room = pattern.len() > 1 && text.len() > pattern.len();
    let is_one_letter = text.bytes().all(|letter| letter == text.as_bytes()[0]);
    let mut note = |bound: &str, is_reached| bounds.note(bound, has_room && is_reached);
    let (at_start, at_end) = (text.starts_with(pattern), text.ends_with(pattern));
    note("no match", !text.contains(pattern));
    note("a match at the start", at_start && !is_one_letter);
    note("a match at the end", at_end && !is_one_letter);
    note("a match everywhere", at_start && is_one_letter);
}

fn note_two_texts(first: &str, second: &str, bounds: &mut Bounds) {
    let letters = |text: &str| text.bytes().collect::<HashSet<u8>>();
    let is_telling = first.len() > 1 && second.len() > 1;
    let share_nothing = letters(first).is_disjoint(&letters(second));
    bounds.note("texts that share no letter", is_telling && share_nothing);
    bounds.note("equal texts", is_telling && first == second);
}

fn note_repeats(len: usize, different: usize, bounds: &mut Bounds) {
    bounds.note("one item over and over", len > 2 && different == 1);
    bounds.note("no item twice", len > 2 && different == len);
}
