//! Splits tokens into items, each with its comments and attributes, and leaves out tests.

use super::lexer::{self, bracket_nesting, Kind, Token};

pub type Path<'a> = Vec<&'a str>;

/// What an item is to the bundler.
pub enum Role<'a> {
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
    /// `block` is the index of its head among the module's items, here and in `Part`.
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
    pub role: Role<'a>,
    pub tokens: Vec<Token<'a>>,
}

/// An item or a statement that starts like this stays out of a bundle, which runs no tests and never
/// prints `--stats`.
const LEFT_OUT: [&str; 3] = ["#[cfg(test)]", "#[test]", "if run.wants_stats() {"];
/// These attributes say nothing in a bundle.
const IDLE_ATTRIBUTES: [&str; 2] = ["#[doc(hidden)]", "#[cfg(not(test))]"];

pub fn parse(source: &str) -> Vec<Item<'_>> {
    items(&without_dead_code(&lexer::tokens(source)))
}

/// Leaves out what `LEFT_OUT` marks, and each of `IDLE_ATTRIBUTES` with the blank after it.
fn without_dead_code<'a>(mut rest: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut kept = Vec::new();
    while let Some(&first) = rest.first() {
        let consumed = if LEFT_OUT.iter().any(|mark| starts_with(rest, mark)) {
            drop_preamble(&mut kept);
            item_len(rest)
        } else if IDLE_ATTRIBUTES.iter().any(|mark| starts_with(rest, mark)) {
            let attribute = rest.iter().take_while(|token| token.kind != Kind::Space);
            attribute.count() + 1
        } else {
            kept.push(first);
            1
        };
        rest = &rest[consumed..];
    }
    kept
}

/// Whether the first few tokens spell `text`.
fn starts_with(tokens: &[Token], mut text: &str) -> bool {
    for token in tokens {
        match text.strip_prefix(token.text) {
            Some("") => return true,
            Some(rest) => text = rest,
            None => return false,
        }
    }
    false
}

/// Drops the comments and attributes at the end of `tokens`.
fn drop_preamble(tokens: &mut Vec<Token>) {
    while let Some(last) = tokens.last() {
        let line_start = tokens
            .iter()
            .rposition(|token| token.text.contains('\n'))
            .map_or(0, |line_end| line_end + 1);
        let is_attribute = starts_with(&tokens[line_start..], "#[") && last.text == "]";
        if is_attribute {
            tokens.truncate(line_start);
        } else if last.is_code() || last.kind == Kind::InnerDoc {
            break;
        } else {
            tokens.pop();
        }
    }
}

fn items<'a>(mut rest: &[Token<'a>]) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    while !rest.is_empty() {
        let (tokens, after) = rest.split_at(item_len(rest));
        rest = after;
        let code = tokens.iter().filter(|token| token.is_code());
        let code = Vec::from_iter(code.map(|token| token.text));
        match role(&code) {
            head @ (Role::Block { .. } | Role::Trait(_)) => push_block(&mut items, head, tokens),
            role => items.push(Item {
                role,
                tokens: tokens.to_vec(),
            }),
        }
    }
    items
}

/// Adds an `impl` or a trait as several items: its head, each member and its closing brace.
fn push_block<'a>(all: &mut Vec<Item<'a>>, head: Role<'a>, tokens: &[Token<'a>]) {
    let opening_brace = tokens.iter().take_while(|token| token.text != "{").count();
    let before_closing = &tokens[..tokens.len() - 1];
    let last_code = before_closing.iter().rposition(Token::is_code);
    let last_code = last_code.expect("the opening brace is code");

    let block = all.len();
    all.push(Item {
        role: head,
        tokens: tokens[..=opening_brace].to_vec(),
    });
    for mut member in items(&tokens[opening_brace + 1..last_code + 1]) {
        let is_function = member.tokens.iter().any(|token| token.text == "fn");
        member.role = match member.role {
            Role::Named(name) if is_function => Role::Method { name, block },
            _ => Role::Part { block },
        };
        all.push(member);
    }
    all.push(Item {
        role: Role::Part { block },
        tokens: tokens[last_code + 1..].to_vec(),
    });
}

/// How many tokens the first item has.
fn item_len(tokens: &[Token]) -> usize {
    let mut depth = 0;
    let mut clues = Clues::default();
    for (index, token) in tokens.iter().enumerate() {
        depth += bracket_nesting(token.text);
        if depth > 0 {
            continue;
        }
        let is_last = if token.kind == Kind::InnerDoc {
            // The docs of a module are one item. A line end lies between two of their lines.
            let next_line = tokens.get(index + 2);
            next_line.map_or(true, |next| next.kind != Kind::InnerDoc)
        } else {
            clues.item_ends_at(token.text)
        };
        if is_last {
            return index + 1;
        }
        clues.note(&tokens[index..]);
    }
    tokens.len()
}

