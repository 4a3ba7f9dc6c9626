//! A text whose letters change, and which tells in O(log n) whether a range is a palindrome.
//!
//! Each letter is weighted twice: by `x^i`, and by `x^(n-1-i)`. Over a range, the first sum is the
//! hash of the range read backwards and the second its hash read forwards, each times a known power
//! of x. A Fenwick tree keeps both sums, so neither a change nor a question multiplies in a loop.

use super::prefix_hashes::powers_up_to;
use crate::hash::prime::{subtract_once, Mersenne61, Prime};
use crate::machine::memory::{self, OutOfMemory};

#[derive(Clone, Copy, Default)]
struct Sums {
    rising: u64,
    falling: u64,
}

impl Sums {
    #[inline]
    fn plus(self, other: Sums) -> Sums {
        Sums {
            rising: subtract_once(self.rising + other.rising, Mersenne61::P),
            falling: subtract_once(self.falling + other.falling, Mersenne61::P),
        }
    }
}

pub struct ChangingText {
    letters: Vec<char>,
    powers: Vec<u64>,
    /// Node k sums the `lowest_bit(k)` letters before position k. Node 0 is not used.
    nodes: Vec<Sums>,
}

#[inline]
fn lowest_bit(node: usize) -> usize {
    node & node.wrapping_neg()
}

impl ChangingText {
    /// Takes O(n) time. The `base` is x, and must be random.
    pub fn new(letters: Vec<char>, base: u64) -> Result<ChangingText, OutOfMemory> {
        let powers = powers_up_to::<Mersenne61>(base, letters.len())?;
        let nodes = memory::filled(Sums::default(), letters.len() + 1)?;
        let mut text = ChangingText {
            letters,
            powers,
            nodes,
        };
        for node in 1..text.nodes.len() {
            let own = text.weighted(node - 1, text.letters[node - 1].into());
            let sums = text.nodes[node].plus(own);
            text.nodes[node] = sums;
            if let Some(parent) = text.nodes.get_mut(node + lowest_bit(node)) {
                *parent = parent.plus(sums);
            }
        }
        Ok(text)
    }

    fn weighted(&self, index: usize, value: u64) -> Sums {
        Sums {
            rising: Mersenne61::mul_add(value, self.powers[index], 0),
            falling: Mersenne61::mul_add(value, self.powers[self.mirrored(index)], 0),
        }
    }

    fn mirrored(&self, index: usize) -> usize {
        self.letters.len() - 1 - index
    }

    pub fn set(&mut self, index: usize, letter: char) {
        let old = std::mem::replace(&mut self.letters[index], letter);
        let change = self.weighted(index, Mersenne61::sub(letter.into(), old.into()));
        let mut node = index + 1;
        while let Some(sums) = self.nodes.get_mut(node) {
            *sums = sums.plus(change);
            node += lowest_bit(node);
        }
    }

    /// Of the letters before position `end`.
    fn sums_before(&self, end: usize) -> Sums {
        let mut sums = Sums::default();
        let mut node = end;
        while node > 0 {
            sums = sums.plus(self.nodes[node]);
            node -= lowest_bit(node);
        }
        sums
    }

    /// Both ends are included.
    pub fn is_palindrome(&self, first: usize, last: usize) -> bool {
        if self.letters[first] != self.letters[last] {
            return false;
        }
        let before = self.sums_before(first);
        let through = self.sums_before(last + 1);
        let rising = Mersenne61::sub(through.rising, before.rising);
        let falling = Mersenne61::sub(through.falling, before.falling);
        // Each sum takes the power of x that the other one has to spare.
        let backwards = Mersenne61::mul_add(rising, self.powers[self.mirrored(last)], 0);
        let forwards = Mersenne61::mul_add(falling, self.powers[first], 0);
        backwards == forwards
    }
}

#[test]
fn every_range_is_judged_as_by_reversing_it() {
    let mut rng = crate::Xorshift::new(1);
    for len in 1..40 {
        let mut letters = vec!['a'; len];
        let mut text =
            ChangingText::new(letters.clone(), 1 + rng.below(Mersenne61::P - 1)).unwrap();
        for _ in 0..12 {
            let index = rng.below(len as u64) as usize;
            letters[index] = ['a', '\0', char::MAX][rng.below(3) as usize];
            text.set(index, letters[index]);
            for first in 0..len {
                for last in first..len {
                    let range = &letters[first..=last];
                    assert_eq!(
                        text.is_palindrome(first, last),
                        range.iter().eq(range.iter().rev())
                    );
                }
            }
        }
    }
}
