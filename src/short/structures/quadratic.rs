use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::prime::next_prime;
use crate::short::hash::xorshift::Xorshift;

/// Quadratic probing: h, h + 1, h + 4, h + 9, ...
pub struct Probe {
    home: Hash,
}

impl Probe {
    pub fn draw(rng: &mut Xorshift) -> Probe {
        let home = Hash::draw(rng);
        Probe { home }
    }

    pub fn slot(&self, code: u64, step: usize, slots: usize) -> usize {
        (self.home.slot(code, slots) + step * step) % slots
    }
}

/// The squares reach over half of a prime number of slots, but only 3 of 8.
pub fn table_size(least: usize) -> usize {
    next_prime(least)
}
