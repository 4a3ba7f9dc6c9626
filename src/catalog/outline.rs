//! What each shape of input consists of.

use self::Field::*;
use self::List::*;
use self::Part::*;
use crate::catalog::Shape;
use crate::solvers::commands::dialect::{Dialect, Reply};
use crate::solvers::commands::{hash_chains, linked_map, multimap};
use crate::solvers::grammar::{is_spelling_of, Action, Argument, Syntax};
use crate::solvers::strings::palindrome_queries;
use crate::solvers::strings::substrings::{Query, Wording};

/// What a token stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Command(&'static str),
    Key,
    Value,
    Text,
    Letter,
    Number,
    /// The first and the last position of a range of the text, from 1.
    First,
    Last,
    /// A start in the text from 0, and the length that goes with it.
    Offset,
    Span,
}

/// The rows that an input repeats. The commands of a dynamic table are its queries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Keys,
    Queries,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// A token that is not repeated.
    Head(Field),
    /// The length of the first text.
    Length,
    Count(List),
    /// With no count they run to the end.
    Rows(List),
    Break,
}

/// One kind of row.
pub struct Form {
    pub fields: Vec<Field>,
    /// It gets one line of output.
    pub is_answered: bool,
    /// `None` unless the row is a command.
    pub action: Option<Action>,
}

impl Form {
    /// The word that starts a command, or nothing.
    pub fn word(&self) -> &'static str {
        match self.fields.first() {
            Some(Command(word)) => word,
            _ => "",
        }
    }
}

pub struct Outline {
    pub parts: Vec<Part>,
    pub head: Form,
    pub keys: Vec<Form>,
    pub queries: Vec<Form>,
    /// Its keys and values are integers, and not words.
    has_integer_keys: bool,
}

impl Outline {
    pub fn of(shape: Shape) -> Outline {
        let parts = parts(shape).to_vec();
        let mut head = told(&[]);
        for part in &parts {
            if let Head(field) = *part {
                head.fields.push(field);
            }
        }
        Outline {
            parts,
            head,
            keys: key_forms(shape),
            queries: query_forms(shape),
            has_integer_keys: match shape {
                Shape::Keys { with_values } => !with_values,
                Shape::Commands(dialect) => dialect.integers,
                Shape::Pat { .. } => true,
                _ => false,
            },
        }
    }

    /// Whether the solver reads the field as it reads numbers, so that the byte A0 ends it.
    pub fn is_numeric(&self, field: Field) -> bool {
        match field {
            Command(_) | Key | Value => self.has_integer_keys,
            Text | Letter => false,
            Number | First | Last | Offset | Span => true,
        }
    }

    pub fn forms(&self, list: List) -> &[Form] {
        match list {
            Keys => &self.keys,
            Queries => &self.queries,
        }
    }

    /// The form of a row of `list` that starts with `first`.
    pub fn form(&self, list: List, first: &str) -> Option<&Form> {
        let mut forms = self.forms(list).iter();
        forms.find(|form| form.word().is_empty() || is_spelling_of(first.as_bytes(), form.word()))
    }

    /// The first of the commands that do `action`.
    pub fn first_form(&self, action: Action) -> Option<&Form> {
        self.queries.iter().find(|form| form.action == Some(action))
    }

    /// Whether the queries have no count, and run to the end of the input.
    pub fn is_open_ended(&self) -> bool {
        self.parts.contains(&Rows(Queries)) && !self.parts.contains(&Count(Queries))
    }
}

