//! Changes a parsed input of ASCII text, keeping its parts in step.

use crate::catalog::{Field, List, Rule};
use crate::judge::{ParsedInput, Place, RowId};
use std::ops::Range;

impl ParsedInput<'_> {
    pub fn set(&mut self, place: Place, token: String) {
        let row = match place.row {
            RowId::Head => &mut self.head,
            RowId::Of(list, index) => &mut self.rows_mut(list)[index],
        };
        row[place.column] = token.into();
    }

    pub fn set_number(&mut self, place: Place, number: i64) {
        self.set(place, number.to_string());
    }

    /// Replaces a token, and all of its field that are the same.
    pub fn rename(&mut self, model: Place, token: &str) {
        let old = self.token(model).to_string();
        for place in self.places_of(&[model.field]) {
            if self.token(place) == old {
                self.set(place, token.to_string());
            }
        }
    }

    /// Removes rows, and makes the rest keep to `rules` where that takes a change.
    pub fn cut_rows(&mut self, list: List, rows: Range<usize>, rules: &[Rule]) {
        self.rows_mut(list).drain(rows);
        if rules.contains(&Rule::BucketsFitTheCommands) {
            self.fit_buckets_to_commands();
        }
    }

    fn fit_buckets_to_commands(&mut self) {
        let commands = self.queries.len() as i64;
        // The first number is the count of buckets, and each later one names a bucket.
        if let Some((&buckets, named)) = self.places_of(&[Field::Number]).split_first() {
            if commands > 0 && self.number(buckets) > commands {
                self.set_number(buckets, commands);
                for &bucket in named {
                    self.set_number(bucket, self.number(bucket) % commands);
                }
            }
        }
    }

    /// Removes `parts`, which are in order, from a text. The queries' positions follow their letters.
    pub fn cut_letters(&mut self, text: Place, parts: &[Range<usize>]) {
        let old = self.token(text);
        let mut is_kept = vec![true; old.len()];
        for part in parts {
            is_kept[part.clone()].fill(false);
        }
        let mut kept = String::new();
        let mut kept_before = vec![0];
        for (letter, is_kept) in old.chars().zip(is_kept) {
            if is_kept {
                kept.push(letter);
            }
            kept_before.push(kept.len() as i64);
        }
        self.set(text, kept);
        self.move_positions(|offset| kept_before.get(offset as usize).copied().unwrap_or(0));
    }

    /// `moved` takes an offset in the old text to the same spot in the new.
    fn move_positions(&mut self, moved: impl Fn(i64) -> i64) {
        let mut changes = Vec::new();
        for place in self.places() {
            let number = self.number(place);
            let new_number = match place.field {
                Field::First => moved(number - 1) + 1,
                Field::Last | Field::Offset => moved(number),
                Field::Span => {
                    // The middle field is a start, whether the length comes first or last.
                    let start = self.number(Place { column: 1, ..place });
                    moved(start + number) - moved(start)
                }
                _ => continue,
            };
            changes.push((place, new_number));
        }
        for (place, number) in changes {
            self.set_number(place, number);
        }
    }
}
