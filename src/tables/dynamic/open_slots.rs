//! Open addressing: each slot is empty, full or deleted, and a search walks a probe sequence.
//!
//! A search passes over deleted slots, and an insertion reuses one only once it knows that the
//! key is absent. The table is rebuilt before a new key could leave half of it full or deleted, so
//! every sequence meets an empty slot. It grows only if the full slots need that.

use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::hash::key::Key;
use crate::hash::xorshift::Xorshift;
use crate::machine::hints::prefetch;
use crate::machine::memory::{self, OutOfMemory};
use crate::tables::dynamic::layout::{reset_links, Hash, Layout, Links, Lookup, EMPTY, MIN_SLOTS};
use crate::tables::dynamic::probe::{Probe, Sequence};
use crate::tables::dynamic::table::Table;

/// A hash map with open addressing; `new` probes linearly. [`Table`] has its methods.
///
/// ```
/// use fixedset::{BinaryMatrix, OpenMap, Probe, Xorshift};
///
/// let mut rng = Xorshift::new(1);
/// let mut squares = OpenMap::<i64, i64, BinaryMatrix>::with_probe(Probe::Double, &mut rng);
/// squares.extend((1..=3).map(|n| (n, n * n)));
/// assert_eq!(squares.insert(3, 0), Some(9));
/// assert_eq!(squares.values().sum::<i64>(), 5);
/// ```
pub type OpenMap<K, V, F = CarterWegman> = Table<K, V, OpenSlots, F>;

impl<K: Key, V, F: Family> Table<K, V, OpenSlots, F> {
    /// An empty map with this probe sequence, whose hash function is drawn from `rng`.
    pub fn with_probe(probe: Probe, rng: &mut Xorshift) -> Self {
        Table::with_layout(OpenSlots::new(probe), rng)
    }
}

/// The layout of an [`OpenMap`].
#[derive(Clone, Debug)]
pub struct OpenSlots {
    slots: Vec<u32>,
    /// The number of full and deleted slots.
    used: usize,
    links: Links,
    pub(crate) probe: Probe,
}

impl Default for OpenSlots {
    fn default() -> OpenSlots {
        OpenSlots::new(Probe::Linear)
    }
}

impl OpenSlots {
    pub(crate) fn new(probe: Probe) -> OpenSlots {
        OpenSlots::over(vec![EMPTY; probe.size_from(MIN_SLOTS)], probe)
    }

    fn over(slots: Vec<u32>, probe: Probe) -> OpenSlots {
        OpenSlots {
            links: Links::new(slots.len()),
            slots,
            used: 0,
            probe,
        }
    }

    /// Exactly `slots` slots, for a caller that fills them itself and never rebuilds.
    pub(crate) fn fixed(slots: usize, probe: Probe) -> Result<OpenSlots, OutOfMemory> {
        Ok(OpenSlots::over(memory::filled(EMPTY, slots)?, probe))
    }

    #[inline]
    pub(crate) fn sequence(&self, hash: Hash) -> Sequence {
        self.probe.sequence(hash, self.slots.len())
    }

    #[inline]
    pub(crate) fn is_empty_at(&self, slot: usize) -> bool {
        self.slots[slot] == EMPTY
    }

    /// `None` for an empty or a deleted slot.
    pub(crate) fn occupant_of(&self, slot: usize) -> Option<usize> {
        let link = self.slots[slot];
        (link != EMPTY && link != self.deleted_mark()).then(|| self.links.entry(link))
    }

    #[inline(always)]
    fn walk(
        &self,
        mut sequence: Sequence,
        hash: Hash,
        mut is_key: impl FnMut(usize) -> bool,
    ) -> Lookup {
        let mut probes = 1;
        let entry = loop {
            let link = self.slots[sequence.slot];
            if link == EMPTY {
                break None;
            }
            if self.links.may_match(link, hash) && is_key(self.links.entry(link)) {
                break Some(self.links.entry(link));
            }
            sequence.advance();
            probes += 1;
        };
        Lookup {
            entry,
            place: sequence.slot,
            probes,
        }
    }

    #[inline]
    fn deleted_mark(&self) -> u32 {
        self.links.mask
    }
}

impl Layout for OpenSlots {
    #[inline]
    fn slots(&self) -> usize {
        self.slots.len()
    }

    #[inline(always)]
    fn search(&self, hash: Hash, is_key: impl FnMut(usize) -> bool) -> Lookup {
        // Spelling out the default lets the compiler drop the arithmetic of the other two.
        match self.probe {
            Probe::Linear => self.walk(Probe::Linear.sequence(hash, self.slots()), hash, is_key),
            _ => self.walk(self.sequence(hash), hash, is_key),
        }
    }

    #[inline(always)]
    fn vacancy(&self, hash: Hash) -> usize {
        let mut sequence = self.sequence(hash);
        while !self.is_empty_at(sequence.slot) && self.slots[sequence.slot] != self.deleted_mark() {
            sequence.advance();
        }
        sequence.slot
    }

    #[inline(always)]
    fn attach(&mut self, place: usize, hash: Hash, entry: usize) -> Result<(), OutOfMemory> {
        // The search ended at an empty slot, but a deleted one may come before it. As the newest
        // entry's number, `entry` is also the number of full slots.
        let any_deleted = self.used > entry;
        let place = if any_deleted {
            self.vacancy(hash)
        } else {
            place
        };
        self.used += usize::from(self.is_empty_at(place));
        self.slots[place] = self.links.to(entry, hash);
        Ok(())
    }

    #[inline]
    fn detach(&mut self, place: usize, _: usize) {
        self.slots[place] = self.deleted_mark();
    }

    #[inline(always)]
    fn renumber(&mut self, hash: Hash, last: usize, entry: usize) {
        let place = self.search(hash, |candidate| candidate == last).place;
        self.slots[place] = self.links.to(entry, hash);
    }

    #[inline]
    fn is_crowded(&self, _: usize) -> bool {
        2 * (self.used + 1) >= self.slots()
    }

    fn room(&self, _: usize) -> usize {
        ((self.slots() - 1) / 2).saturating_sub(self.used)
    }

    #[inline]
    fn is_sparse(&self, len: usize) -> bool {
        self.slots() >= 2 * MIN_SLOTS && len < self.slots() / 16
    }

    fn reset(&mut self, len: usize) -> Result<(), OutOfMemory> {
        // At most 3/8 full, so that an eighth of the slots fill before the next rebuild.
        let size = ((len + 2) / 3 * 8)
            .checked_next_power_of_two()
            .ok_or(OutOfMemory)?;
        reset_links(&mut self.slots, self.probe.size_from(size.max(MIN_SLOTS)))?;
        self.used = 0;
        self.links = Links::new(self.slots());
        Ok(())
    }

    #[inline]
    fn prefetch(&self, hash: Hash) {
        prefetch(&self.slots, hash.home as usize);
    }

    #[inline(always)]
    fn likely_entry(&self, hash: Hash) -> usize {
        // Most linear searches end within this many slots.
        const NEARBY: usize = 4;
        let slot = hash.home as usize;
        self.slots
            .get(slot..slot + NEARBY)
            .map_or(0, |links| self.links.likely_entry(links, hash))
    }
}
