//! Prints one source file for a judge, cut from the very files that this program is built from.

mod items;
mod lexer;
mod reach;
mod render;
mod sources;

use self::items::{items, Path};
use self::lexer::Kind;
use self::reach::{Modules, Reach};
use self::render::Renderer;
use crate::catalog::job::Job;
use crate::tasks::run::Settings;
use std::collections::BTreeSet;
use std::path::PathBuf;

/// Codeforces stops at 64 KB.
const MAX_BYTES: usize = 64_000;

/// The comments to leave out, tried in order until the file fits. Module headers always stay.
const OMISSIONS: [&[Kind]; 3] = [&[], &[Kind::OuterDoc], &[Kind::OuterDoc, Kind::Comment]];

pub fn bundle(job: &Job, settings: &Settings) -> String {
    let format = job.format;
    let heading = format!(
        "// fixedset {}: {}.\n// Input (/ is a line break): {}.\n// Output: {}.\n\
         #![allow(dead_code, unused_imports, unused_macros, unsafe_op_in_unsafe_fn)]\n\n",
        job.name(),
        format.source,
        format.input,
        format.output,
    );
    let main = main_function(job, settings);
    heading.clone() + &link(&main, sources::FILES, MAX_BYTES - heading.len())
}

/// Joins `main` with what it uses of `files`, in at most `room` bytes if that can be done.
fn link(main: &str, files: &[(&str, &str)], room: usize) -> String {
    let layers: BTreeSet<&str> = files.iter().map(|(name, _)| module_path(name)[0]).collect();
    let root = layers.iter().fold(main.to_string(), |root, layer| format!("{root}\nmod {layer};"));
    let sources = files
        .iter()
        .map(|&(name, source)| (module_path(name), source))
        .chain([(Path::new(), &root[..])]);
    let modules: Modules =
        sources.map(|(path, source)| (path, items(&lexer::tokens(source)))).collect();
    let reach = Reach::from_main(&modules);
    let mut text = String::new();
    for omitted in OMISSIONS {
        text = Renderer { modules: &modules, reach: &reach, omitted }.module(&Path::new()) + "\n";
        if text.len() <= room {
            break;
        }
    }
    text
}

fn module_path(file: &str) -> Path<'_> {
    file.trim_end_matches(".rs").trim_end_matches("/mod").split('/').collect()
}

fn main_function(job: &Job, settings: &Settings) -> String {
    let (seed, input, output) =
        (settings.seed, file_name(&settings.input), file_name(&settings.output));
    let solve = job.source().replace('\n', "\n        ");
    format!(
        "fn main() {{
    let settings = crate::tasks::run::Settings {{
        seed: {seed:?},
        input: {input},
        output: {output},
        ..Default::default()
    }};
    let outcome = settings.run(|console, run| {{
        {solve}
    }});
    if let Err(error) = outcome {{
        std::process::exit(error.report().into());
    }}
}}"
    )
}

/// An expression for the path, in plain ASCII whatever the name contains.
fn file_name(path: &Option<PathBuf>) -> String {
    let Some(path) = path else { return "None".to_string() };
    #[cfg(unix)]
    if path.to_str().is_none() {
        let bytes = std::os::unix::ffi::OsStrExt::as_bytes(path.as_os_str()).escape_ascii();
        return format!("Some(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(b\"{bytes}\").into())");
    }
    format!("Some(\"{}\".into())", path.to_string_lossy().escape_default())
}

#[cfg(test)]
mod tests;
