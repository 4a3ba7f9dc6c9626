//! What a user of the library asks of [`PrefixHashes`], one question at a time.

use crate::hash::polynomial::{PolynomialHasher, StringHash};
use crate::hash::prime::{Mersenne61, Prime};
use crate::strings::prefix_hashes::{order_after, PrefixHashes};
use crate::strings::symbol::Symbol;
use std::cmp::Ordering;
use std::ops::{Bound, RangeBounds};
use std::slice::SliceIndex;

/// A range that can slice a text: `a..b`, `a..=b`, `a..`, `..b`, `..=b` or `..`.
// `RangeBounds` alone takes ranges of `&usize` too, so the type of a parsed bound would not be inferred.
pub trait Span<S>: SliceIndex<[S], Output = [S]> + RangeBounds<usize> + Clone {}

impl<S, R: SliceIndex<[S], Output = [S]> + RangeBounds<usize> + Clone> Span<S> for R {}

impl<'a, S: Symbol> PrefixHashes<'a, S, Mersenne61> {
    /// Hashes every prefix of `text` modulo 2^61 - 1, in O(n). All that `of` builds in one run share
    /// one random base, so the hashes of two texts can be compared.
    ///
    /// The text is a slice, array or vector of [`Symbol`]s, or a string, whose positions then count bytes.
    ///
    /// ```
    /// use fixedset::PrefixHashes;
    ///
    /// let first = PrefixHashes::of("abracadabra");
    /// let second = PrefixHashes::of(b"cobra");
    /// assert_eq!(first.lcp(0.., 7..), 4);
    /// assert_eq!(first.hash(1..=3), second.hash(2..));
    /// ```
    ///
    /// # Panics
    /// If memory runs out.
    #[track_caller]
    pub fn of(text: &'a (impl AsRef<[S]> + ?Sized)) -> Self {
        PrefixHashes::new(text.as_ref(), PolynomialHasher::shared())
            .expect("the hashes cannot be built")
    }
}

impl<S: Symbol, M: Prime> PrefixHashes<'_, S, M> {
    /// The hash of a substring, in O(1).
    ///
    /// Two different substrings of length l get equal hashes with probability at most (l-1)/(p-1).
    /// In a set of k hashes, any of about k²/2 pairs may do so. With a prime of 31 or 32 bits,
    /// expect that from k = 10^5 on, even in a random text.
    #[inline]
    #[track_caller]
    pub fn hash(&self, range: impl Span<S>) -> StringHash<M> {
        let (start, symbols) = self.locate(range);
        let len = symbols.len();
        let power = self.power(len);
        let value = self.value(start, len, power);
        StringHash::new(value, len, power, self.inverse_powers.get::<M>(len))
    }

    /// Whether two substrings are equal, in O(1).
    ///
    /// `false` is always right. For different substrings of length l, it returns `true` with
    /// probability at most (l-1)/(p-1). At l = 10^6 that is 4.4·10^-13 for the default prime, but
    /// 4.7·10^-4 for [`Mersenne31`](crate::Mersenne31), which is too much for a contest's many queries.
    #[inline]
    #[track_caller]
    pub fn equal(&self, left: impl Span<S>, right: impl Span<S>) -> bool {
        let (left_start, left) = self.locate(left);
        let (right_start, right) = self.locate(right);
        left.len() == right.len() && self.agree(left_start, right_start, left.len())
    }

    /// The length of the longest common prefix of two substrings, in O(log n).
    ///
    /// It is never too short. It is too long with probability below l/(p-1), where l is the length
    /// of the shorter substring.
    #[inline]
    #[track_caller]
    pub fn lcp(&self, left: impl Span<S>, right: impl Span<S>) -> usize {
        let (left_start, left) = self.locate(left);
        let (right_start, right) = self.locate(right);
        self.common_prefix(left_start, right_start, left.len().min(right.len()))
    }

    /// The lexicographic order of two substrings, in O(log n).
    ///
    /// It is wrong with probability below l/(p-1), where l is the length of the shorter substring.
    #[inline]
    #[track_caller]
    pub fn compare(&self, left: impl Span<S>, right: impl Span<S>) -> Ordering {
        let common = self.lcp(left.clone(), right.clone());
        order_after(common, &self.text[left], &self.text[right])
    }

    /// A substring's start and its symbols. It panics as slicing the text would.
    #[inline(always)]
    #[track_caller]
    fn locate(&self, range: impl Span<S>) -> (usize, &[S]) {
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.wrapping_add(1),
            Bound::Unbounded => 0,
        };
        (start, &self.text[range])
    }
}
