//! Plants pairs of strings with one hash where a solution will compare them.
//!
//! Both strings of a pair get the same letters around them. A binary search skips most lengths, and
//! this padding makes sure that it still tries one that covers the whole pair.

use super::{Test, LATIN_LETTERS};
use crate::catalog::{Shape, Space, Task, Topic};
use crate::tools::collide::Pair;

/// It takes this many commands to see whether a table tells two words apart.
pub const COMMANDS_PER_PAIR: u64 = 6;

/// Whether the task's keys may use every letter from a to z, as a colliding pair does.
pub fn can_be_keys(task: &Task) -> bool {
    match task.constraints.keys {
        Space::Words { alphabet, .. } => alphabet.len() as u64 >= LATIN_LETTERS,
        Space::Integers(..) => false,
    }
}

/// How many tests of this size, with consecutive seeds, it takes to plant every pair. It is 0 if
/// such a test has no room for a pair with its padding.
pub fn tests_for_all_pairs(test: &Test) -> u64 {
    let planting = Planting::new(test);
    if planting.pad == 0 {
        return 0;
    }
    (test.pairs.count() + planting.count - 1) / planting.count
}

/// Where the pairs of one test go.
pub struct Planting<'a> {
    test: &'a Test,
    /// How many pairs fit.
    pub count: u64,
    /// The length of a pair's strings.
    pub letters: u64,
    /// The unit of length of the shared letters around them: `letters`, or 0 in a small test.
    pub pad: u64,
}

/// The letters that hold the pairs, as ranks.
pub struct Motifs {
    /// For the start of the main text.
    pub main: Vec<u8>,
    /// For the pattern, the second text, or the end of a text whose borders are sought.
    pub other: Vec<u8>,
}

impl Planting<'_> {
    pub fn new(test: &Test) -> Planting<'_> {
        let padded = Planting::fullest(test, test.pairs.letters());
        if padded.count > 0 {
            padded
        } else {
            Planting::fullest(test, 0)
        }
    }

    /// `None` if the test is of another kind, or too small for a pair.
    pub fn if_any(test: &Test) -> Option<Planting<'_>> {
        if !test.kind.plants_pairs() {
            return None;
        }
        Some(Planting::new(test)).filter(|planting| planting.count > 0)
    }

    /// As many pairs as fit with this padding.
    fn fullest(test: &Test, pad: u64) -> Planting<'_> {
        let letters = test.pairs.letters();
        let with = |count: u64| Planting {
            test,
            count,
            letters,
            pad,
        };
        let fitting = (1..=test.pairs.count()).take_while(|&count| with(count).fits());
        with(fitting.count() as u64)
    }

    /// Whether the test has room for the keys, the commands or the `motifs`.
    fn fits(&self) -> bool {
        let count = self.count;
        let size = self.test.size;
        let row_len = count * (self.letters + self.pad);
        match self.test.shape() {
            Shape::Keys { .. } => 2 * count <= size,
            Shape::Commands(_) | Shape::LinkedMap | Shape::Multimap | Shape::HashChains => {
                COMMANDS_PER_PAIR * count <= size
            }
            Shape::Pat { .. } => false,
            Shape::Substrings(_) => 2 * count * self.padded_len() <= size,
            Shape::TwoTexts { .. } | Shape::TextPairs => count * self.padded_len() <= size,
            Shape::Search { .. } | Shape::Mismatches => {
                count * row_len <= size && row_len <= self.test.task.constraints.extent
            }
            Shape::Text(Topic::Prefixes) => (count + 1) * row_len <= size,
            Shape::Text(Topic::Borders) => count == 1 && 2 * self.letters <= size,
            Shape::Cubes => count == 1 && self.near_palindrome_len() <= size,
            Shape::Text(Topic::Palindromes) | Shape::PalindromeQueries => {
                count * self.near_palindrome_len() <= size
            }
        }
    }

    /// Each seed starts with the pair after the last one that the previous seed used.
    pub fn pair(&self, index: u64) -> Pair {
        let all = self.test.pairs.count();
        let first = self.test.variation(all) * self.count;
        self.test.pairs.get(((first + index) % all) as usize)
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> + '_ {
        (0..self.count).map(|index| self.pair(index))
    }

    /// Lays the pairs out so that the task has to compare the two strings of each.
    pub fn motifs(&self) -> Motifs {
        let indices = 0..self.count;
        let mut main = Vec::new();
        let mut other = Vec::new();
        match self.test.shape() {
            Shape::Substrings(_) => {
                main.extend(indices.flat_map(|index| self.padded_pair(index).concat()));
            }
            Shape::TwoTexts { .. } | Shape::TextPairs => {
                for [first, second] in indices.map(|index| self.padded_pair(index)) {
                    main.extend(first);
                    other.extend(second);
                }
            }
            Shape::Search { .. } | Shape::Mismatches => {
                main.extend(self.changed_rows());
                other.extend(self.row(None));
            }
            Shape::Text(Topic::Prefixes) => {
                main.extend(self.row(None));
                main.extend(self.changed_rows());
            }
            Shape::Text(Topic::Borders) => {
                for [first, second] in self.pairs() {
                    main.extend(first);
                    other.extend(second);
                }
            }
            Shape::Text(Topic::Palindromes) | Shape::PalindromeQueries | Shape::Cubes => {
                main.extend(indices.flat_map(|index| self.near_palindrome(index)));
            }
            // A table has no text, and takes the pairs as keys.
            _ => {}
        }
        Motifs { main, other }
    }

    /// Both strings of a pair, with the same `pad` letters before each and twice as many after.
    fn padded_pair(&self, index: u64) -> Pair {
        let shared = self.shared_letters(index, 3 * self.pad);
        let (before, after) = shared.split_at(self.pad as usize);
        self.pair(index)
            .map(|string| [before, &string, after].concat())
    }

    /// The length of each string of a `padded_pair`.
    pub fn padded_len(&self) -> u64 {
        self.letters + 3 * self.pad
    }

    /// The first string of every pair, except that pair `changed` gives its second, and then padding.
    fn row(&self, changed: Option<u64>) -> Vec<u8> {
        let mut row = Vec::new();
        for (index, pair) in (0..).zip(self.pairs()) {
            row.extend(&pair[usize::from(changed == Some(index))]);
        }
        row.extend(self.shared_letters(0, self.count * self.pad));
        row
    }

    /// A row for each pair. Under that pair's target, it hashes like the unchanged row.
    fn changed_rows(&self) -> impl Iterator<Item = u8> + '_ {
        (0..self.count).flat_map(|index| self.row(Some(index)))
    }

    /// Both strings of a pair, between `2 * pad` letters and their mirror image.
    fn near_palindrome(&self, index: u64) -> Vec<u8> {
        let shared = self.shared_letters(index, 2 * self.pad);
        let mut letters = shared.clone();
        letters.extend(self.pair(index).concat());
        letters.extend(shared.iter().rev());
        letters
    }

    pub fn near_palindrome_len(&self) -> u64 {
        2 * (self.letters + 2 * self.pad)
    }

    /// Random letters that belong to pair `index`.
    fn shared_letters(&self, index: u64, len: u64) -> Vec<u8> {
        // The complement keeps these apart from the noise of the text's own letters.
        let noise = |offset: u64| self.test.noise(!(index << 32 | offset));
        (0..len)
            .map(|offset| (noise(offset) % LATIN_LETTERS) as u8)
            .collect()
    }
}
