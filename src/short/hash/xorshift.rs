/// The xorshift64* generator of random numbers.
pub struct Xorshift {
    state: u64,
}

impl Xorshift {
    pub fn from_entropy() -> Xorshift {
        let seed: u64 = fresh_seed();
        // The product moves nearby seeds apart, and `| 1` avoids 0, which would stay 0.
        let state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1;
        Xorshift { state }
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        self.state ^= self.state >> 12;
        self.state ^= self.state << 25;
        self.state ^= self.state >> 27;
        self.state.wrapping_mul(0x2545_f491_4f6c_dd1d) % bound
    }
}

/// The system seeds `RandomState`, so no test can foresee this number.
#[cfg(not(test))]
fn fresh_seed() -> u64 {
    use std::hash::{BuildHasher, Hasher};
    let random = std::collections::hash_map::RandomState::new();
    random.build_hasher().finish()
}

/// A test that has failed once must fail again.
#[cfg(test)]
fn fresh_seed() -> u64 {
    1
}
