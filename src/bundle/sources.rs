//! The shared files that a bundle can draw on, embedded so that an installed binary has them.
//!
//! A solver's own file comes with its row in the catalogue. Nothing here states a dependency: the
//! bundler follows those in the source. If a file is missing here, a test names it.

/// A module's path from the crate root, with slashes, and its text.
pub type EmbeddedFile<'a> = (&'a str, &'a str);

/// Turns lines of `"folder": file file ...;` into an `EmbeddedFile` for each file under `src/`.
macro_rules! embed {
    ($($folder:literal: $($file:ident)*;)*) => {
        &[$($((
            concat!($folder, "/", stringify!($file)),
            include_str!(concat!("../", $folder, "/", stringify!($file), ".rs")),
        ),)*)*]
    };
}

/// What the installed solvers are built on.
pub const TUNED: &[EmbeddedFile] = embed! {
    "hash": carter_wegman choice family key matrix polynomial prime xorshift;
    "io": column console decoder error files line rows streams window writer;
    "io/scan": avx2 mod portable;
    "machine": bytes cpu hints memory zeros;
    "strings": changing_text checkpoints common_substring comparer pair prefix_hashes;
    "strings": search seeds symbol z_function;
    "tables/dynamic": chains layout open_slots probe table;
    "tables/fixed": map set;
    "tables/fixed/fks": batch buckets code divisor mod repeats;
    "tables/fixed/fks/avx2": arithmetic mod;
    "tables/integer_map": chained mod open;
    "solvers": fks_stats grammar run word;
    "solvers/commands": associative batches dialect rings stats table_choice;
    "solvers/commands/reader": command_scan line_scan mod;
    "solvers/strings": hasher substrings;
};

/// What the library has beyond those.
pub const LIBRARY: &[EmbeddedFile] = embed! {
    "hash": std_keys;
    "strings": prefix_api;
    "tables": iterators;
    "tables/dynamic": entry map_api;
    "tables/fixed": api;
};

pub const LIBRARY_ROOT: &str = include_str!("../lib.rs");

/// Plain enough for a short file and fast enough for the program, so both use them.
pub const SHARED: &[EmbeddedFile] = embed! {
    "strings": borders jumps manacher;
    "tables/dynamic": ring;
};

/// What the plain solvers are built on, in the order that a short file shows them.
pub const SHORT: &[EmbeddedFile] = embed! {
    "short/strings": z_algorithm;
    "short/structures": fks_map fks chains open_slots linear quadratic double prefix_hashes segment_tree;
    "short/hash": carter_wegman matrix polynomial integer prime xorshift;
    "short": input output;
};

pub const SHORT_MAIN: &str = include_str!("../short/main.rs");
