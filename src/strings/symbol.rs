//! What strings are made of, and comparing a few symbols directly.

use crate::machine::bytes::load;

/// How many symbols are compared directly before hashes are worth their cache misses.
pub const DIRECT: usize = 32;

/// A character of a string: `u8`, `u16`, `u32` or `char`.
///
/// To hash an array of other integers, make each a `u32` first. An `i32` can be cast, but then
/// `compare` puts the negative ones last. Larger values would lose bits, so give each its rank:
///
/// ```
/// let numbers: Vec<i64> = vec![1 << 60, -5, 1 << 60, -5, 7];
/// let mut sorted = numbers.clone();
/// sorted.sort_unstable();
/// let rank = |number: &i64| sorted.partition_point(|other| other < number) as u32;
/// let ranks: Vec<u32> = numbers.iter().map(rank).collect();
/// assert_eq!(fixedset::PrefixHashes::of(&ranks).lcp(0.., 2..), 2);
/// ```
pub trait Symbol: Copy + Ord + Into<u64> {
    /// The length of the common prefix, or `DIRECT` if that is less.
    #[doc(hidden)]
    #[inline]
    fn common_head(left: &[Self], right: &[Self]) -> usize {
        one_by_one(left, right)
    }

    /// The length of the common prefix, if one comparison shows it.
    #[doc(hidden)]
    #[inline]
    fn short_match(left: &[Self], right: &[Self]) -> Option<usize> {
        (left.first() != right.first()).then_some(0)
    }
}

impl Symbol for u16 {}
impl Symbol for u32 {}
impl Symbol for char {}

impl Symbol for u8 {
    #[inline(always)]
    fn common_head(left: &[u8], right: &[u8]) -> usize {
        if left.len() < DIRECT || right.len() < DIRECT {
            return one_by_one(left, right);
        }
        // `DIRECT` bytes are four words. `equal` counts the equal bytes at the start of one.
        let differing = |at: usize| load(left, at) ^ load(right, at);
        let equal = |at: usize| differing(at).trailing_zeros() as usize / 8;
        if differing(0) != 0 {
            return equal(0);
        }
        if differing(8) | differing(16) | differing(24) == 0 {
            return DIRECT;
        }
        // Any of the other three may differ first, so choose without a branch: `equal / 8` is 1
        // only for a word that is equal throughout.
        let from_third = equal(16) + equal(16) / 8 * equal(24);
        let from_second = equal(8) + equal(8) / 8 * from_third;
        8 + from_second
    }

    #[inline(always)]
    fn short_match(left: &[u8], right: &[u8]) -> Option<usize> {
        let differing = load(left.get(..8)?, 0) ^ load(right.get(..8)?, 0);
        (differing != 0).then_some(differing.trailing_zeros() as usize / 8)
    }
}

/// The length of the common prefix, by comparing directly.
pub fn common_prefix<S: Symbol>(left: &[S], right: &[S]) -> usize {
    let mut common = 0;
    loop {
        let head = S::common_head(&left[common..], &right[common..]);
        common += head;
        if head < DIRECT {
            return common;
        }
    }
}

#[inline(never)]
fn one_by_one<S: Eq>(left: &[S], right: &[S]) -> usize {
    left.iter()
        .zip(right)
        .take(DIRECT)
        .take_while(|(a, b)| a == b)
        .count()
}