/// What the tokens outside all brackets have said so far about how an item ends.
#[derive(Default)]
struct Clues {
    is_inner_attribute: bool,
    /// It is a function, a type's definition, an `impl` or a trait.
    has_body: bool,
    /// A `:` or `=` has come, after which `fn` and `impl` are parts of a type.
    is_past_its_name: bool,
    /// Unless it has a body, its braces belong to a value or a list of imports.
    needs_semicolon: bool,
}

impl Clues {
    /// Takes in the first of `tokens`.
    fn note(&mut self, tokens: &[Token]) {
        match tokens[0].text {
            "#" => self.is_inner_attribute |= starts_with(tokens, "#!"),
            "fn" | "impl" | "struct" | "enum" | "trait" => self.has_body |= !self.is_past_its_name,
            "use" | "type" | "const" | "static" => self.needs_semicolon = true,
            ":" => self.is_past_its_name = true,
            "=" => {
                self.is_past_its_name = true;
                self.needs_semicolon = true;
            }
            _ => {}
        }
    }

    fn item_ends_at(&self, text: &str) -> bool {
        match text {
            ";" => true,
            "}" => self.has_body || !self.needs_semicolon,
            "]" => self.is_inner_attribute,
            _ => false,
        }
    }
}

fn angle_nesting(text: &str) -> i32 {
    match text {
        "<" => 1,
        ">" => -1,
        _ => 0,
    }
}

/// What follows the group that `code` starts with. `nesting` says which tokens open and close one.
fn after_group<'a, 'b>(code: &'b [&'a str], nesting: fn(&str) -> i32) -> &'b [&'a str] {
    let mut depth = 0;
    for (index, text) in code.iter().enumerate() {
        depth += nesting(text);
        if depth == 0 {
            return &code[index + 1..];
        }
    }
    &[]
}

fn role<'a>(code: &[&'a str]) -> Role<'a> {
    match *code {
        // Attributes and qualifiers do not matter.
        ["#", "[", ..] | ["pub", "(", ..] => role(after_group(&code[1..], bracket_nesting)),
        ["pub" | "unsafe", ..] | ["const", "fn" | "unsafe", ..] => role(&code[1..]),

        // Nothing can name a `const _`.
        ["const", "_", ..] => Role::Always,
        ["fn" | "struct" | "enum" | "type" | "const" | "static", name, ..] => Role::Named(name),
        ["macro_rules", "!", name, ..] => Role::Named(name),
        ["trait", name, ..] => Role::Trait(name),
        ["mod", name, ";"] => Role::Module(name),
        ["use", ref tree @ .., ";"] => Role::Use(imports(tree)),
        ["impl", "<", ..] => impl_role(after_group(&code[1..], angle_nesting)),
        ["impl", ..] => impl_role(&code[1..]),
        _ => Role::Always,
    }
}

/// `code` starts after `impl` and its generic parameters.
fn impl_role<'a>(code: &[&'a str]) -> Role<'a> {
    let is_in_the_head = |text: &&&str| !["{", "where"].contains(text);
    let mut head = code.iter().take_while(is_in_the_head);
    let (of_trait, owner) = match head.position(|&text| text == "for") {
        Some(keyword) => (Some(code[0]), type_name(&code[keyword + 1..])),
        None => (None, code[0]),
    };
    Role::Block { of_trait, owner }
}

/// The name of the type that `code` starts with, or of the one that it refers to.
fn type_name<'a>(code: &[&'a str]) -> &'a str {
    let is_of_a_reference = |text: &str| text == "&" || text == "mut" || text.starts_with('\'');
    let name = code.iter().find(|text| !is_of_a_reference(text));
    name.expect("an impl names a type")
}

/// Flattens `a::{self, b, c::{d, e}}` into the paths `a`, `a::b`, `a::c::d` and `a::c::e`.
fn imports<'a>(tree: &[&'a str]) -> Vec<Path<'a>> {
    let mut paths = Vec::new();
    let mut path = Path::new();
    // For each open brace, how much of `path` came before it.
    let mut prefix_lens = Vec::new();
    let innermost = |prefix_lens: &[usize]| prefix_lens.last().copied().unwrap_or(0);
    // One more comma ends the last path.
    for &text in tree.iter().chain(&[","]) {
        match text {
            "::" => {}
            "{" => prefix_lens.push(path.len()),
            "," | "}" => {
                if path.len() > innermost(&prefix_lens) {
                    paths.push(path.strip_suffix(&["self"]).unwrap_or(&path).to_vec());
                }
                if text == "}" {
                    prefix_lens.pop();
                }
                path.truncate(innermost(&prefix_lens));
            }
            segment => path.push(segment),
        }
    }
    paths
}
