//! `fixedset bundle`.

mod library;
mod own_program;
mod short;
mod tuned;

use crate::support::{command, run, Outcome};
use std::path::Path;

/// Saves `source` as `mine.rs` in `folder`, and runs fixedset there.
fn with_program(folder: &Path, source: impl AsRef<[u8]>, arguments: &str) -> Outcome {
    std::fs::write(folder.join("mine.rs"), source).unwrap();
    run(command(arguments).current_dir(folder), "")
}

fn bundled(folder: &Path, source: &str) -> String {
    with_program(folder, source, "bundle mine.rs").clean()
}
