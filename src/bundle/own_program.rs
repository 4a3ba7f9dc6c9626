//! A contestant's own program: how it names the library, and its bundle.
//!
//! It may be any Rust, so it is read only as tokens. In the bundle the library is a module and not a
//! crate, and where that matters a few words are put into her lines. Nothing is taken out of them.

use super::lexer::{self, bracket_nesting, Kind};
use super::library::{self, Needs, NAME};
use crate::io::nearest::did_you_mean;

/// Why a program cannot be bundled.
#[derive(Debug)]
pub struct Flaw {
    line: usize,
    message: String,
}

impl Flaw {
    pub fn in_file(&self, name: &str) -> String {
        format!("{name}:{}: {}", self.line, self.message)
    }
}

/// A token that is neither a blank nor a comment.
#[derive(Clone, Copy)]
struct Code<'a> {
    text: &'a str,
    kind: Kind,
    /// Its offset in the source.
    start: usize,
}

pub struct OwnProgram<'a> {
    source: &'a str,
    code: Vec<Code<'a>>,
    /// The tokens that name an item of the library, as `OpenMap` does in `fixedset::OpenMap`.
    named_items: Vec<Code<'a>>,
    /// There is a `*`, another name for the library or a macro's variable, so any word may be an item.
    may_name_any_item: bool,
    names_the_library: bool,
    /// What to put at an offset of the source.
    insertions: Vec<(usize, &'static str)>,
}

impl<'a> OwnProgram<'a> {
    pub fn read(source: &'a str) -> Result<OwnProgram<'a>, Flaw> {
        let mut program = OwnProgram {
            source,
            code: code_of(source),
            named_items: Vec::new(),
            may_name_any_item: false,
            names_the_library: false,
            insertions: Vec::new(),
        };
        program.check_that_all_is_closed()?;
        // A file that is already a bundle has a module of that name.
        let definers = ["mod", "struct", "enum", "trait", "type", "as"];
        if !definers.iter().any(|word| program.has(&[word, NAME])) {
            program.find_the_library();
        }
        Ok(program)
    }

    pub fn names_the_library(&self) -> bool {
        self.names_the_library
    }

    /// Whether these tokens follow each other somewhere in the code.
    pub fn has(&self, texts: &[&str]) -> bool {
        (0..self.code.len()).any(|index| self.has_at(index, texts))
    }

    /// The files that its `mod name;` and its `include` macros read.
    pub fn other_files(&self) -> Vec<String> {
        let unquoted = |literal: &str| literal.trim_matches('"').to_string();
        let mut files = Vec::new();
        let mut path_attribute = None;
        for index in 0..self.code.len() {
            match [0, 1, 2, 3].map(|offset| self.text(index + offset)) {
                ["[", "path", "=", path] => path_attribute = Some(unquoted(path)),
                ["mod", name, ";", _] => {
                    files.push(path_attribute.take().unwrap_or(format!("{name}.rs")))
                }
                ["include" | "include_str" | "include_bytes", "!", "(", path] => {
                    files.push(unquoted(path))
                }
                _ => {}
            }
        }
        files
    }

    /// The program, and after it the part of the library that it reaches.
    pub fn bundle(&self) -> Result<String, Flaw> {
        if !self.names_the_library {
            return Ok(self.source.to_string());
        }
        let library = library::part_for(&self.needs()?);
        let mut insertions = self.insertions.clone();
        insertions.sort_by_key(|&(offset, _)| offset);
        let mut text = String::new();
        let mut copied = 0;
        for (offset, inserted) in insertions {
            text += &self.source[copied..offset];
            text += inserted;
            copied = offset;
        }
        Ok(text + &self.source[copied..] + "\n" + &library)
    }

    fn needs(&self) -> Result<Needs<'a>, Flaw> {
        let known = library::item_names();
        let is_unknown = |item: &&Code| !known.contains(&item.text);
        if let Some(item) = self.named_items.iter().find(is_unknown) {
            let ending = did_you_mean(item.text, known.iter().copied())
                .unwrap_or_else(|| format!("; it has {}", known.join(", ")));
            return Err(self.flaw(item, format!("the library has no {}{ending}", item.text)));
        }
        let words = self.code.iter().filter(|code| code.kind == Kind::Word);
        let macros = (0..self.code.len()).filter(|&at| self.has_at(at, &["macro_rules", "!"]));
        Ok(Needs {
            items: self.named_items.iter().map(|item| item.text).collect(),
            may_name_any_item: self.may_name_any_item,
            words: words.map(|word| word.text).collect(),
            own_macros: macros.map(|index| self.text(index + 2)).collect(),
        })
    }

