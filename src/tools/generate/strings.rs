//! Lays a kind's strings out in the shape that the task takes.

use super::cubes::{self, Cubes};
use super::letters::{self, Text};
use super::queries::{self, Aim, Queries};
use super::searches::{self, TextAndPattern};
use super::{two_texts, write_row, Counts, Generator, Test};
use crate::catalog::constraints::MOST_MISMATCHES;
use crate::catalog::Shape;
use crate::hash::xorshift::Xorshift;
use crate::io::error::Error;
use crate::io::writer::Writer;

/// The parts of a test about strings. Every format uses the main text, but only some of the other fields.
pub struct Strings {
    pub text: fn(&Test) -> Text,
    /// Where there are queries.
    pub counts: fn(&Test) -> Counts,
    /// What a query asks about.
    pub substrings: Aim,
    pub search: fn(&Test, Text, pattern_limit: u64, &mut Xorshift) -> TextAndPattern,
    pub two_texts: fn(&Test, Text) -> [Text; 2],
    /// Where each line of the input is a question of its own.
    pub line_count: fn(&Test) -> u64,
    /// Whether a search may allow mismatches, where the task has them.
    pub has_mismatches: bool,
    pub cubes: fn(&Test, Text) -> Cubes,
}

pub const USUAL: Strings = Strings {
    text: letters::random,
    counts: Test::usual_counts,
    substrings: queries::anywhere,
    search: searches::long_pattern,
    two_texts: two_texts::shifted,
    line_count: |_| 1,
    has_mismatches: true,
    cubes: cubes::one_for_each_letter,
};

impl Generator for Strings {
    fn write(&self, test: &Test, rng: &mut Xorshift, out: &mut Writer) -> Result<(), Error> {
        match test.shape() {
            Shape::Substrings(wording) => {
                queries::write_substrings(self.queries(), test, wording, rng, out)
            }
            Shape::PalindromeQueries => queries::write_palindromes(self.queries(), test, rng, out),
            Shape::Search { pattern_first } => self.write_search(test, pattern_first, rng, out),
            Shape::Mismatches => self.write_mismatches(test, rng, out),
            Shape::Text(_) => (self.text)(test).write(test, b'\n', out),
            Shape::Cubes => (self.cubes)(test, (self.text)(test)).write(out),
            Shape::TwoTexts { counted } => self.write_two_texts(test, counted, out),
            Shape::TextPairs => self.write_text_pairs(test, out),
            _ => unreachable!("no kind of strings suits a table"),
        }
    }
}

impl Strings {
    fn queries(&self) -> Queries {
        Queries {
            text: self.text,
            counts: self.counts,
            substrings: self.substrings,
        }
    }

    fn write_search(
        &self,
        test: &Test,
        pattern_first: bool,
        rng: &mut Xorshift,
        out: &mut Writer,
    ) -> Result<(), Error> {
        let pattern_limit = test.constraints().extent;
        let TextAndPattern { text, pattern } =
            (self.search)(test, (self.text)(test), pattern_limit, rng);
        let mut lines = [text, pattern];
        if pattern_first {
            lines.reverse();
        }
        lines
            .iter()
            .try_for_each(|line| line.write(test, b'\n', out))
    }

    fn write_mismatches(
        &self,
        test: &Test,
        rng: &mut Xorshift,
        out: &mut Writer,
    ) -> Result<(), Error> {
        let line_count = (self.line_count)(test);
        let pattern_limit = test.constraints().extent.max(test.size / 2) / line_count;
        for line in lines(test, line_count) {
            let TextAndPattern { text, mut pattern } =
                (self.search)(&line, (self.text)(&line), pattern_limit, rng);
            let mut allowed = rng.below(MOST_MISMATCHES + 1);
            if self.has_mismatches {
                // As many changes as are allowed, or one more.
                let changes = allowed + rng.below(2);
                for _ in 0..changes {
                    let place = rng.below(pattern.len);
                    let next_letter = pattern.rank(place) as u8 + 1;
                    pattern = pattern.overlaid(place, vec![next_letter]);
                }
            } else {
                allowed = 0;
            }
            out.signed(allowed as i64);
            out.text(b" ");
            text.write(test, b' ', out)?;
            pattern.write(test, b'\n', out)?;
        }
        Ok(())
    }

    fn write_two_texts(&self, test: &Test, counted: bool, out: &mut Writer) -> Result<(), Error> {
        if counted {
            write_row(out, &[test.size])?;
        }
        for text in (self.two_texts)(test, (self.text)(test)) {
            let len = if counted { test.size } else { text.len };
            text.part(0, len).write(test, b'\n', out)?;
        }
        Ok(())
    }

    fn write_text_pairs(&self, test: &Test, out: &mut Writer) -> Result<(), Error> {
        for line in lines(test, (self.line_count)(test)) {
            let [first, second] = (self.two_texts)(&line, (self.text)(&line));
            first.write(test, b' ', out)?;
            second.write(test, b'\n', out)?;
        }
        Ok(())
    }
}

/// Shares the size out among `count` lines.
fn lines(test: &Test, count: u64) -> impl Iterator<Item = Test> + '_ {
    (0..count).map(move |line| {
        let takes_a_spare_letter = line < test.size % count;
        let size = test.size / count + u64::from(takes_a_spare_letter);
        let seed = if line == 0 {
            test.seed
        } else {
            test.noise(line)
        };
        test.with(test.kind, size, seed)
    })
}

pub fn a_few_lines(test: &Test) -> u64 {
    1 + test.noise(1) % test.size.min(4)
}

pub fn short_or_long_lines(test: &Test) -> u64 {
    let line_len = test.in_turn(&[5, 1000, test.size]);
    (test.size / line_len).max(1)
}

/// One line, or in one variation as many as there can be.
pub fn one_or_most_lines(test: &Test) -> u64 {
    let most = if let Shape::Mismatches = test.shape() {
        // Each line takes at least one letter from what the patterns may have in all.
        test.size.min(test.constraints().extent)
    } else {
        test.size
    };
    test.in_turn(&[1, 1, 1, most])
}
