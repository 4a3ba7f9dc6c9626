//! Prints one source file for a judge, cut from the very files that this program is built from.

mod items;
mod lexer;
mod reach;
mod render;
mod sources;

use self::items::Path;
use self::reach::{Modules, Reach};
use self::render::{Renderer, DETAILS};
use crate::catalog::job::Job;
use crate::tasks::files::Files;
use std::collections::BTreeSet;
use std::path::PathBuf;

/// Codeforces stops at 64 KB.
pub const MAX_BYTES: usize = 64_000;
const BROWSER_ALLOWANCE: usize = 1500;

pub fn bundle(job: &Job, files: &Files, seed: Option<u64>) -> String {
    let format = job.format;
    let heading = format!(
        "// fixedset {}: {}.\n// Input (/ is a line break): {}.\n// Output: {}.\n\
         #![allow(dead_code, unused_imports, unused_macros, unsafe_op_in_unsafe_fn)]\n\n",
        job.name(),
        format.source,
        format.input,
        format.output,
    );
    let main = main_function(job, files, seed);
    heading.clone() + &link(&main, sources::FILES, MAX_BYTES - heading.len())
}

/// Joins `main` with what it uses of `files`, in at most `room` bytes if that can be done.
fn link(main: &str, files: &[(&str, &str)], room: usize) -> String {
    let layers: BTreeSet<&str> = files.iter().map(|(name, _)| module_path(name)[0]).collect();
    let root = layers.iter().fold(main.to_string(), |root, layer| format!("{root}\nmod {layer};"));
    let sources = files.iter().map(|&(name, source)| (module_path(name), source)).chain([(Path::new(), &root[..])]);
    let modules: Modules = sources.map(|(path, source)| (path, items::parse(source))).collect();
    let reach = Reach::from_main(&modules);
    let mut text = String::new();
    for details in DETAILS {
        text = Renderer { modules: &modules, reach: &reach, details }.module(&Path::new()) + "\n";
        // A browser sends each line end as two bytes.
        if text.len() <= room && text.len() + text.lines().count() <= room + BROWSER_ALLOWANCE {
            break;
        }
    }
    text
}

fn module_path(file: &str) -> Path<'_> {
    file.trim_end_matches(".rs").trim_end_matches("/mod").split('/').collect()
}

fn main_function(job: &Job, files: &Files, seed: Option<u64>) -> String {
    let streams = match files {
        Files { input: None, output: None } => "(std::io::stdin().lock(), std::io::stdout().lock())".to_string(),
        Files { input, output } => {
            format!(
                "crate::tasks::files::Files {{ input: {}, output: {} }}.open()?",
                file_name(input),
                file_name(output)
            )
        }
    };
    let solve = job.source().replace('\n', "\n        ");
    format!(
        "fn main() {{
    if let Err(error) = solve() {{
        std::process::exit(error.report().into());
    }}
}}

fn solve() -> Result<(), crate::io::error::Error> {{
    let seed = {seed:?};
    let streams = {streams};
    crate::tasks::run::Run::new(seed).perform(streams, |console, run| {{
        {solve}
    }})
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
