//! Reads commands such as "put k v" on the plain path, and words their errors.

use crate::io::console::{parse_integer, Console, Token, MINUS_SIGN, UNMARKED_UTF16};
use crate::io::error::{quote, Error};

pub struct Grammar {
    /// Each command's word and the names of its arguments.
    forms: Vec<(&'static str, &'static [&'static str])>,
    /// Some command has run over a line end, so line ends say nothing about this input.
    pub wraps: bool,
}

impl Grammar {
    pub fn new(forms: Vec<(&'static str, &'static [&'static str])>) -> Grammar {
        Grammar {
            forms,
            wraps: false,
        }
    }

    /// Reads the word of command `number` and returns its place among the forms.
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
        match self.lookup(word) {
            Some(verb) => Ok(verb),
            None => {
                let (found, hint) = (
                    quote(word),
                    if word.contains(&0) {
                        UNMARKED_UTF16
                    } else {
                        ""
                    },
                );
                Err(console.error(format!("expected {expected}, found {found}{hint}")))
            }
        }
    }

    /// Reads an argument. Any spacing is allowed, but in an input that has so far kept each
    /// command on one line, a next line that starts like a command means the argument is missing.
    pub fn argument<T: Token>(
        &mut self,
        console: &mut Console,
        verb: usize,
        index: usize,
    ) -> Result<T, Error> {
        let (word, name) = (self.forms[verb].0, self.forms[verb].1[index]);
        let read =
            |console: &mut Console| T::read(console, &format_args!("the {name} of {word:?}"));
        if console.seek_token(false)? {
            return read(console);
        }
        let (line, mut ended) = (console.window.line(), "input");
        if console.seek_token(true)? {
            let like_a_command = !self.wraps && self.lookup(console.peek_word(&name)?).is_some();
            let argument = read(console);
            if !like_a_command || argument.is_ok() && !console.seek_token(false)? {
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
        let word = if word == MINUS_SIGN { b"-" } else { word };
        let number = parse_integer(word).ok();
        self.forms.iter().position(|(verb, _)| {
            word.eq_ignore_ascii_case(verb.as_bytes())
                || number.is_some() && number == verb.parse().ok()
        })
    }

    fn choices(&self) -> String {
        let form =
            |(word, names): &(&str, &[&str])| format!("{word} {}", names.join(" ").to_uppercase());
        self.forms.iter().map(form).collect::<Vec<_>>().join(", ")
    }
}

/// Shown as "command 3 of 5 (put KEY VALUE, get KEY)".
struct Expected<'a> {
    grammar: &'a Grammar,
    number: u64,
    count: Option<u64>,
}

impl std::fmt::Display for Expected<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let of = self
            .count
            .map_or(String::new(), |count| format!(" of {count}"));
        write!(
            f,
            "command {}{of} ({})",
            self.number,
            self.grammar.choices()
        )
    }
}
