//! Text for a person to read.

use crate::io::error::Error;
use std::io::{self, Write};

/// How much of one line of another program's messages is shown.
pub const SHOWN_CHARACTERS: usize = 200;

/// The part of another program's messages that is shown.
pub struct Excerpt {
    pub lines: Vec<String>,
    /// Nothing but empty lines was left out.
    pub is_whole: bool,
}

/// Writes to stdout at once.
pub fn print(text: &str) -> Result<(), Error> {
    let failed = |cause| Error::io("write the output", cause);
    let mut stdout = io::stdout();
    stdout.write_all(text.as_bytes()).map_err(failed)?;
    stdout.flush().map_err(failed)
}

/// The text, with the characters that would disturb a terminal escaped.
pub fn escape(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if character.is_control() && character != '\t' {
            shown.extend(character.escape_debug());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// At most `longest` characters of the text, escaped.
pub fn shorten(text: &str, longest: usize) -> String {
    match text.char_indices().nth(longest) {
        Some((end, _)) => escape(&text[..end]) + "...",
        None => escape(text),
    }
}
