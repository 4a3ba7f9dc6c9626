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
    let mut search = Matcher {
        text,
        pattern,
        hasher,
        allowance: text.len() / 8,
        rolling: None,
        repeat: Repeat::default(),
    };
    (0..positions).step_by(BLOCK).flat_map(move |first| {
        let mut found = search.block(first, BLOCK.min(positions - first));
        // Yields a start for each bit of `found`, lowest first.
        std::iter::from_fn(move || {
            let start = (found != 0).then(|| first + found.trailing_zeros() as usize);
            found = without_lowest_bit(found);
            start
        })
    })
}

#[inline]
fn without_lowest_bit(bits: u64) -> u64 {
    bits & bits.wrapping_sub(1)
}

#[inline]
fn highest_bit(bits: u64) -> usize {
    (u64::BITS - 1 - bits.leading_zeros()) as usize
}

/// Positions are tried this many at a time; bit i of a result is about the i-th of them.
const BLOCK: usize = 64;
/// How many symbols, spread over the pattern, are tried before all of it.
const SAMPLES: usize = 8;
/// On most texts, the first few samples already rule out every position of a block.
const EARLY_SAMPLES: usize = 3;

struct Matcher<'a, S, M> {
    text: &'a [S],
    pattern: &'a [S],
    hasher: PolynomialHasher<M>,
    /// How many more runs of `DIRECT` equal symbols may be compared directly.
    allowance: usize,
    /// `None` while symbols are compared directly, and within a repeat.
    rolling: Option<Rolling>,
    repeat: Repeat,
}

/// Up to `end` the text repeats with the distance between two matches, so the matches do too.
#[derive(Default)]
struct Repeat {
    /// 0 if there is no repeat that is worth following.
    period: usize,
    next_match: usize,
    end: usize,
}

impl Repeat {
    /// The matches among `count` positions from `first`.
    #[inline]
    fn matches(&mut self, first: usize, count: usize) -> u64 {
        let mut found = 0;
        while self.next_match < first + count {
            found |= 1 << (self.next_match - first);
            self.next_match += self.period;
        }
        found
    }
}

#[derive(Clone, Copy)]
struct Rolling {
    /// The hashes of the pattern and of the text at the next position.
    wanted: u64,
    window: u64,
    /// -x^m, which removes a window's first symbol.
    removal: u64,
}

impl<S: Symbol, M: Prime> Matcher<'_, S, M> {
    /// The matches among `count` positions from `first`. Blocks must come in order.
    fn block(&mut self, first: usize, count: usize) -> u64 {
        if self.repeat.period > 0 && first + count + self.pattern.len() <= self.repeat.end {
            self.rolling = None;
            return self.repeat.matches(first, count);
        }
        let found = self.try_each(first, count);
        let has_two_matches = without_lowest_bit(found) != 0;
        if first >= self.repeat.end && has_two_matches {
            self.repeat = self.measure_repeat(first, found);
        }
        found
    }

    /// Starts from the last two matches of a block.
    fn measure_repeat(&self, first: usize, found: u64) -> Repeat {
        let last_bit = highest_bit(found);
        let distance = last_bit - highest_bit(found ^ (1 << last_bit));
        let last = first + last_bit;
        let len = common_prefix(&self.text[last..], &self.text[last - distance..]);
        // A shorter repeat would not pay for starting the rolling hash again after it.
        let is_long = len >= 2 * self.pattern.len() + 4 * BLOCK;
        let period = if is_long { distance } else { 0 };
        Repeat {
            period,
            next_match: last + period,
            end: last + len,
        }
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
        let mut wanted = 0;
        let mut window = 0;
        for (&ours, &theirs) in self.pattern.iter().zip(&self.text[first..]) {
            wanted = self.hasher.append(wanted, ours);
            window = self.hasher.append(window, theirs);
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
        let mut candidates = self.candidates(first, count);
        if self.pattern.len() <= SAMPLES {
            return Some(candidates);
        }
        let mut found = 0;
        while candidates != 0 {
            let bit = candidates.trailing_zeros() as usize;
            candidates = without_lowest_bit(candidates);
            found |= u64::from(self.matches_at(first + bit)?) << bit;
        }
        Some(found)
    }

    /// Returns `None` when the allowance is spent.
    fn matches_at(&mut self, start: usize) -> Option<bool> {
        let mut common = 0;
        loop {
            let head = S::common_head(&self.text[start + common..], &self.pattern[common..]);
            common += head;
            if head < DIRECT {
                return Some(common == self.pattern.len());
            }
            self.allowance = self.allowance.checked_sub(1)?;
        }
    }

    /// The positions where the sampled symbols match. A short pattern is sampled whole.
    fn candidates(&self, first: usize, count: usize) -> u64 {
        let mut possible = [0; BLOCK];
        possible[..count].fill(1);
        let stride = (self.pattern.len() / SAMPLES).max(1);
        for sample in 0..SAMPLES.min(self.pattern.len()) {
            let offset = self.pattern.len() - 1 - stride * sample;
            let column = &self.text[first + offset..][..count];
            rule_out(&mut possible, column, self.pattern[offset]);
            if sample + 1 == EARLY_SAMPLES && possible == [0; BLOCK] {
                return 0;
            }
        }
        pack_flags(&possible)
    }
}

/// As a function of its own, this loop compiles to vector code whatever the build flags.
#[inline(never)]
fn rule_out<S: Symbol>(possible: &mut [u8; BLOCK], column: &[S], wanted: S) {
    for (possible, &symbol) in possible.iter_mut().zip(column) {
        *possible &= u8::from(symbol == wanted);
    }
}
