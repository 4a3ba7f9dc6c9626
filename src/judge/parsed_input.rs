//! An input taken apart, so that a query can be looked up or cut out whatever the format.
//! Its blanks, numbers and commands are those of the solvers.

use crate::catalog::{Field, List, Outline, Part};
use crate::io::console::{blank_width, is_line_break, parse_integer};
use crate::io::line::trim_end;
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
    /// Whether the texts of the head are UTF-8. One that is not gets a character for each byte.
    is_utf8: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowId {
    Head,
    Of(List, usize),
}

/// Where a token is, and what it stands for.
#[derive(Clone, Copy)]
pub struct Place {
    pub row: RowId,
    pub column: usize,
    pub field: Field,
}

/// What one line of the output answers.
pub struct Question<'a> {
    /// Its place among the queries, from 1, if it is one of many.
    pub number: Option<usize>,
    row: &'a Row<'a>,
    is_utf8: bool,
}

impl Question<'_> {
    pub fn tokens(&self) -> Vec<&str> {
        self.row.iter().map(|token| token.as_ref()).collect()
    }

    /// Decodes a line of the answer in the same way as the input's text. The line alone cannot tell
    /// us how, since a part of a text that is not UTF-8 may happen to look like UTF-8.
    pub fn decode<'b>(&self, line: &'b [u8]) -> Cow<'b, str> {
        if self.is_utf8 {
            characters(line)
        } else {
            byte_by_byte(line)
        }
    }
}

/// Text in UTF-8, or else with a character for each byte, as the solvers take it.
pub fn characters(bytes: &[u8]) -> Cow<'_, str> {
    std::str::from_utf8(bytes).map_or_else(|_| byte_by_byte(bytes), Cow::Borrowed)
}

fn byte_by_byte(bytes: &[u8]) -> Cow<'static, str> {
    Cow::Owned(bytes.iter().map(|&byte| char::from(byte)).collect())
}

impl<'a> ParsedInput<'a> {
    /// `None` if the text does not follow the outline. Each token gets its `characters` on its own.
    pub fn parse(outline: &'a Outline, text: &'a [u8]) -> Option<ParsedInput<'a>> {
        let mut reader = Reader {
            outline,
            rest: text,
        };
        let mut input = ParsedInput {
            outline,
            head: Row::new(),
            keys: Vec::new(),
            queries: Vec::new(),
            is_utf8: true,
        };
        let mut length = None;
        let mut counts = [None; 2];
        for part in &outline.parts {
            match *part {
                Part::Head(Field::Text) if length == Some(0) => input.head.push("".into()),
                Part::Head(Field::Text) => {
                    let line = reader.line()?;
                    input.is_utf8 &= std::str::from_utf8(line).is_ok();
                    input.head.push(characters(line));
                }
                Part::Head(_) => input.head.push(reader.count()?.to_string().into()),
                Part::Length => length = Some(reader.count()?),
                Part::Count(list) => counts[list as usize] = Some(reader.count()?),
                Part::Rows(list) => {
                    *input.rows_mut(list) = reader.rows(list, counts[list as usize])?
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

    pub fn rows_mut(&mut self, list: List) -> &mut Vec<Row<'a>> {
        match list {
            List::Keys => &mut self.keys,
            List::Queries => &mut self.queries,
        }
    }

    /// Every token's place, in the order head, keys, queries.
    pub fn places(&self) -> impl Iterator<Item = Place> + '_ {
        let rows_of = |list| (0..self.rows(list).len()).map(move |index| RowId::Of(list, index));
        std::iter::once(RowId::Head)
            .chain(rows_of(List::Keys))
            .chain(rows_of(List::Queries))
            .flat_map(|row| self.places_in(row))
    }

    pub fn places_in(&self, row: RowId) -> impl Iterator<Item = Place> + '_ {
        let form = match row {
            RowId::Head => Some(&self.outline.head),
            RowId::Of(list, index) => self.outline.form(list, &self.rows(list)[index][0]),
        };
        let fields = form.into_iter().flat_map(|form| &form.fields);
        fields
            .enumerate()
            .map(move |(column, &field)| Place { row, column, field })
    }

    /// The places of the tokens that stand for any of `fields`.
    pub fn places_of(&self, fields: &[Field]) -> Vec<Place> {
        self.places()
            .filter(|place| fields.contains(&place.field))
            .collect()
    }

    pub fn token(&self, place: Place) -> &str {
        match place.row {
            RowId::Head => &self.head[place.column],
            RowId::Of(list, index) => &self.rows(list)[index][place.column],
        }
    }

    /// 0 if the token is a word.
    pub fn number(&self, place: Place) -> i64 {
        self.token(place).parse().unwrap_or(0)
    }

    /// Whether some token has a no-break space, or the byte that stands for one, as a part of it.
    pub fn has_a0_in_a_token(&self) -> bool {
        self.places()
            .any(|place| self.token(place).contains('\u{a0}'))
    }

    /// One for each line of the output.
    pub fn questions(&self) -> Vec<Question<'_>> {
        let question = |number, row| Question {
            number,
            row,
            is_utf8: self.is_utf8,
        };
        if !self.outline.queries.iter().any(|form| form.is_answered) {
            return vec![question(None, &self.head)];
        }
        let mut questions = Vec::new();
        for (index, row) in self.queries.iter().enumerate() {
            let form = self.outline.form(List::Queries, &row[0]);
            if form.map_or(false, |form| form.is_answered) {
                questions.push(question(Some(index + 1), row));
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
    outline: &'a Outline,
    rest: &'a [u8],
}

impl<'a> Reader<'a> {
    /// Moves over the blanks, but not past a byte that `stops`.
    fn skip_blanks(&mut self, is_numeric: bool, stops: fn(u8) -> bool) {
        while self.rest.first().map_or(false, |&byte| !stops(byte)) {
            match blank_width(self.rest, is_numeric) {
                0 => break,
                width => self.rest = &self.rest[width..],
            }
        }
    }

    fn until(&mut self, is_end: impl Fn(&[u8]) -> bool) -> Option<&'a [u8]> {
        let text = self.rest;
        let end = (0..text.len()).find(|&at| is_end(&text[at..]));
        let (token, rest) = text.split_at(end.unwrap_or(text.len()));
        self.rest = rest;
        (!token.is_empty()).then_some(token)
    }

    fn word(&mut self, is_numeric: bool) -> Option<Cow<'a, str>> {
        self.skip_blanks(is_numeric, |_| false);
        self.until(|text| blank_width(text, is_numeric) > 0)
            .map(characters)
    }

    fn line(&mut self) -> Option<&'a [u8]> {
        self.skip_blanks(false, |_| false);
        self.until(|text| is_line_break(text[0])).map(trim_end)
    }

    fn count(&mut self) -> Option<usize> {
        let count = parse_integer(self.word(true)?.as_bytes()).ok()?;
        self.skip_blanks(true, is_line_break);
        count.try_into().ok()
    }

    /// With no `count`, the rows run to the end.
    fn rows(&mut self, list: List, count: Option<usize>) -> Option<Vec<Row<'a>>> {
        let outline = self.outline;
        let mut rows = Vec::new();
        while Some(rows.len()) != count {
            let first_field = *outline.forms(list).first()?.fields.first()?;
            let first = match self.word(outline.is_numeric(first_field)) {
                Some(first) => first,
                None if count.is_none() => break,
                None => return None,
            };
            let form = outline.form(list, &first)?;
            let mut row = vec![first];
            for &field in &form.fields[1..] {
                row.push(self.word(outline.is_numeric(field))?);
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
