pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

pub const LIMIT: i64 = 1_000_000_000_000_000_000;

pub struct Input<'a> {
    pub rest: &'a [u8],
}

impl<'a> Input<'a> {
    /// Skips blanks, and says whether anything follows.
    pub fn has_more(&mut self) -> bool {
        while !self.rest.is_empty() && self.rest[0].is_ascii_whitespace() {
            self.rest = &self.rest[1..];
        }
        !self.rest.is_empty()
    }

    pub fn word(&mut self) -> Outcome<&'a [u8]> {
        self.has_more();
        let end = self.rest.iter().position(u8::is_ascii_whitespace);
        let (word, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        if word.is_empty() || !word.iter().all(u8::is_ascii_graphic) {
            return Err("expected a word in ASCII".into());
        }
        self.rest = rest;
        Ok(word)
    }

    /// The next line that is not blank, without its outer blanks.
    pub fn line(&mut self) -> Outcome<&'a [u8]> {
        self.has_more();
        let line = self.rest;
        loop {
            self.word()?;
            let length = line.len() - self.rest.len();
            let next = self.rest.iter().find(|byte| !b" \t\x0c".contains(byte));
            if b"\r\n".contains(next.unwrap_or(&b'\n')) {
                return Ok(&line[..length]);
            }
        }
    }

    pub fn integer(&mut self) -> Outcome<i64> {
        let negative = self.has_more() && self.rest[0] == b'-';
        let digits = &self.rest[usize::from(negative)..];
        let (mut value, mut length) = (0_u64, 0);
        // Nineteen digits cannot overflow.
        while length < digits.len().min(19) && digits[length].is_ascii_digit() {
            value = 10 * value + u64::from(digits[length] - b'0');
            length += 1;
        }
        self.rest = &digits[length..];
        let ended = self.rest.is_empty() || self.rest[0].is_ascii_whitespace();
        if length == 0 || !ended || value > LIMIT as u64 {
            return Err("expected an integer from -10^18 to 10^18".into());
        }
        Ok(value as i64 * if negative { -1 } else { 1 })
    }

    pub fn number(&mut self, least: usize, most: usize) -> Outcome<usize> {
        let value = self.integer()?;
        if value < least as i64 || value > most as i64 {
            return Err("a number is out of range".into());
        }
        Ok(value as usize)
    }

    pub fn count(&mut self) -> Outcome<usize> {
        match self.integer()? {
            count @ 0..=1_000_000_000 => Ok(count as usize),
            _ => Err("a count is out of range".into()),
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

    /// Reads "a b", which count from 1 and include b, as a start from 0 and a length.
    pub fn range(&mut self, size: usize) -> Outcome<(usize, usize)> {
        let first = self.number(1, size)?;
        Ok((first - 1, self.number(first, size)? + 1 - first))
    }
}
