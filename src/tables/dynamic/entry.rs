//! Looking a key up once, and then changing or inserting its value.

use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::tables::dynamic::layout::{Hash, Layout, Lookup};
use crate::tables::dynamic::table::Table;

/// A key's place in a map, whether or not it has a value. Inserting panics if memory runs out.
///
/// ```
/// use fixedset::OpenMap;
///
/// let mut counts = OpenMap::new();
/// for word in ["to", "be", "or", "not", "to", "be"] {
///     *counts.entry(word).or_insert(0) += 1;
/// }
/// assert_eq!((counts["to"], counts["or"]), (2, 1));
/// assert_eq!(*counts.entry("or").and_modify(|count| *count *= 10).or_default(), 10);
/// ```
pub struct Entry<'a, K, V, L, F> {
    table: &'a mut Table<K, V, L, F>,
    key: K,
    hash: Hash,
    search: Lookup,
}

impl<K: Key, V, L: Layout, F: Family> Table<K, V, L, F> {
    /// The key's place. The key is hashed only once.
    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, L, F> {
        let hash = self.hash(&key);
        // Counting mostly meets keys that are there. A guess finds nearly all of them, and spares
        // the processor a loop whose length it cannot predict.
        let guess = self.layout.likely_entry(hash);
        let search = match self.entries.get(guess) {
            Some((held, _)) if *held == key => Lookup {
                entry: Some(guess),
                place: 0,
                probes: 0,
            },
            _ => self.search(hash, &key),
        };
        Entry {
            table: self,
            key,
            hash,
            search,
        }
    }
}

impl<'a, K: Key, V, L: Layout, F: Family> Entry<'a, K, V, L, F> {
    /// Changes the value if there is one.
    #[inline]
    pub fn and_modify(self, change: impl FnOnce(&mut V)) -> Self {
        if let Some(index) = self.search.entry {
            change(&mut self.table.entries[index].1);
        }
        self
    }

    /// The value, after inserting what `make` returns if there is none.
    #[inline]
    pub fn or_insert_with(self, make: impl FnOnce() -> V) -> &'a mut V {
        let table = self.table;
        let index = match self.search.entry {
            Some(index) => index,
            None => {
                table
                    .insert_found(self.search, self.hash, self.key, make())
                    .expect("the table cannot grow");
                table.len() - 1
            }
        };
        &mut table.entries[index].1
    }

    /// The value, after inserting `value` if there is none.
    #[inline]
    pub fn or_insert(self, value: V) -> &'a mut V {
        self.or_insert_with(|| value)
    }

    /// The value, after inserting the default if there is none.
    #[inline]
    pub fn or_default(self) -> &'a mut V
    where
        V: Default,
    {
        self.or_insert_with(V::default)
    }
}
