//! Streaming input and output.

pub mod column;
pub mod console;
pub mod decoder;
pub mod error;
pub mod line;
pub mod rows;
pub mod scan;
pub mod streams;
pub mod window;
pub mod writer;
