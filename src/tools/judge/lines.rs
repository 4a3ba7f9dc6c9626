//! Streams the lines of an output or of a saved file, with any style of line end.

use crate::io::console::{is_line_break, MINUS_SIGN, NO_BREAK_SPACE};
use crate::io::scan::is_blank;
use crate::io::source::{Source, CTRL_Z};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

pub struct Lines<'a> {
    reader: BufReader<Box<dyn Read + 'a>>,
    after_return: bool,
    /// The latest line, without the blanks at its end.
    pub line: Vec<u8>,
    /// It went on past the length that was asked for.
    pub cut: bool,
}

impl<'a> Lines<'a> {
    /// Takes the bytes as they are, as a judge takes an output.
    pub fn raw(bytes: impl Read + 'a) -> Lines<'a> {
        Lines {
            reader: BufReader::with_capacity(1 << 16, Box::new(bytes)),
            after_return: false,
            line: Vec::new(),
            cut: false,
        }
    }

    /// Decodes a file as the solvers do.
    pub fn saved(file: &'a mut dyn Read) -> Lines<'a> {
        Lines::raw(Source::new(file))
    }

    /// Moves on a line and keeps up to `longest` bytes of it. At the end the line is empty.
    pub fn advance(&mut self, longest: usize) -> io::Result<bool> {
        let mut started = false;
        self.line.clear();
        self.cut = false;
        loop {
            let chunk = self.reader.fill_buf()?;
            if std::mem::take(&mut self.after_return) && chunk.first() == Some(&b'\n') {
                self.reader.consume(1);
                continue;
            }
            let end = chunk.iter().position(|&byte| is_line_break(byte));
            let part = &chunk[..end.unwrap_or(chunk.len())];
            let (kept, excess) = part.split_at(part.len().min(longest - self.line.len()));
            self.line
                .try_reserve(kept.len())
                .map_err(|_| io::ErrorKind::OutOfMemory)?;
            self.line.extend_from_slice(kept);
            self.cut |= !excess.iter().all(|&byte| is_blank(byte));
            self.after_return = end.map_or(false, |end| chunk[end] == b'\r');
            let used = part.len() + usize::from(end.is_some());
            self.reader.consume(used);
            started |= used > 0;
            if end.is_some() || used == 0 {
                let len = self
                    .line
                    .iter()
                    .rposition(|&byte| !is_blank(byte))
                    .map_or(0, |last| last + 1);
                self.line.truncate(len);
                return Ok(started);
            }
        }
    }
}

/// A saved line as a program would print it: no Ctrl-Z, plain minus signs and single spaces.
pub fn tidy(line: &[u8]) -> Vec<u8> {
    let (mut rest, mut tidy) = (line.strip_suffix(&[CTRL_Z]).unwrap_or(line), Vec::new());
    // The byte A0 is a no-break space in a code page, but also a part of letters.
    let only_numbers = rest.iter().all(|&byte| byte.is_ascii() || byte == 0xa0);
    while let Some(&first) = rest.first() {
        let (byte, width) = match first {
            _ if rest.starts_with(MINUS_SIGN) => (b'-', MINUS_SIGN.len()),
            _ if rest.starts_with(NO_BREAK_SPACE) => (b' ', NO_BREAK_SPACE.len()),
            _ if is_blank(first) || first == 0xa0 && only_numbers => (b' ', 1),
            _ => (first, 1),
        };
        if byte != b' ' || tidy.last().map_or(false, |&last| last != b' ') {
            tidy.push(byte);
        }
        rest = &rest[width..];
    }
    tidy.truncate(tidy.len() - usize::from(tidy.ends_with(b" ")));
    tidy
}

/// The whole of a saved file, decoded, with LF line ends.
pub fn read_saved(path: &Path) -> io::Result<Vec<u8>> {
    let (mut file, mut text) = (File::open(path)?, Vec::new());
    let mut lines = Lines::saved(&mut file);
    while lines.advance(usize::MAX)? {
        text.try_reserve(lines.line.len() + 1)
            .map_err(|_| io::ErrorKind::OutOfMemory)?;
        text.extend_from_slice(lines.line.strip_suffix(&[CTRL_Z]).unwrap_or(&lines.line));
        text.push(b'\n');
    }
    Ok(text)
}
