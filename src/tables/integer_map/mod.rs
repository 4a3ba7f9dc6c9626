//! A map from integers to integers, for "put" and "get" alone. An absent key reads as 0.
//!
//! Without deletions, both commands take the same steps: find the key's value, read it and write
//! it back. So the kind of command, which cannot be predicted, is data and not a branch.
//!
//! A batch of commands is first staged and later carried out. In between, the caller can prepare
//! them one by one during other work, which hides their cache misses. Answers are exact.
//!
//! When the table is half full, it estimates how many keys the remaining commands will bring, and
//! grows to that size. The estimate rests on the input's count of commands, which may be false. So the
//! table starts with at most `FIRST_SLOTS` slots and grows at most `MAX_GROWTH`-fold at once, and the
//! solver believes a count of at most 10^6. Once about 4,000 different keys have arrived, a false count
//! can take 4 MB with chains and 2 MB with open addressing. Once about 65,000 have, it can take 32 MB.

mod chained;
mod open;

use crate::hash::family::Family;
use crate::hash::key::Fingerprinter;
use crate::hash::xorshift::Xorshift;
use crate::machine::memory::OutOfMemory;
use crate::tables::dynamic::layout::{Hash, MAX_SLOTS, MIN_SLOTS};

/// The most commands in one call. The solver asserts that its batches fit.
pub const MAX_BATCH: usize = 274;
/// A new table has at most this many slots, which stay in the cache.
const FIRST_SLOTS: usize = 1 << 13;
/// A rebuild multiplies the slots by at most this, so that memory follows the keys.
const MAX_GROWTH: usize = 16;
/// How many commands before its turn a node starts loading.
const AHEAD: usize = 12;

/// Commands that wait to be carried out.
pub struct Staged {
    len: usize,
    /// 0 for a put, and 1 for a get.
    verbs: [u8; MAX_BATCH],
    keys: [i64; MAX_BATCH],
    /// Prefetches read past the last command, where any hash within the table does no harm.
    hashes: [Hash; MAX_BATCH + AHEAD],
    /// One for each put.
    values: [i64; MAX_BATCH],
    /// One for each get that has been carried out.
    answers: [i64; MAX_BATCH],
}

/// How many values of a batch have been taken, and how many answers given.
#[derive(Default)]
struct Progress {
    puts: usize,
    gets: usize,
}

impl Staged {
    /// Carries out a command, given the place of its key's value.
    #[inline(always)]
    fn exchange(&mut self, verb: u8, value: &mut u64, progress: &mut Progress) {
        let old = *value;
        *value = old ^ (old ^ self.values[progress.puts] as u64) & ones_if_put(verb);
        // Unless this is a get, the next answer overwrites it.
        self.answers[progress.gets] = old as i64;
        progress.gets += usize::from(verb);
        progress.puts = progress.puts + 1 - usize::from(verb);
    }
}

/// A layout of the general tables, which names the cells that resolve collisions in its way.
pub trait HasCells {
    type Cells: Cells;

    /// Empty cells with at least `power_of_two` slots.
    fn cells(&self, power_of_two: usize) -> Result<Self::Cells, OutOfMemory>;
}

/// The way that collisions are resolved. There must be fewer keys than half the slots.
pub trait Cells {
    fn slot_count(&self) -> usize;

    fn key_count(&self) -> usize;

    /// Every place that has a key is below this.
    fn places(&self) -> usize;

    /// The key and the value in a place, and whether it has a key.
    fn entry_at(&self, place: usize) -> (u64, u64, bool);

    /// The hash in the form that `apply` takes.
    #[inline(always)]
    fn adapted(&self, hash: Hash) -> Hash {
        hash
    }

    fn prefetch_slot(&self, slot: usize);

    /// Carries out the commands, and returns the number of answers.
    fn apply(&mut self, staged: &mut Staged) -> usize;

    /// How many chain entries or slots a search for the key examines.
    fn count_probes(&self, key: u64, hash: Hash) -> usize;

    /// For statistics. Open addressing has no chains.
    fn chain_length(&self, _slot: usize) -> Option<usize> {
        None
    }
}

/// All ones for the verb of a put, which is 0, and 0 for that of a get, which is 1.
#[inline(always)]
fn ones_if_put(verb: u8) -> u64 {
    u64::from(verb).wrapping_sub(1)
}

pub struct IntegerMap<L: HasCells, F> {
    layout: L,
    pub cells: L::Cells,
    fingerprinter: Fingerprinter,
    function: F,
    /// How many commands are expected in all, and how many have come.
    planned: u64,
    commands: u64,
    pub rebuilds: u64,
    staged: Staged,
}

