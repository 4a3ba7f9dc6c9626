use crate::short::input::LIMIT;

/// Shifts a key into 0..p, since keys that are equal modulo p would always collide.
pub fn integer_code(key: i64) -> u64 {
    (key + LIMIT) as u64
}
