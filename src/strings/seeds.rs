//! A shortcut to the longest common substring of texts that seldom repeat themselves.
//!
//! A seed is a substring of a few symbols. Every `stride`-th seed of the second text is indexed,
//! so a common substring of `len + stride - 1` symbols or more holds an indexed one. Each seed of
//! the first text is looked up, and each match is extended in both directions.
//!
//! Symbols are compared directly, so an answer is exact. The work is bounded by O(n): the search
//! gives up if too many seeds match, or if the best substring is too short to be sure of.

use crate::hash::xorshift::Xorshift;
use crate::machine::hints::prefetch;
use crate::machine::memory::OutOfMemory;
use crate::machine::zeros::Zeros;
use crate::strings::symbol::{common_prefix, Symbol, DIRECT};
use std::cmp::Reverse;

/// A substring of both texts.
#[derive(Clone, Copy, Default)]
pub struct Common {
    /// Where it starts in each.
    pub starts: [usize; 2],
    pub len: usize,
}

/// Seeds are hashed this many at a time, so that their cache misses overlap.
const BATCH: usize = 256;
/// Texts that need longer seeds are too repetitive.
const MAX_SEED: usize = 64;
/// The filter has 2^this bits for each chain.
const FILTER_BITS: u32 = 5;

/// The substring that `longest_common_substring` must find, unless this search gives up.
pub fn longest_by_seeds<S: Symbol>(
    [first, second]: [&[S]; 2],
    rng: &mut Xorshift,
) -> Result<Option<Common>, OutOfMemory> {
    let seeds = match Seeds::suited_to(first, second, rng) {
        Some(seeds) => seeds,
        None => return Ok(None),
    };
    let mut index = Index::new((second.len() - seeds.len) / seeds.stride + 1)?;
    if !index.fill(second, seeds) {
        return Ok(None);
    }
    let best = index.best_match([first, second], seeds);
    Ok(best.filter(|best| best.len + 1 >= seeds.len + seeds.stride))
}

#[derive(Clone, Copy)]
struct Seeds {
    len: usize,
    stride: usize,
    /// Of a polynomial hash modulo 2^64. Texts can defeat it, but that only ends the shortcut.
    base: u64,
}

impl Seeds {
    /// Takes the texts for random ones with the same frequencies of symbols. A wrong guess costs
    /// only time.
    fn suited_to<S: Symbol>(first: &[S], second: &[S], rng: &mut Xorshift) -> Option<Seeds> {
        let chance = chance_of_equal(first, second);
        let pairs = first.len() as f64 * second.len() as f64;
        // The longest substrings of which at least `count` are expected to be common.
        let longest_with = |count: f64| {
            let expected = std::iter::successors(Some(pairs * chance), |all| Some(all * chance));
            expected
                .take(2 * MAX_SEED)
                .take_while(|&all| all >= count)
                .count()
        };
        // Few seeds should match by chance, but some common substring should be long enough.
        let len = 1 + longest_with(first.len() as f64 / 8.0);
        let stride = 1 + longest_with(8.0 / (1.0 - chance)).saturating_sub(len);
        let base = rng.next_u64() | 1;
        let fits = len <= MAX_SEED.min(first.len()).min(second.len());
        fits.then_some(Seeds { len, stride, base })
    }

    /// Hashes the first seeds of a text that has at least one.
    fn hash_first<'a, S: Symbol>(self, text: &[S], hashes: &'a mut [u64; BATCH]) -> &'a [u64] {
        let append =
            |hash: u64, symbol: S| hash.wrapping_add(symbol.into()).wrapping_mul(self.base);
        let (head, entering) = text.split_at(self.len - 1);
        let mut hash = head.iter().copied().fold(0, append);
        let power = self.base.wrapping_pow(self.len as u32);
        for ((cell, &enters), &leaves) in hashes.iter_mut().zip(entering).zip(text) {
            *cell = append(hash, enters);
            hash = cell.wrapping_sub(power.wrapping_mul(leaves.into()));
        }
        &hashes[..BATCH.min(entering.len())]
    }
}

