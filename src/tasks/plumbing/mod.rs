//! What all the families share.

pub mod files;
pub mod run;
pub mod word;
