//! Reads a whole line as a string, and tells its characters apart.

use crate::io::console::{
    is_line_break, Console, MAX_ITEMS, MAX_TOKEN, NO_BREAK_SPACE, UNMARKED_UTF16,
};
use crate::io::error::{quote, Error};
use crate::io::scan::is_blank;
use crate::machine::memory::{self, OutOfMemory};

/// A line without its outer blanks.
#[derive(Default)]
pub struct Line {
    pub bytes: Vec<u8>,
    /// Code points if the line is valid UTF-8, bytes otherwise.
    pub characters: usize,
}

impl Line {
    /// Reads the next line that is not blank.
    pub fn read(console: &mut Console, expected: &str) -> Result<Line, Error> {
        Line::read_until(console, expected, until_line_break)
    }

    /// Reads a line whose length in characters was stated before it.
    pub fn read_stated(console: &mut Console, expected: &str, stated: u64) -> Result<Line, Error> {
        let line = if stated == 0 {
            Line::default()
        } else {
            Line::read(console, expected)?
        };
        match line.characters as u64 {
            found if found == stated => Ok(line),
            found => Err(console.error(format!(
                "expected a string of {stated} characters, as the header says, found {found}"
            ))),
        }
    }

    /// Reads two strings without blanks. A line end may part them, unless the next line then goes on.
    pub fn read_pair(console: &mut Console, names: [&str; 2]) -> Result<[Line; 2], Error> {
        let first = Line::read_until(console, names[0], until_blank)?;
        let (on_one_line, line) = (console.seek_token(false)?, console.window.line());
        let second = Line::read_until(console, names[1], until_blank)?;
        if !on_one_line && console.seek_token(false)? {
            return Err(Error::Input {
                line,
                message: format!("expected {}, found the end of the line", names[1]),
            });
        }
        Ok([first, second])
    }

    fn read_until(
        console: &mut Console,
        expected: &str,
        until: fn(&[u8]) -> usize,
    ) -> Result<Line, Error> {
        console.expect_token(&expected)?;
        let too_long = || format!("{expected} is longer than the limit of {MAX_ITEMS} characters");
        let (mut bytes, mut starts) = (Vec::new(), 0);
        loop {
            let unread = console.window.unread();
            let part = &unread[..until(unread)];
            let complete = part.len() < unread.len();
            memory::extend(&mut bytes, part.iter().copied())?;
            starts += character_starts(part);
            console.window.position += part.len();
            // An endless line must not fill the memory; the margin is for trailing blanks.
            if starts.max(bytes.len() / 4) > MAX_ITEMS as usize + MAX_TOKEN {
                return Err(console.error(too_long()));
            }
            if complete || !console.wait()? {
                break;
            }
        }
        while let Some(width) = trailing_blank(&bytes) {
            bytes.truncate(bytes.len() - width);
        }
        let multibyte = !bytes.is_ascii() && std::str::from_utf8(&bytes).is_ok();
        let characters = if multibyte {
            character_starts(&bytes)
        } else {
            bytes.len()
        };
        if characters as u64 > MAX_ITEMS {
            return Err(console.error(too_long()));
        }
        // In UTF-16, every second byte of Latin, Greek, Cyrillic or Arabic text is below a tab.
        if bytes.len() >= 4
            && bytes
                .rchunks_exact(2)
                .all(|pair| pair[1] < b'\t' && pair[0] >= b'\t')
        {
            let found = quote(&bytes);
            return Err(console.error(format!(
                "expected {expected}, found {found}{UNMARKED_UTF16}"
            )));
        }
        Ok(Line { bytes, characters })
    }

    /// Whether some character takes more than one byte.
    pub fn is_multibyte(&self) -> bool {
        self.characters < self.bytes.len()
    }

    /// The characters, unless they are just the bytes.
    pub fn code_points(&self) -> Result<Option<Vec<char>>, OutOfMemory> {
        self.is_multibyte().then(|| self.widened()).transpose()
    }

    /// The characters, whether or not they are bytes.
    pub fn widened(&self) -> Result<Vec<char>, OutOfMemory> {
        let mut points = Vec::new();
        memory::reserve(&mut points, self.characters)?;
        match std::str::from_utf8(&self.bytes) {
            Ok(text) => points.extend(text.chars()),
            Err(_) => points.extend(self.bytes.iter().map(|&byte| char::from(byte))),
        }
        Ok(points)
    }

    /// The bytes of a range of characters.
    pub fn slice(&self, start: usize, end: usize) -> &[u8] {
        if !self.is_multibyte() {
            return &self.bytes[start..end];
        }
        let starts = || (0..self.bytes.len()).filter(|&byte| self.bytes[byte] & 0xc0 != 0x80);
        let offset = |character: usize| starts().nth(character).unwrap_or(self.bytes.len());
        &self.bytes[offset(start)..offset(end)]
    }
}

/// The number of characters that begin in a piece of UTF-8.
pub fn character_starts(bytes: &[u8]) -> usize {
    // Sums that fit in a byte compile to vector code.
    let count = |chunk: &[u8]| {
        chunk
            .iter()
            .map(|&byte| u8::from(byte & 0xc0 != 0x80))
            .sum::<u8>()
    };
    bytes
        .chunks(224)
        .map(|chunk| usize::from(count(chunk)))
        .sum()
}

fn until_line_break(bytes: &[u8]) -> usize {
    // A test with no early exit compiles to vector code.
    let is_clear = |chunk: &&[u8]| {
        chunk
            .iter()
            .map(|&byte| u8::from(is_line_break(byte)))
            .sum::<u8>()
            == 0
    };
    let clear = 64 * bytes.chunks_exact(64).take_while(is_clear).count();
    clear
        + bytes[clear..]
            .iter()
            .take_while(|&&byte| !is_line_break(byte))
            .count()
}

fn until_blank(bytes: &[u8]) -> usize {
    (0..bytes.len())
        .take_while(|&at| !is_blank(bytes[at]) && !bytes[at..].starts_with(NO_BREAK_SPACE))
        .count()
}

fn trailing_blank(bytes: &[u8]) -> Option<usize> {
    if bytes.ends_with(NO_BREAK_SPACE) {
        return Some(2);
    }
    is_blank(*bytes.last()?).then_some(1)
}
