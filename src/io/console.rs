//! The plain path: one token at a time, with every input rule and every error message.
//!
//! The console owns the writer so that it can flush the answers before it waits for input.

use crate::io::error::{quote, Error};
use crate::io::scan::is_blank;
use crate::io::window::Window;
use crate::io::writer::Writer;
use crate::machine::cpu::Cpu;
use std::fmt::Display;
use std::io::{Read, Write};
use std::ops::Range;

/// The most keys, buckets, characters in a string, or blanks in a row.
pub const MAX_ITEMS: u64 = 100_000_000;
/// The longest word or number, in bytes.
pub const MAX_TOKEN: usize = 1 << 20;
/// The limit on a count of queries, which cost no memory.
pub const UNLIMITED: u64 = i64::MAX as u64;

pub const NO_BREAK_SPACE: &[u8] = "\u{a0}".as_bytes();
pub const MINUS_SIGN: &[u8] = "\u{2212}".as_bytes();

pub struct Console<'a> {
    pub window: Window<'a>,
    pub out: Writer<'a>,
    /// Whether no word can come next. Then a lone byte A0 can only be the no-break space of a
    /// Windows code page; in a word it may be part of a letter.
    pub numeric: bool,
    /// Then reading never waits, so the answers can go out in whole blocks, which is faster.
    pub input_is_file: bool,
}

impl<'a> Console<'a> {
    pub fn new(input: &'a mut dyn Read, output: &'a mut dyn Write, cpu: Cpu) -> Console<'a> {
        Console {
            window: Window::new(input, cpu),
            out: Writer::new(output),
            numeric: false,
            input_is_file: false,
        }
    }

    /// An error on the current line.
    pub fn error(&mut self, message: String) -> Error {
        Error::Input {
            line: self.window.line(),
            message,
        }
    }

    /// Waits for more input. Returns `false` at its end.
    pub fn wait(&mut self) -> Result<bool, Error> {
        if self.input_is_file {
            self.out.check()?;
        } else {
            self.out.flush()?;
        }
        self.window.refill()
    }

    /// The length of the blank at `offset` in the unread input: 0 if it is none, `None` at the end.
    #[inline]
    fn blank_at(&mut self, offset: usize) -> Result<Option<usize>, Error> {
        if offset == self.window.unread().len() && !self.wait()? {
            return Ok(None);
        }
        Ok(Some(blank_width(
            &self.window.unread()[offset..],
            self.numeric,
        )))
    }

    /// Moves to the next token, or only as far as the line's end. Returns whether it found one.
    pub fn seek_token(&mut self, across_lines: bool) -> Result<bool, Error> {
        for _ in 0..=MAX_ITEMS {
            match self.blank_at(0)? {
                None => return Ok(false),
                Some(0) => return Ok(true),
                Some(_) if !across_lines && is_line_break(self.window.unread()[0]) => {
                    return Ok(false)
                }
                Some(width) => self.window.position += width,
            }
        }
        let message =
            format!("more than {MAX_ITEMS} whitespace characters in a row, which is the limit");
        Err(self.error(message))
    }

    /// Moves to the next token, which must exist.
    pub fn expect_token(&mut self, expected: &dyn Display) -> Result<(), Error> {
        let line = self.window.line();
        if self.seek_token(true)? {
            return Ok(());
        }
        let message = format!("expected {expected}, found the end of the input");
        Err(Error::Input { line, message })
    }

    /// Moves past the next token, and returns where it is in the window.
    fn token(&mut self, expected: &dyn Display) -> Result<Range<usize>, Error> {
        self.expect_token(expected)?;
        let mut len = 1;
        while self.blank_at(len)? == Some(0) {
            len += 1;
            if len > MAX_TOKEN {
                let found = quote(&self.window.unread()[..len]);
                return Err(self.error(format!(
                    "expected {expected}, found {found}, which is over the limit of 1 MiB ({MAX_TOKEN} bytes)"
                )));
            }
        }
        self.window.position += len;
        Ok(self.window.position - len..self.window.position)
    }

    /// The next run of non-blanks.
    pub fn word(&mut self, expected: &dyn Display) -> Result<&[u8], Error> {
        let token = self.token(expected)?;
        Ok(&self.window.bytes[token])
    }

    /// The next run of non-blanks, left unread.
    pub fn peek_word(&mut self, expected: &dyn Display) -> Result<&[u8], Error> {
        let token = self.token(expected)?;
        self.window.position = token.start;
        Ok(&self.window.bytes[token])
    }

    /// Runs `read` with `numeric` set.
    fn beside_number<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.numeric, true);
        let result = read(self);
        self.numeric = before;
        result
    }

    pub fn integer(&mut self, expected: &dyn Display) -> Result<i64, Error> {
        let token =
            self.beside_number(|console| console.token(&format_args!("{expected} (an integer)")))?;
        let text = &self.window.bytes[token];
        let reason = match parse_integer(text) {
            Ok(value) => return Ok(value),
            Err(reason) => reason,
        };
        let found = quote(text);
        let message = format!("expected {expected} (an integer), found {found}{reason}");
        Err(self.error(message))
    }

    /// An integer from `least` to `limit`.
    pub fn count(&mut self, expected: &str, least: u64, limit: u64) -> Result<u64, Error> {
        let value = self.integer(&expected)?;
        if value >= 0 && (least..=limit).contains(&(value as u64)) {
            // The blanks after a number must not be taken for the start of a word.
            self.beside_number(|console| console.seek_token(false))?;
            return Ok(value as u64);
        }
        let allowed = match limit {
            UNLIMITED => format!("{least} or more"),
            _ => format!("{least} to the limit of {limit}"),
        };
        Err(self.error(format!("expected {expected} ({allowed}), found {value}")))
    }

    /// Refuses a table that has grown to more than `MAX_ITEMS` keys.
    pub fn check_key_limit(&mut self, keys: usize) -> Result<(), Error> {
        if keys as u64 > MAX_ITEMS {
            let message = format!("the table has more than the limit of {MAX_ITEMS} keys");
            return Err(self.error(message));
        }
        Ok(())
    }

    /// A warning if anything but blanks is left. Every answer is out, so nothing here is an error.
    pub fn leftover(&mut self) -> Option<String> {
        self.numeric = true;
        if let Ok(false) = self.seek_token(true) {
            return None;
        }
        Some(format!(
            "warning: line {}: the input goes on after the last query; the rest was ignored",
            self.window.line()
        ))
    }
}

