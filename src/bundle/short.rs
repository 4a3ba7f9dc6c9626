//! The short file: the plain sources that one task uses, one after another with no modules.
//!
//! It reads from the top down: the method in a comment, the solver, its structures, their hash
//! functions, input and output, and `main`.

use super::items::{self, Item, Path, Role};
use super::lexer::Kind;
use super::reach::{module_path, Modules, Reach};
use super::sources::{SHARED, SHORT, SHORT_MAIN};
use super::{path_expression, Bundle};
use crate::hash::choice::HashFamily;
use std::collections::{BTreeMap, BTreeSet};

/// A source file, as the task and the options have changed it.
struct File<'a> {
    module: Path<'a>,
    text: String,
}

pub fn program(bundle: &Bundle) -> String {
    let files = files_for(bundle);
    let modules = parse(&files);
    let reach = Reach::from_main(&modules);
    let solver = &files[0].module;

    let mut heading = String::new();
    let mut body = String::new();
    let mut imports = Vec::new();
    for File { module, .. } in &files {
        let kept = reach.kept(&modules, module);
        let is_main = module.is_empty();
        for item in &kept {
            match &item.role {
                Role::Use(paths) => {
                    // `main` uses all its imports, though it never names the traits among them.
                    let is_used = |path: &Path| is_main || names(&kept, path[path.len() - 1]);
                    let standard = paths.iter().filter(|path| path[0] == "std");
                    imports.extend(standard.filter(|path| is_used(path)));
                }
                // These two are the docs of a module.
                Role::Always if is_main => {}
                Role::Always if module == solver => write_item(&mut heading, item),
                _ => write_item(&mut body, item),
            }
        }
        body.push_str("\n\n");
    }
    let heading = heading.trim();
    let imports = use_statements(&imports);
    single_blank_lines(&format!("//\n{heading}\n\n{imports}\n{body}"))
}

/// One `use` line for each module that the paths lead into.
fn use_statements(imports: &[&Path]) -> String {
    let mut by_parent = BTreeMap::<String, BTreeSet<&str>>::new();
    for (name, parent) in imports.iter().filter_map(|import| import.split_last()) {
        by_parent.entry(parent.join("::")).or_default().insert(name);
    }
    let mut statements = String::new();
    for (parent, names) in by_parent {
        statements += &match &Vec::from_iter(names)[..] {
            [name] => format!("use {parent}::{name};\n"),
            names => format!("use {parent}::{{{}}};\n", names.join(", ")),
        };
    }
    statements
}

/// Every file that the program may draw on, in order: the solver first and `main` last.
fn files_for(bundle: &Bundle) -> Vec<File<'static>> {
    let solvers = &bundle.job.task.format.solvers;
    let entry_point = format!("pub fn {}(", solvers.function);
    let mut files = vec![File {
        module: [&["short"], solvers.module].concat(),
        text: solvers.short_source.replace(&entry_point, "pub fn solve("),
    }];
    files.extend(SHARED.iter().chain(SHORT).map(|&(name, text)| File {
        module: module_path(name),
        text: text.to_string(),
    }));
    files.push(File {
        module: Path::new(),
        text: SHORT_MAIN.replace("fixed_set", &solvers.module.join("::")),
    });
    apply_options(bundle, &mut files);
    files
}

/// As they stand, the sources use the standard streams and each option's default. This
/// replaces them where the user chose otherwise.
fn apply_options(bundle: &Bundle, files: &mut [File]) {
    let mut replace = |from: &str, to: String| {
        for file in files.iter_mut() {
            file.text = file.text.replace(from, &to);
        }
    };
    if bundle.job.takes_probe() {
        let probe = bundle.job.probe_name();
        replace("::chains::", "::open_slots::".to_string());
        replace("::linear::", format!("::{probe}::"));
    }
    if bundle.job.hash == HashFamily::Matrix {
        replace("::carter_wegman::", "::matrix::".to_string());
    }
    if let Some(seed) = bundle.seed {
        replace("= fresh_seed();", format!("= {seed};"));
    }
    if let Some(path) = &bundle.files.input {
        let open = format!("= std::fs::File::open({})?;", path_expression(path));
        replace("= std::io::stdin();", open);
    }
    if let Some(path) = &bundle.files.output {
        let create = format!("= std::fs::File::create({})?;", path_expression(path));
        replace("= std::io::stdout();", create);
    }
}

fn parse<'a>(files: &'a [File]) -> Modules<'a> {
    let mut modules = Modules::new();
    for File { module, text } in files {
        modules.insert(module.clone(), items::parse(text));
        // A path can be followed only if the folders on it are modules too.
        for depth in 0..module.len() {
            modules.entry(module[..depth].to_vec()).or_default();
        }
    }
    modules
}

/// Whether the name occurs in the items, other than in an import or a comment.
fn names(items: &[&Item], name: &str) -> bool {
    items
        .iter()
        .filter(|item| !matches!(item.role, Role::Use(_)))
        .flat_map(|item| &item.tokens)
        .any(|token| token.text == name)
}

/// With no modules, nothing needs `pub`, and a module's docs become a plain comment.
fn write_item(text: &mut String, item: &Item) {
    let mut tokens = item.tokens.iter();
    while let Some(token) = tokens.next() {
        match token.kind {
            Kind::InnerDoc => text.push_str(&token.text.replacen("//!", "//", 1)),
            Kind::Word if token.text == "pub" => {
                // The space after it goes too.
                tokens.next();
            }
            _ => text.push_str(token.text),
        }
    }
}

/// Closes the gaps that the items which were left out have made.
fn single_blank_lines(text: &str) -> String {
    let mut closed = String::new();
    for line in text.trim_end().lines() {
        let follows_gap_or_brace = closed.ends_with("\n\n") || closed.ends_with("{\n");
        if line.is_empty() && follows_gap_or_brace {
            continue;
        }
        closed.push_str(line);
        closed.push('\n');
    }
    closed
}
