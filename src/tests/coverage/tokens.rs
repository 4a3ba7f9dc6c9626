//! Each end of every range of values, and the whole alphabet, in each place of the input.

use super::{Bounds, Case, ORDERS};
use crate::catalog::constraints::CAPITALS;
use crate::catalog::{Field, Form, List, Shape, Space};
use crate::judge::parsed_input::Row;

/// Where a text is shorter than this, its ends are too close to tell apart.
const LEAST_TELLING_LENGTH: usize = 3;

pub fn note(case: &Case, bounds: &mut Bounds) {
    let input = &case.input;
    for (column, &field) in input.outline.head.fields.iter().enumerate() {
        if field == Field::Text {
            let place = format!("text {}", column + 1);
            note_letters(&alphabet(case), &[&input.head[column]], &place, bounds);
        }
    }
    for (list, unnamed) in [(List::Keys, "an entry"), (List::Queries, "a query")] {
        for form in input.outline.forms(list) {
            let has_the_form = |row: &&Row| form.word().is_empty() || form.word() == row[0];
            let rows = Vec::from_iter(input.rows(list).iter().filter(has_the_form));
            let name = Some(form.word()).filter(|word| !word.is_empty());
            note_form(case, form, name.unwrap_or(unnamed), &rows, bounds);
        }
    }
}

fn note_form(case: &Case, form: &Form, name: &str, rows: &[&Row], bounds: &mut Bounds) {
    let constraints = &case.task.constraints;
    for (column, &field) in form.fields.iter().enumerate() {
        let tokens = Vec::from_iter(rows.iter().map(|row| row[column].as_ref()));
        let place = format!("column {} of {name}", column + 1);
        let mut note_ends = |least: usize, most: usize| {
            let is_telling = most >= LEAST_TELLING_LENGTH;
            for (end, which) in [(least, "least"), (most, "greatest")] {
                let is_reached = is_telling && tokens.contains(&end.to_string().as_str());
                bounds.note(format!("the {which} number in {place}"), is_reached);
            }
        };
        let head = || &case.input.head[0];
        match field {
            Field::First | Field::Last | Field::Span => note_ends(1, head().len()),
            Field::Offset => note_ends(0, head().len() - 1),
            Field::Number => match case.task.format.shape {
                Shape::Cubes => note_ends(1, constraints.extent as usize),
                Shape::HashChains => note_ends(0, head().parse::<usize>().unwrap() - 1),
                // The number of mismatches is among the counts.
                shape => assert!(
                    matches!(shape, Shape::Mismatches),
                    "add the range of {place}"
                ),
            },
            Field::Key => {
                let place = format!("the key of {name}");
                note_space(case, constraints.keys, &tokens, &place, bounds);
            }
            Field::Value => {
                let place = format!("the value of {name}");
                note_space(case, constraints.values, &tokens, &place, bounds);
            }
            Field::Text | Field::Letter => note_letters(&alphabet(case), &tokens, &place, bounds),
            Field::Command(_) => {}
        }
    }
    if let Shape::Substrings(_) = case.task.format.shape {
        note_two_substrings(form, rows, bounds);
    }
}

fn alphabet(case: &Case) -> String {
    let constraints = &case.task.constraints;
    let capitals = constraints.may_have_capitals().then_some(CAPITALS);
    constraints.alphabet.to_string() + capitals.unwrap_or("")
}

fn note_letters(alphabet: &str, words: &[&str], place: &str, bounds: &mut Bounds) {
    let mut is_used = [false; 256];
    for letter in words.iter().flat_map(|word| word.bytes()) {
        is_used[usize::from(letter)] = true;
    }
    for letter in alphabet.chars() {
        bounds.note(format!("{letter:?} in {place}"), is_used[letter as usize]);
    }
}

fn note_space(case: &Case, space: Space, tokens: &[&str], place: &str, bounds: &mut Bounds) {
    let mut wanted = Vec::new();
    match space {
        Space::Integers(least, most) => {
            wanted.extend([least, -1, 0, most].map(|number| number.to_string()));
        }
        Space::Words { alphabet, longest } => {
            note_letters(alphabet, tokens, place, bounds);
            for len in [1, longest as usize] {
                let is_reached = tokens.iter().any(|word| word.len() == len);
                bounds.note(format!("a word of length {len} as {place}"), is_reached);
            }
            let forms = &case.input.outline.queries;
            wanted.extend(forms.iter().map(|form| form.word().to_string()));
        }
    }
    for token in wanted.iter().filter(|token| space.contains(token)) {
        let is_reached = tokens.contains(&token.as_str());
        bounds.note(format!("{token:?} as {place}"), is_reached);
    }
}

/// Either substring of a query may start first, and either may be the longer.
fn note_two_substrings(form: &Form, rows: &[&Row], bounds: &mut Bounds) {
    let numbers = |row: &Row, wanted: &[Field]| {
        let tokens = row.iter().zip(&form.fields);
        let chosen = tokens.filter(|(_, field)| wanted.contains(field));
        Vec::from_iter(chosen.map(|(token, _)| token.parse::<i64>().unwrap()))
    };
    let starts = |row: &Row| numbers(row, &[Field::First, Field::Offset]);
    for order in ORDERS {
        let is_reached = rows.iter().any(|row| {
            let starts = starts(row);
            starts[0].cmp(&starts[1]) == order
        });
        bounds.note_order("the first start", order, "the second", is_reached);
        if form.fields.contains(&Field::Last) {
            let is_reached = rows.iter().any(|row| {
                let starts = starts(row);
                let ends = numbers(row, &[Field::Last]);
                (ends[0] - starts[0]).cmp(&(ends[1] - starts[1])) == order
            });
            bounds.note_order("the first length", order, "the second", is_reached);
        }
    }
}
