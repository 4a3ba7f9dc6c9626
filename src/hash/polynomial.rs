//! The polynomial (Karp-Rabin) hash, `h(s) = sum of s[k] * x^(n-1-k) mod p`.
//!
//! Two different strings of length n collide with probability at most (n-1)/(p-1) over the
//! base x. A fixed base can be attacked with prepared strings, and the modulus 2^64 fails on
//! Thue-Morse strings at every base; so x is drawn at random and p is prime.

use crate::hash::prime::{Mersenne61, Prime};
use crate::hash::xorshift::{fresh_seed, Xorshift};
use std::marker::PhantomData;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The polynomial hash at one random base. Symbols are taken modulo the prime `M`, so it should
/// be no smaller than the alphabet.
///
/// ```
/// use fixedset::{Mersenne61, PolynomialHasher, Xorshift};
///
/// let hasher = PolynomialHasher::<Mersenne61>::draw(&mut Xorshift::new(1));
/// assert_eq!(hasher.hash(b"abc"), hasher.hash(&['a', 'b', 'c']));
/// assert_ne!(hasher.hash(&[0_u8, 1]), hasher.hash(&[1_u8]));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct PolynomialHasher<M = Mersenne61> {
    base: u64,
    pub(crate) inverse_base: u64,
    prime: PhantomData<M>,
}

impl PolynomialHasher<Mersenne61> {
    /// The same random one at every call in a run, from any thread.
    pub(crate) fn shared() -> Self {
        // No base is 0, so 0 says that none is drawn yet. The first thread to draw one wins.
        static BASE: AtomicU64 = AtomicU64::new(0);
        while BASE.load(Relaxed) == 0 {
            let base = (fresh_seed() >> 3) % Mersenne61::P;
            let _ = BASE.compare_exchange(0, base, Relaxed, Relaxed);
        }
        PolynomialHasher::with_base(BASE.load(Relaxed))
    }
}

impl<M: Prime> PolynomialHasher<M> {
    /// Draws the base uniformly from `1..p`.
    pub fn draw(rng: &mut Xorshift) -> Self {
        PolynomialHasher::with_base(1 + rng.below(M::P - 1))
    }

    fn with_base(base: u64) -> Self {
        PolynomialHasher {
            base,
            // By Fermat's little theorem.
            inverse_base: M::pow(base, M::P - 2),
            prime: PhantomData,
        }
    }

    /// The base x.
    pub fn base(&self) -> u64 {
        self.base
    }

    /// Hashes a string in O(n). Two different strings of length n get equal hashes with probability
    /// at most (n-1)/(p-1).
    pub fn hash<S: Copy + Into<u64>>(&self, symbols: &[S]) -> StringHash<M> {
        let value = symbols
            .iter()
            .fold(0, |hash, &symbol| self.append(hash, symbol));
        let len = symbols.len();
        let power = M::pow(self.base, len as u64);
        let inverse_power = M::pow(self.inverse_base, len as u64);
        StringHash::new(value, len, power, inverse_power)
    }

    /// One step of Horner's rule.
    #[inline]
    pub(crate) fn append(&self, hash: u64, symbol: impl Into<u64>) -> u64 {
        M::mul_add(hash, self.base, symbol.into() % M::P)
    }
}

/// The hash of a string, with what it takes to join and cut strings in O(1).
///
/// Equal strings have equal hashes. The length is part of the hash, so strings of different
/// lengths never do, even if one only adds leading zero symbols. Different strings of length n do with
/// probability at most (n-1)/(p-1). Combine and compare only hashes that come from one
/// [`PolynomialHasher`], or from [`PrefixHashes::of`](crate::PrefixHashes::of).
///
/// Hashes can be sorted and kept in a `BTreeSet`. Their order is **not** that of the strings, which
/// [`PrefixHashes::compare`](crate::PrefixHashes::compare) gives.
///
/// ```
/// use fixedset::{Prime64, PolynomialHasher, Xorshift};
///
/// let hasher = PolynomialHasher::<Prime64>::draw(&mut Xorshift::new(1));
/// let left = hasher.hash(b"fixed");
/// let right = hasher.hash(b"set");
/// let whole = hasher.hash(b"fixedset");
/// assert_eq!(left.concat(right), whole);
/// assert_eq!(whole.remove_prefix(left), right);
/// assert_eq!(whole.remove_suffix(right), left);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StringHash<M = Mersenne61> {
    value: u64,
    pub(crate) len: usize,
    /// x^len and x^-len.
    power: u64,
    inverse_power: u64,
    prime: PhantomData<M>,
}

impl<M: Prime> StringHash<M> {
    pub(crate) fn new(value: u64, len: usize, power: u64, inverse_power: u64) -> Self {
        StringHash {
            value,
            len,
            power,
            inverse_power,
            prime: PhantomData,
        }
    }

    /// The polynomial's value, in which leading zero symbols vanish. Different strings of length n
    /// share it with probability at most (n-1)/(p-1).
    pub fn value(self) -> u64 {
        self.value
    }

    /// The value with a hidden leading 1: one number that is fit to compare across lengths.
    /// Different strings of up to n symbols share it with probability at most n/(p-1).
    pub fn fingerprint(self) -> u64 {
        M::mul_add(1, self.power, self.value)
    }

    /// The hash of this string followed by `suffix`.
    pub fn concat(self, suffix: Self) -> Self {
        let value = M::mul_add(self.value, suffix.power, suffix.value);
        let power = M::mul_add(self.power, suffix.power, 0);
        let inverse_power = M::mul_add(self.inverse_power, suffix.inverse_power, 0);
        StringHash::new(value, self.len + suffix.len, power, inverse_power)
    }

    /// The hash of what follows `prefix`, with which this string must start.
    ///
    /// # Panics
    /// If `prefix` is the longer string.
    #[track_caller]
    pub fn remove_prefix(self, prefix: Self) -> Self {
        let rest = self.shortened_by(prefix);
        StringHash {
            value: M::sub(self.value, M::mul_add(prefix.value, rest.power, 0)),
            ..rest
        }
    }

    /// The hash of what precedes `suffix`, with which this string must end.
    ///
    /// # Panics
    /// If `suffix` is the longer string.
    #[track_caller]
    pub fn remove_suffix(self, suffix: Self) -> Self {
        let value = M::mul_add(M::sub(self.value, suffix.value), suffix.inverse_power, 0);
        StringHash {
            value,
            ..self.shortened_by(suffix)
        }
    }

    /// The length and the powers that are left without `part`. The caller fills in the value.
    #[track_caller]
    fn shortened_by(self, part: Self) -> Self {
        assert!(
            part.len <= self.len,
            "the part to remove is longer than the string"
        );
        let power = M::mul_add(self.power, part.inverse_power, 0);
        let inverse_power = M::mul_add(self.inverse_power, part.power, 0);
        StringHash::new(0, self.len - part.len, power, inverse_power)
    }
}
