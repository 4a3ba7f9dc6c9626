//! The standard output, for a caller that has a buffer of its own.

use std::io::{self, Write};

/// Where it can, this avoids the standard library's buffer, which searches all text for line ends.
pub fn standard_output() -> Box<dyn Write> {
    #[cfg(unix)]
    if let Ok(copy) = std::os::unix::io::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return Box::new(std::fs::File::from(copy));
    }
    Box::new(io::stdout().lock())
}
