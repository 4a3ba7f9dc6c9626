//! Cuts a failing input down for as long as it keeps failing.
//!
//! Every pass removes pieces that halve in size. All passes run with coarse pieces before any
//! runs with fine ones, so that a part which cannot shrink does not use up the time.

use crate::tools::draft::outline::{Field, HEAD, KEYS, QUERIES};
use crate::tools::draft::{Draft, Place};
use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Instant;

pub struct Shrinker<'a, 'b> {
    pub best: Draft<'a>,
    /// Whether an input is valid and fails as the first one did.
    pub fails: &'b mut dyn FnMut(&Draft) -> bool,
    pub deadline: Instant,
}

impl<'a> Shrinker<'a, '_> {
    pub fn run(&mut self) {
        for pieces in [4, 32, 256, usize::MAX] {
            loop {
                let before = self.best.lists.clone();
                for list in [QUERIES, KEYS] {
                    self.in_pieces(pieces, &|draft| draft.lists[list].len(), &|draft, rows| {
                        draft.cut_rows(list, rows)
                    });
                }
                // With many rows left, there would be a pass for each of their tokens.
                if self.best.places().nth(pieces.saturating_mul(8)).is_none() {
                    self.cut_texts(pieces);
                    self.cut_words();
                    self.narrow_ranges();
                    self.lessen_numbers();
                }
                if self.best.lists == before {
                    break;
                }
            }
        }
    }

    fn out_of_time(&self) -> bool {
        Instant::now() >= self.deadline || crate::tools::platform::interrupted()
    }

    fn attempt(&mut self, edit: &dyn Fn(&mut Draft<'a>)) -> bool {
        if self.out_of_time() {
            return false;
        }
        let mut candidate = self.best.clone();
        edit(&mut candidate);
        let is_better = candidate.lists != self.best.lists && (self.fails)(&candidate);
        if is_better {
            self.best = candidate;
        }
        is_better
    }

    /// Tries to cut out each half, each quarter and so on, from the end, down to 1 / `pieces`.
    fn in_pieces(
        &mut self,
        pieces: usize,
        len: &dyn Fn(&Draft) -> usize,
        cut: &dyn Fn(&mut Draft<'a>, Range<usize>),
    ) {
        let mut piece = len(&self.best);
        while piece > 1 && !self.out_of_time() {
            piece = (piece + 1) / 2;
            let mut end = len(&self.best);
            if end / piece > pieces {
                return;
            }
            while end > 0 {
                let start = end.saturating_sub(piece);
                self.attempt(&|draft| cut(draft, start..end));
                end = start.min(len(&self.best));
            }
        }
    }

    fn places_of(&self, fields: &[Field]) -> Vec<Place> {
        self.best
            .places()
            .filter(|(_, field)| fields.contains(field))
            .map(|(place, _)| place)
            .collect()
    }

    /// What makes two strings equal can only be cut from both at once.
    fn cut_texts(&mut self, pieces: usize) {
        let texts = self.places_of(&[Field::Text]);
        for &text in &texts {
            let len = |draft: &Draft| draft.token(text).len();
            self.in_pieces(pieces, &len, &|draft, part| {
                draft.cut_letters(text, &[part])
            });
            self.in_pieces(pieces, &len, &|draft, part| {
                let letters = draft.token(text)[part].to_string();
                for &text in &texts {
                    let found = draft
                        .token(text)
                        .match_indices(&letters)
                        .map(|(at, _)| at..at + letters.len());
                    draft.cut_letters(text, &Vec::from_iter(found));
                }
            });
        }
        for pair in texts
            .chunks_exact(2)
            .filter(|pair| pair[0].row == pair[1].row)
        {
            let shorter =
                |draft: &Draft| draft.token(pair[0]).len().min(draft.token(pair[1]).len());
            for from_the_end in [[false, false], [true, true], [false, true], [true, false]] {
                self.in_pieces(pieces, &shorter, &|draft, part| {
                    for (&text, backwards) in pair.iter().zip(from_the_end) {
                        let len = draft.token(text).len();
                        draft.cut_letters(
                            text,
                            &[if backwards {
                                len - part.end..len - part.start
                            } else {
                                part.clone()
                            }],
                        );
                    }
                });
            }
        }
    }

    /// The distinct tokens of these fields, each with a place that has it.
    fn distinct(&self, fields: &[Field]) -> Vec<Place> {
        let mut seen = BTreeSet::new();
        self.places_of(fields)
            .into_iter()
            .filter(|&place| seen.insert(self.best.token(place)))
            .collect()
    }

    fn cut_words(&mut self) {
        for word in self.distinct(&[Field::Key, Field::Value]) {
            if self.best.token(word).parse::<i64>().is_err() {
                self.in_pieces(
                    usize::MAX,
                    &|draft| draft.token(word).len(),
                    &|draft, part| {
                        let mut shorter = draft.token(word).to_string();
                        shorter.replace_range(part, "");
                        draft.rename(word, &shorter);
                    },
                );
            }
        }
    }

    /// Applies `edit` with steps that halve from `first`.
    fn in_steps(&mut self, first: u64, edit: &dyn Fn(&mut Draft<'a>, i64)) {
        let mut step = first.min(i64::MAX as u64) as i64;
        while step > 0 {
            self.attempt(&|draft| edit(draft, step));
            step = if step == 1 { 0 } else { step - step / 2 };
        }
    }

    /// Moves the ends of a query's ranges inwards, together and one at a time.
    fn narrow_ranges(&mut self) {
        let ends = self.places_of(&[Field::First, Field::Last, Field::Offset, Field::Span]);
        let mut rows: Vec<usize> = ends.iter().map(|place| place.row).collect();
        rows.dedup();
        for row in rows {
            let moves = |wanted: &[(Field, i64)]| -> Vec<(Place, i64)> {
                let sign = |field| {
                    wanted
                        .iter()
                        .find(|entry| entry.0 == field)
                        .map(|entry| entry.1)
                };
                let in_row = self
                    .best
                    .places()
                    .filter(|(place, _)| place.list == QUERIES && place.row == row);
                in_row
                    .filter_map(|(place, field)| Some((place, sign(field)?)))
                    .collect()
            };
            let mut groups = vec![
                moves(&[(Field::Last, -1), (Field::Span, -1)]),
                moves(&[(Field::First, 1), (Field::Offset, 1), (Field::Span, -1)]),
                moves(&[(Field::First, 1), (Field::Last, -1)]),
            ];
            groups.extend(groups[2].clone().into_iter().map(|single| vec![single]));
            for group in groups.iter().filter(|group| !group.is_empty()) {
                self.in_steps(
                    self.best.lists[HEAD][0][0].len() as u64 / 2,
                    &|draft, step| {
                        group.iter().for_each(|&(place, sign)| {
                            draft.set_number(place, draft.number(place) + sign * step)
                        });
                    },
                );
            }
        }
    }

    fn lessen_numbers(&mut self) {
        for number in self.distinct(&[Field::Key, Field::Value, Field::Number]) {
            let size = self.best.number(number).unsigned_abs();
            for small in [0, 1, -1, 2]
                .into_iter()
                .filter(|small: &i64| small.unsigned_abs() < size)
            {
                if self.attempt(&|draft| draft.rename(number, &small.to_string())) {
                    break;
                }
            }
            self.in_steps(
                self.best.number(number).unsigned_abs() / 2,
                &|draft, step| {
                    let value = draft.number(number);
                    if value.unsigned_abs() > step as u64 {
                        draft.rename(number, &(value - value.signum() * step).to_string());
                    }
                },
            );
        }
    }
}
