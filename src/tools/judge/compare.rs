//! Compares an output with its answer file, line by line and in one pass.

use super::lines::{read_saved, tidy, Lines};
use crate::catalog::Format;
use crate::tools::draft::outline::Outline;
use crate::tools::draft::{characters, Draft};
use std::fs::File;
use std::io;
use std::path::Path;

/// How many characters of a line are shown.
const SHOWN: usize = 60;
/// A larger input is not taken apart just to name a query.
const EXPLAINED_BYTES: u64 = 64 << 20;

/// What is wrong with the output, in lines to show. Empty if it is right.
pub fn differences(
    format: Option<&Format>,
    input: &Path,
    answer: &Path,
    output: &Path,
) -> io::Result<Vec<String>> {
    let (mut answer_file, output) = (File::open(answer)?, File::open(output)?);
    let (mut expected, mut actual) = (Lines::saved(&mut answer_file), Lines::raw(output));
    let first = match next_difference(&mut expected, &mut actual, 0)? {
        Some(first) => first,
        None => return Ok(Vec::new()),
    };

    let checker = format.and_then(|format| format.checker);
    let format = format.filter(|_| {
        checker.is_some() || input.metadata().map_or(0, |file| file.len()) <= EXPLAINED_BYTES
    });
    let outline = format.map(|format| Outline::of(format.shape));
    let bytes = format
        .and_then(|_| read_saved(input).ok())
        .unwrap_or_default();
    let text = characters(&bytes);
    let draft = outline
        .as_ref()
        .and_then(|outline| Draft::parse(outline, &text));
    let questions = draft.as_ref().map(Draft::questions).unwrap_or_default();

    let (mut shown, mut count, mut next) = (Vec::new(), 0, Some(first));
    while let Some(Difference { line, present }) = next {
        let question = questions.get(line - 1);
        let checked = checker
            .zip(question)
            .filter(|_| !actual.cut)
            .map(|(check, (_, row))| {
                check(
                    &Vec::from_iter(row.iter().map(|token| &**token)),
                    &characters(&expected.line),
                    &characters(&actual.line),
                )
            });
        if checked != Some(Ok(())) {
            count += 1;
            if count == 1 {
                shown.push(format!(
                    "line {line}: {}",
                    contrast([&expected.line, &actual.line], present)
                ));
                if let Some((Some(number), row)) = question {
                    let tokens = Vec::from_iter(row.iter().map(|token| shorten(token, SHOWN)));
                    shown.push(format!("it answers query {number}: {}", tokens.join(" ")));
                }
                shown.extend(checked.and_then(Result::err));
            }
        }
        next = next_difference(&mut expected, &mut actual, line)?;
    }
    if let Some(first) = shown.first_mut() {
        *first += &format!(
            "; {count} {}",
            if count == 1 {
                "line differs"
            } else {
                "lines differ"
            }
        );
    }
    Ok(shown)
}

struct Difference {
    line: usize,
    /// Whether each file has that line.
    present: [bool; 2],
}

/// A file that has ended goes on with empty lines, so those at the very end make no difference.
fn next_difference(
    expected: &mut Lines,
    actual: &mut Lines,
    after: usize,
) -> io::Result<Option<Difference>> {
    for line in after + 1.. {
        // No right answer is much longer than the expected one, so a flood need not be kept.
        let present = [
            expected.advance(usize::MAX)?,
            actual.advance(4 * expected.line.len() + 4096)?,
        ];
        if present == [false; 2] {
            break;
        }
        if actual.cut || expected.line != actual.line && tidy(&expected.line) != actual.line {
            return Ok(Some(Difference { line, present }));
        }
    }
    Ok(None)
}

/// Whether two answer files say the same.
pub fn agree(one: &Path, other: &Path) -> io::Result<bool> {
    let (mut one, mut other) = (File::open(one)?, File::open(other)?);
    let (mut one, mut other) = (Lines::saved(&mut one), Lines::saved(&mut other));
    while one.advance(usize::MAX)? | other.advance(usize::MAX)? {
        if one.line != other.line && tidy(&one.line) != tidy(&other.line) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Both lines from a little before their first difference, with invisible characters escaped.
fn contrast(lines: [&[u8]; 2], present: [bool; 2]) -> String {
    let same = lines[0]
        .iter()
        .zip(lines[1])
        .take_while(|(expected, actual)| expected == actual)
        .count();
    let mut start = if same < 50 { 0 } else { same - 20 };
    while start > 0 && start + 24 > same && lines[0][start] & 0xc0 == 0x80 {
        start -= 1;
    }
    let excerpt = |side: usize| {
        if !present[side] {
            return "the end of the output".to_string();
        }
        let rest = &lines[side][start..];
        let window = &rest[..rest.len().min(4 * SHOWN + 4)];
        let text = match std::str::from_utf8(window) {
            Err(error) if error.error_len().is_some() || window.len() == rest.len() => {
                return format!("\"{}\"", shorten(&window.escape_ascii().to_string(), SHOWN));
            }
            _ => String::from_utf8_lossy(window),
        };
        let shown: String = text.chars().take(SHOWN).collect();
        let dots = |cut: bool| if cut { "..." } else { "" };
        format!(
            "{}{shown:?}{}",
            dots(start > 0),
            dots(shown.len() < rest.len())
        )
    };
    format!("expected {}, got {}", excerpt(0), excerpt(1))
}

/// At most `longest` characters, with those that would disturb a terminal escaped.
pub fn shorten(text: &str, longest: usize) -> String {
    let mut shown = String::new();
    for (index, character) in text.chars().enumerate() {
        match character {
            _ if index == longest => return shown + "...",
            _ if character.is_control() && character != '\t' => {
                shown.extend(character.escape_debug())
            }
            _ => shown.push(character),
        }
    }
    shown
}
