//! The short file: the plain sources that one task uses, one after another with no modules.
//!
//! It reads from the top down: the method in a comment, the solver, its structures, their hash
//! functions, input and output, and `main`.

use super::items::{self, Item, Path, Role};
use super::lexer::Kind;
use super::reach::{module_path, Modules, Reach};
use super::sources::{SHARED, SHORT, SHORT_MAIN};
use super::{path_expression, Bundle};
use crate::catalog::solvers::Solvers;
use crate::hash::choice::HashFamily;

/// A source file, as the task and the options have changed it.
struct File<'a> {
    module: Path<'a>,
    text: String,
}

struct Replacement {
    from: &'static str,
    to: String,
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
    let imports = use_statements(imports.into_iter()).concat();
    single_blank_lines(&format!("//\n{heading}\n\n{imports}\n{body}"))
}

/// One `use` line for each module that the paths lead into.
fn use_statements<'a: 'b, 'b>(imports: impl Iterator<Item = &'b Path<'a>>) -> Vec<String> {
    let mut sorted = Vec::new();
    for (name, parent) in imports.filter_map(|import| import.split_last()) {
        // A space sorts before "::", so the names of one module stay together.
        sorted.push(format!("{} {name}", parent.join("::")));
    }
    sorted.sort_unstable();
    sorted.dedup();
    let mut by_parent: Vec<(&str, Vec<&str>)> = Vec::new();
    for (parent, name) in sorted.iter().filter_map(|import| import.split_once(' ')) {
        match by_parent.last_mut() {
            Some((last, names)) if *last == parent => names.push(name),
            _ => by_parent.push((parent, vec![name])),
        }
    }
    let mut statements = Vec::new();
    for (parent, names) in by_parent {
        statements.push(match names[..] {
            [name] => format!("use {parent}::{name};\n"),
            _ => format!("use {parent}::{{{}}};\n", names.join(", ")),
        });
    }
    statements
}

/// Every file that the program may draw on, in order: the solver first and `main` last.
fn files_for(bundle: &Bundle) -> Vec<File<'static>> {
    let Solvers {
        module,
        function,
        short_source,
        ..
    } = bundle.job.task.format.solvers;
    let mut files = vec![File {
        module: [&["short"], module].concat(),
        text: short_source.replace(&format!("pub fn {function}("), "pub fn solve("),
    }];
    for &(name, text) in SHARED.iter().chain(SHORT) {
        files.push(File {
            module: module_path(name),
            text: text.to_string(),
        });
    }
    files.push(File {
        module: Path::new(),
        text: SHORT_MAIN.replace("fixed_set", &module.join("::")),
    });
    for Replacement { from, to } in replacements(bundle) {
        for file in &mut files {
            file.text = file.text.replace(from, &to);
        }
    }
    files
}

/// As they stand, the sources use the standard streams and each option's default. These
/// replacements choose otherwise.
fn replacements(bundle: &Bundle) -> Vec<Replacement> {
    let mut replacements = Vec::new();
    let mut replace = |from, to| replacements.push(Replacement { from, to });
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
    replacements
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
