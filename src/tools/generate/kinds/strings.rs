//! The kinds for the string modes.

use super::{Kind, Scope, Target, OWN_BOUNDS, USUAL};
use crate::catalog::{Shape, Task};
use crate::tools::generate::strings::{self, Strings};
use crate::tools::generate::{collisions, cubes, letters, queries, searches, two_texts, Test};

fn is_about_strings(task: &Task) -> bool {
    let shape = task.format.shape;
    !matches!(shape, Shape::Keys { .. }) && !shape.is_for_a_dynamic_table()
}

/// Whether the input has two counts or lengths that can differ.
fn has_two_counts(task: &Task) -> bool {
    let has_one = matches!(
        task.format.shape,
        Shape::Text(_) | Shape::TwoTexts { counted: true }
    );
    is_about_strings(task) && !has_one
}

const BOTH_CASES: &str = "Check that a capital is a letter of its own for you. For example, \
    c - 'a' is negative for a capital.";
const NO_LETTER_BY_LETTER: &str = "Check that you do not compare long substrings letter by \
    letter, and that you do not copy them.";
const OVERLAPS: &str = "Check how you handle repeats that overlap each other.";

pub const KINDS: &[Kind] = &[
    Kind {
        name: "random",
        suits: is_about_strings,
        has: "random letters",
        scope: Scope::FirstRelease,
        generator: &Strings {
            text: letters::random,
            substrings: queries::often_short,
            search: searches::short_pattern,
            two_texts: two_texts::unrelated,
            line_count: strings::a_few_lines,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "periodic",
        suits: is_about_strings,
        has: "a short block that repeats, with a few letters changed",
        if_wrong: OVERLAPS,
        if_slow: NO_LETTER_BY_LETTER,
        scope: Scope::FirstRelease,
        generator: &Strings {
            text: letters::periodic,
            substrings: queries::whole_periods_apart,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "fibonacci",
        suits: is_about_strings,
        has: "a Fibonacci word, which is full of long repeats",
        if_wrong: OVERLAPS,
        if_slow: NO_LETTER_BY_LETTER,
        scope: Scope::FirstRelease,
        generator: &Strings {
            text: letters::fibonacci,
            substrings: queries::a_fibonacci_number_apart,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "thue-morse",
        suits: is_about_strings,
        has: "a Thue-Morse word, whose long blocks collide modulo 2^64",
        if_slow: NO_LETTER_BY_LETTER,
        target: Target::Overflow,
        scope: Scope::FirstRelease,
        generator: &Strings {
            text: letters::thue_morse,
            substrings: queries::aligned_blocks,
            search: searches::aligned_block,
            two_texts: two_texts::thue_morse_halves,
            has_mismatches: false,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "all-equal",
        suits: is_about_strings,
        has: "one letter that repeats, so that everything matches",
        if_wrong: "Check matches that overlap, or that reach the end of a string.",
        if_it_crashes: "Check that a comparison stops at the end of a string.",
        if_slow: "Check that you do not verify each match letter by letter, because here that \
            takes quadratic time.",
        scope: Scope::FirstRelease,
        generator: &Strings {
            text: letters::all_equal,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "edges",
        suits: is_about_strings,
        has: "the whole alphabet, and answers at the ends of the text or nowhere",
        if_wrong: "Check the first and the last position, every letter of the alphabet, and the \
            case in which nothing matches.",
        if_it_crashes: "Check your indices at both ends of the text, when nothing matches, and \
            when one string is longer than you expect.",
        generator: &Strings {
            text: letters::edges,
            substrings: queries::at_the_ends,
            search: searches::edges,
            two_texts: two_texts::edges,
            line_count: strings::short_or_long_lines,
            cubes: cubes::edges,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "near-misses",
        suits: is_about_strings,
        has: "long strings that differ in only one letter",
        if_wrong: "Check that every letter counts in a comparison, including the first and the \
            last.",
        if_slow: NO_LETTER_BY_LETTER,
        generator: &Strings {
            text: letters::two_near_copies,
            substrings: queries::around_the_flaw,
            search: searches::near_misses,
            two_texts: two_texts::near_misses,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "one-flaw",
        suits: is_about_strings,
        has: "one letter that repeats, except in a single place",
        if_slow: "Check that you do not compare letter by letter. Here such a comparison goes a \
            long way before it fails.",
        generator: &Strings {
            text: letters::one_flaw,
            search: searches::one_flaw,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "collisions",
        suits: is_about_strings,
        has: "different strings that have the same polynomial hash",
        target: Target::FixedBase,
        tests_for_all_traps: collisions::tests_for_all_pairs,
        generator: &Strings {
            text: letters::with_planted_pairs,
            search: searches::colliding,
            two_texts: two_texts::colliding,
            has_mismatches: false,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "extreme-counts",
        suits: has_two_counts,
        has: "one count or length that is far from the others",
        if_wrong: OWN_BOUNDS,
        if_it_crashes: OWN_BOUNDS,
        rounds: 4,
        generator: &Strings {
            counts: Test::extreme_counts,
            substrings: queries::often_short,
            search: searches::extreme_lengths,
            two_texts: two_texts::extreme_lengths,
            line_count: strings::one_or_most_lines,
            cubes: cubes::extreme_counts,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "capitals",
        suits: |task| task.constraints.may_have_capitals(),
        has: "capitals as well as small letters",
        if_wrong: BOTH_CASES,
        if_it_crashes: BOTH_CASES,
        scope: Scope::WithCapitals,
        generator: &Strings {
            text: letters::in_both_cases,
            ..strings::USUAL
        },
        ..USUAL
    },
    Kind {
        name: "many-colours",
        suits: |task| matches!(task.format.shape, Shape::Cubes),
        has: "colours from their whole range",
        if_wrong: "Check that the base of your hash is larger than the greatest colour, or is \
            drawn at random. With a small base, different rows of colours have the same hash.",
        rounds: 1,
        tests_for_all_traps: cubes::tests_for_all_bases,
        generator: &Strings {
            cubes: cubes::many_colours,
            ..strings::USUAL
        },
        ..USUAL
    },
];
