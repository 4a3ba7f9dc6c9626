//! Streams the lines of an output or of a saved file, with any style of line end.

use crate::io::console::{is_line_break, MINUS_SIGN, NO_BREAK_SPACE};
use crate::io::decoder::{Decoder, CTRL_Z};
use crate::io::scan::is_blank;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

const BUFFER_BYTES: usize = 1 << 16;
/// A no-break space in a Windows code page, but also a part of letters in UTF-8.
const NO_BREAK_BYTE: u8 = 0xa0;

pub struct Lines<'a> {
    reader: BufReader<Box<dyn Read + 'a>>,
    /// The latest line. After the last it is empty.
    pub line: Vec<u8>,
    /// It went on past the length that was asked for.
    pub is_cut: bool,
    has_ended: bool,
}

impl<'a> Lines<'a> {
    /// Takes the bytes as they are, as a judge takes an output.
    pub fn raw(bytes: impl Read + 'a) -> Lines<'a> {
        Lines {
            reader: BufReader::with_capacity(BUFFER_BYTES, Box::new(bytes)),
            line: Vec::new(),
            is_cut: false,
            has_ended: false,
        }
    }

    /// Decodes a file as the solvers do.
    pub fn saved(file: &'a mut dyn Read) -> Lines<'a> {
        Lines::raw(Decoder::new(file))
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

/// A saved line as a program would print it: no Ctrl-Z, plain minus signs and single spaces.
pub fn tidy(line: &[u8]) -> Vec<u8> {
    let mut rest = without_ctrl_z(line);
    let has_no_letters = rest
        .iter()
        .all(|&byte| byte.is_ascii() || byte == NO_BREAK_BYTE);
    let mut plain = Vec::with_capacity(rest.len());
    while let Some((&first, after_first)) = rest.split_first() {
        if let Some(after) = rest.strip_prefix(MINUS_SIGN) {
            plain.push(b'-');
            rest = after;
        } else if let Some(after) = rest.strip_prefix(NO_BREAK_SPACE) {
            plain.push(b' ');
            rest = after;
        } else {
            let is_space = is_blank(first) || (first == NO_BREAK_BYTE && has_no_letters);
            plain.push(if is_space { b' ' } else { first });
            rest = after_first;
        }
    }
    plain.dedup_by(|next, previous| *next == b' ' && *previous == b' ');
    let plain = plain.strip_prefix(b" ").unwrap_or(&plain);
    plain.strip_suffix(b" ").unwrap_or(plain).to_vec()
}

/// The whole of a saved file, decoded, with LF line ends.
pub fn read_saved(path: &Path) -> io::Result<Vec<u8>> {
    let mut file = File::open(path)?;
    let mut lines = Lines::saved(&mut file);
    let mut text = Vec::new();
    while lines.advance(usize::MAX)? {
        append(&mut text, without_ctrl_z(&lines.line))?;
        append(&mut text, b"\n")?;
    }
    Ok(text)
}
