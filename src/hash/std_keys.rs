//! The standard library's types as keys.

use crate::hash::key::{Fingerprinter, Key};
use crate::hash::polynomial::StringHash;
use crate::hash::prime::Prime;

/// Gives each of the types the fingerprint that the closure computes.
macro_rules! keys {
    ($($kind:ty),* => |$key:ident, $with:ident| $fingerprint:expr) => {$(
        impl Key for $kind {
            #[inline]
            fn fingerprint(&self, $with: &Fingerprinter) -> u64 {
                let $key = self;
                $fingerprint
            }
        }
    )*};
}

keys!(i128, u128 => |key, with| with.of_limbs([*key as u64, (*key >> 64) as u64, 0]));
keys!(str, String, Box<str> => |key, with| with.of_bytes(key.as_bytes()));

impl Key for u8 {
    #[inline]
    fn fingerprint(&self, with: &Fingerprinter) -> u64 {
        with.of_integer(u64::from(*self))
    }

    #[inline]
    fn fingerprint_all(bytes: &[u8], with: &Fingerprinter) -> u64 {
        with.of_bytes(bytes)
    }
}

/// Every kind of sequence has the fingerprint of its slice, so that a map can be asked with a slice.
macro_rules! sequences {
    ($($kind:ty $(: $len:ident)?),*) => {$(
        impl<K: Key $(, const $len: usize)?> Key for $kind {
            #[inline]
            fn fingerprint(&self, with: &Fingerprinter) -> u64 {
                K::fingerprint_all(self, with)
            }
        }
    )*};
}

sequences!([K], [K; N]: N, Vec<K>, Box<[K]>);

/// Each part is given as its type parameter and its field's number.
macro_rules! tuples {
    ($(($($part:ident $index:tt),*)),*) => {$(
        impl<$($part: Key),*> Key for ($($part,)*) {
            #[inline]
            fn fingerprint(&self, with: &Fingerprinter) -> u64 {
                with.of_parts([$(self.$index.as_part(with)),*].iter().copied())
            }
        }
    )*};
}

tuples!((A 0), (A 0, B 1), (A 0, B 1, C 2), (A 0, B 1, C 2, D 3));

impl<K: Key + ?Sized> Key for &K {
    #[inline]
    fn fingerprint(&self, with: &Fingerprinter) -> u64 {
        (**self).fingerprint(with)
    }
}

impl<M: Prime + Eq> Key for StringHash<M> {
    #[inline]
    fn fingerprint(&self, with: &Fingerprinter) -> u64 {
        with.of_hash(self.value(), self.len)
    }
}
