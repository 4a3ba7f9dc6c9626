//! Claims 8 to 11: the polynomial hash.

use super::claim::{Bound, Claim, Sample};
use super::Small;
use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::{Mersenne61, Prime};
use crate::hash::xorshift::Xorshift;

const TRIALS: usize = 100_000;
/// These events happen always or never, so few trials are enough.
const WRAPPING_TRIALS: usize = 1000;
/// The length of the strings that are hashed modulo the small prime.
const LEN: usize = 6;
/// Two such strings collide at no more bases than this.
const MOST_ROOTS: u64 = LEN as u64 - 1;
const RIVALS: u64 = 10;
const THUE_MORSE_HALF: u32 = 1024;

/// Claims 8 to 10: how often strings collide modulo a prime.
pub fn small_prime_claims(rng: &mut Xorshift) -> Vec<Claim> {
    // Each of these collides with the string of zeros at five bases: as many as there can be.
    let rivals: Vec<_> = (0..RIVALS)
        .map(|rival| with_roots_from(1 + MOST_ROOTS * rival))
        .collect();
    let with_one = Sample::of(TRIALS, || collisions_with_zeros(&rivals[..1], rng));
    let with_all = Sample::of(TRIALS, || collisions_with_zeros(&rivals, rng));
    let at_a_fixed_base = random_strings_collide(rng);

    let p = Small::P as f64;
    let bases = p - 1.0;
    vec![
        Claim::new(
            8,
            "worst two strings collide, n = 6, p = 101",
            Bound::AtMost(MOST_ROOTS as f64 / bases),
            with_one,
        ),
        Claim::new(
            9,
            "random strings collide at a fixed x, p = 101",
            Bound::Exactly(1.0 / p),
            at_a_fixed_base,
        ),
        Claim::new(
            10,
            "collisions with 10 strings, l = 6, p = 101",
            Bound::AtMost(RIVALS as f64 * LEN as f64 / bases),
            with_all,
        ),
    ]
}

/// How many of `rivals` hash like the string of zeros at a fresh base.
fn collisions_with_zeros(rivals: &[[u64; LEN]], rng: &mut Xorshift) -> f64 {
    let hasher = PolynomialHasher::<Small>::draw(rng);
    let zeros = hasher.hash(&[0_u64; LEN]);
    let colliding = rivals
        .iter()
        .filter(|rival| hasher.hash(&rival[..]) == zeros);
    colliding.count() as f64
}

fn random_strings_collide(rng: &mut Xorshift) -> Sample {
    let hasher = PolynomialHasher::<Small>::draw(rng);
    let mut hash_a_random_string = || {
        let string: [u64; LEN] = std::array::from_fn(|_| rng.below(Small::P));
        hasher.hash(&string)
    };
    Sample::share(4 * TRIALS, || {
        hash_a_random_string() == hash_a_random_string()
    })
}

/// Claim 11: no base makes a hash modulo 2^64 safe, while a prime modulus does.
pub fn wrapping_claims(rng: &mut Xorshift) -> Vec<Claim> {
    let thue_morse: Vec<u8> = (0..2 * THUE_MORSE_HALF)
        .map(|index| b'a' + (index.count_ones() % 2) as u8)
        .collect();
    let (left, right) = thue_morse.split_at(THUE_MORSE_HALF as usize);
    let vanishes = Sample::share(WRAPPING_TRIALS, || {
        let even_base = rng.next_u64() & !1;
        even_base.wrapping_pow(64) == 0
    });
    let collide_wrapping = Sample::share(WRAPPING_TRIALS, || {
        let odd_base = rng.next_u64() | 1;
        wrapping_hash(left, odd_base) == wrapping_hash(right, odd_base)
    });
    let collide_modulo_a_prime = Sample::share(WRAPPING_TRIALS, || {
        let hasher = PolynomialHasher::<Mersenne61>::draw(rng);
        hasher.hash(left) == hasher.hash(right)
    });
    let most_roots = f64::from(THUE_MORSE_HALF - 1);
    vec![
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
            collide_wrapping,
        ),
        Claim::new(
            11,
            "Thue-Morse halves collide mod 2^61-1",
            Bound::AtMost(most_roots / Mersenne61::P as f64),
            collide_modulo_a_prime,
        ),
    ]
}

fn wrapping_hash(string: &[u8], base: u64) -> u64 {
    string.iter().fold(0, |hash: u64, &letter| {
        hash.wrapping_mul(base).wrapping_add(letter.into())
    })
}

/// The coefficients, highest first, of the polynomial whose roots are `first` and the next four.
fn with_roots_from(first: u64) -> [u64; LEN] {
    let mut coefficients = [0; LEN];
    coefficients[0] = 1;
    for root in first..first + MOST_ROOTS {
        // Multiplies by x - root.
        for i in (1..LEN).rev() {
            coefficients[i] = Small::mul_add(coefficients[i - 1], Small::P - root, coefficients[i]);
        }
    }
    coefficients
}
