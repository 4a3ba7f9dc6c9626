//! The short file: the plain sources that one task uses, one after another with no modules.

use super::items::{self, Item, Path, Shape};
use super::lexer::Kind;
use super::reach::{module_path, Modules, Reach};
use super::sources::{SHARED, SHORT, SHORT_MAIN};
use super::{path_expression, Bundle};
use crate::catalog::job::{HashFamily, PROBES};

pub fn program(bundle: &Bundle) -> String {
    let solvers = &bundle.job.format.solvers;
    let solver = format!("short/{}/{}", solvers.path[0], solvers.path[1]);
    let files = [SHARED, SHORT, &[(&solver, solvers.short_source)]].concat();
    let choices = choices(bundle);
    let choose = |source: &str| {
        choices.iter().fold(source.to_string(), |text, (from, to)| {
            text.replace(from, to)
        })
    };
    let mut sources: Vec<(Path, String)> = files
        .iter()
        .map(|&(name, text)| (module_path(name), choose(text)))
        .collect();
    sources.push((Path::new(), choose(SHORT_MAIN)));

    let mut modules = Modules::new();
    for (path, text) in &sources {
        modules.insert(path.clone(), items::parse(text));
        (0..path.len()).for_each(|depth| _ = modules.entry(path[..depth].to_vec()).or_default());
    }
    let reach = Reach::from_main(&modules);
    let (mut heading, mut body, mut imports) = (String::new(), String::new(), Vec::new());
    for (path, _) in &sources {
        body.push('\n');
        for item in reach.kept(&modules, path) {
            match &item.shape {
                Shape::Use(paths) => {
                    imports.extend(paths.iter().filter(|import| import[0] == "std"))
                }
                Shape::Always if path.is_empty() => {}
                Shape::Always if *path == module_path(&solver) => write_item(&mut heading, item),
                _ => write_item(&mut body, item),
            }
        }
        body.push('\n');
    }
    let is_named = |name: &str| {
        body.split(|c: char| !c.is_alphanumeric())
            .any(|word| word == name)
    };
    let imports = items::use_statements(
        imports
            .into_iter()
            .filter(|import| is_named(import[import.len() - 1])),
    );
    single_blank_lines(&format!(
        "//\n{}\n\n{}{body}",
        heading.trim(),
        imports.concat()
    ))
}

/// As they stand, the sources solve Fixed Set on the standard streams and use each option's
/// default. These replacements choose otherwise.
fn choices(
    Bundle {
        job, files, seed, ..
    }: &Bundle,
) -> Vec<(String, String)> {
    let [family, file, function] = job.format.solvers.path;
    let mut choices = vec![(format!("fn {function}("), "fn solve(".to_string())];
    let mut choose = |from: &str, to: &str| choices.push((from.to_string(), to.to_string()));
    choose(
        "::static_tables::fixed_set::",
        &format!("::{family}::{file}::"),
    );
    if job.takes_probe() {
        choose("::chains::", "::open_slots::");
        choose(
            "::linear::",
            &format!("::{}::", PROBES[job.probe as usize].0),
        );
    }
    if job.hash == HashFamily::Matrix {
        choose("::carter_wegman::", "::matrix::");
    }
    if let Some(seed) = seed {
        choose("= fresh_seed();", &format!("= {seed};"));
    }
    if let Some(path) = &files.input {
        choose(
            "= std::io::stdin();",
            &format!("= std::fs::File::open({})?;", path_expression(path)),
        );
    }
    if let Some(path) = &files.output {
        choose(
            "= std::io::stdout();",
            &format!("= std::fs::File::create({})?;", path_expression(path)),
        );
    }
    choices
}

/// With no modules, nothing needs `pub`, and a module's docs become a plain comment.
fn write_item(text: &mut String, item: &Item) {
    let mut tokens = item.tokens.iter();
    while let Some(token) = tokens.next() {
        match token.kind {
            Kind::InnerDoc => *text += &token.text.replacen("//!", "//", 1),
            Kind::Word if token.text == "pub" => _ = tokens.next(),
            _ => *text += token.text,
        }
    }
}

/// Closes the gaps that the items which were left out have made.
fn single_blank_lines(text: &str) -> String {
    let mut closed = String::new();
    for line in text.trim_end().lines() {
        if !(line.is_empty() && (closed.ends_with("\n\n") || closed.ends_with("{\n"))) {
            closed = closed + line + "\n";
        }
    }
    closed
}
