//! A judge's wording of "put, get and delete", as data.

use crate::solvers::grammar::{Action, Argument, Syntax};

/// What a command prints.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reply {
    Nothing,
    Value,
    Text(&'static str),
}

/// A command word, and its replies when the key was present and when it was absent.
#[derive(Clone, Copy)]
pub struct Verb {
    /// In lower case, and at most seven bytes. It is read fastest if its first byte is not like another
    /// word's, modulo 32.
    pub word: &'static str,
    pub present: Reply,
    pub absent: Reply,
}

#[derive(Clone, Copy)]
pub struct Dialect {
    /// The number of commands comes first; otherwise they run to the end of the input.
    pub counted: bool,
    /// Keys and values are integers; otherwise they are words.
    pub integers: bool,
    /// `put` takes a value after its key; otherwise the table is a set.
    pub has_values: bool,
    pub put: Verb,
    pub get: Verb,
    pub delete: Option<Verb>,
}

impl Dialect {
    /// Put, get, and delete if there is one.
    pub fn verbs(&self) -> Vec<Verb> {
        let mut verbs = vec![self.put, self.get];
        verbs.extend(self.delete);
        verbs
    }

    /// In the order of `verbs`.
    pub fn commands(&self) -> Vec<Syntax> {
        const KEY: &[Argument] = &[Argument::Key];
        const PAIR: &[Argument] = &[Argument::Key, Argument::Value];
        let mut commands = vec![
            Syntax::of(
                self.put.word,
                Action::Put,
                if self.has_values { PAIR } else { KEY },
            ),
            Syntax::of(self.get.word, Action::Get, KEY),
        ];
        if let Some(delete) = self.delete {
            commands.push(Syntax::of(delete.word, Action::Delete, KEY));
        }
        commands
    }
}

pub const fn verb(word: &'static str, present: Reply, absent: Reply) -> Verb {
    Verb {
        word,
        present,
        absent,
    }
}

pub const fn silent(word: &'static str) -> Verb {
    verb(word, Reply::Nothing, Reply::Nothing)
}
