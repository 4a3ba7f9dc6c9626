use crate::short::hash::xorshift::Xorshift;

/// A random matrix times the key's bits, over GF(2), where addition is xor. Two keys collide
/// with probability 1/m on m = 2^b slots, and about that otherwise.
pub struct Hash {
    columns: Vec<u64>,
}

impl Hash {
    pub fn draw(rng: &mut Xorshift) -> Hash {
        let columns = (0..64).map(|_| rng.below(1 << 63)).collect();
        Hash { columns }
    }

    pub fn slot(&self, key: u64, slots: usize) -> usize {
        let mut product = 0;
        for (index, column) in self.columns.iter().enumerate() {
            let bit = (key >> index) & 1;
            product ^= column * bit;
        }
        (product % slots as u64) as usize
    }
}
