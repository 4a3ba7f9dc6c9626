//! The iterators over a map's entries, which lie in one array in both the dynamic and the static maps.

use std::slice;

/// Makes an iterator of a wrapper around one of a slice, given what it yields for an entry.
macro_rules! iterator {
    ($name:ident, $item:ty, $entry:pat => $part:expr) => {
        impl<'a, K, V> Iterator for $name<'a, K, V> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.0.next().map(|$entry| $part)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<K, V> ExactSizeIterator for $name<'_, K, V> {}
    };
}

/// Deriving `Clone` would ask it of the keys and the values too.
macro_rules! cloneable {
    ($($name:ident),*) => {$(
        impl<K, V> Clone for $name<'_, K, V> {
            fn clone(&self) -> Self {
                $name(self.0.clone())
            }
        }
    )*};
}

/// The iterator of [`Table::iter`](crate::Table::iter) and [`FixedMap::iter`](crate::FixedMap::iter).
#[derive(Debug)]
pub struct Iter<'a, K, V>(pub(super) slice::Iter<'a, (K, V)>);

/// The iterator of [`Table::iter_mut`](crate::Table::iter_mut).
#[derive(Debug)]
pub struct IterMut<'a, K, V>(pub(super) slice::IterMut<'a, (K, V)>);

/// The iterator of [`Table::keys`](crate::Table::keys) and [`FixedMap::keys`](crate::FixedMap::keys).
#[derive(Debug)]
pub struct Keys<'a, K, V>(pub(super) slice::Iter<'a, (K, V)>);

/// The iterator of [`Table::values`](crate::Table::values) and
/// [`FixedMap::values`](crate::FixedMap::values).
#[derive(Debug)]
pub struct Values<'a, K, V>(pub(super) slice::Iter<'a, (K, V)>);

/// The iterator of [`Table::values_mut`](crate::Table::values_mut).
#[derive(Debug)]
pub struct ValuesMut<'a, K, V>(pub(super) slice::IterMut<'a, (K, V)>);

/// The iterator of [`Table::drain`](crate::Table::drain). It owns the entries.
pub type Drain<K, V> = std::vec::IntoIter<(K, V)>;

iterator!(Iter, (&'a K, &'a V), (key, value) => (key, value));
iterator!(IterMut, (&'a K, &'a mut V), (key, value) => (&*key, value));
iterator!(Keys, &'a K, (key, _) => key);
iterator!(Values, &'a V, (_, value) => value);
iterator!(ValuesMut, &'a mut V, (_, value) => value);
cloneable!(Iter, Keys, Values);
