//! The plain solutions, which `fixedset bundle --short` prints. Start reading here.
//!
//! `static_tables/`, `strings/` and `dynamic_tables/` mirror `tasks/`, with a function for each
//! format. A short file is one such function and whatever it uses, without the modules.
//!
//! The bundler goes by names, so a variable must not share its name with a function of its file.

pub mod dynamic_tables;
mod hash;
pub mod input;
mod main;
mod output;
pub mod static_tables;
pub mod strings;
mod structures;
mod tests;
