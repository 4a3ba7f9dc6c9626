//! Pattern search: where a pattern occurs in a text, or how often.

use super::hasher::draw_hasher;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::line::{character_starts, Line};
use crate::solvers::run::Run;
use crate::strings::search::find_all;

/// How a judge wants the 0-based starts.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Listing {
    OnePerLine,
    OnOneLine,
    CountOnly,
}

pub fn aoj(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let text = Line::read(console, "the text")?;
    let pattern = Line::read(console, "the pattern")?;
    search(console, run, &text, &pattern, Listing::OnePerLine)
}

pub fn cses(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let text = Line::read(console, "the text")?;
    let pattern = Line::read(console, "the pattern")?;
    search(console, run, &text, &pattern, Listing::CountOnly)
}

pub fn coursera(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let pattern = Line::read(console, "the pattern")?;
    let text = Line::read(console, "the text")?;
    search(console, run, &text, &pattern, Listing::OnOneLine)
}

fn search(
    console: &mut Console,
    run: &mut Run,
    text: &Line,
    pattern: &Line,
    listing: Listing,
) -> Result<(), Error> {
    // In UTF-8, the bytes of a pattern match exactly where its characters do.
    let in_code_points = text.is_multibyte() && std::str::from_utf8(&pattern.bytes).is_ok();
    let matches = find_all(&text.bytes, &pattern.bytes, draw_hasher(run));
    if listing == Listing::CountOnly {
        return console.out.row(std::iter::once(matches.count()));
    }
    let mut previous_start = 0;
    let mut characters = 0;
    let starts = matches.map(|start| {
        if !in_code_points {
            return start;
        }
        characters += character_starts(&text.bytes[previous_start..start]);
        previous_start = start;
        characters
    });
    match listing {
        Listing::OnOneLine => console.out.row(starts),
        _ => console.out.each(starts, b'\n'),
    }
}
