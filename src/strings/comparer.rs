//! Compares many pairs of substrings at once.
//!
//! The first few symbols are compared directly, which settles most pairs; the prefix hashes are
//! built only when a pair needs them. The binary searches of the remaining pairs advance in
//! lockstep, so that their cache misses overlap. A pair costs O(1) for equality and O(log n)
//! for its common prefix, and is wrong with probability below n/(p-1) and 3n/(p-1).

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Prime;
use crate::machine::hints::prefetch;
use crate::machine::memory::OutOfMemory;
use crate::strings::prefix_hashes::PrefixHashes;
use crate::strings::symbol::{Symbol, DIRECT};

/// The `len` symbols from `left`, and as many from `right`.
#[derive(Clone, Copy, Default)]
pub struct Pair {
    pub left: usize,
    pub right: usize,
    pub len: usize,
}

/// What is left to compare of the pair at `index`.
struct Search {
    index: usize,
    rest: Pair,
    gap: u64,
}

pub struct Comparer<'a, S, M> {
    pub text: &'a [S],
    hasher: PolynomialHasher<M>,
    hashes: Option<PrefixHashes<'a, S, M>>,
    /// The pairs that are not settled yet.
    open: Vec<usize>,
    searches: Vec<Search>,
    common: Vec<usize>,
}

impl<'a, S: Symbol, M: Prime> Comparer<'a, S, M> {
    pub fn new(text: &'a [S], hasher: PolynomialHasher<M>) -> Self {
        Comparer {
            text,
            hasher,
            hashes: None,
            open: Vec::new(),
            searches: Vec::new(),
            common: Vec::new(),
        }
    }

    /// For each pair: its `len` if the two substrings are equal, and something less if not.
    pub fn match_whole(&mut self, pairs: &[Pair]) -> Result<&[usize], OutOfMemory> {
        self.match_heads(pairs);
        if self.hashes.is_none() && !self.open.is_empty() {
            self.hashes = Some(PrefixHashes::new(self.text, self.hasher)?);
        }
        if let Some(hashes) = &self.hashes {
            for position in 0..self.open.len() {
                if let Some(&ahead) = self.open.get(position + 16) {
                    let Pair { left, right, len } = pairs[ahead];
                    for index in [left, right, left + len, right + len] {
                        prefetch(&hashes.prefixes, index);
                    }
                }
                let index = self.open[position];
                let Pair { left, right, len } = pairs[index];
                self.common[index] = len * usize::from(hashes.agree(left, right, len));
            }
        }
        Ok(&self.common)
    }

    fn match_heads(&mut self, pairs: &[Pair]) {
        let text = self.text;
        for pair in pairs {
            prefetch(text, pair.left);
            prefetch(text, pair.right);
        }
        self.common.resize(pairs.len(), 0);
        self.open.resize(pairs.len(), 0);
        let (open, mut count) = (&mut self.open[..], 0);
        for (index, (pair, common)) in pairs.iter().zip(&mut self.common).enumerate() {
            let head = S::common_head(&text[pair.left..], &text[pair.right..]);
            *common = if pair.left == pair.right { pair.len } else { head.min(pair.len) };
            open[count] = index;
            count += usize::from((head == DIRECT) & (*common < pair.len));
        }
        self.open.truncate(count);
    }

    /// For each pair: the length of its longest common prefix.
    pub fn common_prefixes(&mut self, pairs: &[Pair]) -> Result<&[usize], OutOfMemory> {
        self.match_whole(pairs)?;
        if let Some(hashes) = &self.hashes {
            self.searches.clear();
            for &index in &self.open {
                let rest = pairs[index];
                if self.common[index] < rest.len {
                    self.searches.push(Search {
                        index,
                        rest,
                        gap: hashes.gap(rest.left, rest.right),
                    });
                }
            }
            let longest = self.searches.iter().map(|search| search.rest.len).max().unwrap_or(0);
            let mut step = longest.next_power_of_two() / 2;
            while step >= DIRECT {
                advance(hashes, &mut self.searches, step);
                step /= 2;
            }
            for &Search { index, rest, .. } in &self.searches {
                let tail = S::common_head(&self.text[rest.left..], &self.text[rest.right..]);
                self.common[index] = rest.left - pairs[index].left + tail.min(rest.len);
            }
        }
        Ok(&self.common)
    }
}

/// Moves each search `step` symbols on if those are equal. No branch depends on the text.
fn advance<S: Symbol, M: Prime>(hashes: &PrefixHashes<S, M>, searches: &mut [Search], step: usize) {
    let power = hashes.power(step);
    for Search { rest, gap, .. } in searches {
        let reach = step.min(rest.len);
        let next_gap = hashes.gap(rest.left + reach, rest.right + reach);
        let equal = (reach == step) & (M::mul_add(*gap, power, 0) == next_gap);
        let moved = step * usize::from(equal);
        *rest = Pair { left: rest.left + moved, right: rest.right + moved, len: rest.len - moved };
        *gap ^= (*gap ^ next_gap) * u64::from(equal);
        let next_reach = (step / 2).min(rest.len);
        prefetch(&hashes.prefixes, rest.left + next_reach);
        prefetch(&hashes.prefixes, rest.right + next_reach);
    }
}
