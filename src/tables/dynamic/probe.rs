//! The three probe sequences of open addressing.

use crate::hash::prime::next_prime;
use crate::tables::dynamic::layout::Hash;

/// The order in which a search visits slots, starting from the key's slot h.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Probe {
    /// h, h + 1, h + 2, ...
    #[default]
    Linear,
    /// h + i^2. The size is prime, so that this reaches half of the slots.
    Quadratic,
    /// h + i * g(key). The size is a power of two and g is odd, so this reaches every slot.
    Double,
}

impl Probe {
    /// The size that this sequence needs in place of `power_of_two`.
    pub(crate) fn size_from(self, power_of_two: usize) -> usize {
        if self == Probe::Quadratic {
            next_prime(power_of_two)
        } else {
            power_of_two
        }
    }

    #[inline]
    pub(crate) fn sequence(self, hash: Hash, slots: usize) -> Sequence {
        let step = if self == Probe::Double {
            odd_step(hash.tag, slots)
        } else {
            1
        };
        let step_growth = if self == Probe::Quadratic { 2 } else { 0 };
        Sequence {
            slot: hash.home as usize,
            step,
            step_growth,
            slots,
        }
    }
}

/// The low bits of a tag may only repeat the slot. The top bits of this product depend on all of it.
#[inline]
fn odd_step(tag: u32, slots: usize) -> usize {
    const GOLDEN_RATIO: u32 = 0x9e37_79b9;
    let scattered = u64::from(tag.wrapping_mul(GOLDEN_RATIO));
    ((scattered * slots as u64) >> 32) as usize | 1
}

/// An endless walk over the slots. Consecutive squares differ by 1, 3, 5, ...
#[derive(Clone, Copy)]
pub struct Sequence {
    pub slot: usize,
    step: usize,
    step_growth: usize,
    slots: usize,
}

impl Sequence {
    #[inline]
    pub fn advance(&mut self) {
        let slots = self.slots;
        // Below `slots`, the difference wraps around and is the greater of the two.
        let wrap = |value: usize| value.min(value.wrapping_sub(slots));
        self.slot = wrap(self.slot + self.step);
        if self.step_growth > 0 {
            self.step = wrap(self.step + self.step_growth);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first `2 * slots` slots for a key whose function has this `value`.
    fn visits(probe: Probe, value: u128, slots: usize) -> Vec<usize> {
        let mut sequence = probe.sequence(Hash::new(value, slots), slots);
        let mut visited = Vec::new();
        for _ in 0..2 * slots {
            visited.push(sequence.slot);
            sequence.advance();
        }
        visited
    }

    #[test]
    fn each_sequence_follows_its_formula() {
        for slots in [2, 3, 8, 17] {
            let expected = |offset: fn(usize) -> usize| -> Vec<_> {
                (0..2 * slots).map(|i| (5 + offset(i)) % slots).collect()
            };
            assert_eq!(visits(Probe::Linear, 5, slots), expected(|i| i));
            assert_eq!(visits(Probe::Quadratic, 5, slots), expected(|i| i * i));
        }
        let mut steps = std::collections::BTreeSet::new();
        for above_the_slot in 0..40 {
            let visited = visits(Probe::Double, 16 * above_the_slot + 5, 16);
            let step = (visited[1] + 16 - 5) % 16;
            assert_eq!(
                visited,
                Vec::from_iter((0..32).map(|i| (5 + i * step) % 16))
            );
            steps.insert(step);
        }
        assert!(steps.into_iter().eq((1..16).step_by(2)));
    }
}
