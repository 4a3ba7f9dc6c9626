//! The part of the library that a contestant's program reaches, as a module for the end of her file.

use super::inline::reached_modules;
use super::items::{self, Path, Role};
use super::lexer;
use super::sources::{LIBRARY, LIBRARY_ROOT, TUNED};
use std::collections::BTreeSet;

/// The name of the crate, and of the module that stands in for it in a bundle.
pub const NAME: &str = "fixedset";

/// After this many bytes, a line ends at the next closing brace that ends an item or a statement.
const LINE_LEN: usize = 400;

/// What a program's tokens say about its use of the library.
pub struct Needs<'a> {
    pub items: BTreeSet<&'a str>,
    pub may_name_any_item: bool,
    /// Any of them may be a method, since a macro can put it after a dot.
    pub words: BTreeSet<&'a str>,
    pub own_macros: BTreeSet<&'a str>,
}

impl Needs<'_> {
    fn has_item(&self, name: &str) -> bool {
        // After `use fixedset::*`, a program can use a trait's members without naming the trait.
        let may_be_meant = match name {
            "Prime" => true,
            "Family" if self.words.contains("draw") => true,
            _ => self.words.contains(name),
        };
        self.items.contains(name) || (self.may_name_any_item && may_be_meant)
    }
}

/// What `lib.rs` re-exports, but for the entry point of the command line.
fn exports() -> Vec<Path<'static>> {
    let mut exports = Vec::new();
    for item in items::parse(LIBRARY_ROOT) {
        if let Role::Use(paths) = item.role {
            exports.extend(paths.into_iter().filter(|path| path[0] != "cli"));
        }
    }
    exports
}

pub fn item_names() -> Vec<&'static str> {
    exports().iter().map(|path| path[path.len() - 1]).collect()
}

pub fn part_for(needs: &Needs) -> String {
    // The bundler starts at `main`, so it gets one that names the items and calls every word.
    let mut main = String::new();
    let mut re_exports = String::new();
    for path in exports() {
        if needs.has_item(path[path.len() - 1]) {
            main += &format!("{};", path.join("::"));
            re_exports += &format!("pub use self::{};\n", path.join("::"));
        }
    }
    for word in &needs.words {
        main += &format!(".{word}();");
    }
    let main = format!("fn main() {{ {main} }}");
    let modules = reached_modules(&main, &[TUNED, LIBRARY].concat());
    let modules = moved_into_the_module(&modules.text, &needs.own_macros);
    format!(
        "// Below is the part of the {NAME} library that the program uses.\n\
         #[allow(warnings, unused, unsafe_code, unsafe_op_in_unsafe_fn, clippy::all)]\n\
         mod {NAME} {{\n{re_exports}{modules}\n}}\n"
    )
}

/// Keeps the library's paths, privacy and macros as they are in its own crate.
fn moved_into_the_module(text: &str, own_macros: &BTreeSet<&str>) -> String {
    let is_hers_too =
        |name: &str| own_macros.contains(name) && !text.contains(&format!("macro_rules!{name}{{"));
    let tokens = lexer::tokens(text);
    let text_at = |index: usize| tokens.get(index).map_or("", |token| token.text);
    let mut moved = String::new();
    let mut line_start = 0;
    for (index, token) in tokens.iter().enumerate() {
        match [token.text, text_at(index + 1)] {
            ["crate", "::"] => moved += &format!("crate::{NAME}"),
            ["crate", ")"] => moved += &format!("in crate::{NAME}"),
            // Her own `vec!` or `assert!` would hide the standard one.
            [name, "!"] if is_hers_too(name) && !moved.ends_with("::") => {
                moved += &format!(" ::std::{name}")
            }
            ["}", next] if moved.len() - line_start >= LINE_LEN && starts_an_item(next) => {
                moved += "}\n";
                line_start = moved.len();
            }
            // The arm above decides where lines end.
            ["\n", _] => {}
            [text, _] => moved += text,
        }
    }
    moved
}

fn starts_an_item(token: &str) -> bool {
    token != "else" && token.starts_with(|first: char| first.is_alphabetic() || first == '#')
}