/// An estimate of the chance that a symbol of one text equals a symbol of the other.
fn chance_of_equal<S: Symbol>(first: &[S], second: &[S]) -> f64 {
    const SAMPLES: usize = 2048;
    let shares = |text: &[S]| {
        let sample = text.iter().step_by((text.len() / SAMPLES) | 1);
        let share = 1.0 / sample.len() as f64;
        let mut shares = [0.0; 256];
        for &symbol in sample {
            shares[symbol.into() as usize % 256] += share;
        }
        shares
    };
    let ours = shares(first);
    let theirs = shares(second);
    ours.iter()
        .zip(&theirs)
        .map(|(ours, theirs)| ours * theirs)
        .sum()
}

/// A chained table of the indexed seeds, by the top bits of their hashes. A link is a seed's
/// number plus one.
struct Index {
    /// A bit for each value of a few more top bits. It is small, and rules out most look-ups.
    filter: Zeros<u32>,
    heads: Zeros<u32>,
    next: Zeros<u32>,
    /// What takes a hash to its bit in the filter.
    shift: u32,
}

impl Index {
    fn new(seeds: usize) -> Result<Index, OutOfMemory> {
        let chains = (seeds / 2).next_power_of_two().max(2);
        Ok(Index {
            filter: Zeros::new((chains << FILTER_BITS) / 32)?,
            heads: Zeros::new(chains)?,
            next: Zeros::new(seeds + 1)?,
            shift: 64 - chains.trailing_zeros() - FILTER_BITS,
        })
    }

    /// Returns `false` as soon as the text proves to be repetitive.
    fn fill<S: Symbol>(&mut self, text: &[S], seeds: Seeds) -> bool {
        let filter = &mut self.filter[..];
        let heads = &mut self.heads[..];
        let next = &mut self.next[..];
        let mut buffer = [0; BATCH];
        let mut link = 0;
        let mut repeats = 0;
        while link + 1 < next.len() {
            let hashes = seeds.hash_first(&text[link * seeds.stride..], &mut buffer);
            for hash in hashes.iter().step_by(seeds.stride) {
                let bit = (hash >> self.shift) as usize;
                repeats += (filter[bit / 32] >> (bit % 32) & 1) as usize;
                filter[bit / 32] |= 1 << (bit % 32);
                link += 1;
                next[link] = std::mem::replace(&mut heads[bit >> FILTER_BITS], link as u32);
            }
            if repeats > link / 8 + BATCH {
                return false;
            }
        }
        true
    }

    /// The places in `hashes` that pass the filter, each with the first link of its chain.
    fn look_up<'a>(
        &self,
        hashes: &[u64],
        found: &'a mut [(usize, usize); BATCH],
    ) -> &'a [(usize, usize)] {
        let filter = &self.filter[..];
        let mut count = 0;
        for (place, hash) in hashes.iter().enumerate() {
            let bit = (hash >> self.shift) as usize;
            // Every seed is written down, but only one that passes moves `count` on.
            found[count % BATCH] = (place, bit >> FILTER_BITS);
            count += (filter[bit / 32] >> (bit % 32) & 1) as usize;
        }
        for (_, chain) in &mut found[..count] {
            *chain = self.heads[*chain] as usize;
            prefetch(&self.next, *chain);
        }
        &found[..count]
    }

    /// The best of the common substrings that hold an indexed seed, unless that takes too long.
    fn best_match<S: Symbol>(&self, texts: [&[S]; 2], seeds: Seeds) -> Option<Common> {
        let rank = |common: &Common| (common.len, Reverse(common.starts));
        let [first, _] = texts;
        let mut buffer = [0; BATCH];
        let mut found = [(0, 0); BATCH];
        let mut best = Common::default();
        let mut work = 0;
        let mut start = 0;
        while start + seeds.len <= first.len() {
            let hashes = seeds.hash_first(&first[start..], &mut buffer);
            // A step for every other seed so far, and enough to follow a few copies of the text.
            let allowed = start / 2 + first.len() / 8 + BATCH;
            for &(place, mut link) in self.look_up(hashes, &mut found) {
                while link != 0 {
                    let starts = [start + place, (link - 1) * seeds.stride];
                    let common = extend(texts, starts, seeds, place >= seeds.stride);
                    if rank(&common) > rank(&best) {
                        best = common;
                    }
                    work += 1 + common.len / DIRECT;
                    if work > allowed {
                        return None;
                    }
                    link = self.next[link] as usize;
                }
            }
            // A substring as long as the best still has `stride` seeds in a row in some batch.
            let skipped = best.len.saturating_sub(seeds.len + 2 * seeds.stride);
            start += BATCH + skipped;
        }
        Some(best)
    }
}

