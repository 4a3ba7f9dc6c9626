//! The bundler has every file that a solver or the library needs.

use super::support::imports::{imports, sources};
use crate::bundle::reach::module_path;
use crate::bundle::sources::{LIBRARY, SHARED, SHORT, TUNED};
use crate::catalog::Job;
use std::collections::BTreeSet;

#[test]
fn every_file_that_a_bundled_one_imports_is_listed() {
    let mut listed = BTreeSet::new();
    for (name, _) in [TUNED, LIBRARY, SHARED, SHORT].concat() {
        listed.insert(module_path(name).join("/"));
    }
    for job in Job::all() {
        let name = job.task.format.solvers.module.join("/");
        listed.extend([format!("solvers/{name}"), format!("short/{name}")]);
    }
    let imports = imports(&sources());
    let needed = listed.iter().flat_map(|module| &imports[module]);
    let missing = BTreeSet::from_iter(needed.filter(|module| !listed.contains(*module)));
    assert!(
        missing.is_empty(),
        "add to src/bundle/sources.rs: {missing:?}"
    );
}
