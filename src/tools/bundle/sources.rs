//! The shared files that a bundle can draw on, embedded so that an installed binary has them.
//!
//! A solver's own file comes with its row in the catalogue. Nothing here states a dependency: the
//! bundler follows those in the source.

/// A module's path from the crate root, with slashes, and its text.
pub type Source<'a> = (&'a str, &'a str);

/// Turns lines of `"folder": file file ...;` into a `Source` for each file under `src/`.
macro_rules! embed {
    ($($folder:literal: $($file:ident)*;)*) => {
        &[$($((
            concat!($folder, "/", stringify!($file)),
            include_str!(concat!("../../", $folder, "/", stringify!($file), ".rs")),
        ),)*)*]
    };
}

/// What the installed solvers are built on.
pub const TUNED: &[Source] = embed! {
    "hash": carter_wegman family key matrix polynomial prime xorshift;
    "io": column console error line rows source stdout window writer;
    "io/scan": avx2 mod portable;
    "machine": bytes cpu hints memory zeros;
    "strings": common_substring comparer prefix_hashes search seeds symbol z_function;
    "tables": chains fixed_map fixed_set layout open_slots probe table;
    "tables/integer_map": chained mod open;
    "tables/fks": avx2 batch buckets code divisor mod repeats;
    "tasks/plumbing": files grammar run word;
    "tasks/dynamic_tables/plumbing": associative command_reader command_scan commands design dialect line_scan rings stats;
    "tasks/static_tables/plumbing": stats;
    "tasks/strings/plumbing": hasher substrings;
};

/// Plain enough for a short file and fast enough for the program, so both use them.
pub const SHARED: &[Source] = embed! {
    "strings": borders jumps manacher segment_tree z_algorithm;
    "tables": ring;
};

/// What the plain solvers are built on, in the order that a short file shows them.
pub const SHORT: &[Source] = embed! {
    "short/structures": fks_map fks chains open_slots linear quadratic double prefix_hashes;
    "short/hash": carter_wegman matrix polynomial integer prime xorshift;
    "short": input output;
};

pub const SHORT_MAIN: &str = include_str!("../../short/main.rs");
