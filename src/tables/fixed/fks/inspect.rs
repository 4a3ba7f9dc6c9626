//! Shows the inside of a table to `explain`. No solver needs this, so no bundle has it.

use super::code::Code;
use super::Fks;
use crate::hash::carter_wegman::{CarterWegman, Field};
use crate::hash::family::Family;
use crate::hash::xorshift::Xorshift;

impl<C: Code, F: Field> Fks<C, F> {
    /// Every first-level function that `new` drew from `rng` for keys with no repeats. The table
    /// keeps only the last, so the rejected ones are drawn again.
    pub fn first_level_functions(&self, mut rng: Xorshift) -> Vec<CarterWegman<F>> {
        let draws = 0..=self.first_level_draws;
        let mut functions = Vec::from_iter(draws.map(|_| CarterWegman::draw(&mut rng)));
        // After the first failure, one function went to the search for repeats.
        functions.remove(1);
        functions
    }

    pub fn bucket_of(&self, key: C) -> usize {
        self.first_level.slot(key.into(), self.buckets.len() as u32) as usize
    }

    /// A bucket's slots and its function.
    pub fn second_level_of(&self, number: usize) -> (&[C], &CarterWegman<F>) {
        let bucket = self.buckets.get(number);
        let slots = &self.slots[bucket.start as usize..][..bucket.slots() as usize];
        (slots, &self.second_level[bucket.function as usize])
    }
}
