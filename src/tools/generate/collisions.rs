//! Plants pairs of strings with one hash where a solution will compare them.
//!
//! A pair is set in letters that both sides share, so that a binary search, which skips most
//! lengths, still tries one that spans it.

use super::Test;
use crate::catalog::{Format, Shape, Space, Topic};
use crate::hash::prime::next_prime;
use crate::tools::collide::{collide, Pair, Polynomial};
use std::cell::RefCell;

const POPULAR_MODULI: [u128; 5] = [
    1_000_000_007,
    1_000_000_009,
    998_244_353,
    (1 << 31) - 1,
    1 << 32,
];
/// A mirrored pair against any of the popular hashes is this long.
const POPULAR_LETTERS: u64 = 15;
/// A pair takes this many table commands.
pub const COMMANDS: u64 = 6;

/// A pair for each target, found when it is first needed.
pub struct Pairs {
    targets: Vec<Vec<Polynomial>>,
    found: RefCell<Vec<Option<Pair>>>,
    letters: u64,
}

impl Pairs {
    pub fn popular() -> Pairs {
        let primes = (26..=311).filter(|&base| next_prime(base) == base);
        let bases = primes
            .chain([26, 27, 128, 256, 1000, 13331])
            .map(|base| base as u128);
        let targets: Vec<_> = bases
            .flat_map(|base| POPULAR_MODULI.map(|modulus| vec![Polynomial { base, modulus }]))
            .collect();
        Pairs {
            found: RefCell::new(vec![None; targets.len()]),
            targets,
            letters: POPULAR_LETTERS,
        }
    }

    /// One pair, against all of `hashes` at once.
    pub fn against(hashes: Vec<Polynomial>, format: &Format) -> Result<Pairs, String> {
        let longest = match format.limits.keys {
            Space::Words { longest, .. } => longest as usize,
            Space::Integers(..) => usize::MAX,
        };
        let mirrored = collide(&hashes, true)
            .ok()
            .filter(|pair| pair[0].len() <= longest);
        let pair = mirrored.map_or_else(|| collide(&hashes, false), Ok)?;
        let letters = pair[0].len();
        if letters > longest {
            return Err(format!(
                "the collision has {letters} letters, and this format's words at most {longest}"
            ));
        }
        Ok(Pairs {
            targets: vec![hashes],
            found: RefCell::new(vec![Some(pair)]),
            letters: letters as u64,
        })
    }

    fn get(&self, index: usize) -> Pair {
        let find = || collide(&self.targets[index], true).expect("a test finds each popular pair");
        self.found.borrow_mut()[index]
            .get_or_insert_with(find)
            .clone()
    }
}

/// Where the pairs of one test go.
pub struct Planting<'a> {
    test: &'a Test,
    pub count: u64,
    /// The length of a pair's strings, and that of the shared letters before them.
    pub letters: u64,
    pub pad: u64,
}

