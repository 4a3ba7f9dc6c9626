use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::xorshift::Xorshift;

/// Linear probing: h, h + 1, h + 2, ...
pub struct Probe {
    home: Hash,
    salt: u64,
}

impl Probe {
    pub fn draw(rng: &mut Xorshift) -> Probe {
        let (home, salt) = (Hash::draw(rng), rng.below(1 << 61));
        Probe { home, salt }
    }

    pub fn slot(&self, code: u64, step: usize, slots: usize) -> usize {
        // Evenly spaced keys can cluster even under a universal hash, so they are mixed first.
        let product = (code ^ self.salt).wrapping_mul(0xbf58_476d_1ce4_e5b9) % (1 << 61);
        (self.home.slot(product ^ (product >> 31), slots) + step) & (slots - 1)
    }
}

pub fn table_size(least: usize) -> usize {
    least.next_power_of_two()
}
