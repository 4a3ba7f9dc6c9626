use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::xorshift::Xorshift;

/// Double hashing: h, h + g, h + 2g, ... where g is a second hash of the key.
pub struct Probe {
    home: Hash,
    stride: Hash,
}

impl Probe {
    pub fn draw(rng: &mut Xorshift) -> Probe {
        Probe {
            home: Hash::draw(rng),
            stride: Hash::draw(rng),
        }
    }

    pub fn slot(&self, code: u64, step: usize, slots: usize) -> usize {
        // An odd stride shares no factor with a power of two, so it reaches every slot.
        let stride = self.stride.slot(code, slots) | 1;
        (self.home.slot(code, slots) + step * stride) % slots
    }
}

pub fn table_size(least: usize) -> usize {
    least.next_power_of_two()
}
