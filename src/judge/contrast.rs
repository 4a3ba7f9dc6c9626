//! Shows where two lines differ.

use crate::io::line::is_continuation;
use crate::io::terminal::shorten;

/// How many characters of a line are shown.
pub const SHOWN: usize = 60;
/// A difference within so many bytes is shown from the start of the line.
const NEAR_THE_START: usize = 50;
/// In a longer line, this many bytes are shown before the first difference.
const LEAD_IN: usize = 20;
const LONGEST_CHARACTER: usize = 4;

/// Both lines from a little before their first difference. `None` is a file that has ended.
pub fn contrast(expected: Option<&[u8]>, actual: Option<&[u8]>) -> String {
    let start = match (expected, actual) {
        (Some(expected), Some(actual)) => start_of_excerpt(expected, actual),
        _ => 0,
    };
    let show = |line: Option<&[u8]>| {
        line.map_or("the end of the output".into(), |line| excerpt(line, start))
    };
    format!("expected {}, got {}", show(expected), show(actual))
}

fn start_of_excerpt(expected: &[u8], actual: &[u8]) -> usize {
    let pairs = expected.iter().zip(actual);
    let same = pairs.take_while(|(one, other)| one == other).count();
    if same < NEAR_THE_START {
        return 0;
    }
    // Step back to the first byte of a character.
    let earliest = same - LEAD_IN - LONGEST_CHARACTER;
    let mut start = same - LEAD_IN;
    while start > earliest && is_continuation(expected[start]) {
        start -= 1;
    }
    start
}

/// A part of the line in quotes, with invisible characters escaped.
fn excerpt(line: &[u8], start: usize) -> String {
    let rest = &line[start..];
    let window = &rest[..rest.len().min(LONGEST_CHARACTER * (SHOWN + 1))];
    let is_utf8 = match std::str::from_utf8(window) {
        Ok(_) => true,
        // The window may end inside a character.
        Err(error) => error.error_len().is_none() && window.len() < rest.len(),
    };
    if !is_utf8 {
        return format!("\"{}\"", shorten(&window.escape_ascii().to_string(), SHOWN));
    }
    let text = String::from_utf8_lossy(window);
    let shown = String::from_iter(text.chars().take(SHOWN));
    let before = if start > 0 { "..." } else { "" };
    let after = if shown.len() < rest.len() { "..." } else { "" };
    format!("{before}{shown:?}{after}")
}
