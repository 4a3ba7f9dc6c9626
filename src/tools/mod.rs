//! The tools beside the solvers. None of this goes into a bundle.

pub mod bundle;
mod draft;
pub mod generate;
pub mod judge;
pub mod platform;
pub mod theory;
