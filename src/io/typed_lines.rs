//! Refuses a line that a terminal has cut. A terminal drops the end of a long line, and says nothing.

use std::io::{self, ErrorKind, Read};

/// The bytes that are left of a cut line. A longer line shows that the terminal has no limit.
const CUT_LENGTHS: &[usize] = if cfg!(any(target_os = "linux", target_os = "android")) {
    &[4095]
} else if cfg!(target_os = "macos") {
    // Its limit of 1,024 may count the line break.
    &[1023, 1024]
} else {
    &[]
};

pub struct TypedLines {
    terminal: Box<dyn Read>,
    /// Of the line so far.
    length: usize,
}

impl TypedLines {
    pub fn new(terminal: Box<dyn Read>) -> TypedLines {
        TypedLines {
            terminal,
            length: 0,
        }
    }

    fn end_line(&mut self) -> io::Result<()> {
        let length = std::mem::take(&mut self.length);
        if !CUT_LENGTHS.contains(&length) {
            return Ok(());
        }
        let message = format!(
            "the terminal has probably cut this line, since it keeps only {length} bytes of one; \
             give the input in a file (< input.txt) or through a pipe"
        );
        // The window adds the line's number to an error of this kind.
        Err(io::Error::new(ErrorKind::InvalidData, message))
    }
}

impl Read for TypedLines {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.terminal.read(buffer)?;
        for &byte in &buffer[..count] {
            match byte {
                b'\n' => self.end_line()?,
                _ => self.length += 1,
            }
        }
        if count == 0 {
            self.end_line()?;
        }
        Ok(count)
    }
}
