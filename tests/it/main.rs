//! Tests of the public library, and of the real binary, bundles and scripts.

mod bundle;
mod command_line;
mod explain;
mod generate;
mod judge;
mod judges;
mod library;
mod memory;
#[cfg(unix)]
mod shell;
mod solvers;
#[cfg(unix)]
mod stress;
mod support;
#[cfg(unix)]
mod tasks;
