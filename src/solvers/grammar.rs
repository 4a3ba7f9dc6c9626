//! Reads commands such as "put k v" on the plain path, and words their errors.

use crate::io::console::{parse_integer, Console, Token, MINUS_SIGN, UNMARKED_UTF16};
use crate::io::error::{quote, Error};
use std::fmt;

/// How a command is written, and what it means.
#[derive(Clone)]
pub struct Syntax {
    pub word: &'static str,
    pub action: Action,
    pub arguments: &'static [Argument],
}

impl Syntax {
    pub const fn of(word: &'static str, action: Action, arguments: &'static [Argument]) -> Syntax {
        Syntax {
            word,
            action,
            arguments,
        }
    }
}

/// What a command does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Put,
    Get,
    Delete,
    /// Prints the keys of one bucket.
    List,
}

#[derive(Clone, Copy)]
pub enum Argument {
    Key,
    /// The key of a set of words.
    Word,
    Value,
    Chain,
    /// This and the rest are about a text, whose positions count from 1.
    Position,
    Letter,
    Start,
    End,
}

impl Argument {
    fn name(self) -> &'static str {
        match self {
            Argument::Key => "key",
            Argument::Word => "word",
            Argument::Value => "value",
            Argument::Chain => "chain",
            Argument::Position => "position",
            Argument::Letter => "letter",
            Argument::Start => "start",
            Argument::End => "end",
        }
    }
}

/// A word matches in either case, and a number in any spelling, such as "01" for "1".
pub fn is_spelling_of(word: &[u8], command: &str) -> bool {
    let word = if word == MINUS_SIGN { b"-" } else { word };
    let command = command.as_bytes();
    word.eq_ignore_ascii_case(command)
        || parse_integer(command).map_or(false, |number| parse_integer(word) == Ok(number))
}

pub struct Grammar {
    pub commands: Vec<Syntax>,
    /// Some command has run over a line end, so line ends say nothing about this input.
    pub wraps: bool,
}

impl Grammar {
    pub fn new(commands: Vec<Syntax>) -> Grammar {
        Grammar {
            commands,
            wraps: false,
        }
    }

    /// Reads the word of command `number` and returns its place among the commands.
    pub fn verb(
        &self,
        console: &mut Console,
        number: u64,
        count: Option<u64>,
    ) -> Result<usize, Error> {
        let expected = Expected {
            grammar: self,
            number,
            count,
        };
        let word = console.word(&expected)?;
        if let Some(verb) = self.lookup(word) {
            return Ok(verb);
        }
        let mut found = quote(word);
        if word.contains(&0) {
            found += UNMARKED_UTF16;
        }
        Err(console.error(format!("expected {expected}, found {found}")))
    }

    /// Reads an argument. Any spacing is allowed, but in an input that has so far kept each
    /// command on one line, a next line that starts like a command means the argument is missing.
    pub fn argument<T: Token>(
        &mut self,
        console: &mut Console,
        verb: usize,
        index: usize,
    ) -> Result<T, Error> {
        let word = self.commands[verb].word;
        let name = self.commands[verb].arguments[index].name();
        let read =
            |console: &mut Console| T::read(console, &format_args!("the {name} of {word:?}"));
        if console.seek_token(false)? {
            return read(console);
        }
        let line = console.window.line();
        let mut ended = "input";
        if console.seek_token(true)? {
            let like_a_command = !self.wraps && self.lookup(console.peek_word(&name)?).is_some();
            let argument = read(console);
            // Alone on its line, it is no command after all, since each has an argument.
            if !like_a_command || (argument.is_ok() && !console.seek_token(false)?) {
                self.wraps = true;
                return argument;
            }
            ended = "line";
        }
        let commands = self.choices();
        let message = format!(
            "expected the {name} of {word:?}, found the end of the {ended} (commands: {commands})"
        );
        Err(Error::Input { line, message })
    }

    fn lookup(&self, word: &[u8]) -> Option<usize> {
        let mut commands = self.commands.iter();
        commands.position(|syntax| is_spelling_of(word, syntax.word))
    }

    /// The commands as a message lists them: "put KEY VALUE, get KEY".
    fn choices(&self) -> String {
        let show = |syntax: &Syntax| {
            let names: Vec<&str> = syntax
                .arguments
                .iter()
                .map(|argument| argument.name())
                .collect();
            format!("{} {}", syntax.word, names.join(" ").to_uppercase())
        };
        self.commands
            .iter()
            .map(show)
            .collect::<Vec<_>>()
            .join(", ")
    }
}

/// Shown as "command 3 of 5 (put KEY VALUE, get KEY)".
struct Expected<'a> {
    grammar: &'a Grammar,
    number: u64,
    count: Option<u64>,
}

impl fmt::Display for Expected<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "command {}", self.number)?;
        if let Some(count) = self.count {
            write!(f, " of {count}")?;
        }
        write!(f, " ({})", self.grammar.choices())
    }
}
