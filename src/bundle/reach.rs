//! Works out which items a program uses, by following the names in its source.
//!
//! Paths are resolved as the compiler would; a method is kept if any kept code calls one of that
//! name. `use ... as` is not followed, so bundled code does without it.

use super::items::{Item, Path, Role};
use super::lexer::{Kind, Token};
use std::collections::{HashMap, HashSet};

/// Every module's items, by its path from the crate root.
pub type Modules<'a> = HashMap<Path<'a>, Vec<Item<'a>>>;

pub fn module_path(file: &str) -> Path<'_> {
    file.trim_end_matches("/mod").split('/').collect()
}

pub fn child_path<'a>(module: &[&'a str], name: &'a str) -> Path<'a> {
    [module, &[name]].concat()
}

/// What the program is known to use so far.
#[derive(Default)]
pub struct Reach<'a> {
    modules: HashSet<Path<'a>>,
    /// A module, and a name that is defined in it or imported into it.
    names: HashSet<(Path<'a>, &'a str)>,
    methods: HashSet<&'a str>,
    /// A module, and the index of one of its items.
    items: HashSet<(Path<'a>, usize)>,
}

/// Whether the program uses the trait or the type that an `impl` names.
#[derive(PartialEq)]
enum Standing {
    Used,
    Unused,
    /// The crate does not define it: it is the standard library's, or a generic parameter.
    Foreign,
}

impl<'a> Reach<'a> {
    /// Everything that the root's `main` leads to.
    pub fn from_main(modules: &Modules<'a>) -> Reach<'a> {
        let mut reach = Reach::default();
        reach.follow_path(modules, &Path::new(), &["main"]);
        loop {
            let known = (reach.items.len(), reach.names.len());
            reach.keep_needed_items(modules);
            if (reach.items.len(), reach.names.len()) == known {
                return reach;
            }
        }
    }

    /// The items of a module that the program needs, in their order.
    pub fn kept<'b>(&self, modules: &'b Modules<'a>, module: &Path<'a>) -> Vec<&'b Item<'a>> {
        let items = &modules[module];
        (0..items.len())
            .filter(|&index| self.keeps(module, index))
            .map(|index| &items[index])
            .collect()
    }

    /// Imports from the standard library all stay, since a trait is used without being named.
    pub fn keeps_import(&self, module: &Path<'a>, import: &Path<'a>) -> bool {
        is_from_std(import) || self.uses(module, imported_name(import))
    }

    fn keeps(&self, module: &Path<'a>, index: usize) -> bool {
        self.items.contains(&(module.clone(), index))
    }

    fn uses(&self, module: &Path<'a>, name: &'a str) -> bool {
        self.names.contains(&(module.clone(), name))
    }

    /// One pass over all items. What it keeps may need more, for the next pass to find.
    fn keep_needed_items(&mut self, modules: &Modules<'a>) {
        for (module, items) in modules {
            for (index, item) in items.iter().enumerate() {
                let is_new = !self.keeps(module, index);
                if is_new && !self.is_needed(modules, module, index) {
                    continue;
                }
                if is_new {
                    self.enter(module);
                    self.items.insert((module.clone(), index));
                }
                match &item.role {
                    // Each pass may have found a call that needs one of these.
                    Role::Use(imports) => self.follow_unnamed_imports(modules, module, imports),
                    _ if is_new => self.follow_code(modules, module, &item.tokens),
                    _ => {}
                }
            }
        }
    }

    fn is_needed(&self, modules: &Modules<'a>, module: &Path<'a>, index: usize) -> bool {
        let is =
            |name: &'a str, standing: Standing| self.standing(modules, module, name) == standing;
        let is_entered = self.modules.contains(module);
        match modules[module][index].role {
            // An `impl` takes effect even from a module that nothing names.
            Role::Block {
                of_trait: None,
                owner,
            } => is(owner, Standing::Used) && self.needs_a_member(&modules[module], index),
            Role::Block {
                of_trait: Some(name),
                owner,
            } => {
                let is_wanted = is_entered || is(name, Standing::Used) || is(owner, Standing::Used);
                is_wanted && !is(name, Standing::Unused) && !is(owner, Standing::Unused)
            }
            _ if !is_entered => false,
            Role::Always | Role::Use(_) => true,
            Role::Named(name) | Role::Trait(name) => self.uses(module, name),
            Role::Module(name) => self.modules.contains(&child_path(module, name)),
            Role::Method { name, block } => {
                // The standard library calls the methods of its own traits.
                let is_called_by_std = match modules[module][block].role {
                    Role::Block {
                        of_trait: Some(name),
                        ..
                    } => is(name, Standing::Foreign),
                    _ => false,
                };
                self.keeps(module, block) && (is_called_by_std || self.methods.contains(name))
            }
            Role::Part { block } => self.keeps(module, block),
        }
    }

    /// Whether the `impl` whose head is `items[head]` has a method that is called, or a constant.
    fn needs_a_member(&self, items: &[Item], head: usize) -> bool {
        // A closing brace is a `Part` too, and the only one with no semicolon.
        items.iter().any(|item| match item.role {
            Role::Method { name, block } => block == head && self.methods.contains(name),
            Role::Part { block } => {
                block == head && item.tokens.iter().any(|token| token.text == ";")
            }
            _ => false,
        })
    }

    fn standing(&self, modules: &Modules<'a>, module: &Path<'a>, name: &'a str) -> Standing {
        match resolve(modules, module, &[name]).last() {
            Some(definition) if self.uses(&definition.module, definition.name) => Standing::Used,
            Some(_) => Standing::Unused,
            None => Standing::Foreign,
        }
    }

