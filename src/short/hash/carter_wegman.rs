use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;

/// A Carter-Wegman function onto m slots: ((a * key + b) mod p) mod m.
/// Over a random a and b, two different keys below p collide with probability <= 1/m.
pub struct Hash {
    a: u64,
    b: u64,
}

impl Hash {
    pub fn draw(rng: &mut Xorshift) -> Hash {
        Hash {
            a: 1 + rng.below(PRIME - 1),
            b: rng.below(PRIME),
        }
    }

    pub fn slot(&self, key: u64, slots: usize) -> usize {
        (mul_add(self.a, key, self.b) % slots as u64) as usize
    }
}
