//! Folders with a case or a solution in them, for the tests of `test` and `stress`.

use super::{compile, root, scratch, shell, Outcome};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

pub const INPUT: &str = "2\n7 -3\n3\n7 8 -3\n";
pub const ANSWER: &str = "Yes\nNo\nYes\n";

pub fn save(folder: &Path, name: &str, bytes: impl AsRef<[u8]>) {
    fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
    fs::write(folder.join(name), bytes).unwrap();
}

/// A folder whose subfolder `one` has one case.
pub fn with_one_case(name: &str) -> PathBuf {
    let folder = scratch(name);
    save(&folder, "one/1.in", INPUT);
    save(&folder, "one/1.out", ANSWER);
    folder
}

pub fn judge(folder: &Path, options: &str) -> Outcome {
    shell(folder, &format!("TMPDIR=$PWD fixedset test one {options}"))
}

/// A fresh folder where `./main` is the solutions' program, which is built once for all tests.
pub fn with_solutions(name: &str) -> PathBuf {
    static PROGRAM: Mutex<Option<PathBuf>> = Mutex::new(None);
    let build = || {
        let source = root().join("tests/it/fixtures/solutions.rs");
        compile(
            &source,
            &scratch("solutions"),
            &["-C", "opt-level=1", "--edition", "2021"],
        )
    };
    let folder = scratch(name);
    fs::hard_link(
        PROGRAM.lock().unwrap().get_or_insert_with(build),
        folder.join("main"),
    )
    .unwrap();
    folder
}
