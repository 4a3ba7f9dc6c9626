//! Imports point down the layers, and never run in a circle.

use super::support::imports::{imports, sources, Imports};

/// From the top down. A folder may import only from itself and the later ones.
const LAYERS: [&str; 12] = [
    "cli", "tools", "judge", "bundle", "catalog", "short", "solvers", "strings", "tables", "hash",
    "io", "machine",
];
const KNOW_NOTHING_OF_IO: [&str; 3] = ["strings", "tables", "hash"];

fn is_within(module: &str, folder: &str) -> bool {
    format!("{module}/").starts_with(&format!("{folder}/"))
}

fn depth(module: &str) -> usize {
    let layer = LAYERS.iter().position(|layer| is_within(module, layer));
    layer.unwrap_or_else(|| panic!("add the folder of {module} to LAYERS"))
}

fn is_forbidden(from: &str, to: &str) -> bool {
    let is_a_structure = KNOW_NOTHING_OF_IO.contains(&LAYERS[depth(from)]);
    depth(to) < depth(from) || (is_a_structure && is_within(to, "io"))
}

fn forbidden_imports(imports: &Imports) -> Vec<String> {
    let mut found = Vec::new();
    for (from, imported) in imports {
        for to in imported.iter().filter(|to| is_forbidden(from, to)) {
            found.push(format!("{from} imports {to}"));
        }
    }
    found
}

/// A file may use what its own folder's `mod.rs` defines, so that import closes no circle.
fn files_on_circles(imports: &Imports) -> Vec<&str> {
    let leads = |from: &str, to: &str| imports[from].contains(to) && !is_within(from, to);
    let mut left: Vec<&str> = imports.keys().map(String::as_str).collect();
    loop {
        let before = left.clone();
        // A file on a circle has an import that leads in and one that leads out.
        left.retain(|file| {
            before.iter().any(|other| leads(file, other))
                && before.iter().any(|other| leads(other, file))
        });
        if left == before {
            return left;
        }
    }
}

#[test]
fn the_source_keeps_to_its_layers() {
    let imports = imports(&sources());
    assert_eq!(forbidden_imports(&imports), [""; 0]);
    assert_eq!(files_on_circles(&imports), [""; 0]);
}

fn imports_after_adding(module: &str, code: &str) -> Imports {
    let mut sources = sources();
    let (_, text) = sources.iter_mut().find(|(name, _)| name == module).unwrap();
    *text += code;
    imports(&sources)
}

#[test]
fn an_import_that_points_up_is_found() {
    for (module, code, imported) in [
        (
            "io/decoder",
            "use crate::hash::{prime, std_keys::*};",
            "hash/prime",
        ),
        (
            "hash/prime",
            "fn f() { crate::io::error::tell(&1) }",
            "io/error",
        ),
        ("solvers/run", "use crate::catalog::Task;", "catalog/tasks"),
    ] {
        let found = forbidden_imports(&imports_after_adding(module, code));
        assert_eq!(found[0], format!("{module} imports {imported}"));
    }
}

#[test]
fn a_circle_is_found() {
    let imports = imports_after_adding("hash/family", "use super::matrix::BinaryMatrix;");
    assert_eq!(files_on_circles(&imports), ["hash/family", "hash/matrix"]);
}
