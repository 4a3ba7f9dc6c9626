use crate::short::hash::polynomial::draw_base;
use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;

/// The hash of each prefix, where a string s hashes to the sum of s[i] * x^(n-1-i) mod p.
pub struct PrefixHashes {
    prefix: Vec<u64>,
    power: Vec<u64>,
}

impl PrefixHashes {
    pub fn new(text: &[u8], rng: &mut Xorshift) -> PrefixHashes {
        let base = draw_base(rng);
        let (mut prefix, mut power) = (vec![0], vec![1]);
        for (end, &byte) in text.iter().enumerate() {
            prefix.push(mul_add(prefix[end], base, u64::from(byte)));
            power.push(mul_add(power[end], base, 0));
        }
        PrefixHashes { prefix, power }
    }

    /// The hash of a substring: that of the prefix it ends, less the shifted one before it.
    pub fn substring(&self, start: usize, length: usize) -> u64 {
        let (before, whole) = (self.prefix[start], self.prefix[start + length]);
        mul_add(PRIME - before, self.power[length], whole)
    }

    /// Equal substrings always pass. Different ones pass with probability below length / p.
    pub fn equal(&self, left: usize, right: usize, length: usize) -> bool {
        self.substring(left, length) == self.substring(right, length)
    }

    /// How many of the first `limit` letters from two starts agree.
    pub fn common_prefix(&self, text: &[u8], left: usize, right: usize, limit: usize) -> usize {
        // Most pairs differ early, and letters are cheaper to compare than hashes.
        let mut common = 0;
        while common < 8 {
            if common == limit || text[left + common] != text[right + common] {
                return common;
            }
            common += 1;
        }
        let mut step = limit.next_power_of_two();
        while step > 0 {
            if common + step <= limit && self.equal(left + common, right + common, step) {
                common += step;
            }
            step /= 2;
        }
        common
    }
}
