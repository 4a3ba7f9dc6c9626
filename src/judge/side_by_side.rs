//! Reads an answer file and an output in step, and stops where they differ.

use super::lines::{tidy, without_ctrl_z, Lines};
use super::parsed_input::characters;
use crate::catalog::Comparison;
use crate::io::decoder::CTRL_Z;
use std::fs::File;
use std::io;
use std::path::Path;

/// What counts as a difference.
#[derive(Clone, Copy)]
pub struct Tolerance {
    pub comparison: Comparison,
    /// Odd blanks in the answer file are meant, and do not come from how it was saved.
    pub is_answer_literal: bool,
    pub ignores_case: bool,
    /// The byte A0 in the answer file is part of a word, and not a no-break space.
    pub keeps_a0: bool,
}

pub struct SideBySide {
    pub tolerance: Tolerance,
    answer: Lines,
    output: Lines,
    /// The number of the answer's line that is in hand, from 1.
    pub number: usize,
}

impl SideBySide {
    pub fn open(answer: &Path, output: &Path, tolerance: Tolerance) -> io::Result<SideBySide> {
        Ok(SideBySide {
            tolerance,
            answer: Lines::saved(answer)?,
            output: Lines::raw(File::open(output)?),
            number: 0,
        })
    }

    /// The answer's line. `None` once it has ended.
    pub fn expected(&self) -> Option<&[u8]> {
        let line = self.answer.current().filter(|&line| line != [CTRL_Z])?;
        // A judge that compares exactly has no empty lines in its answers; an editor left this one.
        let is_stray = self.tolerance.comparison == Comparison::Exact
            && !self.tolerance.is_answer_literal
            && line.is_empty();
        (!is_stray).then(|| without_ctrl_z(line))
    }

    /// What the output has in its place. `None` once it has ended.
    pub fn actual(&self) -> Option<&[u8]> {
        self.output.current()
    }

    /// Whether `actual` is only the start of a line that is far too long.
    pub fn is_cut(&self) -> bool {
        self.output.is_cut
    }

    /// Moves on to the next lines that differ, and returns whether there are any.
    pub fn next_difference(&mut self) -> io::Result<bool> {
        loop {
            self.advance()?;
            if self.answer.current().is_none() && self.output.current().is_none() {
                return Ok(false);
            }
            if !self.lines_agree() {
                return Ok(true);
            }
        }
    }

    fn advance(&mut self) -> io::Result<()> {
        self.number += 1;
        if self.tolerance.is_answer_literal {
            self.answer.advance_exactly(usize::MAX)?;
        } else {
            self.answer.advance(usize::MAX)?;
        }
        // No right answer is much longer than the expected one, so a flood need not be kept.
        let longest = 4 * self.answer.line.len() + 4096;
        match self.tolerance.comparison {
            Comparison::Exact => self.output.advance_exactly(longest).map(drop),
            Comparison::Lines => self.output.advance(longest).map(drop),
            // The tokens are laid out in the answer's lines, so that a checker sees one line of each.
            // The last line gets all that are left.
            Comparison::Tokens if self.answer.is_at_last_line()? => {
                self.output.advance_tokens(usize::MAX, longest)
            }
            Comparison::Tokens => self.output.advance_tokens(self.count_tokens(), longest),
        }
    }

    /// A file that has ended goes on with empty lines, so those at the very end make no difference,
    /// unless the comparison is exact.
    fn lines_agree(&self) -> bool {
        // An empty file and a lone line end differ only in the last line end.
        let counts_lines = self.tolerance.comparison == Comparison::Exact && self.number > 1;
        if self.is_cut() || (counts_lines && self.expected().is_some() != self.actual().is_some()) {
            return false;
        }
        let expected = self.expected().unwrap_or(b"");
        self.output_is(expected)
            || (!self.tolerance.is_answer_literal && self.output_is(&self.tidy(expected)))
    }

    fn output_is(&self, line: &[u8]) -> bool {
        let lower_case = |line| characters(line).to_lowercase();
        let actual = self.output.line.as_slice();
        line == actual || (self.tolerance.ignores_case && lower_case(line) == lower_case(actual))
    }

    fn tidy(&self, saved_line: &[u8]) -> Vec<u8> {
        tidy(saved_line, self.tolerance.keeps_a0)
    }

    fn count_tokens(&self) -> usize {
        let line = self.tidy(&self.answer.line);
        line.split(|&byte| byte == b' ')
            .filter(|token| !token.is_empty())
            .count()
    }
}
