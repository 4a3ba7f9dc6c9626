//! Pattern search: where a pattern occurs in a text, or how often.

use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::line::{character_starts, Line};
use crate::strings::search::find_all;
use crate::tasks::run::Run;
use crate::tasks::text::draw_hasher;

/// How a judge wants the 0-based starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listing {
    OnePerLine,
    OnOneLine,
    CountOnly,
}

pub fn solve(console: &mut Console, run: &mut Run, pattern_first: bool, listing: Listing) -> Result<(), Error> {
    let (text, pattern) = if pattern_first {
        let pattern = Line::read(console, "the pattern")?;
        (Line::read(console, "the text")?, pattern)
    } else {
        (Line::read(console, "the text")?, Line::read(console, "the pattern")?)
    };
    // In UTF-8, the bytes of a pattern match exactly where its characters do.
    let in_code_points = text.is_multibyte() && std::str::from_utf8(&pattern.bytes).is_ok();
    let mut matches = find_all(&text.bytes, &pattern.bytes, draw_hasher(run));
    if listing == Listing::CountOnly {
        console.out.numbers(&[matches.count()], b'\n');
        return Ok(());
    }
    let (mut starts, mut byte, mut character) = (Vec::new(), 0, 0);
    loop {
        starts.clear();
        matches.by_ref().take(256).for_each(|start| starts.push(start));
        if in_code_points {
            for start in &mut starts {
                character += character_starts(&text.bytes[byte..*start]);
                byte = std::mem::replace(start, character);
            }
        }
        console.out.numbers(&starts, if listing == Listing::OnOneLine { b' ' } else { b'\n' });
        console.out.check()?;
        if starts.is_empty() {
            break;
        }
    }
    if listing == Listing::OnOneLine {
        console.out.end_row();
    }
    Ok(())
}
