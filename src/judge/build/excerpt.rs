//! The part of a compiler's messages that is worth a screen.

use crate::io::terminal::{shorten, Excerpt, SHOWN_CHARACTERS};

const SHOWN_LINES: usize = 20;
/// Of those, the most that come before the first error.
const LEAD_IN_LINES: usize = 5;
/// As compilers and linkers mark an error.
const ERROR_MARKS: [&str; 4] = ["error:", "error[", "Error:", "undefined reference"];

pub fn excerpt(messages: &str, source_name: &str) -> Excerpt {
    let all: Vec<&str> = messages.trim_end().lines().collect();
    let shown = if all.len() <= SHOWN_LINES {
        all.clone()
    } else {
        first_errors(&all, source_name)
    };
    let lines: Vec<String> = shown
        .iter()
        .map(|line| shorten(line, SHOWN_CHARACTERS))
        .collect();
    Excerpt {
        is_whole: lines == all,
        lines,
    }
}

/// An error in a template is reported inside the library, and the line of the user's own file that
/// led to it comes somewhere before.
fn first_errors<'a>(lines: &[&'a str], source_name: &str) -> Vec<&'a str> {
    let is_error = |line: &&str| ERROR_MARKS.iter().any(|mark| line.contains(mark));
    let (before, errors) = lines.split_at(lines.iter().position(is_error).unwrap_or(0));
    let is_lead_in = |line: &&str| line.starts_with(source_name) && !line.contains("warning:");
    let mut shown: Vec<&str> = before.iter().copied().filter(is_lead_in).collect();
    shown.drain(..shown.len().saturating_sub(LEAD_IN_LINES));
    shown.extend(errors.iter().take(SHOWN_LINES - shown.len()));
    shown
}
