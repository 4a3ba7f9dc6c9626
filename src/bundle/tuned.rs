//! The tuned bundle: the installed solver as inline modules, without comments, spare blanks or long
//! names.

use super::inline::reached_modules;
use super::sources::{EmbeddedFile, SHARED, TUNED};
use super::{names, path_expression, Bundle};
use crate::catalog::Job;
use crate::io::files::Files;
use std::path::PathBuf;

pub fn program(bundle: &Bundle) -> String {
    let solvers = &bundle.job.task.format.solvers;
    let file = format!("solvers/{}", solvers.module.join("/"));
    let files = [TUNED, SHARED, &[(&file, solvers.fast_source)]].concat();
    let main = main_function(bundle);
    let modules = modules_for(&main, &files);
    format!(
        "// This file is cut for speed. For one to read, use fixedset bundle --short.\n\
         #![allow(unused, unsafe_op_in_unsafe_fn)]\n\n{main}\n{modules}\n"
    )
}

fn main_function(bundle: &Bundle) -> String {
    let seed = bundle.seed;
    let streams = open_streams(&bundle.files);
    let call = call_solver(&bundle.job);
    format!(
        "fn main() {{
    if let Err(error) = solve() {{
        std::process::exit(error.report().into());
    }}
}}

fn solve() -> Result<(), io::error::Error> {{
    let seed = {seed:?};
    let streams = {streams};
    solvers::run::Run::new(seed).perform(streams, |io, run| {{
        {call}
    }})
}}
"
    )
}

/// An expression for the input and the output.
fn open_streams(files: &Files) -> String {
    if files.input.is_none() && files.output.is_none() {
        return "io::streams::Streams::standard()".to_string();
    }
    let optional_path = |path: &Option<PathBuf>| match path {
        Some(path) => format!("Some({}.into())", path_expression(path)),
        None => "None".to_string(),
    };
    let input = optional_path(&files.input);
    let output = optional_path(&files.output);
    format!("io::files::Files {{ input: {input}, output: {output} }}.open()?")
}

/// The code that does what `Job::solve` does.
fn call_solver(job: &Job) -> String {
    let solvers = &job.task.format.solvers;
    let module = solvers.module.join("::");
    let function = format!("solvers::{module}::{}", solvers.function);
    if !job.takes_hash() {
        return format!("{function}(io, run)");
    }
    let layout = if job.takes_probe() {
        let probe = job.probe;
        format!(
            "tables::dynamic::open_slots::OpenSlots::new(tables::dynamic::probe::Probe::{probe:?})"
        )
    } else {
        "tables::dynamic::chains::Chains::default()".to_string()
    };
    let family = job.hash;
    format!(
        "let layout = {layout};
        let family = hash::choice::HashFamily::{family:?};
        {function}(io, run, solvers::commands::table_choice::TableChoice {{ layout, family }})"
    )
}

/// What `main` uses of `files`, with short names.
pub fn modules_for(main: &str, files: &[EmbeddedFile]) -> String {
    let modules = reached_modules(main, files);
    names::shorten(&modules.text, &modules.defined_names, main)
}
