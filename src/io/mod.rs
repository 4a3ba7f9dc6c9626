//! Input and output: opening files, the readers, the writer, and messages for a person.

pub mod column;
pub mod console;
pub mod decoder;
pub mod error;
pub mod files;
pub mod line;
pub mod nearest;
pub mod rows;
pub mod scan;
pub mod streams;
pub mod terminal;
pub mod typed_lines;
pub mod window;
pub mod writer;
