//! The tools, with a file or a folder for each command. None of this goes into a bundle.

pub mod collide;
pub mod explain;
pub mod generate;
pub mod stress;
pub mod tasks;
pub mod test;
pub mod theory;
