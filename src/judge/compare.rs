//! Says whether an output is right, and if not, what is wrong with it.

use super::contrast::{contrast, SHOWN};
use super::lines::{read_saved, tidy, with_plain_blanks, Lines};
use super::parsed_input::{ParsedInput, Question};
use super::side_by_side::{SideBySide, Tolerance};
use super::{Rules, Trial};
use crate::catalog::{Checker, Comparison, Format, Outline, ANY};
use crate::io::decoder::CTRL_Z;
use crate::io::terminal::shorten;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// A larger input is not taken apart just to explain a failure.
pub const EXPLAINED_BYTES: u64 = 64 << 20;
const NOT_CHECKED: &str =
    "This task has several right answers, but the input does not fit the task's \
    format or the answer file, so only the file's answer was accepted. Check the input.";

/// What is wrong with the output, in lines to show. Empty if it is right. Unless the `rules` say
/// otherwise, it is compared as the task's judge does.
pub fn differences(trial: Trial, output: &Path, rules: &Rules) -> io::Result<Vec<String>> {
    let judge = trial.task.map_or(&ANY, |task| task.judge);
    let format = trial.task.map(|task| task.format);
    let comparison = rules.comparison.unwrap_or(judge.comparison);
    if comparison != Comparison::Exact && are_the_same_plain_text(trial.answer, output)? {
        return Ok(Vec::new());
    }
    let mut tolerance = Tolerance {
        comparison,
        // The answers of a judge that compares exactly are known to have no odd blanks.
        is_answer_literal: comparison == Comparison::Exact && judge.comparison != Comparison::Exact,
        ignores_case: rules.ignores_case,
        // Until the input shows otherwise.
        keeps_a0: true,
    };
    let mut judgement = Judgement {
        answer: trial.answer,
        output,
        checker: None,
        questions: Vec::new(),
    };
    if judgement.accepts(tolerance)? {
        return Ok(Vec::new());
    }

    // Only now is the input needed: for the checker, and to name the query.
    judgement.checker = format.and_then(Format::checker);
    let is_small = trial.input.metadata()?.len() <= EXPLAINED_BYTES;
    let format = format.filter(|format| is_small || format.checker().is_some());
    let outline = format.map(|format| Outline::of(format.shape));
    let bytes;
    let mut parsed = None;
    tolerance.keeps_a0 = false;
    if let Some(outline) = &outline {
        bytes = read_input(trial.input)?;
        parsed = ParsedInput::parse(outline, &bytes);
    }
    if let Some(parsed) = &parsed {
        tolerance.keeps_a0 = parsed.has_a0_in_a_token();
        judgement.questions = parsed.questions();
    }

    let mut shown = judgement.describe_wrong_lines(tolerance)?;
    if !shown.is_empty() {
        shown.extend(judgement.near_miss(tolerance)?.map(String::from));
    }
    Ok(shown)
}

/// Whether the two files are the same ASCII text, byte for byte. That is true of most right outputs,
/// and checking it is many times faster than comparing them line by line.
fn are_the_same_plain_text(answer: &Path, output: &Path) -> io::Result<bool> {
    const BLOCK_BYTES: u64 = 1 << 16;
    let mut files = [File::open(answer)?, File::open(output)?];
    let mut blocks = [Vec::new(), Vec::new()];
    loop {
        for (file, block) in files.iter_mut().zip(&mut blocks) {
            block.clear();
            file.take(BLOCK_BYTES).read_to_end(block)?;
        }
        let [expected, actual] = &blocks;
        // A byte-order mark or a Ctrl-Z may be in an answer file, but not in an output.
        if expected != actual || !actual.is_ascii() || actual.contains(&CTRL_Z) {
            return Ok(false);
        }
        if actual.is_empty() {
            return Ok(true);
        }
    }
}

/// An input that cannot be decoded has no queries to name.
fn read_input(input: &Path) -> io::Result<Vec<u8>> {
    match read_saved(input) {
        Err(cause) if cause.kind() == io::ErrorKind::InvalidData => Ok(Vec::new()),
        result => result,
    }
}

/// An output, with what is known of its task, which may be nothing.
struct Judgement<'a> {
    answer: &'a Path,
    output: &'a Path,
    checker: Option<Checker>,
    /// One for each line of the answer.
    questions: Vec<Question<'a>>,
}

