//! A static map on the FKS table: key to fingerprint to slot to index to value.
//!
//! Answers are exact: a query ends by comparing the key itself, and two different keys with one
//! fingerprint cause a redraw rather than a lost key.

use crate::hash::carter_wegman::Mersenne89;
use crate::hash::key::{Fingerprinter, Key};
use crate::hash::xorshift::Xorshift;
use crate::machine::cpu::Cpu;
use crate::machine::hints::prefetch;
use crate::machine::memory::{self, OutOfMemory};
use crate::tables::dynamic::layout::{Hash, Links, EMPTY};
use crate::tables::fixed::fks::{Fks, FksStats, BATCH};
use std::borrow::Borrow;

/// A map that is built once. A query hashes its key and then takes worst-case O(1).
///
/// ```
/// use fixedset::{FixedMap, Xorshift};
///
/// let entries = vec![("one", 0), ("two", 2), ("one", 1)];
/// let map = FixedMap::new(entries, &mut Xorshift::from_entropy())?;
/// assert_eq!((map.get("one"), map.get("six")), (Some(&1), None));
/// assert_eq!(map.index_of("two"), Some(1));
/// assert_eq!(map.entries(), [("one", 1), ("two", 2)]);
/// # Ok::<(), fixedset::OutOfMemory>(())
/// ```
#[derive(Clone)]
pub struct FixedMap<K, V> {
    fingerprinter: Fingerprinter,
    table: Fks<u64, Mersenne89>,
    /// For each slot of `table`, a link to its place in `entries`.
    indices: Vec<u32>,
    links: Links,
    shortcuts: Shortcuts,
    pub(crate) entries: Vec<(K, V)>,
}

impl<K: Key, V> FixedMap<K, V> {
    /// Builds the map in expected linear time. The last value of a repeated key wins.
    ///
    /// # Errors
    /// If memory runs out or there are more than 2^29 entries.
    pub fn new(entries: Vec<(K, V)>, rng: &mut Xorshift) -> Result<Self, OutOfMemory> {
        let mut map = FixedMap::for_batches(entries, rng)?;
        map.shortcuts = Shortcuts::to(&map.table, &map.indices)?;
        Ok(map)
    }

    /// With no shortcuts, which `get_each` does not use.
    pub(crate) fn for_batches(
        mut entries: Vec<(K, V)>,
        rng: &mut Xorshift,
    ) -> Result<Self, OutOfMemory> {
        loop {
            let fingerprinter = Fingerprinter::draw(rng);
            let keys = entries.iter().map(|(key, _)| key);
            let prints = memory::collect(keys.map(|key| key.fingerprint(&fingerprinter)))?;
            let table = Fks::new(prints, rng, Cpu::detect())?;
            let indices = memory::filled(EMPTY, table.slots.len())?;
            let mut map = FixedMap {
                fingerprinter,
                links: Links::new(table.len),
                table,
                indices,
                shortcuts: Shortcuts {
                    links: vec![Shortcuts::SHARED],
                },
                entries,
            };
            if map.number_entries() {
                return Ok(map);
            }
            entries = map.entries;
        }
    }

    /// Gives each distinct key the next index, and moves its last entry there. Returns `false` if
    /// two keys share a fingerprint; `entries` then still describes the same map.
    fn number_entries(&mut self) -> bool {
        let mut kept = 0;
        let mut buffer = [0; BATCH];
        for first in (0..self.entries.len()).step_by(BATCH) {
            let keys = self.entries[first..].iter().take(BATCH).map(|(key, _)| key);
            for (position, &slot) in (first..).zip(self.slots_of(keys, &mut buffer)) {
                let link = &mut self.indices[slot as usize];
                if *link == EMPTY {
                    let print = self.table.slots[slot as usize];
                    *link = self.links.to(kept, tag(print));
                    self.entries.swap(kept, position);
                    kept += 1;
                    continue;
                }
                let index = self.links.entry(*link);
                if self.entries[index].0 != self.entries[position].0 {
                    // These are the entries that later ones have replaced.
                    self.entries.drain(kept..position);
                    return false;
                }
                self.entries.swap(index, position);
            }
        }
        if kept < self.entries.len() {
            self.entries.truncate(kept);
            self.entries.shrink_to_fit();
        }
        true
    }

