//! The steps of FKS for many keys at once: one pass per stage, and no branch on the data.

use super::buckets::Bucket;
use super::code::Code;
use super::{Fks, BATCH};
use crate::hash::carter_wegman::CarterWegman;
use crate::hash::family::Family;
use crate::machine::cpu::Cpu;
use crate::machine::memory::{self, OutOfMemory};

/// How many keys `function` sends to each of n buckets.
pub fn bucket_sizes<C: Code>(
    function: &CarterWegman<C::Field>,
    keys: &[C],
    cpu: Cpu,
) -> Result<Vec<u32>, OutOfMemory> {
    let mut sizes = memory::filled(0, keys.len().max(1))?;
    let mut buckets = [0; BATCH];
    for chunk in keys.chunks(BATCH) {
        hash_each(function, chunk, sizes.len() as u32, &mut buckets, cpu);
        for &bucket in &buckets[..chunk.len()] {
            sizes[bucket as usize] += 1;
        }
    }
    Ok(sizes)
}

fn hash_each<C: Code>(
    function: &CarterWegman<C::Field>,
    keys: &[C],
    modulus: u32,
    hashes: &mut [u32],
    cpu: Cpu,
) {
    let done = match (cpu, C::narrow(keys)) {
        #[cfg(target_arch = "x86_64")]
        (Cpu::Avx2(proof), Some(keys)) => {
            super::avx2::hash_each(proof, function.coefficients(), keys, modulus, hashes)
        }
        _ => 0,
    };
    for (hash, &key) in hashes[done..].iter_mut().zip(&keys[done..]) {
        *hash = function.slot(key.into(), modulus);
    }
}

impl<C: Code> Fks<C> {
    /// `slot_of` for at most `BATCH` keys.
    pub fn slots_of<'a>(&self, keys: &[C], buffer: &'a mut [u32; BATCH]) -> &'a [u32] {
        // Each cell holds a bucket's number, then its header, then the key's slot.
        let cells = &mut buffer[..keys.len()];
        hash_each(&self.first_level, keys, self.buckets.len() as u32, cells, self.cpu);
        for cell in cells.iter_mut() {
            *cell = self.buckets.headers[*cell as usize];
        }
        let slot = |header: u32, key: C| self.slot_within(self.buckets.unpack(header), key);
        let done = match (self.cpu, C::narrow(keys)) {
            #[cfg(target_arch = "x86_64")]
            (Cpu::Avx2(proof), Some(narrow)) => {
                let oversized = |header: u32, position: usize| slot(header, keys[position]);
                super::avx2::headers_to_slots(proof, &self.second_level, narrow, cells, oversized)
            }
            _ => 0,
        };
        for (cell, &key) in cells[done..].iter_mut().zip(&keys[done..]) {
            *cell = slot(*cell, key);
        }
        cells
    }

    /// `contains` for at most `BATCH` keys.
    pub fn contains_each(&self, keys: &[C], answers: &mut [bool]) {
        let mut buffer = [0; BATCH];
        let slots = self.slots_of(keys, &mut buffer);
        for ((answer, &key), &slot) in answers.iter_mut().zip(keys).zip(slots) {
            *answer = (self.slots[slot as usize] == key) & (key != self.vacant);
        }
    }

    /// Writes each key into its slot. Returns the keys that this pushed out, or `None` if a key
    /// met its own repeat.
    pub(super) fn place(&mut self, keys: &[C]) -> Result<Option<Vec<C>>, OutOfMemory> {
        let mut evicted = Vec::new();
        let (mut buffer, mut previous) = ([0; BATCH], [self.vacant; BATCH]);
        for chunk in keys.chunks(BATCH) {
            let (mut count, mut repeated) = (0, false);
            for (&key, &slot) in chunk.iter().zip(self.slots_of(chunk, &mut buffer)) {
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

    /// Moves the keys of `bucket` out of its slots and onto `keys`.
    pub(super) fn empty_bucket(
        &mut self,
        bucket: Bucket,
        keys: &mut Vec<C>,
    ) -> Result<(), OutOfMemory> {
        memory::reserve(keys, bucket.size as usize + 1)?;
        for slot in &mut self.slots[bucket.start as usize..][..bucket.slots() as usize] {
            keys.push(std::mem::replace(slot, self.vacant));
            keys.truncate(keys.len() - usize::from(keys.last() == Some(&self.vacant)));
        }
        Ok(())
    }
}
