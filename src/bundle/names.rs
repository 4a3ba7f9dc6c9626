//! Shortens the long names in a tuned bundle, so that a clear name in the source costs no room.

use super::lexer::{self, Kind, Token};
use super::reach::names_in_format_string;
use std::collections::{HashMap, HashSet};

/// Shorter names save little, and are the ones that the standard library is likely to have too.
const LONG: usize = 6;

/// Renames the variables in `text` and the `defined_names`. A new name is the first letter and a
/// number. The names that `main` uses stay as they are.
pub fn shorten(text: &str, defined_names: &[String], main: &str) -> String {
    let tokens = lexer::tokens(text);
    let mut long_names: HashSet<&str> = defined_names.iter().map(String::as_str).collect();
    long_names.extend(variables_in(&tokens));
    long_names.retain(|name| name.len() >= LONG);
    for token in lexer::tokens(main) {
        long_names.remove(token.text);
    }
    for name in fixed_names(&tokens) {
        long_names.remove(name);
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

fn variables_in<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    let code: Vec<&Token> = tokens.iter().filter(|token| token.is_code()).collect();
    let mut names = Vec::new();
    for four in code.windows(4) {
        match [four[0].text, four[1].text, four[2].text, four[3].text] {
            ["let", "mut", name, _] | ["let", name, "=" | ":", _] => names.push(name),
            // A parameter or a field.
            ["(" | ",", name, ":", _] => names.push(name),
            _ => {}
        }
    }
    names
}

/// The names that must stay: those that may be the standard library's too, and those in a format string.
fn fixed_names<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    let mut names = Vec::new();
    for (index, pair) in tokens.windows(2).enumerate() {
        match [pair[0].text, pair[1].text] {
            ["std", "::"] => names.extend(path_at(&tokens[index..])),
            ["." | "::", name] | [name, "!"] => names.push(name),
            [text, _] if pair[0].kind == Kind::Literal => {
                names.extend(names_in_format_string(text))
            }
            _ => {}
        }
    }
    names
}

/// The parts of the path that `tokens` start with, which may branch as in `std::{fmt, io}`.
fn path_at<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    let mut parts = Vec::new();
    let mut depth = 0;
    for token in tokens {
        match token.text {
            "{" if parts.last() == Some(&"::") => depth += 1,
            "}" if depth > 0 => depth -= 1,
            text if depth > 0 || text == "::" || token.kind == Kind::Word => parts.push(text),
            _ => break,
        }
    }
    parts
}

fn unused_name(long_name: &str, taken: &mut HashSet<String>) -> String {
    let mut names = (0..).map(|number| format!("{}{number}", &long_name[..1]));
    let name = names.find(|name| taken.insert(name.clone()));
    name.expect("the numbers never run out")
}
