//! Streaming input and output.

pub mod column;
pub mod console;
pub mod error;
pub mod line;
pub mod rows;
pub mod scan;
pub mod source;
pub mod stdout;
pub mod window;
pub mod writer;
