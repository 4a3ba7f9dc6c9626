//! The sample folder of one failure. It is always new, so nothing saved before is lost or mixed in.

use super::failure::Failure;
use crate::catalog::job::Job;
use crate::io::error::Error;
use crate::tools::generate::Test;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

const ROOT: &str = "stress-failures";

pub struct Saved {
    folder: PathBuf,
    /// The folders of earlier failures on the same test.
    earlier: Vec<PathBuf>,
}

impl Saved {
    /// The folder is named for the test, with `-2`, `-3` and so on if that name is taken.
    pub fn new(job: Job, test: &Test) -> Result<Saved, Error> {
        let root = &root();
        fs::create_dir_all(root).map_err(|cause| cannot_save(root, cause))?;
        let task = job
            .name()
            .replace(" --format ", "-")
            .replace(" --task ", "-");
        let name = format!("{task}-{}-{}-{}", test.kind.name, test.size, test.seed);
        let mut saved = Saved {
            folder: root.join(&name),
            earlier: Vec::new(),
        };
        while let Err(cause) = fs::create_dir(&saved.folder) {
            if cause.kind() != io::ErrorKind::AlreadyExists {
                return Err(cannot_save(&saved.folder, cause));
            }
            saved.earlier.push(saved.folder);
            saved.folder = root.join(format!("{name}-{}", saved.earlier.len() + 1));
        }
        saved.write("args", format!("{}\n", job.arguments()).as_bytes())?;
        Ok(saved)
    }

    pub fn add(&self, name: &str, case: &Failure) -> Result<(), Error> {
        self.write(&format!("{name}.in"), &case.input)?;
        self.write(&format!("{name}.out"), &case.answer)
    }

    fn write(&self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        fs::write(self.folder.join(name), bytes).map_err(|cause| cannot_save(&self.folder, cause))
    }

    /// Returns the folder. If an earlier one has the very same files, this one gives way to it.
    pub fn finish(self) -> Result<PathBuf, Error> {
        for earlier in self.earlier {
            // A folder that cannot be read is left alone.
            if have_the_same_files(&earlier, &self.folder).unwrap_or(false) {
                fs::remove_dir_all(&self.folder)
                    .map_err(|cause| cannot_save(&self.folder, cause))?;
                return Ok(earlier);
            }
        }
        Ok(self.folder)
    }
}

/// A link of that name may have come with downloaded cases, and must not choose where we write.
fn root() -> PathBuf {
    let mut root = PathBuf::from(ROOT);
    let mut number = 1;
    while root.is_symlink() {
        number += 1;
        root = PathBuf::from(format!("{ROOT}-{number}"));
    }
    root
}

fn have_the_same_files(earlier: &Path, ours: &Path) -> io::Result<bool> {
    for entry in ours.read_dir()? {
        let name = entry?.file_name();
        let theirs = earlier.join(&name);
        // Reading a pipe of that name would never end.
        if !theirs.is_file() || fs::read(theirs)? != fs::read(ours.join(name))? {
            return Ok(false);
        }
    }
    Ok(earlier.read_dir()?.count() == ours.read_dir()?.count())
}

fn cannot_save(folder: &Path, cause: io::Error) -> Error {
    Error::io(&format!("save the case in {}", folder.display()), cause)
}
