//! Claims 8 to 11: the polynomial hash.

use super::claim::{Bound, Claim, Sample};
use super::Small;
use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::{Mersenne61, Prime};
use crate::hash::xorshift::Xorshift;

const TRIALS: usize = 100_000;
const LEN: usize = 6;
const OTHERS: u64 = 10;

pub fn claims(rng: &mut Xorshift) -> Vec<Claim> {
    let p = Small::P as f64;
    let draw = PolynomialHasher::<Small>::draw;
    // Each of these collides with the string of zeros at five bases: as many as there can be.
    let rivals: Vec<_> = (0..OTHERS)
        .map(|rival| with_roots_from(1 + 5 * rival))
        .collect();
    let collisions = |rivals: &[[u64; LEN]], rng: &mut Xorshift| {
        let hasher = draw(rng);
        let zeros = hasher.hash(&[0_u64; LEN]);
        rivals
            .iter()
            .filter(|rival| hasher.hash(&rival[..]) == zeros)
            .count() as f64
    };
    let one = Sample::of(TRIALS, || collisions(&rivals[..1], rng));
    let many = Sample::of(TRIALS, || collisions(&rivals, rng));
    let fixed = draw(rng);
    let mut random_hash = || fixed.hash(&[(); LEN].map(|()| rng.below(Small::P)));
    let random = Sample::share(4 * TRIALS, || random_hash() == random_hash());

    let thue_morse: Vec<u8> = (0..2048_u32)
        .map(|i| b'a' + (i.count_ones() % 2) as u8)
        .collect();
    let (left, right) = thue_morse.split_at(1024);
    let vanishes = Sample::share(1000, || (rng.next_u64() & !1).wrapping_pow(64) == 0);
    let wrapping = Sample::share(1000, || {
        let base = rng.next_u64() | 1;
        let hash = |half: &[u8]| {
            half.iter()
                .fold(0_u64, |h, &s| h.wrapping_mul(base).wrapping_add(s.into()))
        };
        hash(left) == hash(right)
    });
    let prime = Sample::share(1000, || {
        let hasher = PolynomialHasher::<Mersenne61>::draw(rng);
        hasher.hash(left) == hasher.hash(right)
    });
    let len = LEN as f64;
    vec![
        Claim::new(
            8,
            "worst two strings collide, n = 6, p = 101",
            Bound::AtMost((len - 1.0) / (p - 1.0)),
            one,
        ),
        Claim::new(
            9,
            "random strings collide at a fixed x, p = 101",
            Bound::Exactly(1.0 / p),
            random,
        ),
        Claim::new(
            10,
            "collisions with 10 strings, l = 6, p = 101",
            Bound::AtMost(OTHERS as f64 * len / (p - 1.0)),
            many,
        ),
        Claim::new(
            11,
            "x^64 vanishes mod 2^64, even x",
            Bound::Exactly(1.0),
            vanishes,
        ),
        Claim::new(
            11,
            "Thue-Morse halves collide mod 2^64, odd x",
            Bound::Exactly(1.0),
            wrapping,
        ),
        Claim::new(
            11,
            "Thue-Morse halves collide mod 2^61-1",
            Bound::AtMost(1023.0 / Mersenne61::P as f64),
            prime,
        ),
    ]
}

/// The coefficients, highest first, of the polynomial whose roots are `first` and the next four.
fn with_roots_from(first: u64) -> [u64; LEN] {
    let mut coefficients = [0; LEN];
    coefficients[0] = 1;
    for root in (first..).take(LEN - 1) {
        for i in (1..LEN).rev() {
            coefficients[i] = Small::mul_add(coefficients[i - 1], Small::P - root, coefficients[i]);
        }
    }
    coefficients
}
