//! Splits tokens into items, each with its comments and attributes, and leaves out tests.

use super::lexer::{self, Kind, Token};
use std::collections::{BTreeMap, BTreeSet};

pub type Path<'a> = Vec<&'a str>;

pub enum Shape<'a> {
    /// Inner docs and attributes, and macro calls: kept whenever their module is.
    Always,
    /// A function, type, constant or macro.
    Named(&'a str),
    /// The head of a trait, which is followed like that of a `Block`.
    Trait(&'a str),
    /// `mod name;`
    Module(&'a str),
    Use(Vec<Path<'a>>),
    /// The head of an `impl`, with the names of its trait and its type. Its members and
    /// its closing brace follow as items.
    Block {
        of_trait: Option<&'a str>,
        owner: &'a str,
    },
    Method {
        name: &'a str,
        block: usize,
    },
    /// An associated type or constant, or the closing brace.
    Part {
        block: usize,
    },
}

pub struct Item<'a> {
    pub shape: Shape<'a>,
    pub tokens: Vec<Token<'a>>,
}

/// The item after one of these attributes stays out of a bundle.
const LEFT_OUT: [&str; 2] = ["#[cfg(test)]", "#[test]"];

pub fn parse(source: &str) -> Vec<Item<'_>> {
    let (tokens, mut kept, mut index) = (lexer::tokens(source), Vec::new(), 0);
    while index < tokens.len() {
        let spelled = || {
            tokens[index..]
                .iter()
                .take(12)
                .map(|token| token.text)
                .collect::<String>()
        };
        if tokens[index].text == "#" && LEFT_OUT.iter().any(|mark| spelled().starts_with(mark)) {
            drop_preamble(&mut kept);
            index += item_len(&tokens[index..]);
        } else if tokens[index].text == "#" && spelled().starts_with("#[doc(hidden)]") {
            index += 1 + tokens[index..]
                .iter()
                .take_while(|token| token.kind != Kind::Space)
                .count();
        } else {
            kept.push(tokens[index]);
            index += 1;
        }
    }
    items(&kept)
}

/// Drops the comments and attributes at the end of `tokens`.
fn drop_preamble(tokens: &mut Vec<Token>) {
    while let Some(last) = tokens.last() {
        let line = tokens
            .iter()
            .rposition(|token| token.text.contains('\n'))
            .map_or(0, |at| at + 1);
        match tokens[line..] {
            _ if !last.is_code() && last.kind != Kind::InnerDoc => _ = tokens.pop(),
            [Token { text: "#", .. }, Token { text: "[", .. }, .., Token { text: "]", .. }] => {
                tokens.truncate(line)
            }
            _ => break,
        }
    }
}

fn items<'a>(mut tokens: &[Token<'a>]) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    while !tokens.is_empty() {
        let (item, rest) = tokens.split_at(item_len(tokens));
        tokens = rest;
        let code: Vec<&str> = item
            .iter()
            .filter(|token| token.is_code())
            .map(|token| token.text)
            .collect();
        match shape(&code[attributes_len(&code)..]) {
            head @ (Shape::Block { .. } | Shape::Trait(_)) => push_block(&mut items, head, item),
            shape => items.push(Item {
                shape,
                tokens: item.to_vec(),
            }),
        }
    }
    items
}

fn push_block<'a>(all: &mut Vec<Item<'a>>, head: Shape<'a>, tokens: &[Token<'a>]) {
    let block = all.len();
    let open = 1 + tokens
        .iter()
        .position(|token| token.text == "{")
        .unwrap_or(0);
    let close = 1 + tokens[..tokens.len() - 1]
        .iter()
        .rposition(Token::is_code)
        .unwrap_or(0);
    all.push(Item {
        shape: head,
        tokens: tokens[..open].to_vec(),
    });
    for Item { shape, tokens } in items(&tokens[open..close]) {
        let shape = match shape {
            Shape::Named(name) if tokens.iter().any(|token| token.text == "fn") => {
                Shape::Method { name, block }
            }
            _ => Shape::Part { block },
        };
        all.push(Item { shape, tokens });
    }
    all.push(Item {
        shape: Shape::Part { block },
        tokens: tokens[close..].to_vec(),
    });
}

fn nesting(text: &str) -> i32 {
    i32::from(matches!(text, "(" | "[" | "{")) - i32::from(matches!(text, ")" | "]" | "}"))
}

/// An item ends at a semicolon, or at a closing brace that no `=` or `use` came before.
fn item_len(tokens: &[Token]) -> usize {
    let (mut depth, mut inner_attribute) = (0, false);
    let (mut is_block, mut assigned, mut needs_semicolon) = (false, false, false);
    for (index, token) in tokens.iter().enumerate() {
        depth += nesting(token.text);
        let ended = match token.text {
            _ if depth > 0 => false,
            _ if token.kind == Kind::InnerDoc => tokens
                .get(index + 2)
                .map_or(true, |next| next.kind != Kind::InnerDoc),
            ";" => true,
            "}" => is_block || !needs_semicolon,
            "]" => inner_attribute,
            text => {
                inner_attribute |= text == "!" && index > 0 && tokens[index - 1].text == "#";
                is_block |=
                    !assigned && matches!(text, "fn" | "impl" | "struct" | "enum" | "trait");
                assigned |= matches!(text, ":" | "=");
                needs_semicolon |=
                    !is_block && matches!(text, "=" | "use" | "type" | "const" | "static");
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
    1 + code
        .iter()
        .take_while(|text| (depth += nesting(text), depth > 0).1)
        .count()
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
            let generics = if code[1] == "<" {
                group_len(&code[1..], angle)
            } else {
                0
            };
            let head = code[1 + generics..]
                .split(|&text| text == "{" || text == "where")
                .next()
                .unwrap_or(&[]);
            match head.iter().position(|&text| text == "for") {
                Some(position) => Shape::Block {
                    of_trait: Some(head[0]),
                    owner: head[position + 1],
                },
                None => Shape::Block {
                    of_trait: None,
                    owner: head[0],
                },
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

/// One `use` line for each module that the paths lead into.
pub fn use_statements<'a: 'b, 'b>(imports: impl Iterator<Item = &'b Path<'a>>) -> Vec<String> {
    let mut groups: BTreeMap<String, BTreeSet<&str>> = BTreeMap::new();
    for (name, parent) in imports.filter_map(|import| import.split_last()) {
        groups.entry(parent.join("::")).or_default().insert(name);
    }
    let statement = |(parent, names): (String, BTreeSet<&str>)| match Vec::from_iter(names)[..] {
        [name] => format!("use {parent}::{name};\n"),
        ref names => format!("use {parent}::{{{}}};\n", names.join(", ")),
    };
    groups.into_iter().map(statement).collect()
}
