//! Open addressing: a key takes the first free slot of its probe sequence. A removed key leaves a
//! mark, or searches would stop short. Under half of the slots are ever used, so a search ends.

use crate::short::hash::xorshift::Xorshift;
use crate::short::structures::linear::{table_size, Probe};

const EMPTY: u32 = !0;
const DELETED: u32 = EMPTY - 1;

pub struct Table<K, V, E> {
    /// Turns a key into a number below p.
    encode: E,
    probe: Probe,
    /// EMPTY, DELETED or a place in `entries`, where removed keys stay until a rebuild.
    slots: Vec<u32>,
    entries: Vec<(K, V)>,
}

impl<K: Copy + Eq, V: Copy, E: Fn(K) -> u64> Table<K, V, E> {
    pub fn new(encode: E, rng: &mut Xorshift) -> Self {
        Table {
            encode,
            probe: Probe::draw(rng), // at random, since any fixed function has keys that ruin it
            slots: vec![EMPTY; table_size(8)],
            entries: Vec::new(),
        }
    }

    pub fn lookup(&self, key: K) -> Option<V> {
        let slot = self.search(key).ok()?;
        Some(self.entries[self.slots[slot] as usize].1)
    }

    pub fn put(&mut self, key: K, value: V) {
        match self.search(key) {
            Ok(slot) => self.entries[self.slots[slot] as usize].1 = value,
            Err(free) => {
                self.slots[free] = self.entries.len() as u32;
                self.entries.push((key, value));
            }
        }
        if 2 * self.entries.len() >= self.slots.len() {
            self.rebuild();
        }
    }

    pub fn delete(&mut self, key: K) -> Option<V> {
        let slot = self.search(key).ok()?;
        let entry = std::mem::replace(&mut self.slots[slot], DELETED);
        Some(self.entries[entry as usize].1)
    }

    /// The key's slot, or else the first free one. Only an EMPTY slot shows that it is absent.
    fn search(&self, key: K) -> Result<usize, usize> {
        let (code, mut step, mut free) = ((self.encode)(key), 0, None);
        loop {
            let slot = self.probe.slot(code, step, self.slots.len());
            match self.slots[slot] {
                EMPTY => return Err(free.unwrap_or(slot)),
                DELETED => free = free.or(Some(slot)),
                entry if self.entries[entry as usize].0 == key => return Ok(slot),
                _ => {}
            }
            step += 1;
        }
    }

    /// Drops the marks, and leaves the table a quarter full at most.
    fn rebuild(&mut self) {
        let full = self.slots.iter().filter(|&&entry| entry < DELETED);
        let live: Vec<_> = full.map(|&entry| self.entries[entry as usize]).collect();
        self.slots = vec![EMPTY; table_size(4 * live.len())];
        self.entries.clear();
        for (key, value) in live {
            self.put(key, value);
        }
    }
}
