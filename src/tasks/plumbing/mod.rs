//! What all the families share.

pub mod files;
pub mod grammar;
pub mod run;
pub mod word;
