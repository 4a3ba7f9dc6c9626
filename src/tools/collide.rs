//! Finds two strings with the same polynomial hash.
//!
//! Two strings collide if their difference, letter by letter, hashes to 0. A sieve finds such a
//! difference: it sorts k random vectors by hash and subtracts neighbours, which makes the hashes
//! k times smaller and the entries at most twice as large, and it repeats that until a hash is 0.

use crate::hash::xorshift::Xorshift;

const LONGEST: usize = 64;
/// The distance from a to z.
const WIDEST: i8 = 25;
const MOST_ROUNDS: usize = 12;
/// The letters, the greatest first entry and the number of vectors. They reach about 32, 64 and 128 bits.
const ATTEMPTS: [(usize, u64, usize); 4] = [
    (8, 12, 1 << 12),
    (16, 6, 1 << 16),
    (32, 2, 1 << 16),
    (LONGEST, 1, 1 << 18),
];

/// h = sum of `s[i] * base^(n-1-i)` mod `modulus`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Polynomial {
    pub base: u128,
    pub modulus: u128,
}

impl Polynomial {
    /// Reads `BASE:MODULUS`.
    pub fn parse(text: &str) -> Result<Polynomial, String> {
        let number = |digits: &str| {
            digits
                .parse()
                .ok()
                .filter(|&number: &u128| number <= 1 << 64)
        };
        match text.split_once(':').map(|(base, modulus)| (number(base), number(modulus))) {
            Some((Some(base), Some(modulus))) if modulus > 0 => Ok(Polynomial { base: base % modulus, modulus }),
            _ => Err(format!(
                "{text:?} is not BASE:MODULUS, such as 31:1000000007; both are decimal numbers up to 2^64 = {}, \
                 and the modulus is not 0",
                1_u128 << 64
            )),
        }
    }

    fn bits(self) -> u32 {
        128 - (self.modulus - 1).leading_zeros()
    }

    /// What each of `len` letters adds to the hash, together with its mirror image if it has one.
    fn weights(self, len: usize, mirrored: bool) -> Vec<u128> {
        let powers = std::iter::successors(Some(1 % self.modulus), |power| {
            Some(power * self.base % self.modulus)
        });
        let powers: Vec<u128> = powers.take(2 * len).collect();
        let weight = |i: usize| match mirrored {
            true if i + 1 < len => (powers[i] + powers[2 * len - 2 - i]) % self.modulus,
            true => powers[i],
            false => powers[len - 1 - i],
        };
        (0..len).map(weight).collect()
    }
}

/// Two different strings, with letters numbered from 0 to 25.
pub type Pair = [Vec<u8>; 2];

/// A pair that agrees under all of `hashes`. A `mirrored` pair is two palindromes, which collide
/// in both directions of reading. The same hashes always give the same pair.
pub fn collide(hashes: &[Polynomial], mirrored: bool) -> Result<Pair, String> {
    let is_new =
        |&(index, hash): &(usize, &Polynomial)| hash.bits() > 0 && !hashes[..index].contains(hash);
    let hashes: Vec<Polynomial> = hashes
        .iter()
        .enumerate()
        .filter(is_new)
        .map(|(_, &hash)| hash)
        .collect();
    let bits: u32 = hashes.iter().map(|hash| hash.bits()).sum();
    if bits > 128 {
        return Err(format!(
            "the moduli have {bits} bits in all, and no collision is sought above 128"
        ));
    }
    let found = ATTEMPTS
        .iter()
        .find_map(|&(len, spread, count)| sieve(&hashes, mirrored, len, spread, count));
    let mut difference = found.ok_or(format!("found no collision of up to {LONGEST} letters"))?;
    if mirrored {
        difference.extend(difference.clone().iter().rev().skip(1));
    }
    Ok([1, -1].map(|sign| {
        difference
            .iter()
            .map(|entry| (sign * entry).max(0) as u8)
            .collect()
    }))
}

/// A vector, and its hashes side by side in one number.
type Candidate = (u128, [i8; LONGEST]);

fn sieve(
    hashes: &[Polynomial],
    mirrored: bool,
    len: usize,
    spread: u64,
    count: usize,
) -> Option<Vec<i8>> {
    let weights: Vec<Vec<u128>> = hashes
        .iter()
        .map(|hash| hash.weights(len, mirrored))
        .collect();
    let mut rng = Xorshift::new(len as u64);
    let mut draw = |_| {
        let mut vector = [0; LONGEST];
        vector[..len].fill_with(|| (((rng.next_u64() >> 32) * (spread + 1)) >> 32) as i8);
        let sum = |weights: &[u128]| {
            weights
                .iter()
                .zip(&vector)
                .map(|(weight, &entry)| weight * entry as u128)
                .sum::<u128>()
        };
        let append = |key: u128, (hash, weights): (&Polynomial, &Vec<u128>)| {
            key << hash.bits() | (sum(weights) % hash.modulus)
        };
        (hashes.iter().zip(&weights).fold(0, append), vector)
    };
    let mut candidates: Vec<Candidate> = (0..count).map(&mut draw).collect();
    for _ in 0..MOST_ROUNDS {
        let mut order: Vec<(u128, usize)> = candidates
            .iter()
            .map(|candidate| candidate.0)
            .zip(0..)
            .collect();
        order.sort_unstable();
        candidates = order
            .windows(2)
            .filter_map(|pair| subtract(hashes, &candidates[pair[1].1], &candidates[pair[0].1]))
            .collect();
        if let Some((_, vector)) = candidates.iter().find(|candidate| candidate.0 == 0) {
            return Some(vector[..len].to_vec());
        }
    }
    None
}

/// `None` if the difference is nothing, or too wide for the alphabet.
fn subtract(hashes: &[Polynomial], greater: &Candidate, lesser: &Candidate) -> Option<Candidate> {
    let (mut key, mut shift, mut vector) = (0, 0, greater.1);
    for hash in hashes.iter().rev() {
        let [ours, theirs] =
            [greater.0, lesser.0].map(|key| key >> shift & ((1 << hash.bits()) - 1));
        key |= (if ours < theirs {
            ours + hash.modulus - theirs
        } else {
            ours - theirs
        }) << shift;
        shift += hash.bits();
    }
    vector
        .iter_mut()
        .zip(&lesser.1)
        .for_each(|(ours, theirs)| *ours -= theirs);
    let widest = vector
        .iter()
        .fold(0, |widest, entry| entry.abs().max(widest));
    (1..=WIDEST).contains(&widest).then_some((key, vector))
}
