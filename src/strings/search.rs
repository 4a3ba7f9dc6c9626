//! Karp-Rabin pattern search in O(n) time and O(1) memory.
//!
//! Comparing symbols directly is fastest on most texts, but quadratic on `aaaa...`. So it gets a
//! linear allowance, and a rolling hash takes over when that is spent. Hash matches are not
//! verified, which would be quadratic again: a false one has probability below n*m/(p-1).

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Prime;
use crate::strings::symbol::{Symbol, DIRECT};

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
    Matches { text, pattern, hasher, start: 0, compared: 0, rolling: None }
}

struct Matches<'a, S, M> {
    text: &'a [S],
    pattern: &'a [S],
    hasher: PolynomialHasher<M>,
    /// The next position to try.
    start: usize,
    /// Symbols compared directly, beyond the first few at each position.
    compared: usize,
    rolling: Option<Rolling>,
}

struct Rolling {
    /// The hashes of the pattern and of the window at `start`.
    wanted: u64,
    window: u64,
    /// -x^m, which removes a window's first symbol.
    removal: u64,
}

impl<S: Symbol, M: Prime> Matches<'_, S, M> {
    fn matches_directly(&mut self, start: usize) -> bool {
        let mut common = 0;
        loop {
            let head = S::common_head(&self.text[start + common..], &self.pattern[common..]);
            common += head;
            if head < DIRECT {
                return common == self.pattern.len();
            }
            self.compared += DIRECT;
        }
    }

    fn start_rolling(&self) -> Rolling {
        let (mut wanted, mut window) = (0, 0);
        for (&ours, &theirs) in self.pattern.iter().zip(&self.text[self.start..]) {
            (wanted, window) = (self.hasher.append(wanted, ours), self.hasher.append(window, theirs));
        }
        let removal = M::sub(0, M::pow(self.hasher.base(), self.pattern.len() as u64));
        Rolling { wanted, window, removal }
    }

    /// Skips blocks of positions in which a few symbols of the pattern already rule out a match.
    fn skip_hopeless(&mut self, last: usize) {
        const BLOCK: usize = 32;
        while !self.pattern.is_empty() && self.start + BLOCK <= last {
            let mut possible = [true; BLOCK];
            for probe in 0..8 {
                let offset = (self.pattern.len() - 1) / 7 * probe + (self.pattern.len() - 1) % 7 * probe / 7;
                let (column, wanted) = (&self.text[self.start + offset..][..BLOCK], self.pattern[offset]);
                for (possible, &symbol) in possible.iter_mut().zip(column) {
                    *possible &= symbol == wanted;
                }
            }
            if possible != [false; BLOCK] {
                self.start += possible.iter().take_while(|&&possible| !possible).count();
                return;
            }
            self.start += BLOCK;
        }
    }
}

impl<S: Symbol, M: Prime> Iterator for Matches<'_, S, M> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let last = self.text.len().checked_sub(self.pattern.len())?;
        while self.start <= last {
            let found = if let Some(rolling) = &mut self.rolling {
                let found = rolling.window == rolling.wanted;
                if let Some(&entering) = self.text.get(self.start + self.pattern.len()) {
                    let leaving = self.text[self.start].into() % M::P;
                    let change = M::mul_add(leaving, rolling.removal, entering.into() % M::P);
                    rolling.window = M::mul_add(rolling.window, self.hasher.base(), change);
                }
                found
            } else if self.compared > 8 * self.text.len() {
                self.rolling = Some(self.start_rolling());
                continue;
            } else {
                self.skip_hopeless(last);
                self.matches_directly(self.start)
            };
            self.start += 1;
            if found {
                return Some(self.start - 1);
            }
        }
        None
    }
}
