//! What each shape of input consists of.

use self::Field::*;
use self::Part::*;
use crate::catalog::Shape;
use crate::tasks::dynamic_tables::plumbing::dialect::{Reply, Verb};
use crate::tasks::strings::plumbing::substrings::{Query, Wording};

/// The lists of rows. The head has one, with whatever is not repeated.
pub const HEAD: usize = 0;
pub const KEYS: usize = 1;
pub const QUERIES: usize = 2;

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

#[derive(Clone, Copy)]
pub enum Part {
    Head(Field),
    /// The length of the first text.
    Length,
    Count(usize),
    /// Rows of one token share a line; others have one each. With no count they run to the end.
    Rows(usize),
    Break,
}

/// One kind of row.
pub struct Form {
    pub fields: Vec<Field>,
    /// It is answered by one line of output.
    pub answers: bool,
}

pub struct Outline {
    pub parts: Vec<Part>,
    /// A dynamic table's start with put, get and delete, in that order.
    pub forms: [Vec<Form>; 3],
}

fn told(fields: &[Field]) -> Form {
    Form {
        fields: fields.to_vec(),
        answers: false,
    }
}

fn asked(fields: &[Field]) -> Form {
    Form {
        answers: true,
        ..told(fields)
    }
}

impl Outline {
    pub fn of(shape: Shape) -> Outline {
        let keys_then_queries = [
            Count(KEYS),
            Break,
            Rows(KEYS),
            Count(QUERIES),
            Break,
            Rows(QUERIES),
        ];
        let (parts, keys, queries): (&[Part], _, _) = match shape {
            Shape::Keys { with_values: false } => {
                (&keys_then_queries, vec![told(&[Key])], vec![asked(&[Key])])
            }
            Shape::Keys { with_values: true } => (
                &keys_then_queries,
                vec![told(&[Key, Value])],
                vec![asked(&[Key])],
            ),
            Shape::Substrings(Wording { header, query }) => {
                let form = match query {
                    Query::Ranges => asked(&[First, Last, First, Last]),
                    Query::Suffixes => asked(&[First, First]),
                    Query::LengthLast => asked(&[Offset, Offset, Span]),
                    Query::LengthFirst => asked(&[Span, Offset, Offset]),
                };
                (
                    if header {
                        COUNTS_THEN_TEXT
                    } else {
                        TEXT_THEN_COUNT
                    },
                    vec![],
                    vec![form],
                )
            }
            Shape::PalindromeQueries => {
                let forms = vec![
                    told(&[Command("1"), First, Letter]),
                    asked(&[Command("2"), First, Last]),
                ];
                (COUNTS_THEN_TEXT, vec![], forms)
            }
            Shape::TwoTexts { counted: true } => (
                &[Length, Break, Head(Text), Break, Head(Text), Break],
                vec![],
                vec![],
            ),
            Shape::TextPairs => (&[Rows(QUERIES)], vec![], vec![asked(&[Text, Text])]),
            Shape::Mismatches => (&[Rows(QUERIES)], vec![], vec![asked(&[Number, Text, Text])]),
            Shape::Cubes => (
                &[Count(KEYS), Head(Number), Break, Rows(KEYS)],
                vec![told(&[Number])],
                vec![],
            ),
            Shape::Search { .. } | Shape::TwoTexts { counted: false } => {
                (&[Head(Text), Break, Head(Text), Break], vec![], vec![])
            }
            Shape::Text(_) => (&[Head(Text), Break], vec![], vec![]),
            Shape::Commands(dialect) => {
                let form = |verb: Verb, has_value: bool| Form {
                    fields: [Command(verb.word), Key, Value][..2 + usize::from(has_value)].to_vec(),
                    answers: verb.present != Reply::Nothing,
                };
                let mut forms = vec![
                    form(dialect.put, dialect.has_values),
                    form(dialect.get, false),
                ];
                forms.extend(dialect.delete.map(|verb| form(verb, false)));
                (
                    if dialect.counted {
                        &[Count(QUERIES), Break, Rows(QUERIES)]
                    } else {
                        &[Rows(QUERIES)]
                    },
                    vec![],
                    forms,
                )
            }
            Shape::LinkedMap => {
                let mut forms = vec![
                    told(&[Command("put"), Key, Value]),
                    asked(&[Command("get"), Key]),
                    told(&[Command("delete"), Key]),
                ];
                forms.extend(["prev", "next"].map(|word| asked(&[Command(word), Key])));
                (&[Rows(QUERIES)], vec![], forms)
            }
            Shape::Multimap => {
                let [put, delete] =
                    ["put", "delete"].map(|word| told(&[Command(word), Key, Value]));
                (
                    &[Rows(QUERIES)],
                    vec![],
                    vec![
                        put,
                        asked(&[Command("get"), Key]),
                        delete,
                        told(&[Command("deleteall"), Key]),
                    ],
                )
            }
            Shape::HashChains => {
                let (add, del) = (told(&[Command("add"), Key]), told(&[Command("del"), Key]));
                let forms = vec![
                    add,
                    asked(&[Command("find"), Key]),
                    del,
                    asked(&[Command("check"), Number]),
                ];
                (
                    &[Head(Number), Break, Count(QUERIES), Break, Rows(QUERIES)],
                    vec![],
                    forms,
                )
            }
            Shape::Pat { searches: true } => (
                &[
                    Head(Number),
                    Count(KEYS),
                    Count(QUERIES),
                    Break,
                    Rows(KEYS),
                    Rows(QUERIES),
                ],
                vec![told(&[Key])],
                vec![told(&[Key])],
            ),
            Shape::Pat { searches: false } => (
                &[Head(Number), Count(KEYS), Break, Rows(KEYS)],
                vec![told(&[Key])],
                vec![],
            ),
        };
        let head = parts.iter().filter_map(|part| {
            if let Head(field) = *part {
                Some(field)
            } else {
                None
            }
        });
        Outline {
            parts: parts.to_vec(),
            forms: [vec![told(&Vec::from_iter(head))], keys, queries],
        }
    }

    /// The form of a row of `list` that starts with `first`.
    pub fn form(&self, list: usize, first: &str) -> Option<&Form> {
        self.forms[list]
            .iter()
            .find(|form| match form.fields.first() {
                Some(Command(word)) => word.eq_ignore_ascii_case(first),
                _ => true,
            })
    }
}

const COUNTS_THEN_TEXT: &[Part] = &[
    Length,
    Count(QUERIES),
    Break,
    Head(Text),
    Break,
    Rows(QUERIES),
];
const TEXT_THEN_COUNT: &[Part] = &[Head(Text), Break, Count(QUERIES), Break, Rows(QUERIES)];
