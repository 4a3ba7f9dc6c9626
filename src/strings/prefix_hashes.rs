//! The hash of every prefix, and from those the hash of any substring.
//!
//! With H the prefix hashes, positions `l..r` hash to `H[r] - H[l] * x^(r-l)`. Building takes
//! O(n) time and 8n bytes. Equal substrings are always found equal; different ones of length l
//! are taken for equal with probability at most (l-1)/(p-1) over the base x.

use crate::hash::polynomial::{PolynomialHasher, StringHash};
use crate::hash::prime::{Mersenne61, Prime};
use crate::machine::memory::{self, OutOfMemory};
use crate::strings::symbol::Symbol;
use std::cmp::Ordering;
use std::ops::Range;

/// Answers questions about the substrings of one text. Ranges are 0-based and half-open, and
/// every method panics on one that slicing the text would panic on.
///
/// ```
/// use fixedset::{Mersenne61, PolynomialHasher, PrefixHashes, Xorshift};
///
/// let hasher = PolynomialHasher::<Mersenne61>::draw(&mut Xorshift::from_entropy());
/// let hashes = PrefixHashes::new(b"abracadabra", hasher)?;
/// assert!(hashes.equal(0..4, 7..11));
/// assert_eq!(hashes.lcp(0..11, 3..11), 1);
/// assert!(hashes.compare(0..4, 3..7).is_lt());
/// assert_eq!(hashes.hash(4..7), hasher.hash(b"cad"));
/// # Ok::<(), fixedset::OutOfMemory>(())
/// ```
#[derive(Clone, Debug)]
pub struct PrefixHashes<'a, S, M = Mersenne61> {
    text: &'a [S],
    pub(crate) prefixes: Vec<u64>,
    powers: Powers,
    inverse_powers: Powers,
    prime: std::marker::PhantomData<M>,
}

impl<'a, S: Symbol, M: Prime> PrefixHashes<'a, S, M> {
    /// Hashes every prefix of `text`, in O(n).
    ///
    /// # Errors
    /// If memory runs out.
    pub fn new(text: &'a [S], hasher: PolynomialHasher<M>) -> Result<Self, OutOfMemory> {
        let mut prefixes = Vec::new();
        memory::reserve(&mut prefixes, text.len() + 1)?;
        let mut hash = 0;
        prefixes.push(hash);
        prefixes.extend(text.iter().map(move |&symbol| {
            hash = hasher.append(hash, symbol);
            hash
        }));
        Ok(PrefixHashes {
            text,
            prefixes,
            powers: Powers::new::<M>(hasher.base(), text.len())?,
            inverse_powers: Powers::new::<M>(hasher.inverse_base, text.len())?,
            prime: std::marker::PhantomData,
        })
    }

    /// The hash of a substring, in O(1).
    pub fn hash(&self, range: Range<usize>) -> StringHash<M> {
        let len = self.text[range.clone()].len();
        let value = self.value(range.start, len, self.power(len));
        StringHash::new(
            value,
            len,
            self.power(len),
            self.inverse_powers.get::<M>(len),
        )
    }

    /// Whether two substrings are equal, in O(1).
    pub fn equal(&self, left: Range<usize>, right: Range<usize>) -> bool {
        let len = self.text[left.clone()].len();
        len == self.text[right.clone()].len() && self.agree(left.start, right.start, len)
    }

    /// The length of the longest common prefix of two substrings, in O(log n).
    pub fn lcp(&self, left: Range<usize>, right: Range<usize>) -> usize {
        let mut unknown = self.text[left.clone()]
            .len()
            .min(self.text[right.clone()].len());
        let mut common = 0;
        while unknown > 0 {
            let step = unknown - unknown / 2;
            if self.agree(left.start + common, right.start + common, step) {
                (common, unknown) = (common + step, unknown - step);
            } else {
                unknown = step - 1;
            }
        }
        common
    }

    /// The lexicographic order of two substrings, in O(log n).
    pub fn compare(&self, left: Range<usize>, right: Range<usize>) -> Ordering {
        let common = self.lcp(left.clone(), right.clone());
        order_after(common, &self.text[left], &self.text[right])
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
    pub(crate) fn gap(&self, left: usize, right: usize) -> u64 {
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

/// x^k as x^(k mod 1024) * x^(1024 * (k / 1024)): two tables that stay in the cache.
#[derive(Clone, Debug)]
struct Powers {
    low: Vec<u64>,
    high: Vec<u64>,
}

impl Powers {
    fn new<M: Prime>(base: u64, highest: usize) -> Result<Powers, OutOfMemory> {
        let table = |ratio: u64, last: usize| {
            let mut power = 1;
            memory::collect((0..last + 1).map(|_| {
                let next = M::mul_add(power, ratio, 0);
                std::mem::replace(&mut power, next)
            }))
        };
        Ok(Powers {
            low: table(base, highest.min(1023))?,
            high: table(M::pow(base, 1024), highest / 1024)?,
        })
    }

    #[inline(always)]
    fn get<M: Prime>(&self, exponent: usize) -> u64 {
        M::mul_add(self.low[exponent % 1024], self.high[exponent / 1024], 0)
    }
}