/// A value that is written as one token.
pub trait Token: Sized {
    fn read(console: &mut Console, expected: &dyn Display) -> Result<Self, Error>;
}

impl Token for i64 {
    fn read(console: &mut Console, expected: &dyn Display) -> Result<i64, Error> {
        console.integer(expected)
    }
}

/// The length of the blank that `text` starts with, or 0. `numeric` is as in `Console`.
#[inline]
pub fn blank_width(text: &[u8], numeric: bool) -> usize {
    if text.starts_with(NO_BREAK_SPACE) {
        return 2;
    }
    // A code page's no-break space is the second byte of UTF-8's.
    usize::from(is_blank(text[0]) || (numeric && text[0] == NO_BREAK_SPACE[1]))
}

#[inline]
pub fn is_line_break(byte: u8) -> bool {
    (byte == b'\n') | (byte == b'\r')
}

/// Parses a signed decimal. An error holds what a message should add to the text itself.
pub fn parse_integer(text: &[u8]) -> Result<i64, &'static str> {
    if text.contains(&0) {
        return Err(UNMARKED_UTF16);
    }
    let (sign, digits) = match text {
        [b'-', digits @ ..] => (-1, digits),
        [b'+', digits @ ..] => (1, digits),
        _ if text.starts_with(MINUS_SIGN) => (-1, &text[MINUS_SIGN.len()..]),
        _ => (1, text),
    };
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        return Err("");
    }
    // Each digit takes the sign, since `i64::MIN` has no positive twin.
    let append = |value: i64, digit: &u8| {
        let digit = sign * i64::from(digit - b'0');
        value.checked_mul(10)?.checked_add(digit)
    };
    let value = digits.iter().try_fold(0, append);
    value.ok_or(", which is outside the range of a signed 64-bit integer")
}

/// What a message adds when the text has the zero bytes of UTF-16.
pub const UNMARKED_UTF16: &str = "; if this is UTF-16 with no byte-order mark, save it as UTF-8";
