//! Splits Rust source into tokens, so that nothing inside a string or a comment is taken for code.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Space,
    Comment,
    /// `///`, about the next item.
    OuterDoc,
    /// `//!`, about the module.
    InnerDoc,
    /// A string or a character.
    Literal,
    /// A name, a keyword, a lifetime or a number.
    Word,
    Punctuation,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
}

impl Token<'_> {
    pub fn is_code(&self) -> bool {
        matches!(self.kind, Kind::Literal | Kind::Word | Kind::Punctuation)
    }
}

/// The only punctuation of two characters that the bundler must see as one token.
const DIGRAPHS: [&str; 3] = ["::", "->", ".."];

pub fn tokens(mut source: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    while let Some(token) = first_token(source) {
        tokens.push(token);
        source = &source[token.text.len()..];
    }
    tokens
}

fn first_token(source: &str) -> Option<Token<'_>> {
    let first = source.chars().next()?;
    let (kind, len) = if first.is_whitespace() {
        (Kind::Space, run_len(source, char::is_whitespace))
    } else if source.starts_with("//") {
        (line_comment_kind(source), run_len(source, |c| c != '\n'))
    } else if source.starts_with("/*") {
        (Kind::Comment, block_comment_len(source))
    } else if let Some(len) = literal_len(source) {
        (Kind::Literal, len)
    } else if let Some(lifetime) = source.strip_prefix('\'') {
        (Kind::Word, 1 + run_len(lifetime, is_in_a_word))
    } else if is_in_a_word(first) {
        (Kind::Word, run_len(source, is_in_a_word))
    } else if DIGRAPHS.iter().any(|digraph| source.starts_with(digraph)) {
        (Kind::Punctuation, 2)
    } else {
        (Kind::Punctuation, first.len_utf8())
    };
    Some(Token {
        kind,
        text: &source[..len],
    })
}

fn is_in_a_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length in bytes of the characters at the start of `source` that pass `test`.
fn run_len(source: &str, test: fn(char) -> bool) -> usize {
    source.find(|c| !test(c)).unwrap_or(source.len())
}

fn line_comment_kind(source: &str) -> Kind {
    if source.starts_with("//!") {
        Kind::InnerDoc
    } else if source.starts_with("///") && !source.starts_with("////") {
        Kind::OuterDoc
    } else {
        Kind::Comment
    }
}

/// Block comments nest.
fn block_comment_len(source: &str) -> usize {
    let mut depth = 1;
    let mut len = "/*".len();
    while depth > 0 && len < source.len() {
        match source.as_bytes()[len..] {
            [b'/', b'*', ..] => {
                depth += 1;
                len += 2;
            }
            [b'*', b'/', ..] => {
                depth -= 1;
                len += 2;
            }
            _ => len += 1,
        }
    }
    len
}

/// `None` unless `source` starts with a string or a character.
fn literal_len(source: &str) -> Option<usize> {
    let literal = source.strip_prefix('b').unwrap_or(source);
    let rest = match literal.strip_prefix('r') {
        Some(raw) => after_raw_string(raw)?,
        None => after_quoted(literal)?,
    };
    Some(source.len() - rest.len())
}

/// What follows the `#"..."#` that `source` starts with, whatever the number of `#`.
fn after_raw_string(source: &str) -> Option<&str> {
    let (fence, quoted) = source.split_at(run_len(source, |c| c == '#'));
    let body = quoted.strip_prefix('"')?;
    let (_, rest) = body.split_once(&format!("\"{fence}"))?;
    Some(rest)
}

/// What follows the `"..."` or `'.'` that `source` starts with.
fn after_quoted(source: &str) -> Option<&str> {
    // A lifetime also starts with an apostrophe, but has no escape and no second one.
    let is_character = source.starts_with("'\\")
        || (source.starts_with('\'') && source.chars().nth(2) == Some('\''));
    if !is_character && !source.starts_with('"') {
        return None;
    }
    let mut characters = source.chars();
    let quote = characters.next()?;
    loop {
        let character = characters.next()?;
        if character == quote {
            return Some(characters.as_str());
        }
        if character == '\\' {
            characters.next();
        }
    }
}
