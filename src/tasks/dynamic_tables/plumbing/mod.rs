//! What the dynamic tables share.

mod command_scan;
pub mod commands;
pub mod design;
pub mod dialect;
pub mod rings;
pub mod stats;
