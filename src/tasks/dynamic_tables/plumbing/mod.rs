//! What the dynamic tables share.

pub mod associative;
mod command_reader;
mod command_scan;
pub mod commands;
pub mod design;
pub mod dialect;
mod line_scan;
pub mod rings;
pub mod stats;
