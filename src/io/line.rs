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
        let found = line.characters as u64;
        if found != stated {
            return Err(console.error(format!(
                "expected a string of {stated} characters, as the header says, found {found}"
            )));
        }
        Ok(line)
    }

    /// Reads two strings without blanks. A line end may part them, unless the next line then goes on.
    pub fn read_pair(console: &mut Console, names: [&str; 2]) -> Result<[Line; 2], Error> {
        let [first_name, second_name] = names;
        let first = Line::read_until(console, first_name, until_blank)?;
        let on_one_line = console.seek_token(false)?;
        let line = console.window.line();
        let second = Line::read_until(console, second_name, until_blank)?;
        if !on_one_line && console.seek_token(false)? {
            let message = format!("expected {second_name}, found the end of the line");
            return Err(Error::Input { line, message });
        }
        Ok([first, second])
    }

    /// `until` tells how many of some bytes come before the string's end.
    fn read_until(
        console: &mut Console,
        expected: &str,
        until: fn(&[u8]) -> usize,
    ) -> Result<Line, Error> {
        console.expect_token(&expected)?;
        let line = Line::trimmed(read_bytes(console, expected, until)?);
        if line.characters as u64 > MAX_ITEMS {
            return Err(too_long(console, expected));
        }
        if looks_like_utf16(&line.bytes) {
            let found = quote(&line.bytes);
            let message = format!("expected {expected}, found {found}{UNMARKED_UTF16}");
            return Err(console.error(message));
        }
        Ok(line)
    }

    /// Drops the trailing blanks, and counts the characters that are left.
    fn trimmed(mut bytes: Vec<u8>) -> Line {
        bytes.truncate(trim_end(&bytes).len());
        let multibyte = !bytes.is_ascii() && std::str::from_utf8(&bytes).is_ok();
        let characters = if multibyte {
            character_starts(&bytes)
        } else {
            bytes.len()
        };
        Line { bytes, characters }
    }

    /// Whether some character takes more than one byte.
    pub fn is_multibyte(&self) -> bool {
        self.characters < self.bytes.len()
    }

    /// The characters, unless they are just the bytes.
    pub fn code_points(&self) -> Result<Option<Vec<char>>, OutOfMemory> {
        if !self.is_multibyte() {
            return Ok(None);
        }
        Ok(Some(self.widened()?))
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
        let starts = || (0..self.bytes.len()).filter(|&at| !is_continuation(self.bytes[at]));
        let offset = |character: usize| starts().nth(character).unwrap_or(self.bytes.len());
        &self.bytes[offset(start)..offset(end)]
    }
}

/// Collects a string's bytes from as many windows as it spans.
fn read_bytes(
    console: &mut Console,
    expected: &str,
    until: fn(&[u8]) -> usize,
) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let mut characters = 0;
    loop {
        let unread = console.window.unread();
        let part = &unread[..until(unread)];
        let complete = part.len() < unread.len();
        memory::extend(&mut bytes, part.iter().copied())?;
        characters += character_starts(part);
        console.window.position += part.len();
        // An endless line must not fill the memory; the margin is for trailing blanks.
        if characters.max(bytes.len() / 4) > MAX_ITEMS as usize + MAX_TOKEN {
            return Err(too_long(console, expected));
        }
        if complete || !console.wait()? {
            return Ok(bytes);
        }
    }
}

fn too_long(console: &mut Console, expected: &str) -> Error {
    let message = format!("{expected} is longer than the limit of {MAX_ITEMS} characters");
    console.error(message)
}

/// In UTF-16, every second byte of Latin, Greek, Cyrillic or Arabic text is below a tab.
fn looks_like_utf16(bytes: &[u8]) -> bool {
    let is_code_unit = |pair: &[u8]| pair[1] < b'\t' && pair[0] >= b'\t';
    bytes.len() >= 4 && bytes.rchunks_exact(2).all(is_code_unit)
}

/// How many bytes of a chunk pass the test, which must be fewer than 256. A sum in one byte, with
/// no early exit, compiles to vector code.
#[inline(always)]
fn count_in(chunk: &[u8], test: impl Fn(u8) -> bool) -> u8 {
    chunk.iter().map(|&byte| u8::from(test(byte))).sum()
}

/// Whether a byte of UTF-8 belongs to a character that began before it.
#[inline]
pub fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

/// The number of characters that begin in a piece of UTF-8.
pub fn character_starts(bytes: &[u8]) -> usize {
    // The most whole vectors that `count_in` can take.
    const CHUNK: usize = 7 * 32;
    bytes
        .chunks(CHUNK)
        .map(|chunk| usize::from(count_in(chunk, |byte| !is_continuation(byte))))
        .sum()
}

fn until_line_break(bytes: &[u8]) -> usize {
    const CHUNK: usize = 64;
    let is_clear = |chunk: &&[u8]| count_in(chunk, is_line_break) == 0;
    let clear = CHUNK * bytes.chunks_exact(CHUNK).take_while(is_clear).count();
    let rest = bytes[clear..].iter();
    clear + rest.take_while(|&&byte| !is_line_break(byte)).count()
}

fn until_blank(bytes: &[u8]) -> usize {
    (0..bytes.len())
        .take_while(|&at| !is_blank(bytes[at]) && !bytes[at..].starts_with(NO_BREAK_SPACE))
        .count()
}

/// The text without the blanks and no-break spaces at its end.
pub fn trim_end(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [rest @ .., last] if is_blank(*last) => rest,
            _ if text.ends_with(NO_BREAK_SPACE) => &text[..text.len() - NO_BREAK_SPACE.len()],
            _ => return text,
        };
    }
}
