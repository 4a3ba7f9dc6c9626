//! The plain solutions, which `fixedset bundle --short` prints. Start reading here.
//!
//! Each format has a function here with the same path as in `solvers/`. A short file is one such
//! function and whatever it uses, without the modules.
//!
//! The bundler goes by names, so a variable must not share its name with a function of its file.

pub mod commands;
pub mod fixed_map;
pub mod fixed_set;
mod hash;
pub mod input;
mod main;
mod output;
pub mod strings;
mod structures;
mod tests;
