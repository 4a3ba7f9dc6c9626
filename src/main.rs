//! Hands the arguments to the command line, and returns its exit code. `docs/code.md` maps the code.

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
