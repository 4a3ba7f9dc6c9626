//! Whether a shrunk input still keeps to its judge's constraints.
//!
//! Shrinking never makes a count or a text larger, and the solver refuses what is malformed. What
//! is left to check are the least sizes, the keys and values, and the format's own rules.

use crate::catalog::{Limits, Rule, Shape};
use crate::tools::draft::outline::{Field, HEAD, KEYS, QUERIES};
use crate::tools::draft::Draft;
use std::collections::BTreeSet;

pub fn hold(draft: &Draft, shape: Shape, limits: &Limits, answer: &[u8]) -> bool {
    let is_filled =
        |list: usize| draft.outline.forms[list].is_empty() || !draft.lists[list].is_empty();
    let is_allowed = |field: Field, token: &str| match field {
        Field::Key => limits.keys.contains(token),
        Field::Value => limits.values.contains(token),
        Field::Span => token != "0",
        _ => !token.is_empty(),
    };
    is_filled(KEYS)
        && is_filled(QUERIES)
        && draft
            .places()
            .all(|(place, field)| is_allowed(field, draft.token(place)))
        && limits
            .rules
            .iter()
            .all(|&rule| obeys(draft, shape, rule, answer))
}

fn obeys(draft: &Draft, shape: Shape, rule: Rule, answer: &[u8]) -> bool {
    let (head, keys, queries) = (
        &draft.lists[HEAD][0],
        &draft.lists[KEYS],
        &draft.lists[QUERIES],
    );
    let table_size = || head[0].parse().unwrap_or(0_usize);
    let mut present = BTreeSet::new();
    match rule {
        Rule::DistinctKeys => keys.iter().all(|row| present.insert(&*row[0])),
        Rule::PatternFits if matches!(shape, Shape::Mismatches) => {
            queries.iter().all(|row| row[2].len() <= row[1].len())
        }
        Rule::PatternFits => head[0].len() <= head[1].len(),
        Rule::MatchedLetters(most) => {
            answer.split(|&byte| byte == b' ').count() as u64 * head[0].len() as u64 <= most
        }
        Rule::OutputBytes(most) => answer.len() <= most,
        Rule::KeysFitTheTable => keys.len() <= table_size(),
        Rule::BucketsFitTheCommands => (table_size()..=5 * table_size()).contains(&queries.len()),
        Rule::KeysAtOnce(most) => queries.iter().all(|row| {
            match &*row[0] {
                "put" => _ = present.insert(&row[1]),
                "delete" => _ = present.remove(&*row[1]),
                _ => {}
            }
            present.len() <= most
        }),
    }
}
