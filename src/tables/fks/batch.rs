//! The steps of FKS for many keys at once: one pass per stage, and no branch on the data.

use super::buckets::Bucket;
use super::code::Code;
use super::{Fks, BATCH};
use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::machine::cpu::Cpu;
use crate::machine::hints::prefetch;
use crate::machine::memory::{self, OutOfMemory};

/// How many keys `function` sends to each of n buckets.
pub fn bucket_sizes<C: Code>(function: &CarterWegman<C::Field>, keys: &[C], cpu: Cpu) -> Result<Vec<u32>, OutOfMemory> {
    let mut sizes = memory::filled(0, keys.len().max(1))?;
    let mut buckets = [0; BATCH];
    for chunk in keys.chunks(BATCH) {
        hash_each(function, chunk, &sizes, &mut buckets, cpu);
        for &bucket in &buckets[..chunk.len()] {
            sizes[bucket as usize] += 1;
        }
    }
    Ok(sizes)
}

/// Hashes onto the buckets in `first_level`, and prefetches them.
fn hash_each<C: Code>(
    function: &CarterWegman<C::Field>,
    keys: &[C],
    first_level: &[u32],
    hashes: &mut [u32],
    cpu: Cpu,
) {
    let done = match (cpu, C::narrow(keys)) {
        #[cfg(target_arch = "x86_64")]
        (Cpu::Avx2(proof), Some(keys)) => {
            super::avx2::hash_each(proof, function.coefficients(), keys, first_level, hashes)
        }
        _ => 0,
    };
    for (hash, &key) in hashes[done..].iter_mut().zip(&keys[done..]) {
        *hash = function.slot(key.into(), first_level.len() as u32);
        prefetch(first_level, *hash as usize);
    }
}

#[inline(never)]
fn gather<T: Copy>(items: &[T], indices: &[u32], found: &mut [T]) {
    // The compiler does not unroll a loop with a bounds check by itself.
    let unrolled = indices.len() & !7;
    for (indices, found) in indices.chunks_exact(8).zip(found.chunks_exact_mut(8)) {
        for lane in 0..8 {
            found[lane] = items[indices[lane] as usize];
        }
    }
    for lane in unrolled..indices.len() {
        found[lane] = items[indices[lane] as usize];
    }
}

impl<C: Code> Fks<C> {
    /// `slot_of` for at most `BATCH` keys. It prefetches those slots from `by_slot`.
    pub fn slots_of<'a, T>(&self, keys: &[C], buffer: &'a mut [u32; BATCH], by_slot: &[T]) -> &'a [u32] {
        let (mut numbers, cells) = ([0; BATCH], &mut buffer[..keys.len()]);
        hash_each(&self.first_level, keys, &self.buckets.headers, &mut numbers, self.cpu);
        gather(&self.buckets.headers, &numbers[..keys.len()], cells);
        let done = match self.cpu {
            #[cfg(target_arch = "x86_64")]
            Cpu::Avx2(proof) => super::avx2::headers_to_slots(proof, self, keys, cells, by_slot),
            Cpu::Portable => 0,
        };
        self.headers_to_slots(&keys[done..], &mut cells[done..], by_slot);
        cells
    }

    #[inline(never)]
    pub(super) fn headers_to_slots<T>(&self, keys: &[C], cells: &mut [u32], by_slot: &[T]) {
        for (cell, &key) in cells.iter_mut().zip(keys) {
            *cell = self.slot_within(self.buckets.unpack(*cell), key);
            prefetch(by_slot, *cell as usize);
        }
    }

    /// `contains` for at most `BATCH` keys.
    #[inline(always)]
    pub fn contains_each(&self, keys: &[C], answers: &mut [bool]) {
        let (mut buffer, mut found, vacant) = ([0; BATCH], [self.vacant; BATCH], self.vacant);
        gather(&self.slots, self.slots_of(keys, &mut buffer, &self.slots), &mut found);
        for ((answer, &key), &found) in answers.iter_mut().zip(keys).zip(&found) {
            *answer = (found == key) & (key != vacant);
        }
    }

    /// Writes each key into its slot. Returns the keys that this pushed out, or `None` if a key
    /// met its own repeat.
    pub(super) fn place(&mut self, keys: &[C]) -> Result<Option<Vec<C>>, OutOfMemory> {
        let mut evicted = Vec::new();
        let (mut buffer, mut previous) = ([0; BATCH], [self.vacant; BATCH]);
        for chunk in keys.chunks(BATCH) {
            let (mut count, mut repeated) = (0, false);
            for (&key, &slot) in chunk.iter().zip(self.slots_of(chunk, &mut buffer, &self.slots)) {
                let occupant = std::mem::replace(&mut self.slots[slot as usize], key);
                previous[count % BATCH] = occupant;
                count += usize::from(occupant != self.vacant);
                repeated |= occupant == key;
            }
            if repeated {
                return Ok(None);
            }
            memory::extend(&mut evicted, previous[..count].iter().copied())?;
        }
        Ok(Some(evicted))
    }

    /// Moves the buckets of the `evicted` keys on to the next function, and adds their other keys
    /// to the list.
    pub(super) fn reopen(&mut self, evicted: &mut Vec<C>) -> Result<(), OutOfMemory> {
        let (function, count) = (self.second_level.len() as u32, evicted.len());
        let mut buffer = [0; BATCH];
        for first in (0..count).step_by(BATCH) {
            let chunk = &evicted[first..count.min(first + BATCH)];
            let numbers = &mut buffer[..chunk.len()];
            hash_each(&self.first_level, chunk, &self.buckets.headers, numbers, self.cpu);
            for &number in numbers.iter() {
                prefetch(&self.slots, self.buckets.get(number as usize).start as usize);
            }
            for &number in numbers.iter() {
                let bucket = self.buckets.get(number as usize);
                if bucket.function < function {
                    self.buckets.set(number as usize, Bucket { function, ..bucket })?;
                    let slots = &mut self.slots[bucket.start as usize..][..bucket.slots() as usize];
                    let (mut len, vacant) = (evicted.len(), self.vacant);
                    memory::reserve(evicted, bucket.size as usize + 1)?;
                    evicted.resize(len + bucket.size as usize + 1, vacant);
                    for slot in slots {
                        evicted[len] = *slot;
                        len += usize::from(std::mem::replace(slot, vacant) != vacant);
                    }
                    evicted.truncate(len);
                }
            }
        }
        Ok(())
    }
}
