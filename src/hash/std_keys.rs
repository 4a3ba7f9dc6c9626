//! The standard library's types as keys.

use crate::hash::key::{Fingerprinter, Key};
use crate::hash::polynomial::StringHash;
use crate::hash::prime::Prime;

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

keys!(i8, i16, i32, isize, u8, u16, u32, u64, usize, char => |key, with| with.of_integer(*key as i128 as u64));
keys!(str, String, Box<str> => |key, with| with.of_bytes(key.as_bytes()));
keys!([u8], Vec<u8>, Box<[u8]> => |key, with| with.of_bytes(key));

impl<const N: usize> Key for [u8; N] {
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        fingerprinter.of_bytes(self)
    }
}

impl<K: Key + ?Sized> Key for &K {
    #[inline]
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        (**self).fingerprint(fingerprinter)
    }
}

impl<A: Key, B: Key> Key for (A, B) {
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        fingerprinter.of_limbs([self.0.fingerprint(fingerprinter), self.1.fingerprint(fingerprinter), 0])
    }
}

impl<M: Prime + Eq> Key for StringHash<M> {
    fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
        Key::fingerprint(&(self.value(), self.len), fingerprinter)
    }
}
