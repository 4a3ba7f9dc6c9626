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

/// A key of these types is treated as the 64-bit integer that it widens to.
macro_rules! integers {
    ($($kind:ty),*) => {$(
        impl Key for $kind {
            #[inline]
            fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
                fingerprinter.of_integer(*self as u64)
            }

            #[inline]
            fn as_part(&self, _: &Fingerprinter) -> u64 {
                *self as u64
            }
        }
    )*};
}

integers!(i8, i16, i32, isize, u16, u32, u64, usize, bool, char);

impl Key for u8 {
    #[inline]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        fingerprinter.of_integer(u64::from(*self))
    }

    #[inline]
    fn fingerprint_all(bytes: &[u8], fingerprinter: &Fingerprinter) -> u64 {
        fingerprinter.of_bytes(bytes)
    }
}

/// Every kind of sequence has the fingerprint of its slice, so that a map can be asked with a slice.
macro_rules! sequences {
    ($($kind:ty $(: $len:ident)?),*) => {$(
        impl<K: Key $(, const $len: usize)?> Key for $kind {
            #[inline]
            fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
                K::fingerprint_all(self, fingerprinter)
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
            fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
                fingerprinter.of_parts([$(self.$index.as_part(fingerprinter)),*].iter().copied())
            }
        }
    )*};
}

tuples!((A 0), (A 0, B 1), (A 0, B 1, C 2), (A 0, B 1, C 2, D 3));

impl<K: Key + ?Sized> Key for &K {
    #[inline]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        (**self).fingerprint(fingerprinter)
    }
}

impl<M: Prime + Eq> Key for StringHash<M> {
    #[inline]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        fingerprinter.of_hash(self.value(), self.len)
    }
}
