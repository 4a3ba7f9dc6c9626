//! What all the families share.

pub mod grammar;
pub mod run;
pub mod word;
