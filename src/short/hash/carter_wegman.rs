use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;

/// Carter-Wegman, ((a * x + b) mod p) mod m: two keys collide with chance <= 1/m.
pub struct Hash {
    a: u64,
    b: u64,
}

impl Hash {
    pub fn draw(rng: &mut Xorshift) -> Hash {
        let (a, b) = (1 + rng.below(PRIME - 1), rng.below(PRIME));
        Hash { a, b }
    }

    pub fn slot(&self, key: u64, slots: usize) -> usize {
        (mul_add(self.a, key, self.b) % slots as u64) as usize
    }
}
