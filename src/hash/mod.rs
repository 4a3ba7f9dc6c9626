//! Randomness, prime arithmetic and the hash families.

pub mod carter_wegman;
pub mod choice;
pub mod family;
pub mod key;
pub mod matrix;
pub mod polynomial;
pub mod prime;
mod std_keys;
pub mod xorshift;
