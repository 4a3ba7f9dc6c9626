//! Opens `--input` and `--output`, or the standard streams in their place.

use crate::io::error::Error;
use crate::io::stdout::standard_output;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

pub type Streams = (Box<dyn Read>, Box<dyn Write>);

#[derive(Clone, Debug, Default)]
pub struct Files {
    pub input: Option<PathBuf>,
    pub output: Option<PathBuf>,
}

impl Files {
    /// The output is created only once the input has opened, and is never the input.
    pub fn open(&self) -> Result<Streams, Error> {
        let input: Box<dyn Read> = match &self.input {
            Some(path) => Box::new(
                open_input(path).map_err(|cause| Error::io(&format!("open {path:?}"), cause))?,
            ),
            None => Box::new(io::stdin().lock()),
        };
        if is_same_file(self.input.as_deref(), self.output.as_deref()) {
            return Err(Error::OutputIsInput);
        }
        Ok((input, self.open_output()?))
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
            None => File::from(stream.try_clone_to_owned().ok()?).metadata(),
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
