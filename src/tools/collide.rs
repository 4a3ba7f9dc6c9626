//! Finds two strings with the same polynomial hash.
//!
//! Two strings collide if their difference, letter by letter, hashes to 0. A sieve finds such a
//! difference: it sorts k random vectors by hash and subtracts neighbours, which makes the hashes
//! k times smaller and the entries at most twice as large, and it repeats that until a hash is 0.

use crate::hash::xorshift::Xorshift;

/// The most entries in a vector.
const LONGEST: usize = 64;
/// The distance from a to z.
const WIDEST: i8 = 25;
const MOST_ROUNDS: usize = 12;
/// The greatest base or modulus, so that a product fits in 128 bits.
const GREATEST_NUMBER: u128 = 1 << 64;

/// The vectors that one run of the sieve starts from.
struct Attempt {
    len: usize,
    greatest_entry: u64,
    vectors: usize,
}

impl Attempt {
    const fn new(len: usize, greatest_entry: u64, vectors: usize) -> Attempt {
        Attempt {
            len,
            greatest_entry,
            vectors,
        }
    }
}

/// Cheapest first. They reach hashes of about 32, 64 and 128 bits.
const ATTEMPTS: [Attempt; 4] = [
    Attempt::new(8, 12, 1 << 12),
    Attempt::new(16, 6, 1 << 16),
    Attempt::new(32, 2, 1 << 16),
    Attempt::new(LONGEST, 1, 1 << 18),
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
        let malformed = || {
            format!(
                "{text:?} is not BASE:MODULUS, such as 31:1000000007; both are decimal numbers \
                 up to 2^64 = {GREATEST_NUMBER}, and the modulus is not 0"
            )
        };
        let number = |digits: &str| match digits.parse::<u128>() {
            Ok(number) if number <= GREATEST_NUMBER => Ok(number),
            _ => Err(malformed()),
        };
        let (base, modulus) = text.split_once(':').ok_or_else(malformed)?;
        let base = number(base)?;
        let modulus = number(modulus)?;
        if modulus == 0 {
            return Err(malformed());
        }
        Ok(Polynomial {
            base: base % modulus,
            modulus,
        })
    }

    /// How many bits a hash takes.
    fn bits(self) -> u32 {
        u128::BITS - (self.modulus - 1).leading_zeros()
    }

    /// What each of `len` letters adds to the hash. In a `mirrored` string the last of them is the
    /// middle, and each of the others counts again on the far side of it.
    fn weights(self, len: usize, mirrored: bool) -> Vec<u128> {
        let powers = std::iter::successors(Some(1 % self.modulus), |power| {
            Some(power * self.base % self.modulus)
        });
        let powers: Vec<u128> = powers.take(2 * len).collect();
        let last = len - 1;
        let weight = |place: usize| {
            if !mirrored {
                powers[last - place]
            } else if place == last {
                powers[place]
            } else {
                (powers[place] + powers[2 * last - place]) % self.modulus
            }
        };
        (0..len).map(weight).collect()
    }
}

/// Two different strings, with letters numbered from 0 to 25.
pub type Pair = [Vec<u8>; 2];

/// A pair that agrees under all of `hashes`. A `mirrored` pair is two palindromes, which collide
/// in both directions of reading. The same hashes always give the same pair.
pub fn collide(hashes: &[Polynomial], mirrored: bool) -> Result<Pair, String> {
    let hashes = worth_defeating(hashes);
    let bits: u32 = hashes.iter().map(|hash| hash.bits()).sum();
    if bits > u128::BITS {
        return Err(format!(
            "the moduli have {bits} bits in total, and the limit is 128; give fewer or smaller ones"
        ));
    }
    let mut difference = ATTEMPTS
        .iter()
        .find_map(|attempt| sieve(&hashes, mirrored, attempt))
        .ok_or_else(|| format!("found no collision of up to {LONGEST} letters"))?;
    if mirrored {
        let far_side: Vec<i8> = difference.iter().rev().skip(1).copied().collect();
        difference.extend(far_side);
    }
    let positive_part = difference.iter().map(|&entry| entry.max(0) as u8);
    let negative_part = difference.iter().map(|&entry| (-entry).max(0) as u8);
    Ok([positive_part.collect(), negative_part.collect()])
}

