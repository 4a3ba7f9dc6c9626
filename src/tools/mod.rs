//! The tools beside the solvers. None of this goes into a bundle.

pub mod bundle;
pub mod collide;
pub mod generate;
pub mod judge;
pub mod parsed;
pub mod platform;
mod scratch;
pub mod source;
pub mod stress;
pub mod tasks;
pub mod theory;
pub mod words;
