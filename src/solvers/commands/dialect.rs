//! A judge's wording of "put, get and delete", as data.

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
