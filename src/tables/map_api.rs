//! What a Rust user expects of a map: the methods, iterators and standard traits of a [`Table`].

use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::hash::xorshift::Xorshift;
use crate::tables::layout::{Layout, MAX_SLOTS};
use crate::tables::table::Table;
use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::ops::Index;

impl<K: Key, V, L: Layout + Default> Table<K, V, L, CarterWegman> {
    /// An empty map whose Carter-Wegman function is drawn from fresh entropy. For another family,
    /// name it in the type and use `default`.
    pub fn new() -> Self {
        Table::default()
    }

    /// Like [`new`](Self::new), with room for `capacity` keys before the first rebuild.
    ///
    /// # Panics
    /// If memory runs out.
    pub fn with_capacity(capacity: usize) -> Self {
        let mut table = Table::new();
        // The cap is already too much, and keeps the layout's arithmetic from overflowing.
        table
            .empty_with_room(capacity.min(MAX_SLOTS))
            .expect("the table cannot be that large");
        table
    }
}

impl<K: Key, V, L: Layout, F: Family> Table<K, V, L, F> {
    /// An empty map whose hash function is drawn from `rng`.
    pub fn with_rng(rng: &mut Xorshift) -> Self
    where
        L: Default,
    {
        Table::with_layout(L::default(), rng)
    }

    /// Sets the key's value and returns the one that it replaces.
    ///
    /// # Panics
    /// If memory runs out; [`checked_insert`](Self::checked_insert) reports that instead.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        self.checked_insert(key, value)
            .expect("the table cannot grow")
    }

    /// The key's value, to change.
    pub fn get_mut<Q: Key + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        let entry = self.search(self.hash(key), key).entry?;
        Some(&mut self.entries[entry].1)
    }

    /// Whether the key has a value.
    pub fn contains_key<Q: Key + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.get(key).is_some()
    }

    /// Removes the entries for which `keep` is false.
    ///
    /// ```
    /// let mut squares: fixedset::ChainedMap<u32, u32> = (1..=4).map(|n| (n, n * n)).collect();
    /// squares.retain(|_, square| *square % 2 == 0);
    /// squares.values_mut().for_each(|square| *square += 1);
    /// assert_eq!((squares.len(), squares[&4]), (2, 17));
    /// ```
    pub fn retain(&mut self, mut keep: impl FnMut(&K, &mut V) -> bool) {
        // Backwards, so that the entry which fills a gap has had its turn.
        for index in (0..self.len()).rev() {
            let (key, value) = &mut self.entries[index];
            if !keep(key, value) {
                let key = &self.entries[index].0;
                self.remove_found(self.search(self.hash(key), key));
            }
        }
    }

    /// Removes every entry and gives the memory back.
    pub fn clear(&mut self) {
        self.retain(|_, _| false);
    }
}

impl<K, V, L, F> Table<K, V, L, F> {
    /// The number of keys.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether the map has no keys.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The keys with their values.
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter(self.entries.iter())
    }

    /// The keys with their values, to change.
    pub fn iter_mut(&mut self) -> impl ExactSizeIterator<Item = (&K, &mut V)> {
        self.entries.iter_mut().map(|(key, value)| (&*key, value))
    }

    /// The keys.
    pub fn keys(&self) -> impl ExactSizeIterator<Item = &K> {
        self.iter().map(|(key, _)| key)
    }

    /// The values.
    pub fn values(&self) -> impl ExactSizeIterator<Item = &V> {
        self.iter().map(|(_, value)| value)
    }

    /// The values, to change.
    pub fn values_mut(&mut self) -> impl ExactSizeIterator<Item = &mut V> {
        self.iter_mut().map(|(_, value)| value)
    }
}

/// The iterator of [`Table::iter`] and [`FixedMap::iter`](crate::FixedMap::iter).
#[derive(Clone, Debug)]
pub struct Iter<'a, K, V>(pub(crate) std::slice::Iter<'a, (K, V)>);

impl<'a, K, V> Iterator for Iter<'a, K, V> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(key, value)| (key, value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}

impl<'a, K, V, L, F> IntoIterator for &'a Table<K, V, L, F> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<K, V, L, F> IntoIterator for Table<K, V, L, F> {
    type Item = (K, V);
    type IntoIter = std::vec::IntoIter<(K, V)>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries.into_iter()
    }
}

impl<K: Key, V, L: Layout + Default, F: Family> Default for Table<K, V, L, F> {
    fn default() -> Self {
        Table::with_rng(&mut Xorshift::from_entropy())
    }
}

impl<K: Key, V, L: Layout, F: Family> Extend<(K, V)> for Table<K, V, L, F> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        for (key, value) in entries {
            self.insert(key, value);
        }
    }
}

impl<K: Key, V, L: Layout + Default, F: Family> FromIterator<(K, V)> for Table<K, V, L, F> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        // Keys may repeat, so the hint is followed only as far as that wastes little.
        const MOST_RESERVED: usize = 1 << 17;
        let mut table = Table::default();
        let entries = entries.into_iter();
        let (at_least, _) = entries.size_hint();
        table
            .empty_with_room(at_least.min(MOST_RESERVED))
            .expect("the table cannot grow");
        table.extend(entries);
        table
    }
}

impl<K: Key + Borrow<Q>, Q: Key + ?Sized, V, L: Layout, F: Family> Index<&Q> for Table<K, V, L, F> {
    type Output = V;

    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<K: Key, V: PartialEq, L: Layout, F: Family> PartialEq for Table<K, V, L, F> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self
                .iter()
                .all(|(key, value)| other.get(key) == Some(value))
    }
}

impl<K: Key, V: Eq, L: Layout, F: Family> Eq for Table<K, V, L, F> {}

impl<K: Debug, V: Debug, L, F> Debug for Table<K, V, L, F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self).finish()
    }
}