impl<L: HasCells, F: Family> IntegerMap<L, F> {
    /// An empty map for about `planned` commands.
    pub fn new(
        layout: L,
        planned: u64,
        function: F,
        rng: &mut Xorshift,
    ) -> Result<Self, OutOfMemory> {
        Ok(IntegerMap {
            cells: layout.cells(slots_for(planned as usize).min(FIRST_SLOTS))?,
            layout,
            fingerprinter: Fingerprinter::draw(rng),
            function,
            planned,
            commands: 0,
            rebuilds: 0,
            staged: Staged {
                len: 0,
                verbs: [0; MAX_BATCH],
                keys: [0; MAX_BATCH],
                hashes: [Hash::default(); MAX_BATCH + AHEAD],
                values: [0; MAX_BATCH],
                answers: [0; MAX_BATCH],
            },
        })
    }

    /// Takes a command for each verb, which is 0 for a put and 1 for a get. The puts take `values`
    /// in turn. The commands that were staged before must have been carried out.
    pub fn stage(&mut self, verbs: &[u8], keys: &[i64], values: &[i64]) -> Result<(), OutOfMemory> {
        let len = verbs.len();
        if 2 * (self.cells.key_count() + len) >= self.cells.slot_count() {
            self.grow(len)?;
        }
        self.commands += len as u64;
        self.staged.len = len;
        self.staged.verbs[..len].copy_from_slice(verbs);
        self.staged.keys[..len].copy_from_slice(&keys[..len]);
        self.staged.values[..values.len()].copy_from_slice(values);
        Ok(())
    }

    #[inline(always)]
    fn hash_of(&self, key: i64) -> Hash {
        let print = self.fingerprinter.of_integer(key as u64);
        Hash::new(self.function.hash(print), self.cells.slot_count())
    }

    /// The most keys that there can be once the staged commands are carried out.
    pub fn most_keys(&self) -> usize {
        self.cells.key_count() + self.staged.len
    }

    /// Hashes a staged command and starts loading its slot. Any index below `MAX_BATCH` is harmless.
    #[inline(always)]
    pub fn prepare(&mut self, index: usize) {
        let hash = self.hash_of(self.staged.keys[index]);
        self.cells.prefetch_slot(hash.home as usize);
        self.staged.hashes[index] = self.cells.adapted(hash);
    }

    /// Carries out the staged commands, of which the first few are `prepared`. Returns the answers.
    #[inline(never)]
    pub fn carry_out(&mut self, prepared: usize) -> &[i64] {
        for index in prepared..self.staged.len {
            self.prepare(index);
        }
        let gets = self.cells.apply(&mut self.staged);
        self.staged.len = 0;
        &self.staged.answers[..gets]
    }

    /// How many chain entries or slots a search for the key examines.
    pub fn probes_for(&self, key: i64) -> usize {
        self.cells.count_probes(key as u64, self.hash_of(key))
    }

    /// Makes room for `more` keys, and for those that the planned commands would bring at the rate
    /// so far. That spares most rebuilds.
    #[cold]
    fn grow(&mut self, more: usize) -> Result<(), OutOfMemory> {
        let keys = self.cells.key_count();
        let expected = keys as u64 * self.planned / self.commands.max(1);
        let largest = self.cells.slot_count().saturating_mul(MAX_GROWTH);
        let slots = slots_for(expected as usize)
            .min(largest)
            .max(slots_for(keys + more));
        if slots > MAX_SLOTS {
            return Err(OutOfMemory);
        }
        let larger = self.layout.cells(slots)?;
        let old = std::mem::replace(&mut self.cells, larger);
        // Each entry moves by a put.
        self.staged.verbs.fill(0);
        for first in (0..old.places()).step_by(MAX_BATCH) {
            let mut len = 0;
            for place in first..old.places().min(first + MAX_BATCH) {
                let (key, value, is_full) = old.entry_at(place);
                self.staged.keys[len] = key as i64;
                self.staged.values[len] = value as i64;
                len += usize::from(is_full);
            }
            self.staged.len = len;
            self.carry_out(0);
        }
        self.rebuilds += 1;
        Ok(())
    }
}

/// The least power of two that is more than twice the number of keys.
fn slots_for(keys: usize) -> usize {
    (2 * keys + 1).next_power_of_two().max(MIN_SLOTS)
}

#[cfg(test)]
mod tests;
