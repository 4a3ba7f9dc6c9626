//! The input and the output of a run, for a caller that has buffers of its own.

use std::fs::File;
use std::io::{self, Read, Write};

pub struct Streams {
    pub input: Box<dyn Read>,
    pub output: Box<dyn Write>,
    /// A regular file never keeps a reader waiting, as a pipe or a terminal can.
    pub input_is_file: bool,
}

impl Streams {
    pub fn standard() -> Streams {
        Streams {
            input: Box::new(io::stdin().lock()),
            output: standard_output(),
            input_is_file: as_file(io::stdin()).map_or(false, |file| is_regular(&file)),
        }
    }
}

/// Where it can, this avoids the standard library's buffer, which searches all text for line ends.
pub fn standard_output() -> Box<dyn Write> {
    match as_file(io::stdout()) {
        Some(file) => Box::new(file),
        None => Box::new(io::stdout().lock()),
    }
}

/// Windows may describe a pipe as a file, so there the answer is always no.
pub fn is_regular(file: &File) -> bool {
    cfg!(unix) && file.metadata().map_or(false, |metadata| metadata.is_file())
}

#[cfg(unix)]
pub fn as_file(stream: impl std::os::unix::io::AsFd) -> Option<File> {
    Some(stream.as_fd().try_clone_to_owned().ok()?.into())
}

#[cfg(not(unix))]
fn as_file<T>(_: T) -> Option<File> {
    None
}
