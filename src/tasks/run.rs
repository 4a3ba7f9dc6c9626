//! What every mode does around its task: open the files, seed, flush and report.

use crate::hash::xorshift::{fresh_seed, Xorshift};
use crate::io::console::Console;
use crate::io::error::{tell, Error};
use crate::machine::cpu::Cpu;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// What a task gets besides its input and output.
pub struct Run {
    pub rng: Xorshift,
    /// The text of `--stats`, if it was asked for.
    pub stats: Option<String>,
}

#[cfg(not(bundle))]
impl Run {
    pub fn stat(&mut self, name: &str, value: impl Display) {
        if let Some(stats) = &mut self.stats {
            *stats += &format!("{name}: {value}\n");
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub seed: Option<u64>,
    pub input: Option<PathBuf>,
    pub output: Option<PathBuf>,
    pub stats: bool,
    /// Someone is typing, so the run ends with the last answer.
    pub interactive: bool,
}

impl Settings {
    /// Runs a task from start to finish.
    pub fn run(
        &self,
        task: impl FnOnce(&mut Console, &mut Run) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut input: Box<dyn Read> = match &self.input {
            Some(path) => Box::new(open(path)?),
            None => Box::new(io::stdin().lock()),
        };
        if is_same_file(self.input.as_deref(), self.output.as_deref()) {
            return Err(Error::OutputIsInput);
        }
        let mut output = self.open_output()?;
        let mut console = Console::new(&mut input, &mut output, Cpu::detect());
        let seed = self.seed.unwrap_or_else(fresh_seed);
        let mut run = Run { rng: Xorshift::new(seed), stats: self.stats.then(String::new) };
        #[cfg(not(bundle))]
        run.stat("seed", seed);

        let outcome = task(&mut console, &mut run);
        console.out.flush().and(outcome)?;
        if let Some(warning) = (!self.interactive).then(|| console.leftover()).flatten() {
            tell(&warning);
        }
        #[cfg(not(bundle))]
        let _ = io::stderr().write_all(run.stats.unwrap_or_default().as_bytes());
        Ok(())
    }

    pub fn open_output(&self) -> Result<Box<dyn Write>, Error> {
        Ok(match &self.output {
            Some(path) => Box::new(
                File::create(path)
                    .map_err(|cause| Error::io(&format!("create {path:?}"), cause))?,
            ),
            None => Box::new(io::stdout().lock()),
        })
    }
}

fn open(path: &Path) -> Result<File, Error> {
    // A folder opens on Unix and fails only when read, after the output has been emptied.
    let folder = || Err(io::Error::new(io::ErrorKind::Other, "it is a folder"));
    let file = if path.is_dir() { folder() } else { File::open(path) };
    file.map_err(|cause| Error::io(&format!("open {path:?}"), cause))
}

/// Sees through links, and through redirections of stdin and stdout.
#[cfg(unix)]
fn is_same_file(input: Option<&Path>, output: Option<&Path>) -> bool {
    use std::os::unix::fs::MetadataExt;
    use std::os::unix::io::{AsFd, BorrowedFd};
    let identity = |path: Option<&Path>, stream: BorrowedFd| {
        let metadata = match path {
            Some(path) => path.metadata().ok()?,
            None => File::from(stream.try_clone_to_owned().ok()?).metadata().ok()?,
        };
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
