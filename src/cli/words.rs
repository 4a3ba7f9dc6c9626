//! Reads the mode among the words of a command line, and guesses what a stray word was meant as.

use super::options::{Misuse, Options};
use super::task::{find_mode, mode_named};
use super::tool_list::{ToolRow, TOOLS};
use crate::catalog::Mode;
use std::path::Path;

/// The mode that the words name, if there are any. They may hold nothing else. `tools` are those
/// that could have stood in its place.
pub fn only_mode(options: &Options, tools: &[ToolRow]) -> Result<Option<&'static Mode>, Misuse> {
    options.refuse_repeats()?;
    let mut words = options.words.iter().map(|word| word.to_string_lossy());
    let word = match words.next() {
        Some(word) => word,
        None => return Ok(None),
    };
    let mode = find_mode(&word, options, tools).map_err(|misuse| match input_hint(&word) {
        Some(hint) => format!("{misuse}; {hint}"),
        None => misuse,
    })?;
    match words.next() {
        Some(word) => Err(unexpected(&word, misplaced_hint(&word, mode))),
        None => Ok(Some(mode)),
    }
}

pub fn unexpected(word: &str, hint: Option<String>) -> Misuse {
    let hint = hint.or_else(|| input_hint(word));
    let hint = hint.as_deref().unwrap_or("see fixedset --help");
    format!("unexpected argument {word:?}; {hint}")
}

fn misplaced_hint(word: &str, mode: &Mode) -> Option<String> {
    if TOOLS.iter().any(|tool| tool.name == word) {
        let example = format!("fixedset bundle {}", mode.name);
        return Some(format!("the tool comes first, as in {example}"));
    }
    mode.format(word).map(|_| format!("use --format {word}"))
}

fn input_hint(word: &str) -> Option<String> {
    if word.contains("://") {
        return Some("to name a task by its URL, put --task before it".to_string());
    }
    is_like_a_file(word).then(|| format!("to read that file, use --input {}", word.escape_debug()))
}

/// A mode stays a mode, even if a file has its name.
pub fn is_like_a_file(word: &str) -> bool {
    let may_be_one = word.contains(['.', '/', '\\']) || Path::new(word).is_file();
    may_be_one && !word.contains("://") && mode_named(word).is_none()
}
