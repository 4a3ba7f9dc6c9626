//! Opens `--input` and `--output`, or the standard streams in their place.

use crate::io::error::Error;
use crate::io::streams::{is_regular, standard_output, Streams};
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub struct Files {
    pub input: Option<PathBuf>,
    pub output: Option<PathBuf>,
}

impl Files {
    /// The output is created only once the input has opened, and is never the input.
    pub fn open(&self) -> Result<Streams, Error> {
        let mut streams = Streams::standard();
        if let Some(path) = &self.input {
            let file =
                open_input(path).map_err(|cause| Error::io(&format!("open {path:?}"), cause))?;
            streams.input_is_file = is_regular(&file);
            streams.input = Box::new(file);
        }
        if is_same_file(self.input.as_deref(), self.output.as_deref()) {
            return Err(Error::OutputIsInput);
        }
        if self.output.is_some() {
            streams.output = self.open_output()?;
        }
        Ok(streams)
    }

    pub fn open_output(&self) -> Result<Box<dyn Write>, Error> {
        Ok(match &self.output {
            Some(path) => Box::new(
                File::create(path)
                    .map_err(|cause| Error::io(&format!("create {path:?}"), cause))?,
            ),
            None => standard_output(),
        })
    }
}

fn open_input(path: &Path) -> io::Result<File> {
    // A folder opens on Unix and fails only when read, after the output has been emptied.
    if path.is_dir() {
        return Err(io::Error::new(io::ErrorKind::Other, "it is a folder"));
    }
    File::open(path)
}

/// Sees through links, and through redirections of stdin and stdout.
#[cfg(unix)]
fn is_same_file(input: Option<&Path>, output: Option<&Path>) -> bool {
    use std::os::unix::fs::MetadataExt;
    use std::os::unix::io::{AsFd, BorrowedFd};
    // What cannot be examined, such as an output that does not exist yet, is no file to protect.
    let identity = |path: Option<&Path>, stream: BorrowedFd| {
        let metadata = match path {
            Some(path) => path.metadata(),
            None => super::streams::as_file(stream)?.metadata(),
        };
        let metadata = metadata.ok()?;
        metadata.is_file().then(|| (metadata.dev(), metadata.ino()))
    };
    let input = identity(input, io::stdin().as_fd());
    input.is_some() && input == identity(output, io::stdout().as_fd())
}

#[cfg(not(unix))]
fn is_same_file(input: Option<&Path>, output: Option<&Path>) -> bool {
    let identity = |path: Option<&Path>| path?.canonicalize().ok();
    identity(input).is_some() && identity(input) == identity(output)
}
