//! Works out which items a program uses, by following the names in its source.
//!
//! Paths are resolved as the compiler would; a method is kept if any kept code calls one of that
//! name. Two things are not followed, so bundled code does without them: `use ... as`, and the
//! methods of a type in a module that nothing else reaches.

use super::items::{Item, Path, Shape};
use super::lexer::{Kind, Token};
use std::collections::{BTreeMap, BTreeSet};

/// Every module's items, by its path from the crate root.
pub type Modules<'a> = BTreeMap<Path<'a>, Vec<Item<'a>>>;

pub fn module_path(file: &str) -> Path<'_> {
    file.trim_end_matches("/mod").split('/').collect()
}

#[derive(Default)]
pub struct Reach<'a> {
    modules: BTreeSet<Path<'a>>,
    /// A module, and a name that is defined in it or imported into it.
    names: BTreeSet<(Path<'a>, &'a str)>,
    methods: BTreeSet<&'a str>,
    items: BTreeSet<(Path<'a>, usize)>,
}

impl<'a> Reach<'a> {
    /// Everything that the root's `main` leads to.
    pub fn from_main(modules: &Modules<'a>) -> Reach<'a> {
        let mut reach = Reach::default();
        reach.follow(modules, &Path::new(), &["main"]);
        loop {
            let known = reach.items.len();
            for (module, items) in modules {
                for (index, item) in items.iter().enumerate() {
                    if !reach.keeps(module, index) && reach.is_needed(modules, module, index) {
                        reach.enter(module);
                        reach.items.insert((module.clone(), index));
                        reach.follow_item(modules, module, item);
                    }
                }
            }
            if reach.items.len() == known {
                return reach;
            }
        }
    }

    /// The items of a module that the program needs, in their order.
    pub fn kept<'b>(&self, modules: &'b Modules<'a>, module: &Path<'a>) -> Vec<&'b Item<'a>> {
        let items = &modules[module];
        let needed =
            |&index: &usize| self.keeps(module, index) && !self.is_hollow(module, items, index);
        (0..items.len())
            .filter(needed)
            .map(|index| &items[index])
            .collect()
    }

    fn keeps(&self, module: &Path<'a>, index: usize) -> bool {
        self.items.contains(&(module.clone(), index))
    }

    /// Imports from the standard library all stay, since a trait is used without being named.
    pub fn keeps_import(&self, module: &Path<'a>, import: &Path<'a>) -> bool {
        import[0] == "std" || self.uses(module, import[import.len() - 1])
    }

    /// Whether an item is the head or the end of an `impl` that has lost all its methods.
    fn is_hollow(&self, module: &Path<'a>, items: &[Item], index: usize) -> bool {
        let head = if let Shape::Part { block } = items[index].shape {
            block
        } else {
            index
        };
        let in_block = |member: usize| matches!(items[member].shape, Shape::Method { block, .. } | Shape::Part { block } if block == head);
        let members =
            (head..items.len()).filter(|&member| in_block(member) && self.keeps(module, member));
        matches!(items[head].shape, Shape::Block { of_trait: None, .. }) && members.count() == 1
    }

    fn uses(&self, module: &Path<'a>, name: &'a str) -> bool {
        self.names.contains(&(module.clone(), name))
    }

