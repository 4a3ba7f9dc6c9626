//! Is a range a palindrome, while letters change? It compares the range's hashes in both directions.

use super::plumbing::hasher::draw_hasher;
use crate::io::console::{Console, Token, MAX_ITEMS, UNLIMITED};
use crate::io::error::{quote, Error};
use crate::io::line::Line;
use crate::strings::changing_text::ChangingText;
use crate::tasks::plumbing::grammar::{Form, Grammar};
use crate::tasks::plumbing::run::Run;
use std::fmt::Display;
use std::ops::RangeInclusive;

const FORMS: [Form; 2] = [
    Form::of("1", &["position", "letter"]),
    Form::of("2", &["start", "end"]),
];
/// The place in `FORMS` of the query that changes a letter.
const SET: usize = 0;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let size = console.count("the length of the string", 0, MAX_ITEMS)?;
    let count = console.count("the number of queries", 0, UNLIMITED)?;
    let letters = Line::read_stated(console, "the string", size)?.widened()?;
    let mut text = ChangingText::new(letters, draw_hasher(run).base())?;

    let mut grammar = Grammar::new(FORMS.to_vec());
    for number in 1..=count {
        let verb = grammar.verb(console, number, Some(count))?;
        let first = grammar.argument(console, verb, 0)?;
        let first_index = index_of(console, first, 1..=size as i64)?;
        if verb == SET {
            let Letter(letter) = grammar.argument(console, verb, 1)?;
            text.set(first_index, letter);
        } else {
            let last = grammar.argument(console, verb, 1)?;
            let last_index = index_of(console, last, first..=size as i64)?;
            let is_palindrome = text.is_palindrome(first_index, last_index);
            console.out.line(if is_palindrome { b"YES" } else { b"NO" });
        }
    }
    Ok(())
}

/// Checks a 1-based position, and makes it 0-based.
fn index_of(
    console: &mut Console,
    position: i64,
    allowed: RangeInclusive<i64>,
) -> Result<usize, Error> {
    if allowed.contains(&position) {
        return Ok(position as usize - 1);
    }
    let (least, most) = allowed.into_inner();
    Err(console.error(format!("position {position} is outside {least} to {most}")))
}

/// One byte, or one character of UTF-8.
struct Letter(char);

impl Token for Letter {
    fn read(console: &mut Console, expected: &dyn Display) -> Result<Letter, Error> {
        let word = console.word(expected)?;
        if let [byte] = *word {
            return Ok(Letter(char::from(byte)));
        }
        if let Ok(Ok(letter)) = std::str::from_utf8(word).map(str::parse) {
            return Ok(Letter(letter));
        }
        let found = quote(word);
        let message = format!("expected {expected} (one character), found {found}");
        Err(console.error(message))
    }
}
