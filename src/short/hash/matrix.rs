use crate::short::hash::xorshift::Xorshift;

/// A random matrix over GF(2) times the key's bits: two keys collide with probability about 1/m.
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
        for (bit, column) in self.columns.iter().enumerate() {
            product ^= column * ((key >> bit) & 1);
        }
        (product % slots as u64) as usize
    }
}
