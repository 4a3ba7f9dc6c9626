//! Is a range a palindrome, while letters change? A tree holds each part's hash in both directions.

use super::plumbing::hasher::draw_hasher;
use crate::hash::polynomial::StringHash;
use crate::io::console::{Console, Token, MAX_ITEMS, UNLIMITED};
use crate::io::error::{quote, Error};
use crate::io::line::Line;
use crate::machine::memory;
use crate::strings::segment_tree::{build_tree, join_range, set_leaf};
use crate::tasks::plumbing::grammar::Grammar;
use crate::tasks::plumbing::run::Run;
use std::fmt::Display;

const SET: usize = 0;

/// The hashes of a string and of its reverse.
type BothWays = (StringHash, StringHash);

fn join(left: BothWays, right: BothWays) -> BothWays {
    (left.0.concat(right.0), right.1.concat(left.1))
}

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let size = console.count("the length of the string", 0, MAX_ITEMS)?;
    let count = console.count("the number of queries", 0, UNLIMITED)?;
    let text = Line::read_stated(console, "the string", size)?.widened()?;
    let hasher = draw_hasher(run);
    let leaf = |letter: char| {
        let hash = hasher.hash(&[letter]);
        (hash, hash)
    };
    let mut nodes = memory::filled(leaf(' '), 2 * text.len())?;
    nodes[text.len()..]
        .iter_mut()
        .zip(&text)
        .for_each(|(node, &letter)| *node = leaf(letter));
    build_tree(&mut nodes, join);

    let mut grammar = Grammar::new(vec![
        ("1", &["position", "letter"]),
        ("2", &["start", "end"]),
    ]);
    for number in 1..=count {
        let verb = grammar.verb(console, number, Some(count))?;
        let mut position = |console: &mut Console, index: usize, least: usize| match grammar
            .argument(console, verb, index)?
        {
            position if (least as i64..=size as i64).contains(&position) => Ok(position as usize),
            position => {
                Err(console.error(format!("position {position} is outside {least} to {size}")))
            }
        };
        let first = position(console, 0, 1)?;
        if verb == SET {
            let Letter(letter) = grammar.argument(console, verb, 1)?;
            set_leaf(&mut nodes, first - 1, leaf(letter), join);
        } else {
            let (forwards, backwards) =
                join_range(&nodes, first - 1, position(console, 1, first)? - 1, join);
            console
                .out
                .line(if forwards == backwards { b"YES" } else { b"NO" });
        }
    }
    Ok(())
}

/// One byte, or one character of UTF-8.
struct Letter(char);

impl Token for Letter {
    fn read(console: &mut Console, expected: &dyn Display) -> Result<Letter, Error> {
        let word = console.word(expected)?;
        let mut characters = std::str::from_utf8(word).unwrap_or("").chars();
        match (word, characters.next(), characters.next()) {
            (&[byte], _, _) => Ok(Letter(char::from(byte))),
            (_, Some(letter), None) => Ok(Letter(letter)),
            _ => {
                let found = quote(word);
                Err(console.error(format!(
                    "expected {expected} (one character), found {found}"
                )))
            }
        }
    }
}