impl Judgement<'_> {
    fn accepts(&self, tolerance: Tolerance) -> io::Result<bool> {
        let mut lines = SideBySide::open(self.answer, self.output, tolerance)?;
        while lines.next_difference()? {
            if self.check(&lines) != Some(Ok(())) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Describes the first line that is wrong, and counts them all.
    fn describe_wrong_lines(&self, tolerance: Tolerance) -> io::Result<Vec<String>> {
        let mut lines = SideBySide::open(self.answer, self.output, tolerance)?;
        let mut shown = Vec::new();
        let mut count = 0;
        while lines.next_difference()? {
            let opinion = self.check(&lines);
            if opinion == Some(Ok(())) {
                continue;
            }
            count += 1;
            if count == 1 {
                let both = contrast(lines.expected(), lines.actual());
                shown.push(format!("line {}: {both}", lines.number));
                shown.extend(self.name_query(lines.number));
                shown.extend(opinion.and_then(Result::err));
            }
        }
        match count {
            0 => {}
            1 => shown[0] += "; 1 line differs",
            _ => shown[0] += &format!("; {count} lines differ"),
        }
        Ok(shown)
    }

    /// Names the leniency under which a wrong output would be right, if there is one.
    fn near_miss(&self, tolerance: Tolerance) -> io::Result<Option<&'static str>> {
        let any_case = Tolerance {
            ignores_case: true,
            ..tolerance
        };
        let any_spacing = Tolerance {
            comparison: Comparison::Tokens,
            is_answer_literal: false,
            ..tolerance
        };
        let both = Tolerance {
            ignores_case: true,
            ..any_spacing
        };
        if !self.accepts(both)? {
            return Ok(None);
        }
        Ok(Some(if self.accepts(any_spacing)? {
            "only the spacing differs; if your judge ignores that, use --compare tokens"
        } else if self.accepts(any_case)? {
            "only the letter case differs; if your judge wants it your way, use --ignore-case"
        } else {
            "only the letter case and the spacing differ; to allow that, use --ignore-case and --compare tokens"
        }))
    }

    /// The checker's opinion of the lines in hand, if it can have one.
    fn check(&self, lines: &SideBySide) -> Option<Result<(), String>> {
        let check = self.checker?;
        let expected = with_plain_blanks(lines.expected().unwrap_or(b""), lines.tolerance.keeps_a0);
        let question = match self.questions.get(lines.number - 1) {
            Some(question) => question,
            // The output has a line too many, which no input would make right.
            None if expected.is_empty() => return None,
            None => return Some(Err(NOT_CHECKED.to_string())),
        };
        if lines.is_cut() {
            return None;
        }
        let expected = question.decode(&expected);
        let actual = question.decode(lines.actual().unwrap_or(b""));
        let tokens = question.tokens();
        let opinion = check(&tokens, &expected, &actual);
        // The input stays as it is: `abA` is no palindrome, however the output is read.
        let passes_in =
            |case: fn(&str) -> String| check(&tokens, &case(&expected), &case(&actual)).is_ok();
        let is_forgiven = lines.tolerance.ignores_case
            && (passes_in(str::to_lowercase) || passes_in(str::to_uppercase));
        Some(if is_forgiven { Ok(()) } else { opinion })
    }

    fn name_query(&self, line: usize) -> Option<String> {
        let question = self.questions.get(line - 1)?;
        let number = question.number?;
        let shown = |token: &&str| shorten(token, SHOWN);
        let tokens = Vec::from_iter(question.tokens().iter().map(shown)).join(" ");
        Some(format!("it answers query {number}: {tokens}"))
    }
}

/// Whether two answer files say the same.
pub fn agree(one: &Path, other: &Path) -> io::Result<bool> {
    let mut one = Lines::saved(one)?;
    let mut other = Lines::saved(other)?;
    loop {
        let has_one = one.advance(usize::MAX)?;
        let has_other = other.advance(usize::MAX)?;
        if !has_one && !has_other {
            return Ok(true);
        }
        if one.line != other.line && tidy(&one.line, false) != tidy(&other.line, false) {
            return Ok(false);
        }
    }
}
