//! The tools beside the solvers. None of this goes into a bundle.

pub mod bundle;
pub mod collide;
mod draft;
pub mod generate;
pub mod judge;
pub mod platform;
pub mod stress;
pub mod theory;
