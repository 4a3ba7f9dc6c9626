//! Streams the lines of an output or of a saved file, with any style of line end.

use crate::io::console::{blank_width, is_line_break, MINUS_SIGN};
use crate::io::decoder::{Decoder, CTRL_Z};
use crate::io::scan::is_blank;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

const BUFFER_BYTES: usize = 1 << 16;
/// A no-break space in a Windows code page, but also a part of letters in UTF-8.
const NO_BREAK_BYTE: u8 = 0xa0;

pub struct Lines {
    reader: BufReader<Box<dyn Read>>,
    /// The latest line. After the last it is empty.
    pub line: Vec<u8>,
    /// It went on past the length that was asked for.
    pub is_cut: bool,
    has_ended: bool,
}

impl Lines {
    /// Takes the bytes as they are, as a judge takes an output.
    pub fn raw(bytes: impl Read + 'static) -> Lines {
        Lines {
            reader: BufReader::with_capacity(BUFFER_BYTES, Box::new(bytes)),
            line: Vec::new(),
            is_cut: false,
            has_ended: false,
        }
    }

    /// Decodes a file as the solvers do.
    pub fn saved(path: &Path) -> io::Result<Lines> {
        Ok(Lines::raw(Decoder::new(File::open(path)?)))
    }

    /// The latest line, unless the file has ended.
    pub fn current(&self) -> Option<&[u8]> {
        (!self.has_ended).then_some(&self.line)
    }

    /// Moves on a line and keeps up to `longest` bytes of it. Returns whether there was one.
    pub fn advance_exactly(&mut self, longest: usize) -> io::Result<bool> {
        self.line.clear();
        self.is_cut = false;
        self.has_ended = self.reader.fill_buf()?.is_empty();
        self.keep_until(is_line_break, longest)?;
        self.skip_byte(b'\r')?;
        self.skip_byte(b'\n')?;
        Ok(!self.has_ended)
    }

    /// The same, without the blanks at the end of the line.
    pub fn advance(&mut self, longest: usize) -> io::Result<bool> {
        let has_line = self.advance_exactly(longest)?;
        let last = self.line.iter().rposition(|&byte| !is_blank(byte));
        self.line.truncate(last.map_or(0, |last| last + 1));
        Ok(has_line)
    }

    /// Makes a line of the next `count` tokens, with single spaces, however they were laid out.
    pub fn advance_tokens(&mut self, count: usize, longest: usize) -> io::Result<()> {
        self.line.clear();
        self.is_cut = false;
        self.has_ended = !self.skip_blanks()?;
        for index in 0..count {
            if self.is_cut || !self.skip_blanks()? {
                break;
            }
            if index > 0 {
                append(&mut self.line, b" ")?;
            }
            self.keep_until(is_blank, longest)?;
        }
        Ok(())
    }

    /// Whether no line follows the latest.
    pub fn is_at_last_line(&mut self) -> io::Result<bool> {
        Ok(self.reader.fill_buf()?.is_empty())
    }

    /// Skips line breaks too. Returns whether anything follows.
    fn skip_blanks(&mut self) -> io::Result<bool> {
        loop {
            let chunk = self.reader.fill_buf()?;
            let blanks = chunk.iter().take_while(|&&byte| is_blank(byte)).count();
            if blanks == 0 {
                return Ok(!chunk.is_empty());
            }
            self.reader.consume(blanks);
        }
    }

    /// Adds the bytes before the next `is_end` to the line, for as long as it has room.
    fn keep_until(&mut self, is_end: impl Fn(u8) -> bool, longest: usize) -> io::Result<()> {
        loop {
            let chunk = self.reader.fill_buf()?;
            let end = chunk.iter().position(|&byte| is_end(byte));
            let length = end.unwrap_or(chunk.len());
            let room = longest.saturating_sub(self.line.len());
            let (kept, excess) = chunk[..length].split_at(length.min(room));
            append(&mut self.line, kept)?;
            self.is_cut |= !excess.iter().all(|&byte| is_blank(byte));
            self.reader.consume(length);
            if end.is_some() || length == 0 {
                return Ok(());
            }
        }
    }

    fn skip_byte(&mut self, byte: u8) -> io::Result<()> {
        if self.reader.fill_buf()?.first() == Some(&byte) {
            self.reader.consume(1);
        }
        Ok(())
    }
}

fn append(text: &mut Vec<u8>, bytes: &[u8]) -> io::Result<()> {
    text.try_reserve(bytes.len())
        .map_err(|_| io::ErrorKind::OutOfMemory)?;
    text.extend_from_slice(bytes);
    Ok(())
}

pub fn without_ctrl_z(line: &[u8]) -> &[u8] {
    line.strip_suffix(&[CTRL_Z]).unwrap_or(line)
}

/// A saved line with a space for each blank, and none at its ends. With `keeps_a0`, the input has
/// that byte inside a word, so the answer may have it too.
pub fn with_plain_blanks(line: &[u8], keeps_a0: bool) -> Vec<u8> {
    let mut rest = without_ctrl_z(line);
    let is_no_letter = |&byte: &u8| byte.is_ascii() || byte == NO_BREAK_BYTE;
    let a0_is_blank = !keeps_a0 && rest.iter().all(is_no_letter);
    let mut plain = Vec::with_capacity(rest.len());
    while let Some(&first) = rest.first() {
        let width = blank_width(rest, a0_is_blank);
        if width == 0 || !plain.is_empty() {
            plain.push(if width == 0 { first } else { b' ' });
        }
        rest = &rest[width.max(1)..];
    }
    while plain.ends_with(b" ") {
        plain.pop();
    }
    plain
}

/// A saved line as a program would print it: no Ctrl-Z, plain minus signs and single spaces.
/// `keeps_a0` is as in `with_plain_blanks`.
pub fn tidy(line: &[u8], keeps_a0: bool) -> Vec<u8> {
    let mut plain = Vec::with_capacity(line.len());
    for byte in with_plain_blanks(line, keeps_a0) {
        plain.push(byte);
        if plain.ends_with(MINUS_SIGN) {
            plain.truncate(plain.len() - MINUS_SIGN.len());
            plain.push(b'-');
        } else if plain.ends_with(b"  ") {
            plain.pop();
        }
    }
    plain
}

/// The whole of a saved file, decoded, with LF line ends.
pub fn read_saved(path: &Path) -> io::Result<Vec<u8>> {
    let mut lines = Lines::saved(path)?;
    let mut text = Vec::new();
    while lines.advance(usize::MAX)? {
        append(&mut text, without_ctrl_z(&lines.line))?;
        append(&mut text, b"\n")?;
    }
    Ok(text)
}
