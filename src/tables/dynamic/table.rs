//! The map that both dynamic tables are: dense entries, a hash function and a layout.
//!
//! Any fixed function, such as x mod m, has keys that ruin it. This one is drawn at random for
//! each table, so no keys can be prepared against it. Answers are exact.

use crate::hash::family::Family;
use crate::hash::key::{Fingerprinter, Key};
use crate::hash::xorshift::Xorshift;
use crate::machine::hints::prefetch;
use crate::machine::memory::{self, OutOfMemory};
use crate::tables::dynamic::layout::{Hash, Layout, Lookup};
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
    pub(crate) fn with_layout(layout: L, rng: &mut Xorshift) -> Self {
        Table::with_function(layout, F::draw(rng), rng)
    }

    pub(crate) fn with_function(layout: L, function: F, rng: &mut Xorshift) -> Self {
        let fingerprinter = Fingerprinter::draw(rng);
        Table {
            entries: Vec::new(),
            layout,
            fingerprinter,
            function,
            rebuilds: 0,
        }
    }

    /// The number of slots. The load is `len() / slots()`.
    pub fn slots(&self) -> usize {
        self.layout.slots()
    }

    /// Like [`insert`](Self::insert).
    ///
    /// # Errors
    /// If memory runs out. The map then holds what it held before.
    #[inline]
    pub fn checked_insert(&mut self, key: K, value: V) -> Result<Option<V>, OutOfMemory> {
        let hash = self.hash(&key);
        self.insert_found(self.search(hash, &key), hash, key, value)
    }

    /// The key's value.
    #[inline]
    pub fn get<Q: Key + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        let entry = self.search(self.hash(key), key).entry?;
        Some(&self.entries[entry].1)
    }

    /// Removes the key and returns its value.
    pub fn remove<Q: Key + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.remove_found(self.search(self.hash(key), key))
    }

    /// How many chain entries or slots a search for the key examines.
    pub fn probes<Q: Key + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        self.search(self.hash(key), key).probes
    }

    /// Removes every entry, and makes room for `len` of them with no rebuild.
    pub(crate) fn empty_with_room(&mut self, len: usize) -> Result<(), OutOfMemory> {
        self.layout.reset(len)?;
        self.entries.clear();
        memory::reserve(&mut self.entries, len)
    }

    #[inline(always)]
    pub(crate) fn hash<Q: Key + ?Sized>(&self, key: &Q) -> Hash {
        let print = key.fingerprint(&self.fingerprinter);
        Hash::new(self.function.hash(print), self.slots())
    }

    /// The x that the hash function gets for this key.
    pub(crate) fn fingerprint_of(&self, key: &K) -> u64 {
        key.fingerprint(&self.fingerprinter)
    }

    /// Starts loading the entry that a search will probably compare, and returns its place.
    #[inline(always)]
    pub(crate) fn prefetch_entry(&self, hash: Hash) -> usize {
        let entry = self.layout.likely_entry(hash);
        prefetch(&self.entries, entry);
        // A larger entry may end in the next cache line.
        if std::mem::size_of::<(K, V)>() > 16 {
            prefetch(&self.entries, entry + 1);
        }
        entry
    }

    #[inline(always)]
    pub(crate) fn search<Q: Key + ?Sized>(&self, hash: Hash, key: &Q) -> Lookup
    where
        K: Borrow<Q>,
    {
        self.layout
            .search(hash, |entry| self.entries[entry].0.borrow() == key)
    }

    /// `checked_insert`, given the key's hash and the search for it.
    #[inline(always)]
    pub(crate) fn insert_found(
        &mut self,
        search: Lookup,
        mut hash: Hash,
        key: K,
        value: V,
    ) -> Result<Option<V>, OutOfMemory> {
        if let Some(entry) = search.entry {
            return Ok(Some(std::mem::replace(&mut self.entries[entry].1, value)));
        }
        let mut place = search.place;
        if self.layout.is_crowded(self.entries.len()) {
            self.rebuild(self.entries.len())?;
            hash = self.hash(&key);
            place = self.layout.vacancy(hash);
        }
        memory::reserve(&mut self.entries, 1)?;
        self.layout.attach(place, hash, self.entries.len())?;
        self.entries.push((key, value));
        Ok(None)
    }

    /// `remove`, given the search for the key.
    #[inline(always)]
    pub(crate) fn remove_found(&mut self, search: Lookup) -> Option<V> {
        let entry = search.entry?;
        self.layout.detach(search.place, entry);
        // The last entry fills the gap, so the array stays dense.
        let last = self.entries.len() - 1;
        if entry != last {
            let (last_key, _) = &self.entries[last];
            self.layout.renumber(self.hash(last_key), last, entry);
        }
        let (_, value) = self.entries.swap_remove(entry);
        let len = self.entries.len();
        // A table that has no memory to shrink with stays as it is.
        if self.layout.is_sparse(len) && self.rebuild(len).is_ok() {
            self.entries.shrink_to(2 * len);
        }
        Some(value)
    }

    /// Links every entry again, in a layout of the right size for `len` of them.
    #[cold]
    #[inline(never)]
    pub(super) fn rebuild(&mut self, len: usize) -> Result<(), OutOfMemory> {
        // This many keys are hashed before any is linked, so that their cache misses overlap.
        const AHEAD: usize = 64;
        self.layout.reset(len)?;
        self.rebuilds += 1;
        let mut hashes = [Hash::default(); AHEAD];
        for (chunk, entries) in self.entries.chunks(AHEAD).enumerate() {
            for (hash, (key, _)) in hashes.iter_mut().zip(entries) {
                *hash = self.hash(key);
                self.layout.prefetch(*hash);
            }
            for (offset, &hash) in hashes[..entries.len()].iter().enumerate() {
                let place = self.layout.vacancy(hash);
                self.layout.attach(place, hash, AHEAD * chunk + offset)?;
            }
        }
        Ok(())
    }
}
