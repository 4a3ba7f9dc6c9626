//! `fixedset test`.

#[cfg(unix)]
mod args_files;
#[cfg(unix)]
mod bounds;
#[cfg(unix)]
mod building;
#[cfg(unix)]
mod case_folders;
mod checkers;
#[cfg(unix)]
mod command_lines;
mod comparing;
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod crashes;
#[cfg(unix)]
mod limits;
#[cfg(unix)]
mod machine;
#[cfg(unix)]
mod sources;
#[cfg(unix)]
mod verdicts;
#[cfg(target_os = "linux")]
mod windows;
