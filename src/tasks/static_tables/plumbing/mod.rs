//! What the static tables share.

pub mod stats;
