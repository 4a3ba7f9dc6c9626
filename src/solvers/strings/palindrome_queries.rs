//! Is a range a palindrome, while letters change? It compares the range's hashes in both directions.

use super::hasher::draw_hasher;
use crate::io::console::{Console, Token, MAX_ITEMS, UNLIMITED};
use crate::io::error::{quote, Error};
use crate::io::line::Line;
use crate::io::scan::is_blank;
use crate::io::scan::portable::integer_at;
use crate::io::window::Window;
use crate::solvers::grammar::{Action, Argument, Grammar, Syntax};
use crate::solvers::run::Run;
use crate::strings::changing_text::ChangingText;
use std::fmt::Display;
use std::ops::RangeInclusive;

pub const COMMANDS: [Syntax; 2] = [
    Syntax::of("1", Action::Put, &[Argument::Position, Argument::Letter]),
    Syntax::of("2", Action::Get, &[Argument::Start, Argument::End]),
];
/// The place in `COMMANDS` of the query that changes a letter.
const SET: usize = 0;

/// A query whose positions count from 0.
enum Query {
    Set { index: usize, letter: char },
    Ask { first: usize, last: usize },
}

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let size = console.count("the length of the string", 0, MAX_ITEMS)?;
    let count = console.count("the number of queries", 0, UNLIMITED)?;
    let letters = Line::read_stated(console, "the string", size)?.widened()?;
    let mut text = ChangingText::new(letters, draw_hasher(run).base())?;

    let mut grammar = Grammar::new(COMMANDS.to_vec());
    for number in 1..=count {
        let query = match usual_query(&mut console.window, size as i64) {
            Some(query) => query,
            None => {
                let verb = grammar.verb(console, number, Some(count))?;
                read_arguments(console, &mut grammar, verb, size as i64)?
            }
        };
        match query {
            Query::Set { index, letter } => text.set(index, letter),
            Query::Ask { first, last } if text.is_palindrome(first, last) => {
                console.out.line(b"YES")
            }
            Query::Ask { .. } => console.out.line(b"NO"),
        }
    }
    Ok(())
}

/// The fast path: a valid query in ASCII, with single spaces, that has arrived whole.
fn usual_query(window: &mut Window, size: i64) -> Option<Query> {
    let line_end = window.unread().iter().take(2);
    let start = window.position + line_end.take_while(|&&byte| is_blank(byte)).count();
    let bytes = &window.bytes;
    let (first, gap) = integer_at(bytes, start + 2)?;
    if bytes[start + 1] != b' ' || bytes[gap] != b' ' || !(1..=size).contains(&first) {
        return None;
    }
    let index = first as usize - 1;
    let (query, end) = match bytes[start] {
        b'1' if bytes[gap + 1].is_ascii_graphic() => {
            let letter = char::from(bytes[gap + 1]);
            (Query::Set { index, letter }, gap + 2)
        }
        b'2' => {
            let is_valid = |(last, _): &(i64, usize)| (first..=size).contains(last);
            let (last, end) = integer_at(bytes, gap + 1).filter(is_valid)?;
            let last = last as usize - 1;
            (Query::Ask { first: index, last }, end)
        }
        _ => return None,
    };
    if end >= window.end || !is_blank(bytes[end]) {
        return None;
    }
    window.position = end;
    Some(query)
}

fn read_arguments(
    console: &mut Console,
    grammar: &mut Grammar,
    verb: usize,
    size: i64,
) -> Result<Query, Error> {
    let first = grammar.argument(console, verb, 0)?;
    let index = index_of(console, first, 1..=size)?;
    if verb == SET {
        let Letter(letter) = grammar.argument(console, verb, 1)?;
        return Ok(Query::Set { index, letter });
    }
    let last = grammar.argument(console, verb, 1)?;
    let last = index_of(console, last, first..=size)?;
    Ok(Query::Ask { first: index, last })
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