fn parts(shape: Shape) -> &'static [Part] {
    match shape {
        Shape::Keys { .. } => &[
            Count(Keys),
            Break,
            Rows(Keys),
            Count(Queries),
            Break,
            Rows(Queries),
        ],
        Shape::Substrings(Wording { header: true, .. }) | Shape::PalindromeQueries => &[
            Length,
            Count(Queries),
            Break,
            Head(Text),
            Break,
            Rows(Queries),
        ],
        Shape::Substrings(_) => &[Head(Text), Break, Count(Queries), Break, Rows(Queries)],
        Shape::Text(_) => &[Head(Text), Break],
        Shape::TwoTexts { counted: true } => &[Length, Break, Head(Text), Break, Head(Text), Break],
        Shape::TwoTexts { counted: false } | Shape::Search { .. } => {
            &[Head(Text), Break, Head(Text), Break]
        }
        Shape::Cubes => &[Count(Keys), Head(Number), Break, Rows(Keys)],
        Shape::Commands(dialect) if dialect.counted => &[Count(Queries), Break, Rows(Queries)],
        Shape::Commands(_)
        | Shape::LinkedMap
        | Shape::Multimap
        | Shape::TextPairs
        | Shape::Mismatches => &[Rows(Queries)],
        Shape::HashChains => &[Head(Number), Break, Count(Queries), Break, Rows(Queries)],
        Shape::Pat { searches: false } => &[Head(Number), Count(Keys), Break, Rows(Keys)],
        Shape::Pat { searches: true } => &[
            Head(Number),
            Count(Keys),
            Count(Queries),
            Break,
            Rows(Keys),
            Rows(Queries),
        ],
    }
}

fn key_forms(shape: Shape) -> Vec<Form> {
    match shape {
        Shape::Keys { with_values: true } => vec![told(&[Key, Value])],
        Shape::Keys { with_values: false } | Shape::Pat { .. } => vec![told(&[Key])],
        Shape::Cubes => vec![told(&[Number])],
        _ => Vec::new(),
    }
}

fn query_forms(shape: Shape) -> Vec<Form> {
    match shape {
        Shape::Keys { .. } => vec![asked(&[Key])],
        Shape::Substrings(wording) => vec![match wording.query {
            Query::Ranges => asked(&[First, Last, First, Last]),
            Query::Suffixes => asked(&[First, First]),
            Query::LengthLast => asked(&[Offset, Offset, Span]),
            Query::LengthFirst => asked(&[Span, Offset, Offset]),
        }],
        Shape::PalindromeQueries => palindrome_queries::COMMANDS.iter().map(command).collect(),
        Shape::TextPairs => vec![asked(&[Text, Text])],
        Shape::Mismatches => vec![asked(&[Number, Text, Text])],
        Shape::Commands(dialect) => command_forms(dialect),
        Shape::LinkedMap => linked_map::COMMANDS.iter().map(command).collect(),
        Shape::Multimap => multimap::COMMANDS.iter().map(command).collect(),
        Shape::HashChains => hash_chains::COMMANDS.iter().map(command).collect(),
        Shape::Pat { searches: true } => vec![told(&[Key])],
        _ => Vec::new(),
    }
}

/// A command as its solver describes it.
fn command(syntax: &Syntax) -> Form {
    let mut fields = vec![Command(syntax.word)];
    fields.extend(syntax.arguments.iter().map(|argument| match argument {
        Argument::Key | Argument::Word => Key,
        Argument::Value => Value,
        Argument::Chain => Number,
        Argument::Position | Argument::Start => First,
        Argument::End => Last,
        Argument::Letter => Letter,
    }));
    Form {
        fields,
        is_answered: matches!(syntax.action, Action::Get | Action::List),
        action: Some(syntax.action),
    }
}

/// In some dialects, put and delete are answered too.
fn command_forms(dialect: Dialect) -> Vec<Form> {
    let commands = dialect.commands().into_iter().zip(dialect.verbs());
    let forms = commands.map(|(syntax, verb)| Form {
        is_answered: verb.present != Reply::Nothing,
        ..command(&syntax)
    });
    forms.collect()
}

fn told(fields: &[Field]) -> Form {
    Form {
        fields: fields.to_vec(),
        is_answered: false,
        action: None,
    }
}

fn asked(fields: &[Field]) -> Form {
    Form {
        is_answered: true,
        ..told(fields)
    }
}
