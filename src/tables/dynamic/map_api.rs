//! What a Rust user expects of a map: the methods and standard traits of a [`Table`].

use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::hash::xorshift::Xorshift;
use crate::machine::memory;
use crate::tables::dynamic::layout::{Layout, MAX_SLOTS};
use crate::tables::dynamic::table::Table;
use crate::tables::iterators::{Drain, Iter, IterMut, Keys, Values, ValuesMut};
use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::iter::FromIterator;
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
        table.reserve(capacity);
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
    #[inline]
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

    /// How many keys the map can hold before its next rebuild. Removing keys may lower it.
    pub fn capacity(&self) -> usize {
        self.len() + self.layout.room(self.len())
    }

    /// Makes room for `additional` more keys, so that inserting them causes no rebuild.
    ///
    /// # Panics
    /// If memory runs out.
    pub fn reserve(&mut self, additional: usize) {
        // The cap is already too much, and keeps the layout's arithmetic from overflowing.
        let wanted = self.len().saturating_add(additional).min(MAX_SLOTS);
        if wanted > self.capacity() {
            self.rebuild(wanted).expect("the table cannot grow");
        }
        memory::reserve(&mut self.entries, additional).expect("the table cannot grow");
    }

    /// Removes every entry and returns them. The memory is given back when the iterator is dropped.
    ///
    /// ```
    /// let mut squares: fixedset::OpenMap<u32, u32> = (1..=3).map(|n| (n, n * n)).collect();
    /// assert_eq!(squares.drain().map(|(_, square)| square).sum::<u32>(), 14);
    /// assert!(squares.is_empty());
    /// ```
    pub fn drain(&mut self) -> Drain<K, V> {
        let entries = std::mem::take(&mut self.entries);
        self.rebuild(0).expect("shrinking takes no memory");
        entries.into_iter()
    }

    /// Removes every entry and gives the memory back.
    pub fn clear(&mut self) {
        self.drain();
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
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut(self.entries.iter_mut())
    }

    /// The keys.
    ///
    /// ```
    /// let mut squares: fixedset::OpenMap<u32, u32> = (1..=3).map(|n| (n, n * n)).collect();
    /// while let Some(&key) = squares.keys().next() {
    ///     assert_eq!(squares.remove(&key), Some(key * key));
    /// }
    /// ```
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys(self.entries.iter())
    }

    /// The values.
    pub fn values(&self) -> Values<'_, K, V> {
        Values(self.entries.iter())
    }

    /// The values, to change.
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        ValuesMut(self.entries.iter_mut())
    }
}

impl<'a, K, V, L, F> IntoIterator for &'a Table<K, V, L, F> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V, L, F> IntoIterator for &'a mut Table<K, V, L, F> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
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
        Table::with_layout(L::default(), &mut Xorshift::from_entropy())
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
        table.reserve(entries.size_hint().0.min(MOST_RESERVED));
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