    fn is_needed(&self, modules: &Modules<'a>, module: &Path<'a>, index: usize) -> bool {
        let items = &modules[module];
        // Whether the crate's own item of this name is kept; `None` if it has none.
        let kept = |name: &'a str| {
            let mut kept = None;
            resolve(modules, module, &[name], &mut |home, name, _| {
                kept = Some(self.uses(home, name))
            });
            kept
        };
        match items[index].shape {
            Shape::Block {
                of_trait: Some(name),
                owner,
            } if [name, owner].map(kept) == [Some(true); 2] => true,
            _ if !self.modules.contains(module) => false,
            Shape::Always | Shape::Use(_) => true,
            Shape::Named(name) | Shape::Trait(name) => self.uses(module, name),
            Shape::Module(name) => self.modules.contains(&[module, &[name][..]].concat()),
            Shape::Block { of_trait, owner } => of_trait
                .into_iter()
                .chain([owner])
                .all(|name| kept(name) != Some(false)),
            Shape::Method { name, block } => {
                // The standard library calls the methods of its own traits.
                let standard = matches!(items[block].shape, Shape::Block { of_trait: Some(name), .. } if kept(name).is_none());
                self.keeps(module, block) && (standard || self.methods.contains(name))
            }
            Shape::Part { block } => self.keeps(module, block),
        }
    }

    fn follow_item(&mut self, modules: &Modules<'a>, module: &Path<'a>, item: &Item<'a>) {
        if let Shape::Use(imports) = &item.shape {
            // Traits and globs take effect without being named.
            for import in imports {
                let name = import[import.len() - 1];
                let mut implicit = name == "*";
                resolve(modules, module, import, &mut |_, _, shape| {
                    implicit |= matches!(shape, Shape::Trait(_))
                });
                if implicit {
                    self.names.insert((module.clone(), name));
                    self.follow(modules, module, import);
                }
            }
            return;
        }
        let code: Vec<&Token> = item.tokens.iter().filter(|token| token.is_code()).collect();
        let text = |index: usize| code.get(index).map_or("", |token| token.text);
        let mut path = Path::new();
        for (index, token) in code.iter().enumerate() {
            let (before, after) = (text(index.wrapping_sub(1)), text(index + 1));
            if token.kind == Kind::Literal {
                // A format string may name a constant, as in "{LIMIT}".
                for name in token
                    .text
                    .split('{')
                    .skip(1)
                    .filter_map(|rest| rest.split(['}', ':']).next())
                {
                    self.follow(modules, module, &[name]);
                }
            } else if token.kind == Kind::Word && before != "fn" {
                if before == "::" || before == "." && matches!(after, "(" | "::") {
                    self.methods.insert(token.text);
                }
                if before != "::" {
                    path.clear();
                }
                path.push(token.text);
                if before != "." {
                    self.follow(modules, module, &path);
                }
            } else if (before, token.text) == ("::", "{") {
                // A `use` group inside a function: each name continues the path so far.
                for member in code[index..].iter().take_while(|token| token.text != ";") {
                    self.follow(modules, module, &[&path[..], &[member.text]].concat());
                }
            }
        }
    }

    fn enter(&mut self, module: &Path<'a>) {
        self.modules
            .extend((0..=module.len()).map(|depth| module[..depth].to_vec()));
    }

    /// Marks whatever `path` passes through, seen from `module`.
    fn follow(&mut self, modules: &Modules<'a>, module: &Path<'a>, path: &[&'a str]) {
        resolve(modules, module, path, &mut |home, name, _| {
            self.enter(home);
            self.names.insert((home.clone(), name));
        });
    }
}

/// Resolves `path` from `module`, telling `visit` of each import and definition on the way.
fn resolve<'a>(
    modules: &Modules<'a>,
    module: &Path<'a>,
    path: &[&'a str],
    visit: &mut dyn FnMut(&Path<'a>, &'a str, &Shape<'a>),
) {
    let (first, rest) = match path {
        [first, rest @ ..] => (*first, rest),
        [] => return,
    };
    let child = [module, &[first][..]].concat();
    match first {
        "crate" => return resolve(modules, &Path::new(), rest, visit),
        "super" => {
            return resolve(
                modules,
                &module[..module.len().saturating_sub(1)].to_vec(),
                rest,
                visit,
            )
        }
        "self" => return resolve(modules, module, rest, visit),
        _ if modules.contains_key(&child) && !rest.is_empty() => {
            return resolve(modules, &child, rest, visit)
        }
        _ => {}
    }
    for item in &modules[module] {
        match &item.shape {
            Shape::Named(name) | Shape::Trait(name) if first == *name || first == "*" => {
                visit(module, name, &item.shape)
            }
            Shape::Use(imports) if first != "*" => {
                for import in imports
                    .iter()
                    .filter(|import| import[0] != "std" && import.last() == Some(&first))
                {
                    // The import counts only if it leads somewhere: a variable may share a module's name.
                    resolve(
                        modules,
                        module,
                        &[import, rest].concat(),
                        &mut |home, name, shape| {
                            visit(module, first, &item.shape);
                            visit(home, name, shape);
                        },
                    );
                }
            }
            _ => {}
        }
    }
}
