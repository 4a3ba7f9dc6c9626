//! Everything that can end a run early, and its one-line message.

use crate::machine::memory::OutOfMemory;
use std::fmt;
use std::io::{self, Write};

#[derive(Debug)]
pub enum Error {
    Input {
        line: u64,
        message: String,
    },
    /// A task refused the token at `index` in its batch; the reader turns that into a line.
    Refused {
        index: usize,
        message: String,
    },
    Io {
        action: String,
        cause: io::Error,
    },
    OutputIsInput,
    OutOfMemory,
}

impl Error {
    pub fn io(action: &str, cause: io::Error) -> Error {
        Error::Io {
            action: action.to_string(),
            cause,
        }
    }

    /// Whether the reader of the output has gone away.
    pub fn is_broken_pipe(&self) -> bool {
        matches!(self, Error::Io { cause, .. } if cause.kind() == io::ErrorKind::BrokenPipe)
    }

    /// Prints the message and returns the exit code.
    pub fn report(&self) -> u8 {
        if self.is_broken_pipe() {
            return 0;
        }
        tell(self);
        match self {
            // A misuse of the command line.
            Error::OutputIsInput => 2,
            _ => 1,
        }
    }
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Error {
        Error::OutOfMemory
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Input { line, message } => write!(f, "line {line}: {message}"),
            Error::Refused { message, .. } => f.write_str(message),
            Error::Io { action, cause } => write!(f, "cannot {action}: {cause}"),
            Error::OutputIsInput => {
                f.write_str("the output is the input file; give --output another name")
            }
            Error::OutOfMemory => OutOfMemory.fmt(f),
        }
    }
}

/// Prints a line on stderr. Unlike `eprintln!`, it does not panic when stderr is full.
pub fn tell(message: &dyn fmt::Display) {
    let _ = writeln!(io::stderr(), "fixedset: {message}");
}

/// Input text as a message shows it: in quotes, escaped and cut short.
pub fn quote(text: &[u8]) -> String {
    const SHOWN: usize = 40;
    let mut end = text.len().min(SHOWN);
    // A character of UTF-8 is shown whole: up to three more bytes, each of the form 10xxxxxx.
    while end < text.len().min(SHOWN + 3) && text[end] & 0xc0 == 0x80 {
        end += 1;
    }
    let dots = if end < text.len() { "..." } else { "" };
    match std::str::from_utf8(&text[..end]) {
        Ok(readable) => format!("{readable:?}{dots}"),
        Err(_) => format!("\"{}\"{dots}", text[..end].escape_ascii()),
    }
}
