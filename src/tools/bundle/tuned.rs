//! The tuned bundle: the installed solver as inline modules, without comments or spare blanks.

use super::items::{self, Path, Shape};
use super::lexer::{Kind, Token};
use super::reach::{module_path, Modules, Reach};
use super::sources::{Source, SHARED, TUNED};
use super::{path_expression, Bundle};
use crate::catalog::job::{HashFamily, Job};
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

pub fn program(bundle: &Bundle) -> String {
    let solvers = &bundle.job.format.solvers;
    let file = format!("tasks/{}/{}", solvers.path[0], solvers.path[1]);
    let files = [TUNED, SHARED, &[(&file, solvers.tuned_source)]].concat();
    let main = main_function(bundle);
    format!(
        "// This file is cut for speed. For one to read, use fixedset bundle --short.\n\
         #![allow(dead_code, unused_imports, unused_macros, unsafe_op_in_unsafe_fn)]\n\n{main}\n{}",
        modules_for(&main, &files)
    )
}

fn main_function(
    Bundle {
        job, files, seed, ..
    }: &Bundle,
) -> String {
    let file = |path: &Option<PathBuf>| match path {
        Some(path) => format!("Some({}.into())", path_expression(path)),
        None => "None".to_string(),
    };
    let streams = match (&files.input, &files.output) {
        (None, None) => "(std::io::stdin().lock(), std::io::stdout().lock())".to_string(),
        (input, output) => {
            format!(
                "tasks::plumbing::files::Files {{ input: {}, output: {} }}.open()?",
                file(input),
                file(output)
            )
        }
    };
    format!(
        "fn main() {{
    if let Err(error) = solve() {{
        std::process::exit(error.report().into());
    }}
}}

fn solve() -> Result<(), io::error::Error> {{
    let seed = {seed:?};
    let streams = {streams};
    tasks::plumbing::run::Run::new(seed).perform(streams, |console, run| {{
        {}
    }})
}}
",
        call(job)
    )
}

/// The code that does what `Job::solve` does.
fn call(job: &Job) -> String {
    let function = format!("tasks::{}", job.format.solvers.path.join("::"));
    if !job.takes_hash() {
        return format!("{function}(console, run)");
    }
    let family = match job.hash {
        HashFamily::CarterWegman => "hash::carter_wegman::CarterWegman",
        HashFamily::Matrix => "hash::matrix::BinaryMatrix",
    };
    let layout = match job.takes_probe() {
        true => format!(
            "tables::open_slots::OpenSlots::new(tables::probe::Probe::{:?})",
            job.probe
        ),
        false => "tables::chains::Chains::default()".to_string(),
    };
    format!(
        "let layout = {layout};
        let draw = <{family} as hash::family::Family>::draw;
        {function}(console, run, tasks::dynamic_tables::plumbing::design::Design {{ layout, draw }})"
    )
}

/// What `main` uses of `files`.
pub fn modules_for(main: &str, files: &[Source]) -> String {
    // A folder whose `mod.rs` is not among the files only lists its modules.
    let mut folders: BTreeMap<Path, BTreeSet<&str>> = BTreeMap::new();
    for path in files.iter().map(|(name, _)| module_path(name)) {
        for (depth, name) in path.iter().enumerate() {
            folders
                .entry(path[..depth].to_vec())
                .or_default()
                .insert(name);
        }
    }
    let lists: Vec<(Path, String)> = folders
        .into_iter()
        .map(|(path, list)| {
            (
                path,
                list.iter()
                    .map(|name| format!("pub mod {name};\n"))
                    .collect(),
            )
        })
        .collect();
    let mut modules = Modules::new();
    modules.extend(
        lists
            .iter()
            .map(|(path, list)| (path.clone(), items::parse(list))),
    );
    modules.extend(
        files
            .iter()
            .map(|&(name, source)| (module_path(name), items::parse(source))),
    );
    modules
        .entry(Path::new())
        .or_default()
        .extend(items::parse(main));
    let mut text = String::new();
    write_module(
        &mut text,
        &modules,
        &Reach::from_main(&modules),
        &Path::new(),
    );
    text
}

fn write_module<'a>(
    text: &mut String,
    modules: &Modules<'a>,
    reach: &Reach<'a>,
    module: &Path<'a>,
) {
    for item in reach.kept(modules, module) {
        match &item.shape {
            Shape::Module(name) => {
                write_tokens(text, &item.tokens[..item.tokens.len() - 1]);
                text.push_str("{\n");
                write_module(text, modules, reach, &[module, &[*name][..]].concat());
                text.push_str("}\n");
            }
            _ if module.is_empty() => {}
            Shape::Use(imports)
                if imports
                    .iter()
                    .any(|import| !reach.keeps_import(module, import)) =>
            {
                let attributes = item
                    .tokens
                    .split(|token| token.text == "use")
                    .next()
                    .unwrap_or(&[]);
                for statement in items::use_statements(
                    imports
                        .iter()
                        .filter(|import| reach.keeps_import(module, import)),
                ) {
                    write_tokens(text, attributes);
                    text.push_str(&statement);
                }
            }
            _ => write_tokens(text, &item.tokens),
        }
    }
}

/// Keeps the line ends, and a space only where the tokens around it could run together.
fn write_tokens(text: &mut String, tokens: &[Token]) {
    let is_word = |end: char| end.is_alphanumeric() || matches!(end, '_' | '"' | '\'' | '$' | '#');
    let is_operator = |end: char| !is_word(end) && !"()[]{},;".contains(end);
    let mut spaced = false;
    for token in tokens {
        if token.is_code() {
            let touches = |class: &dyn Fn(char) -> bool| {
                text.ends_with(class) && token.text.starts_with(class)
            };
            if spaced && !text.ends_with('\n') && (touches(&is_word) || touches(&is_operator)) {
                text.push(' ');
            }
            text.push_str(token.text);
        } else if token.kind == Kind::Space
            && token.text.contains('\n')
            && !text.ends_with('\n')
            && !text.is_empty()
        {
            text.push('\n');
        }
        spaced = !token.is_code();
    }
}
