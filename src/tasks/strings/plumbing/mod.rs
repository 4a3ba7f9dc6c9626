//! What the string modes share.

pub mod hasher;
pub mod substrings;
