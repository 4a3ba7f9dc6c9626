//! An input taken apart, so that a query can be looked up or cut out whatever the format.

mod edit;
pub mod outline;

use self::outline::{Field, Outline, Part, HEAD, QUERIES};
use std::borrow::Cow;

pub type Row<'a> = Vec<Cow<'a, str>>;

/// The rows of `HEAD`, `KEYS` and `QUERIES`. Counts and lengths are left out, and restated on writing.
#[derive(Clone)]
pub struct Draft<'a> {
    pub outline: &'a Outline,
    pub lists: [Vec<Row<'a>>; 3],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub list: usize,
    pub row: usize,
    pub column: usize,
}

/// Text in UTF-8, or else with a character for each byte, as the solvers take it.
pub fn characters(bytes: &[u8]) -> Cow<'_, str> {
    std::str::from_utf8(bytes).map_or_else(
        |_| bytes.iter().map(|&byte| char::from(byte)).collect(),
        Cow::from,
    )
}

/// Takes the next word off `rest`, or the next line.
fn take<'a>(rest: &mut &'a str, whole_line: bool) -> Option<&'a str> {
    let is_blank = |c: char| c.is_ascii_whitespace() || c == '\u{a0}';
    let text = rest.trim_start_matches(is_blank);
    let end = text
        .find(|c| c == '\n' || c == '\r' || !whole_line && is_blank(c))
        .unwrap_or(text.len());
    *rest = &text[end..];
    Some(text[..end].trim_end_matches(is_blank)).filter(|token| !token.is_empty())
}

impl<'a> Draft<'a> {
    /// `None` if the text does not follow the outline.
    pub fn parse(outline: &'a Outline, mut text: &'a str) -> Option<Draft<'a>> {
        let mut draft = Draft {
            outline,
            lists: [vec![Row::new()], Vec::new(), Vec::new()],
        };
        let mut counts = [None; 3];
        for part in &outline.parts {
            match *part {
                Part::Head(field) => {
                    draft.lists[HEAD][0].push(take(&mut text, field == Field::Text)?.into())
                }
                Part::Length => _ = take(&mut text, false)?,
                Part::Count(list) => counts[list] = Some(take(&mut text, false)?.parse().ok()?),
                Part::Break => {}
                Part::Rows(list) => {
                    while Some(draft.lists[list].len()) != counts[list] {
                        let first = match take(&mut text, false) {
                            None if counts[list].is_none() => break,
                            first => first?,
                        };
                        let mut row = vec![Cow::from(first)];
                        for _ in 1..outline.form(list, first)?.fields.len() {
                            row.push(take(&mut text, false)?.into());
                        }
                        draft.lists[list].push(row);
                    }
                }
            }
        }
        Some(draft)
    }

    /// The row that each line of the output answers, with its number if it is one of many.
    pub fn questions(&self) -> Vec<(Option<usize>, &Row<'a>)> {
        if !self.outline.forms[QUERIES].iter().any(|form| form.answers) {
            return vec![(None, &self.lists[HEAD][0])];
        }
        let answers = |row: &Row| {
            self.outline
                .form(QUERIES, &row[0])
                .map_or(false, |form| form.answers)
        };
        (1..)
            .map(Some)
            .zip(&self.lists[QUERIES])
            .filter(|(_, row)| answers(row))
            .collect()
    }
}
