//! The rest of the file is input and output.

use std::ops::Range;

pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

/// No integer in the input is farther from 0.
pub const LIMIT: i64 = 1_000_000_000_000_000_000;

pub struct Input<'a> {
    pub unread: &'a [u8],
}

impl<'a> Input<'a> {
    fn read_while(&mut self, is_wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let text = self.unread;
        let mut length = 0;
        while length < text.len() && is_wanted(text[length]) {
            length += 1;
        }
        self.unread = &text[length..];
        &text[..length]
    }

    fn skip_blanks(&mut self) {
        self.read_while(|byte| byte.is_ascii_whitespace());
    }

    pub fn has_more(&mut self) -> bool {
        self.skip_blanks();
        !self.unread.is_empty()
    }

    pub fn word(&mut self) -> Outcome<&'a [u8]> {
        self.skip_blanks();
        let word = self.read_while(|byte| !byte.is_ascii_whitespace());
        if word.is_empty() || !word.iter().all(u8::is_ascii_graphic) {
            return Err("expected a word in ASCII".into());
        }
        Ok(word)
    }

    /// The next line that is not blank, without its outer blanks.
    pub fn line(&mut self) -> Outcome<&'a [u8]> {
        self.skip_blanks();
        let line = self.read_while(|byte| byte != b'\r' && byte != b'\n');
        let is_text = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
        let all_text = line.iter().all(is_text);
        match line.iter().rposition(u8::is_ascii_graphic) {
            Some(last) if all_text => Ok(&line[..=last]),
            _ => Err("expected a word in ASCII".into()),
        }
    }

    /// A line whose length was stated before it.
    pub fn line_of(&mut self, length: usize) -> Outcome<&'a [u8]> {
        let line: &[u8] = if length == 0 { b"" } else { self.line()? };
        if line.len() != length {
            return Err("the string is not of the stated length".into());
        }
        Ok(line)
    }

    pub fn integer(&mut self) -> Outcome<i64> {
        self.skip_blanks();
        let is_negative = self.unread.first() == Some(&b'-');
        let digits = &self.unread[usize::from(is_negative)..];
        let mut magnitude = 0;
        let mut length = 0;
        // Nineteen digits cannot overflow a u64.
        while length < digits.len().min(19) && digits[length].is_ascii_digit() {
            magnitude = 10 * magnitude + u64::from(digits[length] - b'0');
            length += 1;
        }
        self.unread = &digits[length..];
        let has_ended = self.unread.is_empty() || self.unread[0].is_ascii_whitespace();
        if length == 0 || !has_ended || magnitude > LIMIT as u64 {
            return Err("expected an integer from -10^18 to 10^18".into());
        }
        let sign = if is_negative { -1 } else { 1 };
        Ok(sign * magnitude as i64)
    }

    pub fn count(&mut self) -> Outcome<usize> {
        match self.integer()? {
            count @ 0..=1_000_000_000 => Ok(count as usize),
            _ => Err("a count is out of range".into()),
        }
    }

    pub fn number(&mut self, least: usize, most: usize) -> Outcome<usize> {
        let value = self.integer()?;
        if value < least as i64 || value > most as i64 {
            return Err("a number is out of range".into());
        }
        Ok(value as usize)
    }

    /// The input gives the first and the last position, and counts from 1.
    pub fn range(&mut self, size: usize) -> Outcome<Range<usize>> {
        let first = self.number(1, size)?;
        let last = self.number(first, size)?;
        Ok(first - 1..last)
    }
}
