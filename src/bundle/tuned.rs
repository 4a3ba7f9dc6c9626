//! The tuned bundle: the installed solver as inline modules, without comments, spare blanks or long
//! names.

use super::items::{self, Item, Path, Role};
use super::lexer::{Kind, Token};
use super::reach::{child_path, module_path, Modules, Reach};
use super::sources::{EmbeddedFile, SHARED, TUNED};
use super::{names, path_expression, Bundle};
use crate::catalog::job::Job;
use crate::io::files::Files;
use std::path::PathBuf;

/// A line end takes two bytes in a browser, so lines are at least this long.
const LINE_LEN: usize = 2000;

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
    let function = format!(
        "solvers::{}::{}",
        solvers.module.join("::"),
        solvers.function
    );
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

/// What `main` uses of `files`.
pub fn modules_for(main: &str, files: &[EmbeddedFile]) -> String {
    let declarations = module_declarations(files);
    let mut modules = Modules::new();
    for (folder, declaration) in &declarations {
        modules
            .entry(folder.clone())
            .or_default()
            .extend(items::parse(declaration));
    }
    // A folder's own `mod.rs`, if it is among the files, replaces those.
    for &(name, source) in files {
        modules.insert(module_path(name), items::parse(source));
    }
    let root = Path::new();
    modules
        .entry(root.clone())
        .or_default()
        .extend(items::parse(main));

    let reach = Reach::from_main(&modules);
    let mut text = String::new();
    write_module(&mut text, &modules, &reach, &root);
    names::shorten(&text, &modules, main)
}

/// A line that declares each module, with the folder or the root that it belongs in.
fn module_declarations<'a>(files: &[EmbeddedFile<'a>]) -> Vec<(Path<'a>, String)> {
    let mut declarations = Vec::new();
    for &(name, _) in files {
        let path = module_path(name);
        for (depth, module) in path.iter().enumerate() {
            let declaration = (path[..depth].to_vec(), format!("pub mod {module};\n"));
            if !declarations.contains(&declaration) {
                declarations.push(declaration);
            }
        }
    }
    declarations
}

fn write_module<'a>(
    text: &mut String,
    modules: &Modules<'a>,
    reach: &Reach<'a>,
    module: &Path<'a>,
) {
    // Those with no attribute and no `pub` can share one statement.
    let mut plain_imports = Vec::new();
    for item in reach.kept(modules, module) {
        match &item.role {
            Role::Module(name) => {
                let semicolon = item.tokens.len() - 1;
                write_tokens(text, &item.tokens[..semicolon]);
                text.push_str("{\n");
                write_module(text, modules, reach, &child_path(module, name));
                text.push('}');
            }
            // The root's other items are `main`, which `program` prints with its layout.
            _ if module.is_empty() => {}
            Role::Use(imports) => {
                let kept = imports
                    .iter()
                    .filter(|import| reach.keeps_import(module, import))
                    .map(Vec::as_slice);
                let head = before_use(item);
                if head.iter().any(Token::is_code) {
                    write_imports(text, head, kept.collect());
                } else {
                    plain_imports.extend(kept);
                }
            }
            _ => write_tokens(text, &item.tokens),
        }
    }
    write_imports(text, &[], plain_imports);
}

fn before_use<'a, 'b>(item: &'b Item<'a>) -> &'b [Token<'a>] {
    let head = item.tokens.iter().take_while(|token| token.text != "use");
    &item.tokens[..head.count()]
}

fn write_imports(text: &mut String, head: &[Token], paths: Vec<&[&str]>) {
    if !paths.is_empty() {
        write_tokens(text, head);
        if could_run_together(text, "use") {
            text.push(' ');
        }
        *text += &format!("use {};", import_tree(paths));
    }
}

/// Joins the paths `a`, `a::b` and `c::d` into `{a::{self,b},c::d}`.
fn import_tree(mut paths: Vec<&[&str]>) -> String {
    let mut branches = Vec::new();
    while let Some(first) = paths.first().map(|path| path.first()) {
        let under_first = paths.iter().filter(|path| path.first() == first);
        let tails: Vec<_> = under_first.filter_map(|path| path.get(1..)).collect();
        paths.retain(|path| path.first() != first);
        branches.push(match (first, &tails[..]) {
            (None, _) => "self".to_string(),
            (Some(name), [[]]) => name.to_string(),
            (Some(name), _) => format!("{name}::{}", import_tree(tails)),
        });
    }
    match &branches[..] {
        [branch] => branch.clone(),
        _ => format!("{{{}}}", branches.join(",")),
    }
}

/// Drops a comma before a closing brace, ends a long line after one, and keeps a space only where
/// the tokens around it could run together.
fn write_tokens(text: &mut String, tokens: &[Token]) {
    let mut follows_a_gap = false;
    for token in tokens {
        let is_mid_line = !text.is_empty() && !text.ends_with('\n');
        let ends_a_line = token.kind == Kind::Space && token.text.contains('\n');
        if token.is_code() {
            if token.text == "}" && text.ends_with(',') {
                text.pop();
            }
            if follows_a_gap && is_mid_line && could_run_together(text, token.text) {
                text.push(' ');
            }
            text.push_str(token.text);
        } else if ends_a_line && text.ends_with('}') && last_line_len(text) >= LINE_LEN {
            text.push('\n');
        }
        follows_a_gap = !token.is_code();
    }
}

fn last_line_len(text: &str) -> usize {
    text.rsplit('\n').next().map_or(0, str::len)
}

fn could_run_together(left: &str, right: &str) -> bool {
    let is_wordlike = |c: char| c.is_alphanumeric() || "_\"'$#".contains(c);
    let is_operator = |c: char| !is_wordlike(c) && !"()[]{},;".contains(c);
    // No operator is made of one of the first and one of the second.
    if left.ends_with(['=', ':', '>']) && right.starts_with(['&', '*', '-', '!']) {
        return false;
    }
    (left.ends_with(is_wordlike) && right.starts_with(is_wordlike))
        || (left.ends_with(is_operator) && right.starts_with(is_operator))
}
