//! Compares an output with its answer file, line by line and in one pass.

use super::contrast::{contrast, SHOWN};
use super::lines::{read_saved, tidy, Lines};
use crate::catalog::{Checker, Format};
use crate::tools::parsed::outline::Outline;
use crate::tools::parsed::{characters, ParsedInput, Question};
use crate::tools::terminal::shorten;
use std::fs::File;
use std::io;
use std::path::Path;

/// A larger input is not taken apart just to name a query.
const EXPLAINED_BYTES: u64 = 64 << 20;

/// What is wrong with the output, in lines to show. Empty if it is right.
pub fn differences(
    format: Option<&Format>,
    input: &Path,
    answer: &Path,
    output: &Path,
) -> io::Result<Vec<String>> {
    let mut answer = File::open(answer)?;
    let mut pair = Pair::new(&mut answer, File::open(output)?);
    if !pair.next_difference()? {
        return Ok(Vec::new());
    }

    // Only now is the input needed: for the checker, and to name the query.
    let checker = format.and_then(|format| format.checker);
    let is_worth_reading = checker.is_some() || input.metadata()?.len() <= EXPLAINED_BYTES;
    let outline = format
        .filter(|_| is_worth_reading)
        .map(|format| Outline::of(format.shape));
    let bytes = match outline {
        Some(_) => read_input(input)?,
        None => Vec::new(),
    };
    let text = characters(&bytes);
    let parsed = outline
        .as_ref()
        .and_then(|outline| ParsedInput::parse(outline, &text));
    let questions = parsed.as_ref().map_or(Vec::new(), ParsedInput::questions);
    describe_wrong_lines(pair, &Task { checker, questions })
}

/// An input that cannot be decoded has no queries to name.
fn read_input(input: &Path) -> io::Result<Vec<u8>> {
    match read_saved(input) {
        Err(cause) if cause.kind() == io::ErrorKind::InvalidData => Ok(Vec::new()),
        result => result,
    }
}

/// What is known of the task, which may be nothing.
struct Task<'a> {
    checker: Option<Checker>,
    /// One for each line of the answer.
    questions: Vec<Question<'a>>,
}

impl Task<'_> {
    /// The checker's opinion of the pair's lines, if it can have one.
    fn check(&self, pair: &Pair) -> Option<Result<(), String>> {
        let check = self.checker?;
        let question = self.questions.get(pair.number - 1)?;
        if pair.actual.is_cut {
            return None;
        }
        let expected = characters(&pair.expected.line);
        let actual = characters(&pair.actual.line);
        Some(check(&question.tokens(), &expected, &actual))
    }

    fn name_query(&self, line: usize) -> Option<String> {
        let question = self.questions.get(line - 1)?;
        let number = question.number?;
        let tokens: Vec<String> = question
            .tokens()
            .iter()
            .map(|token| shorten(token, SHOWN))
            .collect();
        Some(format!("it answers query {number}: {}", tokens.join(" ")))
    }
}

/// Goes on from a difference. Describes the first line that is wrong, and counts them all.
fn describe_wrong_lines(mut pair: Pair, task: &Task) -> io::Result<Vec<String>> {
    let mut shown = Vec::new();
    let mut count = 0;
    loop {
        let opinion = task.check(&pair);
        if opinion != Some(Ok(())) {
            count += 1;
            if count == 1 {
                let lines = contrast(pair.expected.current(), pair.actual.current());
                shown.push(format!("line {}: {lines}", pair.number));
                shown.extend(task.name_query(pair.number));
                shown.extend(opinion.and_then(Result::err));
            }
        }
        if !pair.next_difference()? {
            break;
        }
    }
    match count {
        0 => {}
        1 => shown[0] += "; 1 line differs",
        _ => shown[0] += &format!("; {count} lines differ"),
    }
    Ok(shown)
}

/// An answer file and an output, read side by side.
struct Pair<'a> {
    expected: Lines<'a>,
    actual: Lines<'a>,
    /// The number of the lines in hand, from 1.
    number: usize,
}

impl<'a> Pair<'a> {
    fn new(answer: &'a mut File, output: File) -> Pair<'a> {
        Pair {
            expected: Lines::saved(answer),
            actual: Lines::raw(output),
            number: 0,
        }
    }

    /// Moves on to the next lines that differ, if there are any. A file that has ended goes on with
    /// empty lines, so those at the very end make no difference.
    fn next_difference(&mut self) -> io::Result<bool> {
        loop {
            self.number += 1;
            let has_expected = self.expected.advance(usize::MAX)?;
            // No right answer is much longer than the expected one, so a flood need not be kept.
            let has_actual = self.actual.advance(4 * self.expected.line.len() + 4096)?;
            if !has_expected && !has_actual {
                return Ok(false);
            }
            if !self.lines_agree() {
                return Ok(true);
            }
        }
    }

    fn lines_agree(&self) -> bool {
        let expected = &self.expected.line;
        let actual = &self.actual.line;
        !self.actual.is_cut && (expected == actual || tidy(expected) == *actual)
    }
}

/// Whether two answer files say the same.
pub fn agree(one: &Path, other: &Path) -> io::Result<bool> {
    let mut one = File::open(one)?;
    let mut other = File::open(other)?;
    let mut one = Lines::saved(&mut one);
    let mut other = Lines::saved(&mut other);
    loop {
        let has_one = one.advance(usize::MAX)?;
        let has_other = other.advance(usize::MAX)?;
        if !has_one && !has_other {
            return Ok(true);
        }
        if one.line != other.line && tidy(&one.line) != tidy(&other.line) {
            return Ok(false);
        }
    }
}
