//! Arguments in, exit code out.
//!
//! With no arguments the program solves Fixed Set. Read that job in this order:
//!
//! 1. `solvers/fixed_set.rs` reads the keys, builds the set and answers the queries.
//! 2. `tables/fixed/fks/mod.rs` is the FKS table, and `draw_first_level` is its 4n loop.
//! 3. `hash/xorshift.rs` makes the random numbers for the hash functions.
//! 4. `io/rows.rs` reads the numbers, and `io/writer.rs` writes the answers.

use std::process::ExitCode;

// With the unwinder built in, there is one shared library less to load at each start.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[link(name = "gcc_eh", kind = "static")]
extern "C" {}

fn main() -> ExitCode {
    ExitCode::from(fixedset::run_command_line(
        std::env::args_os().skip(1).collect(),
    ))
}
