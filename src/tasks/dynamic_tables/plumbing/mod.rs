//! What the dynamic tables share.

mod command_scan;
pub mod commands;
pub mod dialect;
pub mod rings;
pub mod stats;
