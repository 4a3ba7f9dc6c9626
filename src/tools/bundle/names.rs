//! Shortens the long names in a tuned bundle, so that a clear name in the source costs no room.

use super::items::Shape;
use super::lexer::{self, Kind};
use super::reach::{names_in_format_string, Modules};
use std::collections::{HashMap, HashSet};

/// Shorter names save little, and are the ones that the standard library is likely to have too.
const LONG: usize = 7;

/// Renames the functions, types and constants that `modules` define, in the `text` made of them.
/// A new name is the first letter and a number. The names that `main` uses stay as they are.
pub fn shorten(text: &str, modules: &Modules, main: &str) -> String {
    let tokens = lexer::tokens(text);
    let main = lexer::tokens(main);
    let mut long_names = defined_in(modules);
    long_names.retain(|name| name.len() >= LONG);
    for token in &main {
        long_names.remove(token.text);
    }
    for pair in tokens.windows(2) {
        // A method of the same name may be the standard library's.
        if pair[0].text == "." {
            long_names.remove(pair[1].text);
        }
        if pair[0].kind == Kind::Literal {
            for name in names_in_format_string(pair[0].text) {
                long_names.remove(name);
            }
        }
    }

    let mut taken: HashSet<String> = tokens.iter().map(|token| token.text.into()).collect();
    let mut new_names = HashMap::new();
    let mut shortened = String::new();
    for token in &tokens {
        if long_names.contains(token.text) {
            let new_name = new_names.entry(token.text);
            shortened += new_name.or_insert_with(|| unused_name(token.text, &mut taken));
        } else {
            shortened += token.text;
        }
    }
    shortened
}

fn defined_in<'a>(modules: &Modules<'a>) -> HashSet<&'a str> {
    let items = modules.values().flatten();
    let names = items.filter_map(|item| match item.shape {
        Shape::Named(name) | Shape::Trait(name) => Some(name),
        _ => None,
    });
    names.collect()
}

fn unused_name(long_name: &str, taken: &mut HashSet<String>) -> String {
    let mut names = (0..).map(|number| format!("{}{number}", &long_name[..1]));
    let name = names.find(|name| taken.insert(name.clone()));
    name.expect("the numbers never run out")
}
