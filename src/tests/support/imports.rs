//! Which file of `src/` imports which, as the bundler reads them. Tests do not count.

use crate::bundle::items::{self, Item, Path, Role};
use crate::bundle::reach::{module_path, resolve, Modules};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// Each module, such as `io/scan`, with the modules that it imports from.
pub type Imports = BTreeMap<String, BTreeSet<String>>;

/// The text of each module in a folder of `src/`.
pub fn sources() -> Vec<(String, String)> {
    let src = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut sources = Vec::new();
    let mut folders = vec![String::new()];
    while let Some(folder) = folders.pop() {
        for entry in src.join(&folder).read_dir().unwrap() {
            let name = entry.unwrap().file_name().into_string().unwrap();
            let path = format!("{folder}{name}");
            match path.strip_suffix(".rs") {
                _ if name == "tests" || name == "tests.rs" => {}
                Some(module) if !folder.is_empty() => {
                    let text = fs::read_to_string(src.join(&path)).unwrap();
                    sources.push((module.to_string(), text));
                }
                _ if src.join(&path).is_dir() => folders.push(path + "/"),
                _ => {}
            }
        }
    }
    sources
}

pub fn imports(sources: &[(String, String)]) -> Imports {
    let mut modules = Modules::from([(Path::new(), Vec::new())]);
    for (name, text) in sources {
        modules.insert(module_path(name), items::parse(text));
    }
    let mut imports = Imports::new();
    for (module, items) in &modules {
        let paths = items.iter().flat_map(paths_in);
        let imported = paths.filter_map(|path| home_of(&modules, module, &path));
        imports.insert(module.join("/"), imported.collect());
    }
    imports
}

/// The paths that a `use` imports, or that other code spells out in full.
fn paths_in<'a>(item: &Item<'a>) -> Vec<Path<'a>> {
    if let Role::Use(paths) = &item.role {
        return paths.clone();
    }
    let texts: Vec<&str> = item.tokens.iter().map(|token| token.text).collect();
    let mut paths = Vec::new();
    for (start, &first) in texts.iter().enumerate() {
        if matches!(first, "crate" | "super") && texts[start + 1] == "::" {
            let pairs = texts[start + 1..].chunks_exact(2);
            let later = pairs.take_while(|pair| pair[0] == "::").map(|pair| pair[1]);
            paths.push([first].into_iter().chain(later).collect());
        }
    }
    paths
}

/// The module that defines what `path` names, seen from `module`, even through a re-export.
fn home_of<'a>(modules: &Modules<'a>, module: &Path<'a>, path: &Path<'a>) -> Option<String> {
    if let Some(definition) = resolve(modules, module, path).last() {
        return Some(definition.module.join("/"));
    }
    let mut home = module.clone();
    for &segment in path {
        match segment {
            "std" => return None,
            "crate" => home.clear(),
            "self" => {}
            "super" => drop(home.pop()),
            name => home.push(name),
        }
    }
    while !modules.contains_key(&home) {
        home.pop();
    }
    Some(home.join("/"))
}
