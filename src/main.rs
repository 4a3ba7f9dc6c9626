//! Arguments in, exit code out.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(fixedset::run_command_line(
        std::env::args_os().skip(1).collect(),
    ))
}
