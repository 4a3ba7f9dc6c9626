//! Karp-Rabin pattern search in O(n) time and O(1) memory.
//!
//! Comparing symbols directly is fastest on most texts, but quadratic on `aaaa...`. So it gets a
//! linear allowance, and a rolling hash takes over when that is spent. Hash matches are not
//! verified, which would be quadratic again: a false one has probability below n*m/(p-1).
//! Where matches crowd together the text is periodic, and they follow with no test at all.

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Prime;
use crate::machine::bytes::pack_flags;
use crate::strings::symbol::{common_prefix, Symbol, DIRECT};

/// The 0-based starts of `pattern` in `text`, in order. Matches may overlap, and an empty pattern
/// is found at every position.
///
/// It takes O(n) time, misses no match, and reports a false one with probability below
/// n*m/(p-1) for a pattern of m symbols.
///
/// ```
/// use fixedset::{find_all, Mersenne61, PolynomialHasher, Xorshift};
///
/// let hasher = PolynomialHasher::<Mersenne61>::draw(&mut Xorshift::from_entropy());
/// assert!(find_all(b"aabaaa", b"aa", hasher).eq([0, 3, 4]));
/// ```
pub fn find_all<'a, S: Symbol, M: Prime + 'a>(
    text: &'a [S],
    pattern: &'a [S],
    hasher: PolynomialHasher<M>,
) -> impl Iterator<Item = usize> + 'a {
    let positions = (text.len() + 1).saturating_sub(pattern.len());
    let mut search = Search {
        text,
        pattern,
        hasher,
        allowance: text.len() / 8,
        rolling: None,
        repeat: Repeat::default(),
    };
    (0..positions).step_by(BLOCK).flat_map(move |first| {
        let mut found = search.block(first, BLOCK.min(positions - first));
        std::iter::from_fn(move || {
            let start = (found != 0).then(|| first + found.trailing_zeros() as usize);
            found &= found.wrapping_sub(1);
            start
        })
    })
}

/// Positions are tried this many at a time; bit i of a result is about the i-th of them.
const BLOCK: usize = 64;
/// How many symbols, spread over the pattern, are tried before all of it.
const SAMPLES: usize = 8;

struct Search<'a, S, M> {
    text: &'a [S],
    pattern: &'a [S],
    hasher: PolynomialHasher<M>,
    /// How many more runs of `DIRECT` equal symbols may be compared directly.
    allowance: usize,
    rolling: Option<Rolling>,
    repeat: Repeat,
}

/// Up to `end` the text repeats with the distance between two matches, so the matches do too.
#[derive(Default)]
struct Repeat {
    period: usize,
    next_match: usize,
    end: usize,
}

#[derive(Clone, Copy)]
struct Rolling {
    /// The hashes of the pattern and of the text at the next position.
    wanted: u64,
    window: u64,
    /// -x^m, which removes a window's first symbol.
    removal: u64,
}

impl<S: Symbol, M: Prime> Search<'_, S, M> {
    /// The matches among `count` positions from `first`. Blocks must come in order.
    fn block(&mut self, first: usize, count: usize) -> u64 {
        let Repeat {
            period,
            next_match,
            end,
        } = &mut self.repeat;
        if *period > 0 && first + count + self.pattern.len() <= *end {
            self.rolling = None;
            let mut found = 0;
            while *next_match < first + count {
                found |= 1 << (*next_match - first);
                *next_match += *period;
            }
            return found;
        }
        let found = self.try_each(first, count);
        if first >= self.repeat.end && found & found.wrapping_sub(1) != 0 {
            self.measure_repeat(first, found);
        }
        found
    }

    /// Starts from the last two matches of a block.
    fn measure_repeat(&mut self, first: usize, found: u64) {
        let last = first + 63 - found.leading_zeros() as usize;
        let period = 1 + (found << found.leading_zeros() << 1).leading_zeros() as usize;
        let end = last + common_prefix(&self.text[last..], &self.text[last - period..]);
        // A shorter repeat would not pay for starting the rolling hash again after it.
        let period = if end - last >= 2 * self.pattern.len() + 4 * BLOCK {
            period
        } else {
            0
        };
        self.repeat = Repeat {
            period,
            next_match: last + period,
            end,
        };
    }

    fn try_each(&mut self, first: usize, count: usize) -> u64 {
        let rolling = match self.rolling {
            Some(rolling) => rolling,
            None => match self.compare_directly(first, count) {
                Some(found) => return found,
                None => self.start_rolling(first),
            },
        };
        self.roll(rolling, first, count)
    }

    fn start_rolling(&self, first: usize) -> Rolling {
        let (mut wanted, mut window) = (0, 0);
        for (&ours, &theirs) in self.pattern.iter().zip(&self.text[first..]) {
            (wanted, window) = (
                self.hasher.append(wanted, ours),
                self.hasher.append(window, theirs),
            );
        }
        let removal = M::sub(0, M::pow(self.hasher.base(), self.pattern.len() as u64));
        Rolling {
            wanted,
            window,
            removal,
        }
    }

    fn roll(&mut self, mut rolling: Rolling, first: usize, count: usize) -> u64 {
        let mut found = 0;
        for (bit, &leaving) in self.text[first..first + count].iter().enumerate() {
            found |= u64::from(rolling.window == rolling.wanted) << bit;
            let entering = self
                .text
                .get(first + bit + self.pattern.len())
                .map_or(0, |&symbol| symbol.into());
            let change = M::mul_add(leaving.into() % M::P, rolling.removal, entering % M::P);
            rolling.window = M::mul_add(rolling.window, self.hasher.base(), change);
        }
        self.rolling = Some(rolling);
        found
    }

    /// Returns `None` when the allowance is spent.
    fn compare_directly(&mut self, first: usize, count: usize) -> Option<u64> {
        let (mut found, mut candidates) = (0, self.candidates(first, count));
        if self.pattern.len() <= SAMPLES {
            return Some(candidates);
        }
        while candidates != 0 {
            let bit = candidates.trailing_zeros() as usize;
            candidates &= candidates - 1;
            let mut common = 0;
            loop {
                let head =
                    S::common_head(&self.text[first + bit + common..], &self.pattern[common..]);
                common += head;
                if head < DIRECT {
                    break;
                }
                self.allowance = self.allowance.checked_sub(1)?;
            }
            found |= u64::from(common == self.pattern.len()) << bit;
        }
        Some(found)
    }

    /// The positions where the sampled symbols match. A short pattern is sampled whole.
    fn candidates(&self, first: usize, count: usize) -> u64 {
        let mut possible = [0; BLOCK];
        possible[..count].fill(1);
        let stride = (self.pattern.len() / SAMPLES).max(1);
        for sample in 0..SAMPLES.min(self.pattern.len()) {
            let offset = self.pattern.len() - 1 - stride * sample;
            rule_out(
                &mut possible,
                &self.text[first + offset..][..count],
                self.pattern[offset],
            );
            // On most texts a few samples leave nothing.
            if sample == 2 && possible == [0; BLOCK] {
                return 0;
            }
        }
        pack_flags(&possible)
    }
}

/// On its own, this loop compiles to vector code whatever the build flags.
#[inline(never)]
fn rule_out<S: Symbol>(possible: &mut [u8; BLOCK], column: &[S], wanted: S) {
    for (possible, &symbol) in possible.iter_mut().zip(column) {
        *possible &= u8::from(symbol == wanted);
    }
}
