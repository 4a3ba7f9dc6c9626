use crate::short::input::LIMIT;

/// Shifts a key into 0..p, as keys equal modulo p always collide.
pub fn integer_code(key: i64) -> u64 {
    (key + LIMIT) as u64
}