/// The whole common substring around the seeds at these starts. It is empty if they differ, or if
/// the seeds one stride earlier `were_tried` and lie in it too.
#[inline(always)]
fn extend<S: Symbol>(
    texts: [&[S]; 2],
    starts: [usize; 2],
    seeds: Seeds,
    were_tried: bool,
) -> Common {
    let (before_ours, ours) = texts[0].split_at(starts[0]);
    let (before_theirs, theirs) = texts[1].split_at(starts[1]);
    if S::common_head(ours, theirs) < seeds.len.min(DIRECT) {
        return Common::default();
    }
    let reach = if were_tried { seeds.stride } else { usize::MAX };
    let before = before_ours.iter().rev().zip(before_theirs.iter().rev());
    let back = before.take(reach).take_while(|(a, b)| a == b).count();
    if back == reach {
        return Common::default();
    }
    Common {
        starts: [starts[0] - back, starts[1] - back],
        len: back + common_prefix(ours, theirs),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The length, and then the starts, by trying every pair of starts.
    fn brute_force(first: &[u8], second: &[u8]) -> (usize, [usize; 2]) {
        let mut best = (0, [0, 0]);
        for ours in 0..first.len() {
            for theirs in 0..second.len() {
                let both = first[ours..].iter().zip(&second[theirs..]);
                let len = both.take_while(|(a, b)| a == b).count();
                if len > best.0 {
                    best = (len, [ours, theirs]);
                }
            }
        }
        best
    }

    fn random_text(len: u64, letters: u64, rng: &mut Xorshift) -> Vec<u8> {
        (0..len).map(|_| rng.below(letters) as u8).collect()
    }

    #[test]
    fn an_answer_is_that_of_brute_force_and_most_random_texts_get_one() {
        const ROUNDS: u64 = 300;
        let mut rng = Xorshift::new(1);
        let mut answered = 0;
        for round in 0..ROUNDS {
            let letters = [2, 4, 26][round as usize % 3];
            let first = random_text(1 + rng.below(1200), letters, &mut rng);
            let mut second = random_text(1 + rng.below(400), letters, &mut rng);
            // Copies of nearly one length make ties, and try the skipping after a long match.
            let longest = rng.below(first.len().min(second.len()) as u64 / 3 + 1) as usize;
            for _ in 0..round % 4 {
                let len = longest + rng.below(2) as usize;
                let from = rng.below((first.len() - len + 1) as u64) as usize;
                let to = rng.below((second.len() - len + 1) as u64) as usize;
                second[to..to + len].copy_from_slice(&first[from..from + len]);
            }
            if let Some(common) = longest_by_seeds([&first, &second], &mut rng).unwrap() {
                assert_eq!((common.len, common.starts), brute_force(&first, &second));
                answered += 1;
            }
        }
        assert!(answered > ROUNDS * 3 / 4, "{answered}");
    }

    #[test]
    fn repetitive_texts_are_given_up() {
        let mut rng = Xorshift::new(1);
        let periodic = random_text(50, 26, &mut rng).repeat(400);
        let equal = vec![7; 20_000];
        for text in [&periodic, &equal] {
            assert!(longest_by_seeds([text, text], &mut rng).unwrap().is_none());
        }
    }
}