    /// A glob takes effect without being named, and so does a trait whose method is called.
    fn follow_unnamed_imports(
        &mut self,
        modules: &Modules<'a>,
        module: &Path<'a>,
        imports: &[Path<'a>],
    ) {
        for import in imports {
            let name = imported_name(import);
            if self.uses(module, name) {
                continue;
            }
            let steps = resolve(modules, module, import);
            if name == "*"
                || steps
                    .iter()
                    .any(|step| self.calls_a_method_of(modules, step))
            {
                self.names.insert((module.clone(), name));
                self.follow_path(modules, module, import);
            }
        }
    }

    /// Only a trait is followed by its methods.
    fn calls_a_method_of(&self, modules: &Modules<'a>, step: &Step<'a>) -> bool {
        modules[&step.module].iter().any(|item| match item.role {
            Role::Method { name, block } => block == step.index && self.methods.contains(name),
            _ => false,
        })
    }

    /// Follows every path in `tokens`, and notes every method that they may call.
    fn follow_code(&mut self, modules: &Modules<'a>, module: &Path<'a>, tokens: &[Token<'a>]) {
        let code: Vec<&Token> = tokens.iter().filter(|token| token.is_code()).collect();
        let is_a_macro = code.iter().any(|token| token.text == "macro_rules");
        let mut path = Path::new();
        let mut before = "";
        for (index, token) in code.iter().enumerate() {
            let after = code.get(index + 1).map_or("", |next| next.text);
            match (before, token.kind) {
                (_, Kind::Literal) => {
                    for name in names_in_format_string(token.text) {
                        self.follow_path(modules, module, &[name]);
                    }
                }
                // A macro is kept whole, so a trait must keep each method that the macro implements.
                ("fn", Kind::Word) if is_a_macro => self.methods.extend([token.text]),
                // Defining a function is not using it.
                ("fn", Kind::Word) => {}
                (".", Kind::Word) => {
                    let is_call = matches!(after, "(" | "::");
                    if is_call {
                        self.methods.insert(token.text);
                    }
                    path = vec![token.text];
                }
                ("::", Kind::Word) => {
                    self.methods.insert(token.text);
                    path.push(token.text);
                    self.follow_path(modules, module, &path);
                }
                (_, Kind::Word) => {
                    path = vec![token.text];
                    self.follow_path(modules, module, &path);
                }
                // A `use` group inside a function: each name continues the path so far.
                ("::", _) if token.text == "{" => {
                    for member in code[index..].iter().take_while(|token| token.text != ";") {
                        self.follow_path(modules, module, &child_path(&path, member.text));
                    }
                }
                _ => {}
            }
            before = token.text;
        }
    }

    /// Marks whatever `path` passes through, seen from `module`.
    fn follow_path(&mut self, modules: &Modules<'a>, module: &Path<'a>, path: &[&'a str]) {
        for step in resolve(modules, module, path) {
            self.enter(&step.module);
            self.names.insert((step.module, step.name));
        }
    }

    /// Marks a module and those that it lies in.
    fn enter(&mut self, module: &Path<'a>) {
        for depth in 0..=module.len() {
            self.modules.insert(module[..depth].to_vec());
        }
    }
}

fn is_from_std(import: &[&str]) -> bool {
    import[0] == "std"
}

fn imported_name<'a>(import: &[&'a str]) -> &'a str {
    import[import.len() - 1]
}

/// A format string may name a constant, as in "{LIMIT}" or "{LIMIT:?}".
pub fn names_in_format_string(literal: &str) -> impl Iterator<Item = &str> {
    let after_each_brace = literal.split('{').skip(1);
    after_each_brace.filter_map(|rest| rest.split(['}', ':']).next())
}

/// An import or a definition that a path passes through.
pub struct Step<'a> {
    pub module: Path<'a>,
    name: &'a str,
    /// Its place among the module's items.
    index: usize,
}

/// The steps from `module` to what `path` names, whose definition comes last. There are none if
/// the crate does not define it.
pub fn resolve<'a>(modules: &Modules<'a>, module: &[&'a str], path: &[&'a str]) -> Vec<Step<'a>> {
    match *path {
        [] => Vec::new(),
        ["crate", ref rest @ ..] => resolve(modules, &[], rest),
        ["self", ref rest @ ..] => resolve(modules, module, rest),
        ["super", ref rest @ ..] => {
            let parent = &module[..module.len().saturating_sub(1)];
            resolve(modules, parent, rest)
        }
        [first, ref rest @ ..] => {
            let child = child_path(module, first);
            if modules.contains_key(&child) && !rest.is_empty() {
                resolve(modules, &child, rest)
            } else {
                resolve_among_items(modules, module, first, rest)
            }
        }
    }
}

/// `resolve` for a path whose `first` segment is defined in `module` or imported into it.
fn resolve_among_items<'a>(
    modules: &Modules<'a>,
    module: &[&'a str],
    first: &'a str,
    rest: &[&'a str],
) -> Vec<Step<'a>> {
    let is_glob = first == "*";
    let mut steps = Vec::new();
    for (index, item) in modules[module].iter().enumerate() {
        let step = |name: &'a str| Step {
            module: module.to_vec(),
            name,
            index,
        };
        match &item.role {
            Role::Named(name) | Role::Trait(name) if is_glob || first == *name => {
                steps.push(step(name))
            }
            Role::Use(imports) if !is_glob => {
                for import in imports {
                    if is_from_std(import) || imported_name(import) != first {
                        continue;
                    }
                    let onward = resolve(modules, module, &[import, rest].concat());
                    // It counts only if it leads somewhere: a variable may share a module's name.
                    if !onward.is_empty() {
                        steps.push(step(first));
                        steps.extend(onward);
                    }
                }
            }
            _ => {}
        }
    }
    steps
}
