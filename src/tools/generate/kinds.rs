//! The kinds of test, named for what they break.

use super::LATIN_LETTERS;
use crate::catalog::{Shape, Space, Task};

pub struct Kind {
    pub name: &'static str,
    pub summary: &'static str,
    pub pattern: Pattern,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pattern {
    Random,
    Progressions,
    EqualModPrimes,
    RangeEnds,
    RepeatedKeys,
    I64Ends,
    Periodic,
    Fibonacci,
    ThueMorse,
    AllEqual,
    Churn,
    Multiples,
    Edges,
    NearMisses,
    OneFlaw,
    Collisions,
    Fill,
    OneKey,
}

impl Kind {
    pub fn is_beyond_the_judge(&self) -> bool {
        matches!(self.pattern, Pattern::RepeatedKeys | Pattern::I64Ends)
    }

    pub(super) fn always_takes_the_judges_limits(&self) -> bool {
        use self::Pattern::{Collisions, Edges, Fill, NearMisses, OneFlaw};
        matches!(
            self.pattern,
            Edges | NearMisses | OneFlaw | Collisions | Fill
        )
    }
}

const fn kind(name: &'static str, pattern: Pattern, summary: &'static str) -> Kind {
    Kind {
        name,
        summary,
        pattern,
    }
}

const SET_KINDS: &[Kind] = &[
    kind(
        "random",
        Pattern::Random,
        "plain mistakes, and slow building",
    ),
    kind(
        "progressions",
        Pattern::Progressions,
        "x mod m, and buckets assumed to be small",
    ),
    kind(
        "equal-mod-primes",
        Pattern::EqualModPrimes,
        "a prime below the span of the keys",
    ),
    kind(
        "range-ends",
        Pattern::RangeEnds,
        "overflow, lost signs and keys used as markers",
    ),
    kind(
        "edges",
        Pattern::Edges,
        "keys that differ in one place, and in fixed-map the longest words",
    ),
    kind(
        "collisions",
        Pattern::Collisions,
        "a word taken for its hash (fixed-map)",
    ),
    kind("repeated-keys", Pattern::RepeatedKeys, "endless redraws"),
    kind("i64-ends", Pattern::I64Ends, "32-bit arithmetic"),
];

const STRING_KINDS: &[Kind] = &[
    kind(
        "random",
        Pattern::Random,
        "plain mistakes, and a small modulus",
    ),
    kind(
        "periodic",
        Pattern::Periodic,
        "comparing character by character",
    ),
    kind(
        "fibonacci",
        Pattern::Fibonacci,
        "shortcuts that assume few long repeats",
    ),
    kind("thue-morse", Pattern::ThueMorse, "a hash modulo 2^64"),
    kind("all-equal", Pattern::AllEqual, "verifying every match"),
    kind(
        "edges",
        Pattern::Edges,
        "the whole alphabet, the ends of the text, no match, a longer pattern",
    ),
    kind(
        "near-misses",
        Pattern::NearMisses,
        "overlooking a single different letter",
    ),
    kind(
        "one-flaw",
        Pattern::OneFlaw,
        "quadratic comparing that fails late",
    ),
    kind(
        "collisions",
        Pattern::Collisions,
        "a fixed base with a popular modulus",
    ),
];

const TABLE_KINDS: &[Kind] = &[
    kind("random", Pattern::Random, "plain mistakes"),
    kind(
        "churn",
        Pattern::Churn,
        "deleted slots that end a search or fill the table",
    ),
    kind(
        "multiples",
        Pattern::Multiples,
        "x mod m for common table sizes",
    ),
    kind(
        "edges",
        Pattern::Edges,
        "extreme, zero, negative and nearly equal keys and values",
    ),
    kind(
        "fill",
        Pattern::Fill,
        "a table that is too small for the most keys",
    ),
    kind(
        "collisions",
        Pattern::Collisions,
        "a word taken for its hash (long words)",
    ),
    kind(
        "one-key",
        Pattern::OneKey,
        "scanning a key's values (multimap)",
    ),
];

pub const KIND_GROUPS: [(&str, &[Kind]); 3] = [
    ("fixed-set and fixed-map", SET_KINDS),
    ("the string modes", STRING_KINDS),
    ("chained and open-addressing", TABLE_KINDS),
];

/// The first kind is the default.
pub fn kinds(task: &Task) -> Vec<&'static Kind> {
    let group = match task.format.shape {
        Shape::Keys { .. } => SET_KINDS,
        shape if shape.is_for_a_dynamic_table() => TABLE_KINDS,
        _ => STRING_KINDS,
    };
    let applies = |kind: &&Kind| match kind.pattern {
        Pattern::Collisions => can_spell_collisions(task),
        Pattern::OneKey => matches!(task.format.shape, Shape::Multimap),
        Pattern::Fill => !matches!(task.format.shape, Shape::Pat { .. }),
        _ => true,
    };
    group.iter().filter(applies).collect()
}

/// A colliding pair may use every letter from a to z. Any text can, but not every table's keys.
fn can_spell_collisions(task: &Task) -> bool {
    let is_table = matches!(task.format.shape, Shape::Keys { .. })
        || task.format.shape.is_for_a_dynamic_table();
    if !is_table {
        return true;
    }
    match task.constraints.keys {
        Space::Words { alphabet, .. } => alphabet.len() as u64 >= LATIN_LETTERS,
        Space::Integers(..) => false,
    }
}
