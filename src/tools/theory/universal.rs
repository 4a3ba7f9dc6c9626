//! Claims 1 and 2: the two families are universal.

use super::claim::{Bound, Claim, Sample};
use super::Small;
use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::hash::xorshift::Xorshift;

const SLOTS: u32 = 16;
const TRIALS: usize = 100_000;

/// Pairs that a fixed function would confuse: neighbours, and keys equal modulo m or 2^32.
const PAIRS: [(u64, u64); 4] = [
    (0, 1),
    (3, 3 + SLOTS as u64),
    (5, 5 + (1 << 32)),
    (0, u64::MAX),
];

pub fn claims<C: Family, M: Family>(rng: &mut Xorshift) -> Vec<Claim> {
    let chance = 1.0 / f64::from(SLOTS);
    // Only the first two pairs are below the small prime.
    let small_prime = worst_pair::<CarterWegman<Small>>(&PAIRS[..2], rng);
    let large_prime = worst_pair::<C>(&PAIRS, rng);
    let matrix = worst_pair::<M>(&PAIRS, rng);
    vec![
        Claim::new(
            1,
            "Carter-Wegman collisions, m = 16, p = 101",
            Bound::AtMost(chance),
            small_prime,
        ),
        Claim::new(
            1,
            "Carter-Wegman collisions, m = 16, p = 2^89-1",
            Bound::AtMost(chance),
            large_prime,
        ),
        Claim::new(
            2,
            "binary matrix collisions, b = 4",
            Bound::Exactly(chance),
            matrix,
        ),
    ]
}

/// How often a fresh function joins the keys, for the pair that it joins most often.
fn worst_pair<F: Family>(pairs: &[(u64, u64)], rng: &mut Xorshift) -> Sample {
    let mut samples = vec![Sample::default(); pairs.len()];
    for _ in 0..TRIALS {
        let function = F::draw(rng);
        for (sample, &(x, y)) in samples.iter_mut().zip(pairs) {
            let collides = function.slot(x, SLOTS) == function.slot(y, SLOTS);
            sample.add(if collides { 1.0 } else { 0.0 });
        }
    }
    samples
        .into_iter()
        .max_by(|a, b| a.mean().total_cmp(&b.mean()))
        .expect("there is a pair")
}
