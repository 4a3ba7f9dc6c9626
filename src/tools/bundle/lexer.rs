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

pub fn tokens(mut source: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    while let Some(first) = source.chars().next() {
        let (kind, len) = measure(source, first);
        tokens.push(Token {
            kind,
            text: &source[..len],
        });
        source = &source[len..];
    }
    tokens
}

fn measure(source: &str, first: char) -> (Kind, usize) {
    let run = |from: usize, test: fn(char) -> bool| {
        source[from..]
            .find(|c| !test(c))
            .map_or(source.len(), |len| from + len)
    };
    let in_word = |c: char| c.is_alphanumeric() || c == '_';
    if first.is_whitespace() {
        (Kind::Space, run(0, char::is_whitespace))
    } else if source.starts_with("//") {
        let kind = match source.as_bytes()[2..] {
            [b'!', ..] => Kind::InnerDoc,
            [b'/', b'/', ..] => Kind::Comment,
            [b'/', ..] => Kind::OuterDoc,
            _ => Kind::Comment,
        };
        (kind, run(0, |c| c != '\n'))
    } else if source.starts_with("/*") {
        (Kind::Comment, block_comment(source.as_bytes()))
    } else if let Some(len) = literal(source) {
        (Kind::Literal, len)
    } else if in_word(first) || first == '\'' {
        (Kind::Word, run(first.len_utf8(), in_word))
    } else if ["::", "->", ".."]
        .iter()
        .any(|pair| source.starts_with(pair))
    {
        (Kind::Punctuation, 2)
    } else {
        (Kind::Punctuation, first.len_utf8())
    }
}

fn block_comment(source: &[u8]) -> usize {
    let (mut depth, mut len) = (1, 2);
    while depth > 0 && len < source.len() {
        match source[len..] {
            [b'/', b'*', ..] => (depth, len) = (depth + 1, len + 2),
            [b'*', b'/', ..] => (depth, len) = (depth - 1, len + 2),
            _ => len += 1,
        }
    }
    len
}

fn literal(source: &str) -> Option<usize> {
    let rest = source.strip_prefix('b').unwrap_or(source);
    if let Some(fenced) = rest.strip_prefix('r') {
        let quoted = fenced.trim_start_matches('#');
        let closing = format!("\"{}", &fenced[..fenced.len() - quoted.len()]);
        let body = quoted.strip_prefix('"')?;
        return Some(source.len() - body.len() + body.find(&closing)? + closing.len());
    }
    let mut characters = rest.chars();
    let quote = characters.next().filter(|&c| c == '"' || c == '\'')?;
    let is_lifetime =
        quote == '\'' && !rest.starts_with("'\\") && rest.chars().nth(2) != Some('\'');
    if is_lifetime {
        return None;
    }
    loop {
        match characters.next()? {
            '\\' => _ = characters.next(),
            c if c == quote => return Some(source.len() - characters.as_str().len()),
            _ => {}
        }
    }
}
