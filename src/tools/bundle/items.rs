//! Splits tokens into items, each with its comments and attributes, and leaves out tests.

use super::lexer::{Kind, Token};

pub type Path<'a> = Vec<&'a str>;

pub enum Shape<'a> {
    /// Inner docs and attributes, and macro calls: kept whenever their module is.
    Always,
    /// A function, type, constant or macro.
    Named(&'a str),
    Trait(&'a str),
    /// `mod name;`
    Module(&'a str),
    Use(Vec<Path<'a>>),
    /// `impl Trait for Type`, by those two names.
    TraitImpl([&'a str; 2]),
    /// The head of `impl Type { ... }`. Its methods and its closing brace follow as items.
    ImplStart(&'a str),
    Method {
        name: &'a str,
        start: usize,
    },
    ImplEnd {
        start: usize,
    },
}

pub struct Item<'a> {
    pub shape: Shape<'a>,
    pub tokens: Vec<Token<'a>>,
}

pub fn items<'a>(mut tokens: &[Token<'a>]) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    while !tokens.is_empty() {
        let (item, rest) = tokens.split_at(item_len(tokens));
        tokens = rest;
        let code: Vec<&str> =
            item.iter().filter(|token| token.is_code()).map(|token| token.text).collect();
        let (attributes, code) = code.split_at(attributes_len(&code));
        if ["#[cfg(test)]", "#[test]"].iter().any(|mark| attributes.concat().contains(mark)) {
            continue;
        }
        match shape(code) {
            Shape::ImplStart(name) => push_impl(&mut items, name, item),
            shape => items.push(Item { shape, tokens: item.to_vec() }),
        }
    }
    items
}

fn push_impl<'a>(all: &mut Vec<Item<'a>>, name: &'a str, tokens: &[Token<'a>]) {
    let start = all.len();
    let open = 1 + tokens.iter().position(|token| token.text == "{").unwrap_or(0);
    let close = 1 + tokens[..tokens.len() - 1].iter().rposition(Token::is_code).unwrap_or(0);
    all.push(Item { shape: Shape::ImplStart(name), tokens: tokens[..open].to_vec() });
    for mut method in items(&tokens[open..close]) {
        if let Shape::Named(name) = method.shape {
            method.shape = Shape::Method { name, start };
        }
        all.push(method);
    }
    all.push(Item { shape: Shape::ImplEnd { start }, tokens: tokens[close..].to_vec() });
}

fn nesting(text: &str) -> i32 {
    i32::from(matches!(text, "(" | "[" | "{")) - i32::from(matches!(text, ")" | "]" | "}"))
}

/// An item ends at a semicolon, or at a closing brace that no `=` or `use` came before.
fn item_len(tokens: &[Token]) -> usize {
    let (mut depth, mut inner_attribute, mut needs_semicolon, mut is_block) =
        (0, false, false, false);
    for (index, token) in tokens.iter().enumerate() {
        depth += nesting(token.text);
        let ended = match token.text {
            _ if depth > 0 => false,
            _ if token.kind == Kind::InnerDoc => {
                tokens.get(index + 2).map_or(true, |next| next.kind != Kind::InnerDoc)
            }
            ";" => true,
            "}" => !needs_semicolon,
            "]" => inner_attribute,
            text => {
                inner_attribute |= text == "!" && index > 0 && tokens[index - 1].text == "#";
                is_block |= matches!(text, "fn" | "impl" | "struct" | "enum" | "trait");
                needs_semicolon |= !is_block && matches!(text, "=" | "use");
                false
            }
        };
        if ended {
            return index + 1;
        }
    }
    tokens.len()
}

/// The length of the bracketed group that `code` starts with.
fn group_len(code: &[&str], nesting: impl Fn(&str) -> i32) -> usize {
    let mut depth = 0;
    1 + code.iter().take_while(|text| (depth += nesting(text), depth > 0).1).count()
}

fn attributes_len(code: &[&str]) -> usize {
    match code {
        ["#", "[", ..] => {
            let len = 1 + group_len(&code[1..], nesting);
            len + attributes_len(&code[len..])
        }
        _ => 0,
    }
}

fn shape<'a>(code: &[&'a str]) -> Shape<'a> {
    match *code {
        ["pub", "(", ..] => shape(&code[1 + group_len(&code[1..], nesting)..]),
        ["pub" | "unsafe", ..] | ["const", "fn" | "unsafe", ..] => shape(&code[1..]),
        ["fn" | "struct" | "enum" | "type" | "const" | "static", name, ..]
        | ["macro_rules", "!", name, ..]
            if name != "_" =>
        {
            Shape::Named(name)
        }
        ["trait", name, ..] => Shape::Trait(name),
        ["mod", name, ";"] => Shape::Module(name),
        ["use", .., ";"] => Shape::Use(imports(&code[1..code.len() - 1])),
        ["impl", ..] => {
            let angle = |text: &str| i32::from(text == "<") - i32::from(text == ">");
            let generics = if code[1] == "<" { group_len(&code[1..], angle) } else { 0 };
            let head = code[1 + generics..]
                .split(|&text| text == "{" || text == "where")
                .next()
                .unwrap_or(&[]);
            match head.iter().position(|&text| text == "for") {
                Some(position) => Shape::TraitImpl([head[0], head[position + 1]]),
                None => Shape::ImplStart(head[0]),
            }
        }
        _ => Shape::Always,
    }
}

/// Flattens `a::{self, b, c::{d, e}}` into the paths `a`, `a::b`, `a::c::d` and `a::c::e`.
fn imports<'a>(code: &[&'a str]) -> Vec<Path<'a>> {
    let (mut paths, mut path, mut groups) = (Vec::new(), Path::new(), vec![0]);
    for &text in code.iter().chain(&[","]) {
        let prefix = groups.last().copied().unwrap_or(0);
        match text {
            "::" => {}
            "{" => groups.push(path.len()),
            "," | "}" => {
                if path.len() > prefix {
                    paths.push(path.strip_suffix(&["self"]).unwrap_or(&path).to_vec());
                }
                groups.truncate(groups.len() - usize::from(text == "}"));
                path.truncate(groups.last().copied().unwrap_or(0));
            }
            segment => path.push(segment),
        }
    }
    paths
}
