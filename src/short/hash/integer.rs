use crate::short::input::LIMIT;

/// Keys that are equal modulo p would always collide, so each moves into 0..=2e18.
pub fn integer_code(key: i64) -> u64 {
    (key + LIMIT) as u64
}
