//! Open addressing with each key and its value in the slot itself.

use super::{ones_if_put, Cells, HasCells, Progress, Staged, MAX_BATCH};
use crate::machine::hints::prefetch;
use crate::machine::memory::OutOfMemory;
use crate::machine::zeros::Zeros;
use crate::tables::dynamic::layout::Hash;
use crate::tables::dynamic::open_slots::OpenSlots;
use crate::tables::dynamic::probe::{Probe, Sequence};

/// A key and its value.
type Entry = [u64; 2];

pub struct OpenCells {
    /// A 0 marks an empty slot. So the key 0 has an extra slot at the end, where it is stored as 1.
    slots: Zeros<Entry>,
    len: usize,
    probe: Probe,
}

impl HasCells for OpenSlots {
    type Cells = OpenCells;

    fn cells(&self, power_of_two: usize) -> Result<OpenCells, OutOfMemory> {
        let probe = self.probe;
        Ok(OpenCells {
            slots: Zeros::new(probe.size_from(power_of_two) + 1)?,
            len: 0,
            probe,
        })
    }
}

impl OpenCells {
    /// `apply`, in a form that lets a known `probe` drop the arithmetic of the others.
    #[inline(always)]
    fn apply_with(&mut self, probe: Probe, staged: &mut Staged) -> usize {
        let (extra, slots) = self.slots.split_last_mut().unwrap();
        let mut len = self.len;
        let mut progress = Progress::default();
        for index in 0..staged.len.min(MAX_BATCH) {
            let (key, [stored, value]) = match staged.keys[index] as u64 {
                0 => (1, &mut *extra),
                key => {
                    let sequence = probe.sequence(staged.hashes[index], slots.len());
                    let (slot, _) = walk(slots, key, sequence);
                    (key, &mut slots[slot])
                }
            };
            let verb = staged.verbs[index];
            len += usize::from(*stored == 0) & ones_if_put(verb) as usize;
            *stored |= key & ones_if_put(verb);
            staged.exchange(verb, value, &mut progress);
        }
        self.len = len;
        progress.gets
    }
}

/// The first slot of the sequence that has the key or is empty, and how many that examines.
#[inline(always)]
fn walk(slots: &[Entry], key: u64, mut sequence: Sequence) -> (usize, usize) {
    let mut probes = 1;
    loop {
        let [stored, _] = slots[sequence.slot];
        // One test for both endings, since it cannot be predicted which of them comes.
        if stored.min(stored ^ key) == 0 {
            return (sequence.slot, probes);
        }
        sequence.advance();
        probes += 1;
    }
}

impl Cells for OpenCells {
    #[inline]
    fn slot_count(&self) -> usize {
        self.slots.len() - 1
    }

    #[inline]
    fn key_count(&self) -> usize {
        self.len
    }

    fn places(&self) -> usize {
        self.slots.len()
    }

    #[inline]
    fn entry_at(&self, place: usize) -> (u64, u64, bool) {
        let [stored, value] = self.slots[place];
        let key = if place == self.slot_count() {
            0
        } else {
            stored
        };
        (key, value, stored != 0)
    }

    #[inline(always)]
    fn prefetch_slot(&self, slot: usize) {
        prefetch(&self.slots, slot);
        // A second probe may lie in the next cache line.
        prefetch(&self.slots, slot + 1);
    }

    #[inline(never)]
    fn apply(&mut self, staged: &mut Staged) -> usize {
        match self.probe {
            Probe::Linear => self.apply_with(Probe::Linear, staged),
            other => self.apply_with(other, staged),
        }
    }

    fn count_probes(&self, key: u64, hash: Hash) -> usize {
        let sequence = self.probe.sequence(hash, self.slot_count());
        let (_, probes) = walk(&self.slots, key, sequence);
        probes
    }
}
