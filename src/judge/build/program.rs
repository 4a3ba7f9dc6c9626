//! A source file that is ready to run, with no shell.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

/// The megabytes that a program has, for a runtime that would otherwise let its garbage pile up.
#[derive(Clone, Copy)]
pub enum Heap {
    Unlimited,
    /// More gets only a note.
    ShouldFit(u64),
    MustFit(u64),
}

pub struct Program {
    pub(super) executable: PathBuf,
    /// These come first.
    pub(super) heap_flags: fn(Heap) -> Vec<String>,
    pub(super) arguments: Vec<OsString>,
    /// The user's own file, if it is run as it is. It follows the arguments.
    pub script: Option<PathBuf>,
    /// The file in which a header's `main` names the check that it is making.
    pub(super) running_check: Option<PathBuf>,
    /// The flag for the standard that built it, if we chose one.
    pub standard: Option<String>,
    /// The first lines of what the compiler said.
    pub warnings: Vec<String>,
}

impl Program {
    pub(super) fn at(executable: PathBuf) -> Program {
        Program {
            executable,
            heap_flags: |_| Vec::new(),
            arguments: Vec::new(),
            script: None,
            running_check: None,
            standard: None,
            warnings: Vec::new(),
        }
    }

    pub fn command(&self, heap: Heap) -> Command {
        let mut command = Command::new(&self.executable);
        command.args((self.heap_flags)(heap));
        command.args(&self.arguments).args(&self.script);
        // Editors and containers set this, and a write for each `print` would cause a TLE.
        command.env_remove("PYTHONUNBUFFERED");
        command
    }

    /// The check that the latest run began and did not pass, if there is one.
    pub fn failed_check(&self) -> Option<String> {
        let check = std::fs::read_to_string(self.running_check.as_ref()?).ok()?;
        (!check.is_empty()).then_some(check)
    }
}
