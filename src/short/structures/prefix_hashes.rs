use crate::short::hash::polynomial::draw_base;
use crate::short::hash::prime::{mul_add, PRIME};
use crate::short::hash::xorshift::Xorshift;

/// Gives the hash of any substring in O(1) time, after O(n) to build.
/// A string s of n letters has the hash h(s) = sum of s[i] * x^(n-1-i) mod p.
pub struct PrefixHashes {
    /// prefix[i] is the hash of the first i letters.
    prefix: Vec<u64>,
    /// power[i] is x^i mod p.
    power: Vec<u64>,
}

impl PrefixHashes {
    pub fn new(text: &[u8], rng: &mut Xorshift) -> PrefixHashes {
        let base = draw_base(rng);
        let mut prefix = vec![0];
        let mut power = vec![1];
        for (index, &letter) in text.iter().enumerate() {
            // Horner's rule: one more letter multiplies the earlier ones by x.
            prefix.push(mul_add(prefix[index], base, u64::from(letter)));
            power.push(mul_add(power[index], base, 0));
        }
        PrefixHashes { prefix, power }
    }

    /// If s is the text before a substring t, then h(t) = h(st) - h(s) * x^|t|.
    pub fn substring(&self, start: usize, length: usize) -> u64 {
        // Modulo p, subtracting h is adding p - h.
        let minus_before = PRIME - self.prefix[start];
        let whole = self.prefix[start + length];
        mul_add(minus_before, self.power[length], whole)
    }

    /// Compares the substrings at two starts. Different ones pass only if x is a root of
    /// their difference, which has fewer than `length` roots among the p - 1 bases.
    pub fn equal(&self, left: usize, right: usize, length: usize) -> bool {
        self.substring(left, length) == self.substring(right, length)
    }

    /// The length of the longest common prefix at two starts, up to `limit`, in O(log n) time.
    pub fn common_prefix(&self, left: usize, right: usize, limit: usize) -> usize {
        // The answer is always in low..=high.
        let mut low = 0;
        let mut high = limit;
        // Most pairs differ early, and one comparison spares them most of the search.
        if high > 8 && !self.equal(left, right, 8) {
            high = 7;
        }
        while low < high {
            let middle = high - (high - low) / 2;
            if self.equal(left, right, middle) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        low
    }
}
