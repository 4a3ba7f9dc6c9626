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
    /// A string or a comment that has no end, with all that follows it.
    Unclosed,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
}

impl Token<'_> {
    pub fn is_code(&self) -> bool {
        !matches!(
            self.kind,
            Kind::Space | Kind::Comment | Kind::OuterDoc | Kind::InnerDoc
        )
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

/// The length of what the compiler skips before the first token: a byte-order mark and a `#!` line.
pub fn preamble_len(source: &str) -> usize {
    let unmarked = source.strip_prefix('\u{feff}').unwrap_or(source);
    let mark_len = source.len() - unmarked.len();
    let is_attribute = |rest: &str| {
        let next = tokens(rest).into_iter().find(Token::is_code);
        next.map_or(false, |token| token.text == "[")
    };
    match unmarked.strip_prefix("#!") {
        Some(rest) if !is_attribute(rest) => mark_len + run_len(unmarked, |c| c != '\n'),
        _ => mark_len,
    }
}

/// 1 for an opening bracket of any shape, -1 for a closing one, and else 0.
pub fn bracket_nesting(text: &str) -> i32 {
    match text {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

fn first_token(source: &str) -> Option<Token<'_>> {
    let first = source.chars().next()?;
    let closed_before = |rest: Option<&str>, kind: Kind| match rest {
        Some(rest) => (kind, source.len() - rest.len()),
        None => (Kind::Unclosed, source.len()),
    };
    // Bytes and C strings have a letter before the literal.
    let unprefixed = source.strip_prefix(['b', 'c']).unwrap_or(source);
    let (kind, len) = if first.is_whitespace() {
        (Kind::Space, run_len(source, char::is_whitespace))
    } else if source.starts_with("//") {
        (line_comment_kind(source), run_len(source, |c| c != '\n'))
    } else if source.starts_with("/*") {
        closed_before(after_block_comment(source), Kind::Comment)
    } else if let Some((fence, body)) = raw_string_opening(unprefixed) {
        closed_before(after_raw_string(fence, body), Kind::Literal)
    } else if starts_quoted(unprefixed) {
        closed_before(after_quoted(unprefixed), Kind::Literal)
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

/// Block comments nest. Here and below, `None` means that the end never comes.
fn after_block_comment(source: &str) -> Option<&str> {
    let mut depth = 1;
    let mut len = "/*".len();
    while depth > 0 {
        match source.as_bytes()[len..] {
            [b'/', b'*', ..] => {
                depth += 1;
                len += 2;
            }
            [b'*', b'/', ..] => {
                depth -= 1;
                len += 2;
            }
            [] => return None,
            _ => len += 1,
        }
    }
    Some(&source[len..])
}

/// If `source` starts with `r#"`, whatever the number of `#`: those, and what follows the quote.
fn raw_string_opening(source: &str) -> Option<(&str, &str)> {
    let raw = source.strip_prefix('r')?;
    let (fence, quoted) = raw.split_at(run_len(raw, |c| c == '#'));
    Some((fence, quoted.strip_prefix('"')?))
}

fn after_raw_string<'a>(fence: &str, body: &'a str) -> Option<&'a str> {
    let (_, rest) = body.split_once(&format!("\"{fence}"))?;
    Some(rest)
}

/// Whether `source` starts with a string or a character.
fn starts_quoted(source: &str) -> bool {
    // A lifetime also starts with an apostrophe, but has no escape and no second one.
    let is_character = source.starts_with("'\\")
        || (source.starts_with('\'') && source.chars().nth(2) == Some('\''));
    is_character || source.starts_with('"')
}

/// What follows the `"..."` or `'.'` that `source` starts with.
fn after_quoted(source: &str) -> Option<&str> {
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
