//! The hash of every prefix, and from those the hash of any substring.
//!
//! With H the prefix hashes, positions `l..r` hash to `H[r] - H[l] * x^(r-l)`. Building takes
//! O(n) time and 8n bytes. Equal substrings are always found equal; different ones of length l
//! are taken for equal with probability at most (l-1)/(p-1) over the base x.

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::{Mersenne61, Prime};
use crate::machine::memory::{self, OutOfMemory};
use crate::strings::symbol::{common_prefix, Symbol, DIRECT};
use std::cmp::Ordering;

/// Comparing this many symbols directly is quicker than the steps of a search that it saves.
const DIRECT_TAIL: usize = 512;

/// Answers questions about the substrings of one text. A substring is named by any range that can
/// slice the text, and every method panics on one that cannot.
///
/// An answer can be wrong, and each method gives the probability in terms of the prime p.
/// [`Symbol`] shows how to hash an array of integers.
///
/// ```
/// use fixedset::PrefixHashes;
///
/// let hashes = PrefixHashes::of(b"abracadabra");
/// assert!(hashes.equal(..4, 7..));
/// assert_eq!(hashes.lcp(0.., 3..), 1);
/// assert!(hashes.compare(0..4, 3..=6).is_lt());
/// assert_eq!(hashes.hash(1..4), hashes.hash(8..));
/// ```
#[derive(Clone, Debug)]
pub struct PrefixHashes<'a, S, M = Mersenne61> {
    pub(crate) text: &'a [S],
    pub(crate) prefixes: Vec<u64>,
    powers: Powers,
    pub(crate) inverse_powers: Powers,
    prime: std::marker::PhantomData<M>,
}

impl<'a, S: Symbol, M: Prime> PrefixHashes<'a, S, M> {
    /// Like [`of`](Self::of), with the prime and the base of `hasher`.
    ///
    /// ```
    /// use fixedset::{PolynomialHasher, PrefixHashes, Prime64, Xorshift};
    ///
    /// let hasher = PolynomialHasher::<Prime64>::draw(&mut Xorshift::from_entropy());
    /// let hashes = PrefixHashes::new(b"abracadabra", hasher)?;
    /// assert_eq!(hashes.hash(4..7), hasher.hash(b"cad"));
    /// # Ok::<(), fixedset::OutOfMemory>(())
    /// ```
    ///
    /// # Errors
    /// If memory runs out.
    pub fn new(text: &'a [S], hasher: PolynomialHasher<M>) -> Result<Self, OutOfMemory> {
        let mut prefixes = memory::filled(0, text.len() + 1)?;
        let square = M::mul_add(hasher.base(), hasher.base(), 0);
        let mut hash = 0;
        // With two symbols to a step, only every second multiplication waits for the one before.
        for (two, cells) in text.chunks_exact(2).zip(prefixes[1..].chunks_exact_mut(2)) {
            cells[0] = hasher.append(hash, two[0]);
            let both = hasher.append(two[0].into() % M::P, two[1]);
            hash = M::mul_add(hash, square, both);
            cells[1] = hash;
        }
        if let [last] = *text.chunks_exact(2).remainder() {
            prefixes[text.len()] = hasher.append(hash, last);
        }
        Ok(PrefixHashes {
            text,
            prefixes,
            powers: Powers::new::<M>(hasher.base(), text.len())?,
            inverse_powers: Powers::new::<M>(hasher.inverse_base, text.len())?,
            prime: std::marker::PhantomData,
        })
    }

    /// How many of the `len` symbols from `left` equal those from `right`, before the first that does not.
    #[inline(always)]
    pub(crate) fn common_prefix(&self, left: usize, right: usize, len: usize) -> usize {
        // Most common prefixes are short, and need no hashes.
        match S::common_head(&self.text[left..], &self.text[right..]) {
            DIRECT => self.search(left, right, len),
            head => head.min(len),
        }
    }

    /// A binary search, until so little is unknown that comparing it directly is quicker.
    fn search(&self, left: usize, right: usize, len: usize) -> usize {
        let (mut common, mut unknown) = (0, len);
        while unknown > DIRECT_TAIL {
            let step = unknown - unknown / 2;
            if self.agree(left + common, right + common, step) {
                common += step;
            }
            unknown /= 2;
        }
        let tail = &self.text[left + common..][..unknown];
        common + common_prefix(tail, &self.text[right + common..])
    }

    #[inline(always)]
    pub(crate) fn power(&self, exponent: usize) -> u64 {
        self.powers.get::<M>(exponent)
    }

    /// The polynomial's value on a substring, given x^len.
    #[inline(always)]
    pub(crate) fn value(&self, start: usize, len: usize, power: u64) -> u64 {
        M::sub(
            self.prefixes[start + len],
            M::mul_add(self.prefixes[start], power, 0),
        )
    }

    /// `H[left] - H[right]`. Over equal substrings it is multiplied by x at each step.
    #[inline(always)]
    fn gap(&self, left: usize, right: usize) -> u64 {
        M::sub(self.prefixes[left], self.prefixes[right])
    }

    /// Whether the `len` symbols from `left` hash like those from `right`.
    #[inline(always)]
    pub(crate) fn agree(&self, left: usize, right: usize, len: usize) -> bool {
        M::mul_add(self.gap(left, right), self.power(len), 0) == self.gap(left + len, right + len)
    }
}

/// The order of two strings whose longest common prefix has `common` symbols.
#[inline]
pub fn order_after<S: Ord>(common: usize, left: &[S], right: &[S]) -> Ordering {
    left.get(common).cmp(&right.get(common))
}

const LOW_POWERS: usize = 1024;

/// With L = `LOW_POWERS`, x^k is x^(k mod L) * (x^L)^(k / L): two tables that stay in the cache.
#[derive(Clone, Debug)]
pub struct Powers {
    low: Vec<u64>,
    high: Vec<u64>,
}

impl Powers {
    pub fn new<M: Prime>(base: u64, highest: usize) -> Result<Powers, OutOfMemory> {
        let high_base = M::pow(base, LOW_POWERS as u64);
        Ok(Powers {
            low: powers_up_to::<M>(base, highest.min(LOW_POWERS - 1))?,
            high: powers_up_to::<M>(high_base, highest / LOW_POWERS)?,
        })
    }

    #[inline(always)]
    pub fn get<M: Prime>(&self, exponent: usize) -> u64 {
        let low = self.low[exponent % LOW_POWERS];
        let high = self.high[exponent / LOW_POWERS];
        M::mul_add(low, high, 0)
    }
}

pub fn powers_up_to<M: Prime>(base: u64, highest: usize) -> Result<Vec<u64>, OutOfMemory> {
    let mut powers = memory::filled(1, highest + 1)?;
    for exponent in 1..powers.len() {
        powers[exponent] = M::mul_add(powers[exponent - 1], base, 0);
    }
    Ok(powers)
}
