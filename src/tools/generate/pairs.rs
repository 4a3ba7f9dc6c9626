//! The pairs of colliding strings that a run has to plant.

use super::LATIN_LETTERS;
use crate::catalog::{Space, Task};
use crate::tools::collide::{collide, Pair, Polynomial};
use std::rc::Rc;

const POPULAR_MODULI: [u128; 5] = [
    1_000_000_007,
    1_000_000_009,
    998_244_353,
    (1 << 31) - 1,
    1 << 32,
];

/// A line for each popular base, with the mirrored pair that `collide` finds under each of the moduli.
/// They are stored because finding them takes ten times as long as writing the largest test.
const POPULAR: &str = include_str!("popular_pairs.txt");

#[derive(Clone)]
pub struct Pairs {
    /// There is at least one, and all the strings have one length.
    traps: Rc<[Trap]>,
}

#[derive(Clone)]
struct Trap {
    /// The hashes that the pair defeats together.
    hashes: Vec<Polynomial>,
    pair: Pair,
}

impl Pairs {
    pub fn popular() -> Pairs {
        let ranks = |word: &str| word.bytes().map(|letter| letter - b'a').collect();
        let mut traps = Vec::new();
        for (line, base) in POPULAR.lines().zip(popular_bases()) {
            let pairs = line.split(' ').filter_map(|pair| pair.split_once('='));
            for ((one, other), modulus) in pairs.zip(POPULAR_MODULI) {
                let base = u128::from(base) % modulus;
                traps.push(Trap {
                    hashes: vec![Polynomial { base, modulus }],
                    pair: [ranks(one), ranks(other)],
                });
            }
        }
        Pairs {
            traps: traps.into(),
        }
    }

    /// One pair, against all of `hashes` at once.
    pub fn against(hashes: Vec<Polynomial>, task: &Task) -> Result<Pairs, String> {
        let longest = match task.constraints.keys {
            Space::Words { longest, .. } => longest as usize,
            Space::Integers(..) => usize::MAX,
        };
        // A mirrored pair defeats more solutions, but it is longer and harder to find.
        let pair = match collide(&hashes, true) {
            Ok(mirrored) if mirrored[0].len() <= longest => mirrored,
            _ => collide(&hashes, false)?,
        };
        let letters = pair[0].len();
        if letters > longest {
            return Err(format!(
                "the colliding words have {letters} letters, but this task allows at most {longest}"
            ));
        }
        Ok(Pairs {
            traps: vec![Trap { hashes, pair }].into(),
        })
    }

    /// The same pairs, of which only the first `count` collide. The others are changed a little.
    pub fn spoiled_after(&self, count: usize) -> Pairs {
        let mut traps = self.traps.to_vec();
        for trap in &mut traps[count..] {
            let [_, other] = &mut trap.pair;
            // Both ends change, so that a palindrome stays one.
            for end in [0, other.len() - 1] {
                other[end] = (other[end] + 1) % LATIN_LETTERS as u8;
            }
        }
        Pairs {
            traps: traps.into(),
        }
    }

    /// Pair `index` alone.
    pub fn only(&self, index: usize) -> Pairs {
        Pairs {
            traps: self.traps[index..=index].into(),
        }
    }

    pub fn count(&self) -> u64 {
        self.traps.len() as u64
    }

    /// The length of each string.
    pub fn letters(&self) -> u64 {
        self.traps[0].pair[0].len() as u64
    }

    pub fn get(&self, index: usize) -> Pair {
        self.traps[index].pair.clone()
    }

    /// The hashes under which pair `index` collides.
    pub fn hashes(&self, index: usize) -> &[Polynomial] {
        &self.traps[index].hashes
    }
}

pub fn popular_bases() -> Vec<u64> {
    let base_of = |line: &str| line.split(' ').next()?.parse().ok();
    POPULAR.lines().filter_map(base_of).collect()
}

#[test]
fn every_stored_pair_is_two_palindromes_that_collide() {
    let pairs = Pairs::popular();
    assert_eq!((popular_bases().len(), pairs.count()), (61, 61 * 5));
    for (index, Trap { hashes, pair }) in pairs.traps.iter().enumerate() {
        let Polynomial { base, modulus } = hashes[0];
        let step = |hash: u128, &letter: &u8| (hash * base + u128::from(letter)) % modulus;
        let hash = |word: &[u8]| word.iter().fold(0, step);
        let [one, other] = pair;
        assert_ne!(one, other, "{base}:{modulus}");
        assert_eq!(hash(one), hash(other), "{base}:{modulus}");
        for word in pair {
            assert_eq!(word.len() as u64, pairs.letters(), "{base}:{modulus}");
            assert!(word.iter().eq(word.iter().rev()), "{base}:{modulus}");
        }
        // The search is slow, so only some pairs are found again.
        if index % 16 == 0 {
            assert_eq!(collide(hashes, true).as_ref(), Ok(pair), "{base}:{modulus}");
        }
    }
}
