//! Compares many pairs of substrings at once.
//!
//! The first few symbols are compared directly, which settles most pairs; the prefix hashes are
//! built only when a pair needs them. The binary searches of the remaining pairs advance in
//! lockstep, so that their cache misses overlap. A pair costs O(1) for equality and O(log n)
//! for its common prefix, and is wrong with probability below n/(p-1) and 3n/(p-1).

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::{Mersenne61, Prime};
use crate::machine::hints::prefetch;
use crate::machine::memory::OutOfMemory;
use crate::strings::pair::Pair;
use crate::strings::prefix_hashes::PrefixHashes;
use crate::strings::symbol::{Symbol, DIRECT};

/// The text and the hashes of a pair start loading this many pairs before they are needed.
const AHEAD: usize = 16;

/// After a batch in which comparing directly settled few pairs, this many do without it.
const SKIPS: usize = 31;

/// The binary search of the pair at `index`: it is equal before `left`, and differs before `end`.
struct Bisection {
    index: usize,
    left: usize,
    end: usize,
    /// From a position on the left to its partner on the right, wrapping.
    shift: usize,
    /// `PrefixHashes::gap` between `left` and its partner.
    gap: u64,
}

impl Bisection {
    #[inline(always)]
    fn partner(&self, position: usize) -> usize {
        position.wrapping_add(self.shift)
    }
}

pub struct Comparer<'a, S> {
    pub text: &'a [S],
    hasher: PolynomialHasher,
    hashes: Option<PrefixHashes<'a, S>>,
    /// The indices of the pairs that comparing directly did not settle.
    open: Vec<usize>,
    searches: Vec<Bisection>,
    /// How many more batches of `match_whole` go straight to the hashes.
    skips: usize,
    /// The answer for each pair.
    common: Vec<u32>,
}

impl<'a, S: Symbol> Comparer<'a, S> {
    pub fn new(text: &'a [S], hasher: PolynomialHasher) -> Self {
        Comparer {
            text,
            hasher,
            hashes: None,
            open: Vec::new(),
            searches: Vec::new(),
            skips: 0,
            common: Vec::new(),
        }
    }

    /// For each pair: its `len` if the two substrings are equal, and something less if not.
    #[inline(always)]
    pub fn match_whole(&mut self, pairs: &[Pair]) -> Result<&[u32], OutOfMemory> {
        match &self.hashes {
            Some(hashes) if self.skips > 0 => {
                self.skips -= 1;
                self.common.resize(pairs.len(), 0);
                match_by_hashes(self.text, hashes, pairs, &mut self.common);
            }
            _ => {
                self.match_heads_first(pairs)?;
                if 4 * self.open.len() > 3 * pairs.len() {
                    self.skips = SKIPS;
                }
            }
        }
        Ok(&self.common)
    }

    /// `match_whole`, which lists the pairs that needed hashes as `open`.
    #[inline(always)]
    fn match_heads_first(&mut self, pairs: &[Pair]) -> Result<(), OutOfMemory> {
        self.match_heads(pairs);
        if self.hashes.is_none() && !self.open.is_empty() {
            self.hashes = Some(PrefixHashes::new(self.text, self.hasher)?);
        }
        if let Some(hashes) = &self.hashes {
            for position in 0..self.open.len() {
                if let Some(&ahead) = self.open.get(position + AHEAD) {
                    prefetch_ends(hashes, &pairs[ahead]);
                }
                let index = self.open[position];
                let Pair { left, right, len } = pairs[index];
                self.common[index] = len as u32 * u32::from(hashes.agree(left, right, len));
            }
        }
        Ok(())
    }

    /// After memory ran out: how many of those pairs come before the first that needs hashes.
    pub fn settled(&self) -> usize {
        self.open.first().copied().unwrap_or(0)
    }

    /// Compares the first `DIRECT` symbols of each pair, and lists the pairs that this leaves `open`.
    #[inline(always)]
    fn match_heads(&mut self, pairs: &[Pair]) {
        let text = self.text;
        self.common.resize(pairs.len(), 0);
        self.open.clear();
        for (index, (pair, common)) in pairs.iter().zip(&mut self.common).enumerate() {
            if let Some(ahead) = pairs.get(index + AHEAD) {
                // A head may lie across two cache lines.
                for start in [ahead.left, ahead.right] {
                    prefetch(text, start);
                    prefetch(text, start + DIRECT - 1);
                }
            }
            let head = S::common_head(&text[pair.left..], &text[pair.right..]);
            *common = head.min(pair.len) as u32;
            if head == DIRECT && pair.left == pair.right {
                *common = pair.len as u32;
            } else if head == DIRECT && pair.len > DIRECT {
                self.open.push(index);
            }
        }
    }

