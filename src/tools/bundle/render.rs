//! Writes the kept items out as one file, with each module inline.

use self::Detail::*;
use super::items::{Path, Shape};
use super::lexer::{Kind, Token};
use super::reach::{Modules, Reach};
use std::collections::BTreeMap;

/// How much commentary stays. Each level drops more than the one before; examples always go.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Detail {
    Everything,
    NoItemDocs,
    OnlyModuleHeaders,
    OnlyModuleSummaries,
    NoComments,
}

/// From the fullest to the shortest: the detail for the algorithms, and for the plumbing. Readers
/// care more for the former.
pub const DETAILS: [[Detail; 2]; 8] = [
    [Everything, Everything],
    [Everything, NoItemDocs],
    [Everything, OnlyModuleSummaries],
    [NoItemDocs, OnlyModuleSummaries],
    [OnlyModuleHeaders, OnlyModuleSummaries],
    [OnlyModuleSummaries, OnlyModuleSummaries],
    [OnlyModuleSummaries, NoComments],
    [NoComments, NoComments],
];

const PLUMBING: [&str; 2] = ["io", "machine"];

pub struct Renderer<'a, 'b> {
    pub modules: &'b Modules<'a>,
    pub reach: &'b Reach<'a>,
    pub details: [Detail; 2],
}

impl<'a> Renderer<'a, '_> {
    /// Modules are not indented, which would cost a byte on every line.
    pub fn module(&self, module: &Path<'a>) -> String {
        let mut text = String::new();
        let items = &self.modules[module];
        let detail = self.details[usize::from(module.first().is_some_and(|layer| PLUMBING.contains(layer)))];
        for (index, item) in items.iter().enumerate() {
            if !self.reach.keeps(module, index) || self.reach.is_hollow(module, items, index) {
                continue;
            }
            match &item.shape {
                Shape::Module(name) => {
                    let path = [module, &[*name][..]].concat();
                    let mut head = String::new();
                    write(&mut head, detail, &item.tokens[..item.tokens.len() - 1]);
                    let (head, body) = (head.trim(), self.module(&path));
                    text = format!("{}\n\n{head} {{\n{body}\n}}", text.trim_end());
                    if detail < OnlyModuleSummaries {
                        text += &format!(" // {}", path.join("::"));
                    }
                }
                Shape::Use(imports) if imports.iter().any(|import| !self.reach.keeps_import(module, import)) => {
                    let head = item.tokens.split(|token| token.text == "use").next().unwrap_or(&[]);
                    for statement in
                        use_statements(imports.iter().filter(|import| self.reach.keeps_import(module, import)))
                    {
                        write(&mut text, detail, head);
                        text += &statement;
                    }
                }
                _ => write(&mut text, detail, &item.tokens),
            }
        }
        text.trim().to_string()
    }
}

fn write(text: &mut String, detail: Detail, tokens: &[Token]) {
    let (mut in_example, mut past_summary, mut dropped) = (false, false, false);
    for (index, token) in tokens.iter().enumerate() {
        let is_doc = matches!(token.kind, Kind::OuterDoc | Kind::InnerDoc);
        let is_fence = |token: &Token| token.text.get(3..).is_some_and(|line| line.trim_start().starts_with("```"));
        in_example ^= is_doc && is_fence(token);
        let before_example = token.text.len() == 3 && tokens.get(index + 2).is_some_and(is_fence);
        past_summary |= token.text == "//!";
        let omitted = match token.kind {
            Kind::OuterDoc => detail >= NoItemDocs,
            Kind::Comment => detail >= OnlyModuleHeaders,
            Kind::InnerDoc => detail >= if past_summary { OnlyModuleSummaries } else { NoComments },
            _ => false,
        };
        if omitted || is_doc && (in_example || is_fence(token) || before_example) {
            // A comment on a line of its own takes the line with it.
            dropped = text.trim_end_matches('\t').ends_with('\n') || text.is_empty();
            if !dropped {
                text.push(' ');
            }
        } else if token.kind != Kind::Space {
            dropped = false;
            text.push_str(token.text);
        } else if !dropped {
            let spare_line = text.ends_with(['{', '\n']) && token.text.starts_with("\n\n");
            text.push_str(&token.text[usize::from(spare_line)..].replace("    ", "\t"));
        }
    }
}

/// One `use` for each module that the paths lead into.
fn use_statements<'a, 'b>(imports: impl Iterator<Item = &'b Path<'a>>) -> Vec<String>
where
    'a: 'b,
{
    let mut groups: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    for (name, parent) in imports.filter_map(|import| import.split_last()) {
        groups.entry(parent.join("::")).or_default().push(name);
    }
    let statement = |(parent, names): (String, Vec<&str>)| match names[..] {
        [name] => format!("use {parent}::{name};"),
        _ => format!("use {parent}::{{{}}};", names.join(", ")),
    };
    groups.into_iter().map(statement).collect()
}