    fn slots_of<'a, 'k, Q: Key + 'k>(
        &self,
        keys: impl Iterator<Item = &'k Q>,
        buffer: &'a mut [u32; BATCH],
    ) -> &'a [u32] {
        let mut prints = [0; BATCH];
        let mut count = 0;
        for key in keys {
            prints[count] = key.fingerprint(&self.fingerprinter);
            count += 1;
        }
        self.table.slots_of(&prints[..count], buffer, &self.indices)
    }

    /// The key's place in [`entries`](Self::entries).
    #[inline]
    pub fn index_of<Q: Key + ?Sized>(&self, key: &Q) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        let print = key.fingerprint(&self.fingerprinter);
        let link = match self.shortcuts.link_of(print) {
            Shortcuts::SHARED => self.indices[self.table.slot_of(print)],
            link => link,
        };
        if !self.links.may_match(link, tag(print)) {
            return None;
        }
        self.index_at(link, key)
    }

    fn index_at<Q: Key + ?Sized>(&self, link: u32, key: &Q) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        // An empty link leads to entry 0, whose key is then another.
        let index = self.links.entry(link);
        let (stored, _) = self.entries.get(index)?;
        (stored.borrow() == key).then_some(index)
    }

    /// The key's value.
    #[inline]
    pub fn get<Q: Key + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        self.index_of(key).map(|index| &self.entries[index].1)
    }

    /// `get` for each key in turn, with the cache misses overlapped.
    pub(crate) fn get_each(&self, keys: &[K], mut take: impl FnMut(Option<&V>)) {
        let mut buffer = [0; BATCH];
        for keys in keys.chunks(BATCH) {
            let slots = self.slots_of(keys.iter(), &mut buffer);
            for &slot in slots {
                prefetch(&self.entries, self.links.entry(self.indices[slot as usize]));
            }
            for (key, &slot) in keys.iter().zip(slots) {
                let index = self.index_at(self.indices[slot as usize], key);
                take(index.map(|index| &self.entries[index].1));
            }
        }
    }

    /// The distinct keys with their values, in order of first appearance.
    pub fn entries(&self) -> &[(K, V)] {
        &self.entries
    }

    /// The number of distinct keys.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether the map has no keys.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Measures the table, in O(n). `bytes` leaves out what keys and values own on the heap.
    pub fn stats(&self) -> FksStats {
        let mut stats = self.table.stats();
        let own_bytes = memory::allocated_bytes(&self.indices)
            + memory::allocated_bytes(&self.shortcuts.links)
            + memory::allocated_bytes(&self.entries);
        stats.bytes += own_bytes as u64;
        stats
    }
}

/// A plain table of links by fingerprint. Most look-ups end here, and only those in a cell that
/// several keys share pay for the two hashes of FKS, which keep the worst case O(1).
#[derive(Clone)]
struct Shortcuts {
    /// Their number is a power of two.
    links: Vec<u32>,
}

impl Shortcuts {
    /// No link to an entry has all its bits set.
    const SHARED: u32 = u32::MAX;

    /// `indices` has the link for each slot of `table`.
    fn to(table: &Fks<u64, Mersenne89>, indices: &[u32]) -> Result<Shortcuts, OutOfMemory> {
        let links = memory::filled(EMPTY, 2 * table.len.next_power_of_two())?;
        let mut shortcuts = Shortcuts { links };
        for (&print, &link) in table.slots.iter().zip(indices) {
            if link != EMPTY {
                shortcuts.add(print, link);
            }
        }
        Ok(shortcuts)
    }

    fn add(&mut self, print: u64, link: u32) {
        let cell = self.cell(print);
        let is_free = self.links[cell] == EMPTY;
        self.links[cell] = if is_free { link } else { Shortcuts::SHARED };
    }

    #[inline]
    fn link_of(&self, print: u64) -> u32 {
        self.links[self.cell(print)]
    }

    #[inline]
    fn cell(&self, print: u64) -> usize {
        (print >> 32) as usize & (self.links.len() - 1)
    }
}

/// What a link keeps of its key's fingerprint.
#[inline]
fn tag(print: u64) -> Hash {
    Hash {
        home: 0,
        tag: print as u32,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A key with only 256 fingerprints, so that they often collide.
    #[derive(Clone, Debug, PartialEq, Eq)]
    struct Coarse(u64);

    impl Key for Coarse {
        fn fingerprint(&self, fingerprinter: &Fingerprinter) -> u64 {
            fingerprinter.of_bytes(&self.0.to_le_bytes()) % 256
        }
    }

    #[test]
    fn colliding_fingerprints_cause_a_redraw_and_lose_nothing() {
        const KEYS: u64 = 30;
        let mut redrawn = 0;
        for seed in 0..50 {
            let first = Fingerprinter::draw(&mut Xorshift::new(seed));
            let prints: std::collections::HashSet<_> = (0..KEYS)
                .map(|key| Coarse(key).fingerprint(&first))
                .collect();
            redrawn += usize::from(prints.len() < KEYS as usize);

            // Each key comes three times.
            let entries = (0..3 * KEYS)
                .map(|value| (Coarse(value / 3), value))
                .collect();
            let map = FixedMap::new(entries, &mut Xorshift::new(seed)).unwrap();
            assert_eq!(map.len(), KEYS as usize);
            for key in 0..1000 {
                let last_value = 3 * key + 2;
                assert_eq!(map.get(&Coarse(key)), (key < KEYS).then_some(&last_value));
            }
        }
        assert!(redrawn > 20);
    }
}
