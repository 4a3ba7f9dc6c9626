//! Changes a draft of ASCII text, keeping its parts in step, and writes it out again.

use super::outline::{Field, Part, HEAD, QUERIES};
use super::{Draft, Place};
use std::ops::Range;

impl Draft<'_> {
    /// Every token, with what it stands for.
    pub fn places(&self) -> impl Iterator<Item = (Place, Field)> + '_ {
        let rows = (0..self.lists.len())
            .flat_map(|list| (0..self.lists[list].len()).map(move |row| (list, row)));
        rows.flat_map(|(list, row)| {
            let form = self.outline.form(
                list,
                self.lists[list][row].first().map_or("", |first| first),
            );
            let fields = form.map_or(&[][..], |form| &form.fields).iter();
            fields
                .enumerate()
                .map(move |(column, &field)| (Place { list, row, column }, field))
        })
    }

    pub fn token(&self, place: Place) -> &str {
        &self.lists[place.list][place.row][place.column]
    }

    fn set(&mut self, place: Place, token: String) {
        self.lists[place.list][place.row][place.column] = token.into();
    }

    /// 0 if the token is a word.
    pub fn number(&self, place: Place) -> i64 {
        self.token(place).parse().unwrap_or(0)
    }

    pub fn set_number(&mut self, place: Place, number: i64) {
        self.set(place, number.to_string());
    }

    /// Replaces a token, and all of its field that are the same.
    pub fn rename(&mut self, model: Place, token: &str) {
        let field = self
            .places()
            .find(|&(place, _)| place == model)
            .map(|(_, field)| field);
        let is_twin = |&(place, other): &(Place, Field)| {
            Some(other) == field && self.token(place) == self.token(model)
        };
        for (place, _) in Vec::from_iter(self.places().filter(is_twin)) {
            self.set(place, token.to_string());
        }
    }

    /// Removes rows. A table whose size may not exceed its commands shrinks with them.
    pub fn cut_rows(&mut self, list: usize, rows: Range<usize>) {
        self.lists[list].drain(rows);
        let size = Place {
            list: HEAD,
            row: 0,
            column: 0,
        };
        if matches!(
            self.outline.parts[..],
            [
                Part::Head(Field::Number),
                Part::Break,
                Part::Count(QUERIES),
                ..
            ]
        ) {
            let (buckets, commands) = (self.number(size), self.lists[QUERIES].len() as i64);
            if buckets > commands && commands > 0 {
                self.set_number(size, commands);
                for (place, _) in Vec::from_iter(
                    self.places()
                        .skip(1)
                        .filter(|entry| entry.1 == Field::Number),
                ) {
                    self.set_number(place, self.number(place) % commands);
                }
            }
        }
    }

    /// Removes `parts`, which are in order, from a text. The queries' positions follow their letters.
    pub fn cut_letters(&mut self, text: Place, parts: &[Range<usize>]) {
        let (old, mut kept, mut from) = (self.token(text), String::new(), 0);
        // How many letters stay before each position.
        let mut staying = Vec::with_capacity(old.len() + 1);
        for part in parts.iter().chain([&(old.len()..old.len() + 1)]) {
            staying.extend(kept.len()..kept.len() + part.start - from);
            kept += &old[from..part.start];
            staying.resize(part.end, kept.len());
            from = part.end;
        }
        let moved = |position: i64| {
            staying
                .get(position as usize)
                .map_or(0, |&count| count as i64)
        };
        let mut changes = Vec::new();
        for (place, field) in self.places() {
            let number = self.number(place);
            changes.push(match field {
                Field::First => (place, moved(number - 1) + 1),
                Field::Last | Field::Offset => (place, moved(number)),
                Field::Span => {
                    // The middle field is a start, whether the length comes first or last.
                    let start = self.number(Place { column: 1, ..place });
                    (place, moved(start + number) - moved(start))
                }
                _ => continue,
            });
        }
        changes
            .into_iter()
            .for_each(|(place, number)| self.set_number(place, number));
        self.set(text, kept);
    }

    pub fn text(&self) -> String {
        let (mut text, mut head) = (String::new(), self.lists[HEAD][0].iter());
        let mut add = |token: &str, end: char| {
            if token.is_empty() && text.ends_with(' ') {
                text.pop();
            }
            text += token;
            text.push(end);
        };
        for part in &self.outline.parts {
            match *part {
                Part::Head(_) => add(head.next().map_or("", |token| token), ' '),
                Part::Length => add(&self.lists[HEAD][0][0].len().to_string(), ' '),
                Part::Count(list) => add(&self.lists[list].len().to_string(), ' '),
                Part::Break => add("", '\n'),
                Part::Rows(list) => {
                    for (index, row) in self.lists[list].iter().enumerate() {
                        row.iter().for_each(|token| add(token, ' '));
                        if row.len() > 1 || index + 1 == self.lists[list].len() {
                            add("", '\n');
                        }
                    }
                }
            }
        }
        text
    }
}
