use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::prime::next_prime;
use crate::short::hash::xorshift::Xorshift;

/// Quadratic probing: h, h + 1, h + 4, h + 9, ...
pub struct Probe(Hash);

impl Probe {
    pub fn draw(rng: &mut Xorshift) -> Probe {
        Probe(Hash::draw(rng))
    }

    pub fn slot(&self, code: u64, step: usize, slots: usize) -> usize {
        (self.0.slot(code, slots) + step * step) % slots
    }
}

/// On a prime number of slots, the squares reach half of them.
pub fn table_size(least: usize) -> usize {
    next_prime(least)
}
