//! What a Rust user expects of a collection: iterators and standard traits for the static tables.

use crate::hash::key::Key;
use crate::hash::xorshift::Xorshift;
use crate::tables::fixed::fks::code::Code;
use crate::tables::fixed::fks::Fks;
use crate::tables::fixed::map::FixedMap;
use crate::tables::fixed::set::{FixedSet, Width};
use crate::tables::iterators::{Iter, Keys, Values};
use std::borrow::Borrow;
use std::fmt::{self, Debug};
use std::iter::FromIterator;
use std::ops::Index;

impl FixedSet {
    /// The set of borrowed keys, drawn from fresh entropy. Keys that you own can be collected.
    ///
    /// ```
    /// use fixedset::FixedSet;
    ///
    /// let keys = vec![4, -8, 4];
    /// assert_eq!(FixedSet::of(&keys).len(), 2);
    /// assert!(!FixedSet::of(keys.iter().filter(|&&key| key > 0)).contains(-8));
    /// ```
    ///
    /// # Panics
    /// Where [`new`](Self::new) fails.
    // With `FromIterator<&i64>` instead, collecting parsed keys would no longer infer their type.
    pub fn of<'a>(keys: impl IntoIterator<Item = &'a i64>) -> FixedSet {
        keys.into_iter().copied().collect()
    }

    /// The distinct keys, in no particular order.
    ///
    /// ```
    /// let set: fixedset::FixedSet = [4, -8, 4].into_iter().collect();
    /// assert_eq!(set.iter().sum::<i64>(), -4);
    /// ```
    pub fn iter(&self) -> FixedSetIter<'_> {
        FixedSetIter {
            set: self,
            next_slot: 0,
        }
    }
}

/// The iterator of [`FixedSet::iter`].
#[derive(Clone, Debug)]
pub struct FixedSetIter<'a> {
    set: &'a FixedSet,
    next_slot: usize,
}

impl FixedSetIter<'_> {
    fn next_code<C: Code, F>(&mut self, table: &Fks<C, F>) -> Option<u64> {
        loop {
            let code = *table.slots.get(self.next_slot)?;
            self.next_slot += 1;
            if code != table.vacant {
                return Some(code.into());
            }
        }
    }
}

impl Iterator for FixedSetIter<'_> {
    type Item = i64;

    fn next(&mut self) -> Option<i64> {
        match &self.set.0 {
            Width::Narrow { origin, table } => Some(origin + self.next_code(table)? as i64),
            Width::Medium { origin, table } => Some(origin + self.next_code(table)? as i64),
            Width::Wide(table) => Some(self.next_code(table)? as i64),
        }
    }
}

impl<'a> IntoIterator for &'a FixedSet {
    type Item = i64;
    type IntoIter = FixedSetIter<'a>;

    fn into_iter(self) -> FixedSetIter<'a> {
        self.iter()
    }
}

/// Draws from fresh entropy, and panics where [`FixedSet::new`] fails.
impl FromIterator<i64> for FixedSet {
    fn from_iter<I: IntoIterator<Item = i64>>(keys: I) -> FixedSet {
        FixedSet::new(&Vec::from_iter(keys), &mut Xorshift::from_entropy())
            .expect("the set cannot be built")
    }
}

impl Debug for FixedSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

impl<K, V> FixedMap<K, V> {
    /// The distinct keys with their values, in order of first appearance.
    ///
    /// ```
    /// let map: fixedset::FixedMap<_, _> = [("b", 1), ("a", 2), ("b", 3)].into_iter().collect();
    /// assert!(map.iter().eq([(&"b", &3), (&"a", &2)]));
    /// ```
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter(self.entries.iter())
    }

    /// The distinct keys, in the same order.
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys(self.entries.iter())
    }

    /// Their values.
    pub fn values(&self) -> Values<'_, K, V> {
        Values(self.entries.iter())
    }
}

impl<K: Key, V> FixedMap<K, V> {
    /// Whether the key has a value.
    pub fn contains_key<Q: Key + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.index_of(key).is_some()
    }

    /// The key's value, to change. Only the keys are fixed.
    ///
    /// ```
    /// let mut stock: fixedset::FixedMap<_, _> = [("nuts", 3), ("bolts", 5)].into_iter().collect();
    /// *stock.get_mut("nuts").unwrap() += 1;
    /// assert_eq!(stock["nuts"], 4);
    /// assert!(stock.keys().eq(&["nuts", "bolts"]) && stock.values().eq(&[4, 5]));
    /// ```
    pub fn get_mut<Q: Key + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        let index = self.index_of(key)?;
        Some(&mut self.entries[index].1)
    }
}

/// Panics if the key is not in the map.
impl<K: Key + Borrow<Q>, Q: Key + ?Sized, V> Index<&Q> for FixedMap<K, V> {
    type Output = V;

    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<'a, K, V> IntoIterator for &'a FixedMap<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

/// Draws from fresh entropy, and panics where [`FixedMap::new`] fails.
impl<K: Key, V> FromIterator<(K, V)> for FixedMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        FixedMap::new(Vec::from_iter(entries), &mut Xorshift::from_entropy())
            .expect("the map cannot be built")
    }
}

impl<K: Debug, V: Debug> Debug for FixedMap<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self).finish()
    }
}
