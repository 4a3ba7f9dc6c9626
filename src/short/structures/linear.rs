use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::xorshift::Xorshift;

/// Linear probing: h, h + 1, h + 2, ...
pub struct Probe {
    home: Hash,
    salt: u64,
}

impl Probe {
    pub fn draw(rng: &mut Xorshift) -> Probe {
        Probe {
            home: Hash::draw(rng),
            salt: rng.below(1 << 61),
        }
    }

    pub fn slot(&self, code: u64, step: usize, slots: usize) -> usize {
        let home = self.home.slot(mix(code ^ self.salt), slots);
        (home + step) % slots
    }
}

/// Permutes the 61-bit numbers. Evenly spaced keys can cluster even under a universal hash.
fn mix(code: u64) -> u64 {
    let product = code.wrapping_mul(0xbf58_476d_1ce4_e5b9) % (1 << 61);
    product ^ (product >> 31)
}

pub fn table_size(least: usize) -> usize {
    least.next_power_of_two()
}
