//! Tests of the public library, and of the real binary, bundles and scripts.

#[cfg(unix)]
mod args_files;
mod bad_input;
#[cfg(unix)]
mod building;
mod bundle;
#[cfg(unix)]
mod case_folders;
mod checkers;
mod collide;
mod command_line;
#[cfg(unix)]
mod comparing;
mod generate;
#[cfg(unix)]
mod judge;
#[cfg(unix)]
mod kinds;
mod library;
#[cfg(unix)]
mod limits;
#[cfg(unix)]
mod machine;
mod memory;
#[cfg(unix)]
mod randomised;
mod released_kinds;
mod samples;
#[cfg(unix)]
mod shell;
mod short;
#[cfg(unix)]
mod sources;
mod static_tables;
#[cfg(unix)]
mod stress;
mod strings;
mod support;
mod tables;
#[cfg(unix)]
mod tasks;
#[cfg(target_os = "linux")]
mod windows;
