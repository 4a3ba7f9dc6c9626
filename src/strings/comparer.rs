//! Compares many pairs of substrings at once.
//!
//! The first few symbols are compared directly, which settles most pairs; the prefix hashes are
//! built only when a pair needs them. Equality reads those of any position, and a common prefix only
//! those of `checkpoints`. A pair costs O(1) for equality and O(log n) for its common prefix, and is
//! wrong with probability below n/(p-1) and 3n/(p-1).

use crate::hash::polynomial::PolynomialHasher;
use crate::machine::hints::prefetch;
use crate::machine::memory::OutOfMemory;
use crate::strings::checkpoints::Checkpoints;
use crate::strings::pair::Pair;
use crate::strings::prefix_hashes::PrefixHashes;
use crate::strings::symbol::{Symbol, DIRECT};

/// The text and the hashes of a pair start loading this many pairs before they are needed.
const AHEAD: usize = 16;

/// If comparing directly settled few pairs of a batch, the next so many batches use only the hashes.
const SKIPS: usize = 31;

pub struct Comparer<'a, S> {
    pub text: &'a [S],
    hasher: PolynomialHasher,
    hashes: Option<PrefixHashes<'a, S>>,
    checkpoints: Option<Checkpoints>,
    /// The indices of the pairs that comparing directly did not settle.
    open: Vec<usize>,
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
            checkpoints: None,
            open: Vec::new(),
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
                prefetch_symbols(text, ahead, 0);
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
        self.match_heads(pairs);
        if self.checkpoints.is_none() && !self.open.is_empty() {
            self.checkpoints = Some(Checkpoints::new(self.text, self.hasher)?);
        }
        if let Some(checkpoints) = &mut self.checkpoints {
            checkpoints.skip_equal(pairs, &self.open, &mut self.common);
            self.match_tails(pairs);
        }
        Ok(&self.common)
    }

    /// Extends the common prefix of each `open` pair by up to `DIRECT` symbols.
    #[inline(always)]
    fn match_tails(&mut self, pairs: &[Pair]) {
        let text = self.text;
        let common = &mut self.common[..];
        for (position, &index) in self.open.iter().enumerate() {
            if let Some(&ahead) = self.open.get(position + AHEAD) {
                prefetch_symbols(text, &pairs[ahead], common[ahead] as usize);
            }
            let Pair { left, right, len } = pairs[index];
            let known = common[index] as usize;
            let tail = S::common_head(&text[left + known..], &text[right + known..]);
            common[index] = len.min(known + tail) as u32;
        }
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

/// The `DIRECT` symbols from `offset` on in both substrings.
#[inline(always)]
fn prefetch_symbols<S>(text: &[S], pair: &Pair, offset: usize) {
    // They may lie across two cache lines.
    for start in [pair.left + offset, pair.right + offset] {
        prefetch(text, start);
        prefetch(text, start + DIRECT - 1);
    }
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

#[test]
fn common_prefixes_are_right_at_every_alignment_and_length() {
    fn check<S: Symbol>(text: &[S], rng: &mut crate::Xorshift) {
        let mut comparer = Comparer::new(text, PolynomialHasher::draw(rng));
        for left in 0..2 * DIRECT {
            let mut pairs = Vec::new();
            for right in 0..2 * DIRECT {
                let longest = text.len() - left.max(right);
                let any = rng.below(longest as u64 + 1) as usize;
                pairs.extend([longest, any].map(|len| Pair { left, right, len }));
            }
            for (pair, &common) in pairs.iter().zip(comparer.common_prefixes(&pairs).unwrap()) {
                let symbols = text[pair.left..].iter().zip(&text[pair.right..]);
                let equal = symbols.take(pair.len).take_while(|(a, b)| a == b);
                assert_eq!(common as usize, equal.count());
            }
        }
    }
    let rng = &mut crate::Xorshift::new(2);
    for len in [64, 65, 95, 96, 97, 127, 128, 300, 1023, 1024, 1025, 2100] {
        // Over zeros the hashes do not change, so only the flaw tells two positions apart.
        let mut narrow = vec![0_u8; len];
        let mut wide = vec![u32::MAX; len];
        check(&wide, rng);
        narrow[len - 1] = 1;
        wide[len / 2 + rng.below(len as u64 / 2) as usize] = 0;
        check(&narrow, rng);
        check(&wide, rng);
    }
}
