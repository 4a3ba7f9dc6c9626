//! The steps of FKS for many keys at once: one pass per stage, and no branch on the data.

use super::buckets::Bucket;
use super::code::Code;
use super::divisor::Divisor;
use super::{Fks, BATCH};
use crate::hash::carter_wegman::{CarterWegman, Field};
use crate::hash::family::Family;
use crate::machine::cpu::Cpu;
use crate::machine::hints::prefetch;
use crate::machine::memory::{self, OutOfMemory};

/// How many keys `function` sends to each of n buckets.
pub fn bucket_sizes<C: Code, F: Field>(
    function: &CarterWegman<F>,
    keys: &[C],
    cpu: Cpu,
) -> Result<Vec<u32>, OutOfMemory> {
    let mut sizes = memory::filled(0, keys.len().max(1))?;
    let mut numbers = [0; BATCH];
    for chunk in keys.chunks(BATCH) {
        hash_each(function, chunk, &sizes, &mut numbers, cpu);
        for &number in &numbers[..chunk.len()] {
            sizes[number as usize] += 1;
        }
    }
    Ok(sizes)
}

/// Hashes onto the `buckets`, and prefetches them.
fn hash_each<C: Code, F: Field>(
    function: &CarterWegman<F>,
    keys: &[C],
    buckets: &[u32],
    hashes: &mut [u32],
    cpu: Cpu,
) {
    let done = match cpu {
        #[cfg(target_arch = "x86_64")]
        Cpu::Avx2(proof) => super::avx2::hash_each(proof, function, keys, buckets, hashes),
        Cpu::Portable => 0,
    };
    let count = Divisor::new(buckets.len() as u32);
    for (hash, &key) in hashes[done..].iter_mut().zip(&keys[done..]) {
        *hash = count.reduce::<F>(function.hash(key.into()));
        prefetch(buckets, *hash as usize);
    }
}

impl<C: Code, F: Field> Fks<C, F> {
    /// `slot_of` for at most `BATCH` keys. It prefetches those slots from `by_slot`.
    pub fn slots_of<'a, T>(
        &self,
        keys: &[C],
        buffer: &'a mut [u32; BATCH],
        by_slot: &[T],
    ) -> &'a [u32] {
        let done = self.look_up_vectors(keys, buffer, None);
        self.look_up(&keys[done..], &mut buffer[done..keys.len()], by_slot);
        &buffer[..keys.len()]
    }

    /// Returns how many of the keys the vector code could take.
    fn look_up_vectors(
        &self,
        _keys: &[C],
        _buffer: &mut [u32; BATCH],
        _answers: Option<&mut [bool]>,
    ) -> usize {
        match self.cpu {
            #[cfg(target_arch = "x86_64")]
            Cpu::Avx2(proof) => super::avx2::look_up(proof, self, _keys, _buffer, _answers),
            Cpu::Portable => 0,
        }
    }

    /// Each cell holds in turn the number of its key's bucket, that bucket's header, and the slot.
    fn look_up<T>(&self, keys: &[C], cells: &mut [u32], by_slot: &[T]) {
        let headers = &self.buckets.headers;
        hash_each(&self.first_level, keys, headers, cells, Cpu::Portable);
        for cell in cells.iter_mut() {
            *cell = headers[*cell as usize];
        }
        self.headers_to_slots(keys, cells, by_slot);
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
        let mut buffer = [0; BATCH];
        let done = self.look_up_vectors(keys, &mut buffer, Some(answers));
        let slots = &mut buffer[done..keys.len()];
        let keys = &keys[done..];
        if !keys.is_empty() {
            self.look_up(keys, slots, &self.slots);
            self.compare(keys, slots, &mut answers[done..]);
        }
    }

    /// Says for each key whether its slot holds it.
    #[inline(always)]
    pub(super) fn compare(&self, keys: &[C], slots: &[u32], answers: &mut [bool]) {
        let stored = &self.slots[..];
        let vacant = self.vacant;
        for ((answer, &key), &slot) in answers.iter_mut().zip(keys).zip(slots) {
            *answer = (stored[slot as usize] == key) & (key != vacant);
        }
    }

    /// Writes each key into its slot. Returns the keys that this pushed out, or `None` if a key
    /// met its own repeat.
    pub(super) fn place(&mut self, keys: &[C]) -> Result<Option<Vec<C>>, OutOfMemory> {
        // Under a quarter of the keys usually need another try, with those that `reopen` adds.
        let mut evicted = memory::to_be_filled(keys.len() / 4)?;
        let mut buffer = [0; BATCH];
        let mut occupants = [self.vacant; BATCH];
        for chunk in keys.chunks(BATCH) {
            let places = self.slots_of(chunk, &mut buffer, &self.slots);
            let slots = &mut self.slots[..];
            let vacant = self.vacant;
            let mut count = 0;
            let mut repeated = false;
            for (&key, &slot) in chunk.iter().zip(places) {
                let occupant = std::mem::replace(&mut slots[slot as usize], key);
                // Every occupant is written down, but only a key moves `count` past it.
                // The remainder only spares a bounds check.
                occupants[count % BATCH] = occupant;
                count += usize::from(occupant != vacant);
                repeated |= occupant == key;
            }
            if repeated {
                return Ok(None);
            }
            memory::extend(&mut evicted, occupants[..count].iter().copied())?;
        }
        Ok(Some(evicted))
    }

    /// Moves the buckets of the `evicted` keys on to the next function, and adds their other keys
    /// to the list.
    pub(super) fn reopen(&mut self, evicted: &mut Vec<C>) -> Result<(), OutOfMemory> {
        let function = self.second_level.len() as u32;
        let count = evicted.len();
        let mut buffer = [0; BATCH];
        for first in (0..count).step_by(BATCH) {
            let chunk = &evicted[first..count.min(first + BATCH)];
            let numbers = &mut buffer[..chunk.len()];
            let headers = &self.buckets.headers;
            hash_each(&self.first_level, chunk, headers, numbers, self.cpu);
            for &number in numbers.iter() {
                let bucket = self.buckets.get(number as usize);
                prefetch(&self.slots, bucket.start as usize);
            }
            for &number in numbers.iter() {
                let bucket = self.buckets.get(number as usize);
                // An earlier key of the same bucket may have moved it on already.
                if bucket.function < function {
                    let moved_on = Bucket { function, ..bucket };
                    self.buckets.set(number as usize, moved_on)?;
                    self.vacate(bucket, evicted)?;
                }
            }
        }
        Ok(())
    }

    /// Moves the keys in a bucket's slots to the end of `keys`.
    #[inline(always)]
    fn vacate(&mut self, bucket: Bucket, keys: &mut Vec<C>) -> Result<(), OutOfMemory> {
        let slots = &mut self.slots[bucket.start as usize..][..bucket.slots() as usize];
        let vacant = self.vacant;
        let mut len = keys.len();
        // Every slot is copied, but only a key moves `len` past it. So one spare place is needed.
        let room = bucket.size as usize + 1;
        memory::reserve(keys, room)?;
        keys.resize(len + room, vacant);
        for slot in slots {
            let occupant = std::mem::replace(slot, vacant);
            keys[len] = occupant;
            len += usize::from(occupant != vacant);
        }
        keys.truncate(len);
        Ok(())
    }
}
