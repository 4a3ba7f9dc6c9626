//! The online judges, and what is known of each.

/// What may differ between an output and the answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    /// All spacing and line breaks.
    Tokens,
    /// The style of line ends, blanks before them, and empty lines at the end.
    Lines,
    /// Only the style of line ends, and the last one.
    Exact,
}

pub const COMPARISONS: [(&str, Comparison); 3] = [
    ("tokens", Comparison::Tokens),
    ("lines", Comparison::Lines),
    ("exact", Comparison::Exact),
];

pub struct Judge {
    pub name: &'static str,
    /// `Lines`, the cautious way, unless the judge is known to use another.
    pub comparison: Comparison,
    /// The minor version of its Rust 1, where that may be too old for a tuned bundle.
    pub rust: Option<u32>,
    /// Its limit on a source file, where that may be too low for a tuned bundle.
    pub source_bytes: Option<usize>,
    /// It is known to have tests that are made to slow down the standard hash tables.
    pub attacks_hash_tables: bool,
}

const fn named(name: &'static str) -> Judge {
    Judge {
        name,
        comparison: Comparison::Lines,
        rust: None,
        source_bytes: None,
        attacks_hash_tables: false,
    }
}

/// For a task that many courses set, each on a judge of its own.
pub const ANY: Judge = named("any");
pub const ACWING: Judge = named("AcWing");
pub const AOJ: Judge = named("AOJ");
pub const COURSERA: Judge = Judge {
    rust: Some(37),
    ..named("Coursera")
};
pub const CSES: Judge = Judge {
    // It has accepted borders and periods printed one to a line.
    comparison: Comparison::Tokens,
    ..named("CSES")
};
pub const HACKEREARTH: Judge = named("HackerEarth");
pub const ITMO: Judge = named("ITMO");
pub const LIBRARY_CHECKER: Judge = Judge {
    comparison: Comparison::Tokens,
    attacks_hash_tables: true,
    ..named("Library Checker")
};
pub const PAT: Judge = Judge {
    // Its statements forbid a space at the end of a line.
    comparison: Comparison::Exact,
    source_bytes: Some(16_000),
    ..named("PAT")
};
pub const SPOJ: Judge = Judge {
    rust: Some(56),
    source_bytes: Some(50_000),
    ..named("SPOJ")
};
pub const TECHNOPARK: Judge = named("Technopark");
pub const TIMUS: Judge = named("Timus");
pub const WARSAW: Judge = named("Warsaw");
pub const YANDEX: Judge = named("Yandex");