    /// For each pair: the length of its longest common prefix.
    #[inline(always)]
    pub fn common_prefixes(&mut self, pairs: &[Pair]) -> Result<&[u32], OutOfMemory> {
        self.match_heads_first(pairs)?;
        if let Some(hashes) = &self.hashes {
            self.searches.clear();
            for &index in &self.open {
                let Pair { left, right, len } = pairs[index];
                if self.common[index] < len as u32 {
                    let shift = right.wrapping_sub(left);
                    let gap = hashes.gap(left, right);
                    self.searches.push(Bisection {
                        index,
                        left,
                        end: left + len,
                        shift,
                        gap,
                    });
                }
            }
            // Steps that halve bring each search to within `DIRECT` symbols of its first mismatch.
            let lengths = self.searches.iter().map(|search| search.end - search.left);
            let mut step = lengths.max().unwrap_or(0).next_power_of_two() / 2;
            while step >= DIRECT {
                advance(hashes, &mut self.searches, step);
                step /= 2;
            }
            for search in &self.searches {
                let Bisection {
                    index, left, end, ..
                } = *search;
                let right = search.partner(left);
                let tail = S::common_head(&self.text[left..], &self.text[right..]);
                let mismatch = end.min(left + tail);
                self.common[index] = (mismatch - pairs[index].left) as u32;
            }
        }
        Ok(&self.common)
    }
}

/// `match_whole` with no look at the text, except for pairs so short that it is as quick.
#[inline(always)]
fn match_by_hashes<S: Symbol>(
    text: &[S],
    hashes: &PrefixHashes<S>,
    pairs: &[Pair],
    common: &mut [u32],
) {
    for pair in pairs.iter().take(AHEAD) {
        prefetch_ends(hashes, pair);
    }
    for (index, (&Pair { left, right, len }, common)) in pairs.iter().zip(common).enumerate() {
        if let Some(ahead) = pairs.get(index + AHEAD) {
            prefetch_ends(hashes, ahead);
        }
        *common = if len <= DIRECT {
            S::common_head(&text[left..], &text[right..]).min(len) as u32
        } else {
            len as u32 * u32::from(hashes.agree(left, right, len))
        };
    }
}

#[inline(always)]
fn prefetch_ends<S>(hashes: &PrefixHashes<S>, pair: &Pair) {
    for start in [pair.left, pair.right] {
        prefetch(&hashes.prefixes, start);
        prefetch(&hashes.prefixes, start + pair.len);
    }
}

/// Moves each search `step` symbols on if those are equal.
#[inline(always)]
fn advance<S: Symbol>(hashes: &PrefixHashes<S>, searches: &mut [Bisection], step: usize) {
    let power = hashes.power(step);
    for search in searches {
        let next = (search.left + step).min(search.end);
        let next_gap = hashes.gap(next, search.partner(next));
        let gap_if_equal = Mersenne61::mul_add(search.gap, power, 0);
        let overshoot = search.left + step - next;
        // The outcome is a coin toss, so it must choose by a mask and not by a branch.
        let if_equal = ones_if_zero((gap_if_equal ^ next_gap) | overshoot as u64);
        search.left += step & if_equal as usize;
        search.gap ^= (search.gap ^ next_gap) & if_equal;

        let next_probe = search.left + step / 2;
        prefetch(&hashes.prefixes, next_probe);
        prefetch(&hashes.prefixes, search.partner(next_probe));
    }
}

/// All ones for 0, and else 0. A comparison would tempt the compiler to branch.
#[inline(always)]
fn ones_if_zero(value: u64) -> u64 {
    let non_negative = ((value >> 1) | (value & 1)) as i64;
    ((non_negative - 1) >> 63) as u64
}

#[test]
fn batches_that_skip_the_direct_comparison_have_the_same_answers() {
    let mut rng = crate::Xorshift::new(1);
    let mut text = b"abcab".repeat(400);
    text[1500] = b'x';
    let hasher = PolynomialHasher::<crate::Mersenne61>::draw(&mut rng);
    let mut comparer = Comparer::new(&text, hasher);
    let mut skipped = 0;
    for _ in 0..2 * SKIPS {
        let pairs = [(); 50].map(|()| Pair {
            left: 5 * rng.below(200) as usize,
            right: 5 * rng.below(200) as usize + usize::from(rng.below(20) == 0),
            len: rng.below(1000) as usize,
        });
        skipped += usize::from(comparer.skips > 0);
        for (pair, &matched) in pairs.iter().zip(comparer.match_whole(&pairs).unwrap()) {
            let equal = text[pair.left..][..pair.len] == text[pair.right..][..pair.len];
            assert_eq!(matched as usize == pair.len, equal);
        }
    }
    assert!((SKIPS..2 * SKIPS).contains(&skipped));
}
