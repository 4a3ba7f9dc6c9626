//! The tools beside the solvers. None of this goes into a bundle.

pub mod bundle;
pub mod generate;
pub mod theory;
