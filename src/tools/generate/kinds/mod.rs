//! The kinds of test. A kind is one row, and `gen`, `stress` and the help follow from the rows.

mod crowds;
mod dynamic_tables;
mod pat;
mod static_tables;
mod strings;

pub use self::static_tables::MARKERS;

use super::{Generator, Test};
use crate::catalog::{Constraints, Task};

pub struct Kind {
    /// No two kinds that suit one task have the same name.
    pub name: &'static str,
    pub suits: fn(&Task) -> bool,
    /// Completes the sentence "This test has ...".
    pub has: &'static str,
    /// What to check in a solution that fails in each way. An empty hint gives way to a general one.
    pub if_wrong: &'static str,
    pub if_it_crashes: &'static str,
    pub if_slow: &'static str,
    pub if_endless: &'static str,
    pub if_too_large: &'static str,
    pub target: Target,
    pub scope: Scope,
    /// How many tests `stress` runs at each size, unless the user says.
    pub rounds: u64,
    /// How many tests of this size, with consecutive seeds, hold all the traps of the kind. It is 0
    /// for a kind that has no list of traps to go through.
    pub tests_for_all_traps: fn(&Test) -> u64,
    pub generator: &'static dyn Generator,
}

/// What the tests of a kind are made to break.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// Mistakes that the judge's own tests are likely to find too.
    Mistakes,
    /// A family in which every function takes two keys for the same. Such a fault shows in every run.
    EveryFunction,
    /// A polynomial hash with a fixed base. Such a kind plants the pairs of its `Test`.
    FixedBase,
    /// A polynomial hash that is left to overflow.
    Overflow,
    /// A hash table with a fixed hash function.
    Container {
        name: &'static str,
        cure: &'static str,
    },
}

/// The constraints that a kind keeps to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Statement,
    /// The task's `first_release`, if it has one.
    FirstRelease,
    /// The statement's, plus capital letters, which the statement does not clearly rule out.
    WithCapitals,
    BeyondTheJudge,
}

/// What a row need not repeat. Every row gives its own name, tasks, description and generator.
const USUAL: Kind = Kind {
    name: "",
    suits: |_| false,
    has: "",
    if_wrong: "",
    if_it_crashes: "",
    if_slow: "",
    if_endless: "",
    if_too_large: "",
    target: Target::Mistakes,
    scope: Scope::Statement,
    rounds: 3,
    tests_for_all_traps: |_| 0,
    generator: &super::sets::USUAL,
};

/// For the kinds named `extreme-counts`.
const OWN_BOUNDS: &str = "Check that each array and each loop goes by its own count or \
    length, and that a count of 1 works.";

/// The rows, under the headings that the help gives them.
pub const GROUPS: &[(&str, &[Kind])] = &[
    ("fixed-set and fixed-map", static_tables::KINDS),
    ("the string modes", strings::KINDS),
    ("chained and open-addressing", dynamic_tables::KINDS),
    ("the formats pat and pat-search", pat::KINDS),
    ("static and dynamic tables", crowds::KINDS),
];

impl Kind {
    pub fn all() -> impl Iterator<Item = &'static Kind> {
        GROUPS.iter().flat_map(|&(_, kinds)| kinds)
    }

    /// The first is the default.
    pub fn all_for(task: &Task) -> Vec<&'static Kind> {
        Kind::all().filter(|kind| (kind.suits)(task)).collect()
    }

    /// The kinds that `stress` tries unless one is named.
    pub fn within_the_constraints_of(task: &Task) -> Vec<&'static Kind> {
        let mut kinds = Kind::all_for(task);
        kinds.retain(|kind| !kind.is_beyond_the_judge());
        kinds
    }

    pub fn is_beyond_the_judge(&self) -> bool {
        self.scope == Scope::BeyondTheJudge
    }

    pub fn plants_pairs(&self) -> bool {
        self.target == Target::FixedBase
    }

    pub fn constraints(&self, task: &'static Task) -> &'static Constraints {
        let stated = &task.constraints;
        match self.scope {
            Scope::FirstRelease => stated.first_release.unwrap_or(stated),
            Scope::Statement | Scope::WithCapitals | Scope::BeyondTheJudge => stated,
        }
    }
}

#[test]
fn the_kinds_of_a_task_start_with_random_and_have_names_of_their_own() {
    for task in Task::all() {
        let kinds = Kind::all_for(task);
        assert_eq!(kinds[0].name, "random", "{}", task.id);
        for kind in &kinds {
            let namesakes = kinds.iter().filter(|other| other.name == kind.name);
            assert_eq!(namesakes.count(), 1, "{}, {}", task.id, kind.name);
        }
    }
}

#[test]
fn every_row_has_a_name_a_description_and_a_task() {
    for kind in Kind::all() {
        assert!(!kind.name.is_empty(), "{}", kind.has);
        assert!(!kind.has.is_empty(), "{}", kind.name);
        assert!(Task::all().any(kind.suits), "{}", kind.name);
    }
}
