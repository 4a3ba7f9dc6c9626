//! The shared files that a bundle can draw on, embedded so that an installed binary has them.
//!
//! A solver's own file comes with its row in the catalogue. Nothing here states a dependency: the
//! bundler follows those in the source. If a file is missing here, a test prints its line.

/// A module's path from the crate root, with slashes, and its text.
pub type EmbeddedFile<'a> = (&'a str, &'a str);

/// Turns lines of `"folder": file file ...;` into an `EmbeddedFile` for each file under `src/`.
macro_rules! embed {
    ($($folder:literal: $($file:ident)*;)*) => {
        &[$($((
            concat!($folder, "/", stringify!($file)),
            include_str!(concat!("../../", $folder, "/", stringify!($file), ".rs")),
        ),)*)*]
    };
}

/// What the installed solvers are built on.
pub const TUNED: &[EmbeddedFile] = embed! {
    "hash": carter_wegman choice family key matrix polynomial prime xorshift;
    "io": column console decoder error files line rows streams window writer;
    "io/scan": avx2 mod portable;
    "machine": bytes cpu hints memory zeros;
    "strings": changing_text common_substring comparer prefix_hashes search seeds symbol z_function;
    "tables/dynamic": chains layout open_slots probe table;
    "tables/fixed": map set;
    "tables/fixed/fks": avx2 batch buckets code divisor mod repeats;
    "tables/integer_map": chained mod open;
    "solvers": fks_stats grammar run word;
    "solvers/commands": associative batches dialect rings stats table_choice;
    "solvers/commands/reader": command_scan line_scan mod;
    "solvers/strings": hasher substrings;
};

/// Plain enough for a short file and fast enough for the program, so both use them.
pub const SHARED: &[EmbeddedFile] = embed! {
    "strings": borders jumps manacher;
    "tables/dynamic": ring;
};

/// What the plain solvers are built on, in the order that a short file shows them.
pub const SHORT: &[EmbeddedFile] = embed! {
    "short/strings": z_algorithm;
    "short/structures": fks_map fks chains open_slots linear quadratic double prefix_hashes segment_tree;
    "short/hash": carter_wegman matrix polynomial integer prime xorshift;
    "short": input output;
};

pub const SHORT_MAIN: &str = include_str!("../../short/main.rs");

#[cfg(test)]
mod tests {
    use super::{SHARED, SHORT, TUNED};
    use crate::catalog::job::Job;
    use crate::tools::bundle::items::{parse, Role};
    use crate::tools::bundle::reach::module_path;
    use std::collections::BTreeSet;
    use std::path::Path;

    /// The file that defines what `path` names, seen from `module`.
    fn file_of(module: &[&str], path: &[&str]) -> Option<String> {
        let mut absolute = module.to_vec();
        for &segment in path {
            match segment {
                "std" => return None,
                "crate" => absolute.clear(),
                "self" => {}
                "super" => absolute.truncate(absolute.len() - 1),
                name => absolute.push(name),
            }
        }
        let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        let modules = (1..=absolute.len())
            .rev()
            .map(|depth| absolute[..depth].join("/"));
        let mut files = modules.flat_map(|module| [format!("{module}/mod"), module]);
        files.find(|file| src.join(format!("{file}.rs")).is_file())
    }

    #[test]
    fn every_file_that_a_bundled_one_names_is_listed() {
        let listed = [TUNED, SHARED, SHORT].concat();
        let mut files = Vec::from_iter(listed.iter().map(|&(name, text)| (name.to_string(), text)));
        for job in Job::all() {
            let solvers = &job.task.format.solvers;
            let name = solvers.module.join("/");
            files.push((format!("solvers/{name}"), solvers.fast_source));
            files.push((format!("short/{name}"), solvers.short_source));
        }
        let mut missing = BTreeSet::new();
        for (name, text) in &files {
            for item in parse(text) {
                let paths = match item.role {
                    Role::Use(paths) => paths,
                    Role::Module(child) => vec![vec![child]],
                    _ => Vec::new(),
                };
                missing.extend(
                    paths
                        .iter()
                        .filter_map(|path| file_of(&module_path(name), path)),
                );
            }
        }
        missing.retain(|file| !files.iter().any(|(name, _)| name == file));
        let lines = missing.iter().filter_map(|file| file.rsplit_once('/'));
        let lines: String = lines
            .map(|(folder, file)| format!("{folder:?}: {file};\n"))
            .collect();
        assert!(
            missing.is_empty(),
            "add to src/tools/bundle/sources.rs:\n{lines}"
        );
    }
}