/// Leaves out repeats, and hashes modulo 1, under which all strings collide.
fn worth_defeating(hashes: &[Polynomial]) -> Vec<Polynomial> {
    let mut kept = Vec::new();
    for &hash in hashes {
        if hash.modulus > 1 && !kept.contains(&hash) {
            kept.push(hash);
        }
    }
    kept
}

struct Candidate {
    vector: [i8; LONGEST],
    /// The vector's hashes side by side, with the last in the lowest bits.
    key: u128,
}

/// A vector that is not 0, and whose hashes all are.
fn sieve(hashes: &[Polynomial], mirrored: bool, attempt: &Attempt) -> Option<Vec<i8>> {
    let mut candidates = random_candidates(hashes, mirrored, attempt);
    for _ in 0..MOST_ROUNDS {
        candidates = subtract_neighbours(hashes, &candidates);
        if let Some(found) = candidates.iter().find(|candidate| candidate.key == 0) {
            return Some(found.vector[..attempt.len].to_vec());
        }
    }
    None
}

fn random_candidates(hashes: &[Polynomial], mirrored: bool, attempt: &Attempt) -> Vec<Candidate> {
    let weights_of = |hash: &Polynomial| hash.weights(attempt.len, mirrored);
    let weights = Vec::from_iter(hashes.iter().map(weights_of));
    let mut rng = Xorshift::new(attempt.len as u64);
    let mut candidates = Vec::with_capacity(attempt.vectors);
    for _ in 0..attempt.vectors {
        let mut vector = [0; LONGEST];
        for entry in &mut vector[..attempt.len] {
            // Scaling a 32-bit fraction is faster than `below`, and uniform enough.
            let fraction = rng.next_u64() >> 32;
            *entry = ((fraction * (attempt.greatest_entry + 1)) >> 32) as i8;
        }
        let mut key = 0;
        for (hash, weights) in hashes.iter().zip(&weights) {
            let terms = weights.iter().zip(&vector);
            let sum: u128 = terms.map(|(weight, &entry)| weight * entry as u128).sum();
            key = (key << hash.bits()) | (sum % hash.modulus);
        }
        candidates.push(Candidate { vector, key });
    }
    candidates
}

/// One round: the differences of the candidates that are neighbours in the order of their keys.
fn subtract_neighbours(hashes: &[Polynomial], candidates: &[Candidate]) -> Vec<Candidate> {
    // Sorting the keys with their places spares moving the vectors.
    let keys = candidates.iter().map(|candidate| candidate.key);
    let mut order: Vec<(u128, usize)> = keys.zip(0..).collect();
    order.sort_unstable();
    let sorted = order.iter().map(|&(_, place)| &candidates[place]);
    let neighbours = sorted.clone().zip(sorted.skip(1));
    neighbours
        .filter_map(|(lesser, greater)| subtract(hashes, greater, lesser))
        .collect()
}

/// `None` if the difference is nothing, or too wide for the alphabet.
fn subtract(hashes: &[Polynomial], greater: &Candidate, lesser: &Candidate) -> Option<Candidate> {
    let mut vector = greater.vector;
    for (ours, theirs) in vector.iter_mut().zip(&lesser.vector) {
        *ours -= theirs;
    }
    let widest = vector.map(i8::abs).into_iter().fold(0, i8::max);
    if widest == 0 || widest > WIDEST {
        return None;
    }
    let key = subtract_keys(hashes, greater.key, lesser.key);
    Some(Candidate { vector, key })
}

/// Subtracts hash from hash, each under its own modulus.
fn subtract_keys(hashes: &[Polynomial], greater: u128, lesser: u128) -> u128 {
    let mut key = 0;
    let mut shift = 0;
    for hash in hashes.iter().rev() {
        let mask = (1 << hash.bits()) - 1;
        let ours = (greater >> shift) & mask;
        let theirs = (lesser >> shift) & mask;
        let borrowed = if ours < theirs { hash.modulus } else { 0 };
        key |= (ours + borrowed - theirs) << shift;
        shift += hash.bits();
    }
    key
}