    /// Whatever is left open would swallow the library.
    fn check_that_all_is_closed(&self) -> Result<(), Flaw> {
        let mut open_brackets = Vec::new();
        for code in &self.code {
            if code.kind == Kind::Unclosed {
                let is_comment = code.text.starts_with("/*");
                let what = if is_comment { "comment" } else { "string" };
                return Err(self.flaw(code, format!("this {what} is never closed")));
            }
            match bracket_nesting(code.text) {
                1 => open_brackets.push(code),
                -1 if open_brackets.pop().is_none() => {
                    return Err(self.flaw(code, format!("this {} closes nothing", code.text)));
                }
                _ => {}
            }
        }
        match open_brackets.last() {
            Some(code) => Err(self.flaw(code, format!("this {} is never closed", code.text))),
            None => Ok(()),
        }
    }

    fn find_the_library(&mut self) {
        let has_modules = self.has(&["mod"]);
        let mut is_in_import = false;
        for index in 0..self.code.len() {
            match self.text(index) {
                "use" => is_in_import = true,
                ";" => is_in_import = false,
                // The library's module could not allow what the whole file forbids.
                "#" if self.has_at(index, &["#", "!", "[", "forbid"]) => {
                    self.comment_out(index + 3, index + 3, " deny");
                }
                "extern" if self.has_at(index, &["extern", "crate", NAME, "as"]) => {
                    self.comment_out(index, index + 1, " use");
                    is_in_import = true;
                }
                "extern" if self.has_at(index, &["extern", "crate", NAME, ";"]) => {
                    self.comment_out(index, index + 3, "");
                }
                NAME if self.before(index) == "use" && self.text(index + 1) == ";" => {
                    self.comment_out(index - 1, index + 1, "");
                }
                NAME if self.starts_a_path(index, is_in_import) => {
                    self.names_the_library = true;
                    self.lead_to_the_module(index, has_modules);
                    self.note_items_after(index);
                }
                _ => {}
            }
        }
    }

    /// A variable or a function may have the library's name too.
    fn starts_a_path(&self, index: usize, is_in_import: bool) -> bool {
        match [self.text(index + 1), self.text(index + 2)] {
            ["::", next] => next != "<" && self.before(index) != "$",
            ["as", _] => is_in_import,
            _ => false,
        }
    }

    /// A crate is known in every module, but a module only in the one that holds it.
    fn lead_to_the_module(&mut self, index: usize, has_modules: bool) {
        if self.before(index) != "::" {
            if has_modules {
                self.insertions.push((self.code[index].start, "crate::"));
            }
        } else if !matches!(self.before(index - 1), "crate" | "self" | "super") {
            self.insertions.push((self.code[index - 1].start, " crate"));
        }
    }

    fn note_items_after(&mut self, library: usize) {
        match [self.text(library + 1), self.text(library + 2)] {
            ["as", _] => self.may_name_any_item = true,
            [_, "{"] => self.note_items_in_braces(library + 2),
            _ => self.note_item(library + 2),
        }
    }

    fn note_items_in_braces(&mut self, opening_brace: usize) {
        let mut depth = 0;
        for index in opening_brace..self.code.len() {
            if depth == 1 && matches!(self.before(index), "{" | ",") {
                self.note_item(index);
            }
            depth += bracket_nesting(self.text(index));
            // No item has the library's name, and going on would read nested lists again and again.
            if depth == 0 || self.text(index) == NAME {
                return;
            }
        }
    }

    fn note_item(&mut self, index: usize) {
        match [self.text(index), self.text(index + 1)] {
            ["" | "}", _] => {}
            // The module has that name already.
            ["self", ","] => self.comment_out(index, index + 1, ""),
            ["self", "}"] => self.comment_out(index, index, ""),
            [text, _] if text == "self" || self.code[index].kind != Kind::Word => {
                self.may_name_any_item = true
            }
            _ => self.named_items.push(self.code[index]),
        }
    }

    fn comment_out(&mut self, first: usize, last: usize, replacement: &'static str) {
        let start = self.code[first].start;
        let end = self.code[last].start + self.code[last].text.len();
        self.insertions
            .extend([(start, "/* "), (end, " */"), (end, replacement)]);
    }

    /// Empty past the end.
    fn text(&self, index: usize) -> &'a str {
        self.code.get(index).map_or("", |code| code.text)
    }

    fn before(&self, index: usize) -> &'a str {
        self.text(index.wrapping_sub(1))
    }

    fn has_at(&self, index: usize, texts: &[&str]) -> bool {
        (index..)
            .zip(texts)
            .all(|(at, &text)| self.text(at) == text)
    }

    fn flaw(&self, code: &Code, message: String) -> Flaw {
        let line = 1 + self.source[..code.start].matches('\n').count();
        Flaw { line, message }
    }
}

fn code_of(source: &str) -> Vec<Code<'_>> {
    let mut start = lexer::preamble_len(source);
    let mut code = Vec::new();
    for token in lexer::tokens(&source[start..]) {
        if token.is_code() {
            let (text, kind) = (token.text, token.kind);
            code.push(Code { text, kind, start });
        }
        start += token.text.len();
    }
    code
}
