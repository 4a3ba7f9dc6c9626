//! The map that both dynamic tables are: dense entries, a hash function and a layout.
//!
//! Any fixed function, such as x mod m, has keys that ruin it. This one is drawn at random for
//! each table, so operations take expected amortised O(1) time on every input. Answers are exact.

use crate::hash::family::Family;
use crate::hash::key::{Fingerprinter, Key};
use crate::hash::xorshift::Xorshift;
use crate::machine::hints::prefetch;
use crate::machine::memory::{self, OutOfMemory};
use crate::tables::layout::{Layout, Search};
use std::borrow::Borrow;

/// A hash map, used through [`ChainedMap`](crate::ChainedMap) or [`OpenMap`](crate::OpenMap).
///
/// Operations take expected amortised O(1) time. Memory follows the live entries: the table
/// shrinks as well as grows. The order of iteration is unspecified.
///
/// ```
/// use fixedset::ChainedMap;
///
/// let mut stock: ChainedMap<&str, u32> = [("nuts", 3), ("bolts", 5)].into_iter().collect();
/// *stock.get_mut("nuts").unwrap() += 1;
/// assert_eq!(stock["nuts"], 4);
/// assert_eq!(stock.iter().count(), 2);
/// ```
#[derive(Clone)]
pub struct Table<K, V, L, F> {
    pub(crate) entries: Vec<(K, V)>,
    pub(crate) layout: L,
    fingerprinter: Fingerprinter,
    function: F,
    pub(crate) rebuilds: u64,
}

impl<K: Key, V, L: Layout, F: Family> Table<K, V, L, F> {
    /// An empty map whose hash function is drawn from fresh entropy.
    pub fn new() -> Self
    where
        L: Default,
    {
        Table::with_layout(L::default(), &mut Xorshift::from_entropy())
    }

    pub(crate) fn with_layout(layout: L, rng: &mut Xorshift) -> Self {
        let (fingerprinter, function) = (Fingerprinter::draw(rng), F::draw(rng));
        Table { entries: Vec::new(), layout, fingerprinter, function, rebuilds: 0 }
    }

    /// Sets the key's value and returns the one that it replaces.
    ///
    /// # Panics
    /// If memory runs out; [`checked_insert`](Self::checked_insert) reports that instead.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        self.checked_insert(key, value).expect("the table cannot grow")
    }

    /// Like [`insert`](Self::insert).
    ///
    /// # Errors
    /// If memory runs out. The map then holds what it held before.
    pub fn checked_insert(&mut self, key: K, value: V) -> Result<Option<V>, OutOfMemory> {
        let hash = self.hash(&key);
        self.insert_found(self.search(hash, &key), hash, key, value)
    }

    /// The key's value.
    pub fn get<Q: Key + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        self.search(self.hash(key), key).entry.map(|entry| &self.entries[entry].1)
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

    /// Removes the key and returns its value.
    pub fn remove<Q: Key + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.remove_found(self.search(self.hash(key), key))
    }

    /// Removes every entry and gives the memory back.
    pub fn clear(&mut self) {
        while let Some((key, _)) = self.entries.last() {
            self.remove_found(self.search(self.hash(key), key));
        }
    }

    /// How many chain entries or slots a search for the key examines.
    pub fn probes<Q: Key + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        self.search(self.hash(key), key).probes
    }

    /// The number of slots. The load is `len() / slots()`.
    pub fn slots(&self) -> usize {
        self.layout.slots()
    }

    /// A hash stays valid through rebuilds, so a batch can be hashed and prefetched ahead.
    #[inline(always)]
    pub(crate) fn hash<Q: Key + ?Sized>(&self, key: &Q) -> u128 {
        self.function.hash(key.fingerprint(&self.fingerprinter))
    }

    /// Starts loading the entry that a search will probably compare.
    #[inline(always)]
    pub(crate) fn prefetch_entry(&self, hash: u128) {
        let entry = self.layout.likely_entry(hash);
        prefetch(&self.entries, entry);
        prefetch(&self.entries, entry + 1);
    }

    #[inline(always)]
    pub(crate) fn search<Q: Key + ?Sized>(&self, hash: u128, key: &Q) -> Search
    where
        K: Borrow<Q>,
    {
        self.layout.search(hash, |entry| self.entries[entry].0.borrow() == key)
    }

    #[inline(always)]
    pub(crate) fn insert_found(
        &mut self,
        search: Search,
        hash: u128,
        key: K,
        value: V,
    ) -> Result<Option<V>, OutOfMemory> {
        let Search { entry, mut place, .. } = search;
        if let Some(entry) = entry {
            return Ok(Some(std::mem::replace(&mut self.entries[entry].1, value)));
        }
        if self.layout.is_crowded(self.entries.len()) {
            self.rebuild()?;
            place = self.layout.vacancy(hash);
        }
        memory::reserve(&mut self.entries, 1)?;
        self.layout.attach(place, hash, self.entries.len())?;
        self.entries.push((key, value));
        Ok(None)
    }

    #[inline(always)]
    pub(crate) fn remove_found(&mut self, search: Search) -> Option<V> {
        let entry = search.entry?;
        self.layout.detach(search.place, entry);
        // The last entry fills the gap, so the array stays dense.
        let last = self.entries.len() - 1;
        if entry != last {
            self.layout.renumber(self.hash(&self.entries[last].0), last, entry);
        }
        let (_, value) = self.entries.swap_remove(entry);
        // A table that has no memory to shrink with stays as it is.
        if self.layout.is_sparse(last) && self.rebuild().is_ok() {
            self.entries.shrink_to(2 * last);
        }
        Some(value)
    }

    #[cold]
    #[inline(never)]
    fn rebuild(&mut self) -> Result<(), OutOfMemory> {
        const AHEAD: usize = 64;
        self.layout.reset(self.entries.len())?;
        self.rebuilds += 1;
        let mut hashes = [0; AHEAD];
        for (chunk, entries) in self.entries.chunks(AHEAD).enumerate() {
            for (hash, (key, _)) in hashes.iter_mut().zip(entries) {
                *hash = self.hash(key);
                self.layout.prefetch(*hash);
            }
            for (offset, &hash) in hashes[..entries.len()].iter().enumerate() {
                self.layout.attach(self.layout.vacancy(hash), hash, AHEAD * chunk + offset)?;
            }
        }
        Ok(())
    }
}
