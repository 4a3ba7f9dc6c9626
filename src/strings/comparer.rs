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

/// The binary search of the pair at `index`: it is equal before `left`, and differs before `end`.
struct Search {
    index: usize,
    left: usize,
    end: usize,
    /// From a position on the left to its partner on the right, wrapping.
    shift: usize,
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
    #[inline(always)]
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

    /// After memory ran out: how many of those pairs come before the first that needs hashes.
    pub fn settled(&self) -> usize {
        self.open.first().copied().unwrap_or(0)
    }

    #[inline(always)]
    fn match_heads(&mut self, pairs: &[Pair]) {
        let text = self.text;
        for pair in pairs {
            prefetch(text, pair.left);
            prefetch(text, pair.right);
        }
        self.common.resize(pairs.len(), 0);
        self.open.clear();
        for (index, (pair, common)) in pairs.iter().zip(&mut self.common).enumerate() {
            let head = S::common_head(&text[pair.left..], &text[pair.right..]);
            *common = head.min(pair.len);
            if head == DIRECT && pair.left == pair.right {
                *common = pair.len;
            } else if head == DIRECT && pair.len > DIRECT {
                self.open.push(index);
            }
        }
    }

    /// For each pair: the length of its longest common prefix.
    #[inline(always)]
    pub fn common_prefixes(&mut self, pairs: &[Pair]) -> Result<&[usize], OutOfMemory> {
        self.match_whole(pairs)?;
        if let Some(hashes) = &self.hashes {
            self.searches.clear();
            for &index in &self.open {
                let Pair { left, right, len } = pairs[index];
                if self.common[index] < len {
                    let (shift, gap) = (right.wrapping_sub(left), hashes.gap(left, right));
                    self.searches.push(Search {
                        index,
                        left,
                        end: left + len,
                        shift,
                        gap,
                    });
                }
            }
            let longest = self
                .searches
                .iter()
                .map(|search| search.end - search.left)
                .max()
                .unwrap_or(0);
            let mut step = longest.next_power_of_two() / 2;
            while step >= DIRECT {
                advance(hashes, &mut self.searches, step);
                step /= 2;
            }
            for &Search {
                index,
                left,
                end,
                shift,
                ..
            } in &self.searches
            {
                let tail =
                    S::common_head(&self.text[left..], &self.text[left.wrapping_add(shift)..]);
                self.common[index] = end.min(left + tail) - pairs[index].left;
            }
        }
        Ok(&self.common)
    }
}

/// Moves each search `step` symbols on if those are equal.
#[inline(always)]
fn advance<S: Symbol, M: Prime>(hashes: &PrefixHashes<S, M>, searches: &mut [Search], step: usize) {
    let power = hashes.power(step);
    for Search {
        left,
        end,
        shift,
        gap,
        ..
    } in searches
    {
        let next = (*left + step).min(*end);
        let next_gap = hashes.gap(next, next.wrapping_add(*shift));
        let mismatch = (M::mul_add(*gap, power, 0) ^ next_gap) | (*left + step - next) as u64;
        // All ones if there is no mismatch. The outcome is a coin toss, so it must not be a branch.
        let equal = ((mismatch >> 1 | mismatch & 1) as i64 - 1) >> 63;
        *left += step & equal as usize;
        *gap ^= (*gap ^ next_gap) & equal as u64;
        let ahead = *left + step / 2;
        prefetch(&hashes.prefixes, ahead);
        prefetch(&hashes.prefixes, ahead.wrapping_add(*shift));
    }
}
