//! Randomness and hash functions. `--hash` chooses between `carter_wegman` and `matrix`.

pub mod carter_wegman;
pub mod integer;
pub mod matrix;
pub mod polynomial;
pub mod prime;
pub mod xorshift;
