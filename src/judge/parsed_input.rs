//! An input taken apart, so that a query can be looked up or cut out whatever the format.

use crate::catalog::outline::{Field, List, Outline, Part};
use std::borrow::Cow;

pub type Row<'a> = Vec<Cow<'a, str>>;

/// Counts and lengths are left out, and restated on writing.
#[derive(Clone)]
pub struct ParsedInput<'a> {
    pub outline: &'a Outline,
    /// Whatever is not repeated, such as the text or the size of a table.
    pub head: Row<'a>,
    pub keys: Vec<Row<'a>>,
    pub queries: Vec<Row<'a>>,
}

/// What one line of the output answers.
pub struct Question<'a> {
    /// Its place among the queries, from 1, if it is one of many.
    pub number: Option<usize>,
    row: &'a Row<'a>,
}

impl Question<'_> {
    pub fn tokens(&self) -> Vec<&str> {
        self.row.iter().map(|token| token.as_ref()).collect()
    }
}

/// Text in UTF-8, or else with a character for each byte, as the solvers take it.
pub fn characters(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => Cow::from(text),
        Err(_) => bytes.iter().map(|&byte| char::from(byte)).collect(),
    }
}

impl<'a> ParsedInput<'a> {
    /// `None` if the text does not follow the outline.
    pub fn parse(outline: &'a Outline, text: &'a str) -> Option<ParsedInput<'a>> {
        let mut reader = Reader { rest: text };
        let mut input = ParsedInput {
            outline,
            head: Row::new(),
            keys: Vec::new(),
            queries: Vec::new(),
        };
        let mut key_count = None;
        let mut query_count = None;
        for part in &outline.parts {
            match *part {
                Part::Head(Field::Text) => input.head.push(reader.line()?.into()),
                Part::Head(_) => input.head.push(reader.word()?.into()),
                Part::Length => {
                    reader.word()?;
                }
                Part::Count(List::Keys) => key_count = Some(reader.count()?),
                Part::Count(List::Queries) => query_count = Some(reader.count()?),
                Part::Rows(List::Keys) => {
                    input.keys = reader.rows(outline, List::Keys, key_count)?
                }
                Part::Rows(List::Queries) => {
                    input.queries = reader.rows(outline, List::Queries, query_count)?
                }
                Part::Break => {}
            }
        }
        Some(input)
    }

    pub fn rows(&self, list: List) -> &[Row<'a>] {
        match list {
            List::Keys => &self.keys,
            List::Queries => &self.queries,
        }
    }

    /// One for each line of the output.
    pub fn questions(&self) -> Vec<Question<'_>> {
        if !self.outline.queries.iter().any(|form| form.is_answered) {
            return vec![Question {
                number: None,
                row: &self.head,
            }];
        }
        let mut questions = Vec::new();
        for (index, row) in self.queries.iter().enumerate() {
            let form = self.outline.form(List::Queries, &row[0]);
            if form.map_or(false, |form| form.is_answered) {
                questions.push(Question {
                    number: Some(index + 1),
                    row,
                });
            }
        }
        questions
    }

    pub fn text(&self) -> String {
        let mut lines = Lines::default();
        let mut head = self.head.iter();
        for part in &self.outline.parts {
            match *part {
                Part::Head(_) => lines.add(head.next().map_or("", |token| token)),
                Part::Length => lines.add(&self.head[0].len().to_string()),
                Part::Count(list) => lines.add(&self.rows(list).len().to_string()),
                Part::Rows(list) => lines.add_rows(self.rows(list)),
                Part::Break => lines.end_line(),
            }
        }
        lines.text
    }
}

/// Each method gives `None` if the text does not go on with what it reads.
struct Reader<'a> {
    rest: &'a str,
}

fn is_blank(character: char) -> bool {
    character.is_ascii_whitespace() || character == '\u{a0}'
}

impl<'a> Reader<'a> {
    fn word(&mut self) -> Option<&'a str> {
        self.until(is_blank)
    }

    fn line(&mut self) -> Option<&'a str> {
        self.until(|character| matches!(character, '\n' | '\r'))
    }

    fn until(&mut self, is_end: impl Fn(char) -> bool) -> Option<&'a str> {
        let text = self.rest.trim_start_matches(is_blank);
        let (token, rest) = text.split_at(text.find(is_end).unwrap_or(text.len()));
        self.rest = rest;
        (!token.is_empty()).then(|| token.trim_end_matches(is_blank))
    }

    fn count(&mut self) -> Option<usize> {
        self.word()?.parse().ok()
    }

    /// With no `count`, the rows run to the end.
    fn rows(
        &mut self,
        outline: &Outline,
        list: List,
        count: Option<usize>,
    ) -> Option<Vec<Row<'a>>> {
        let mut rows = Vec::new();
        while Some(rows.len()) != count {
            let first = match self.word() {
                Some(first) => first,
                None if count.is_none() => break,
                None => return None,
            };
            let mut row = vec![Cow::from(first)];
            for _ in 1..outline.form(list, first)?.fields.len() {
                row.push(self.word()?.into());
            }
            rows.push(row);
        }
        Some(rows)
    }
}

/// Joins tokens with single spaces.
#[derive(Default)]
struct Lines {
    text: String,
}

impl Lines {
    fn add(&mut self, token: &str) {
        if !self.text.is_empty() && !self.text.ends_with('\n') {
            self.text.push(' ');
        }
        self.text += token;
    }

    fn end_line(&mut self) {
        self.text.push('\n');
    }

    /// Rows of one token share a line; others have one each.
    fn add_rows(&mut self, rows: &[Row]) {
        for (index, row) in rows.iter().enumerate() {
            for token in row {
                self.add(token);
            }
            if row.len() > 1 || index + 1 == rows.len() {
                self.end_line();
            }
        }
    }
}