impl Planting<'_> {
    pub fn new(test: &Test) -> Planting<'_> {
        let (letters, all) = (test.pairs.letters, test.pairs.targets.len() as u64);
        let fitting = |pad: u64| {
            (1..=all)
                .take_while(|&count| fits(test, count, letters, pad))
                .count() as u64
        };
        let pad = if fitting(letters) > 0 { letters } else { 0 };
        Planting {
            test,
            count: fitting(pad),
            letters,
            pad,
        }
    }

    /// How many tests of this size with consecutive seeds hold every pair, if they hold any in full.
    pub fn tests_for_all(&self) -> Option<u64> {
        (self.pad > 0).then(|| (self.test.pairs.targets.len() as u64 + self.count - 1) / self.count)
    }

    /// Each seed goes on from the pairs of the seed before it.
    pub fn pair(&self, index: u64) -> Pair {
        let all = self.test.pairs.targets.len() as u64;
        self.test
            .pairs
            .get(((self.test.variation(all) * self.count + index) % all) as usize)
    }

    fn shared(&self, index: u64, len: u64) -> Vec<u8> {
        (0..len)
            .map(|offset| (self.test.noise(!(index << 32 | offset)) % 26) as u8)
            .collect()
    }

    /// The letters that hold the pairs: those of the text, and those of the pattern or second text.
    pub fn motifs(&self) -> [Vec<u8>; 2] {
        let pairs: Vec<Pair> = (0..self.count).map(|index| self.pair(index)).collect();
        let set = |index: usize, side: usize| {
            let shared = self.shared(index as u64, 3 * self.pad);
            let (before, after) = shared.split_at(self.pad as usize);
            [before, &pairs[index][side], after].concat()
        };
        let each =
            |unit: &dyn Fn(usize) -> Vec<u8>| (0..pairs.len()).flat_map(unit).collect::<Vec<u8>>();
        // All first strings in a row, except that pair `other` gives its second.
        let row = |other: usize| {
            [
                each(&|index| pairs[index][usize::from(index == other)].clone()),
                self.shared(0, self.count * self.pad),
            ]
            .concat()
        };
        match self.test.format.shape {
            Shape::Substrings(_) => [
                each(&|index| [set(index, 0), set(index, 1)].concat()),
                Vec::new(),
            ],
            Shape::TwoTexts { .. } | Shape::TextPairs => {
                [each(&|index| set(index, 0)), each(&|index| set(index, 1))]
            }
            Shape::Search { .. } | Shape::Mismatches => [each(&row), row(usize::MAX)],
            Shape::Text(Topic::Prefixes) => [[row(usize::MAX), each(&row)].concat(), Vec::new()],
            Shape::Text(Topic::Borders) => {
                [0, 1].map(|side| each(&|index| pairs[index][side].clone()))
            }
            _ => {
                let nearly_a_palindrome = |index: usize| {
                    let shared = self.shared(index as u64, 2 * self.pad);
                    [
                        shared.clone(),
                        pairs[index].concat(),
                        shared.into_iter().rev().collect(),
                    ]
                    .concat()
                };
                [each(&nearly_a_palindrome), Vec::new()]
            }
        }
    }
}

fn fits(test: &Test, count: u64, letters: u64, pad: u64) -> bool {
    let (size, row) = (test.size, count * (letters + pad));
    match test.format.shape {
        Shape::Keys { .. } => 2 * count <= size,
        shape if shape.is_for_a_dynamic_table() => COMMANDS * count <= size,
        Shape::Substrings(_) => 2 * count * (letters + 3 * pad) <= size,
        Shape::TwoTexts { .. } | Shape::TextPairs => count * (letters + 3 * pad) <= size,
        Shape::Search { .. } | Shape::Mismatches => {
            count * row <= size && row <= test.format.limits.extent
        }
        Shape::Text(Topic::Prefixes) => (count + 1) * row <= size,
        Shape::Text(Topic::Borders) => count == 1 && 2 * letters <= size,
        Shape::Cubes => count == 1 && 2 * (letters + 2 * pad) <= size,
        _ => 2 * count * (letters + 2 * pad) <= size,
    }
}

#[test]
fn every_popular_pair_collides_in_both_directions() {
    let pairs = Pairs::popular();
    assert_eq!(pairs.targets.len(), 61 * 5);
    for (index, target) in pairs.targets.iter().enumerate() {
        let ([one, other], Polynomial { base, modulus }) = (pairs.get(index), target[0]);
        let hash = |word: &[u8]| {
            word.iter().fold(0, |hash, &letter| {
                (hash * base + u128::from(letter)) % modulus
            })
        };
        assert!(
            one != other && hash(&one) == hash(&other),
            "{base}:{modulus}"
        );
        for word in [one, other] {
            assert!(
                word.len() as u64 == POPULAR_LETTERS && word.iter().eq(word.iter().rev()),
                "{base}:{modulus}"
            );
        }
    }
}
