//! Writes what a program reaches as inline modules, without comments or spare blanks.

use super::items::{self, Item, Path, Role};
use super::lexer::{Kind, Token};
use super::reach::{child_path, module_path, Modules, Reach};
use super::sources::EmbeddedFile;

/// A line end takes two bytes in a browser, so lines are at least this long.
const LINE_LEN: usize = 2000;

pub struct InlineModules {
    pub text: String,
    /// The functions, types, traits and constants of all the files, but not their members.
    pub defined_names: Vec<String>,
}

/// What `main` uses of `files`.
pub fn reached_modules(main: &str, files: &[EmbeddedFile]) -> InlineModules {
    let root = Path::new();
    let declarations = module_declarations(files);
    let mut modules = Modules::new();
    for (folder, declaration) in &declarations {
        let items = modules.entry(folder.clone()).or_default();
        items.extend(items::parse(declaration));
    }
    // A folder's own `mod.rs`, if it is among the files, replaces those.
    for &(name, source) in files {
        modules.insert(module_path(name), items::parse(source));
    }
    let root_items = modules.entry(root.clone()).or_default();
    root_items.extend(items::parse(main));

    let reach = Reach::from_main(&modules);
    let mut text = String::new();
    write_module(&mut text, &modules, &reach, &root);
    let mut defined_names = Vec::new();
    for item in modules.values().flatten() {
        if let Role::Named(name) | Role::Trait(name) = item.role {
            defined_names.push(name.to_string());
        }
    }
    InlineModules {
        text,
        defined_names,
    }
}

/// A line that declares each module, with the folder or the root that it belongs in.
fn module_declarations<'a>(files: &[EmbeddedFile<'a>]) -> Vec<(Path<'a>, String)> {
    let mut declarations = Vec::new();
    for &(name, _) in files {
        let path = module_path(name);
        for (depth, module) in path.iter().enumerate() {
            let visibility = if depth == 0 { "" } else { "pub " };
            let line = format!("{visibility}mod {module};\n");
            let declaration = (path[..depth].to_vec(), line);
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
            // The root's other items are `main`, which the caller has.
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
