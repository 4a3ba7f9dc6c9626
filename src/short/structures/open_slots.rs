use crate::short::hash::xorshift::Xorshift;
use crate::short::structures::linear::{table_size, Probe};

/// Open addressing: a key takes the first free slot of its probe sequence. Over half of the
/// slots stay empty, so with ideal probing a search takes at most 2 steps on average.
pub struct Table<K, V> {
    /// Turns a key into a number below p.
    encode: Box<dyn Fn(K) -> u64>,
    probe: Probe,
    slots: Vec<Slot<K, V>>,
    full: usize,
    deleted: usize,
}

/// A deleted key cannot leave its slot Empty: searches for the keys past it would stop there.
#[derive(Clone, Copy, PartialEq)]
enum Slot<K, V> {
    Empty,
    Full { key: K, value: V },
    Deleted,
}

impl<K: Copy + Eq, V: Copy + Eq> Table<K, V> {
    pub fn new(encode: impl Fn(K) -> u64 + 'static, rng: &mut Xorshift) -> Self {
        Table {
            encode: Box::new(encode),
            probe: Probe::draw(rng),
            slots: vec![Slot::Empty; table_size(8)],
            full: 0,
            deleted: 0,
        }
    }

    pub fn get(&self, key: K) -> Option<V> {
        self.value_at(self.search(key))
    }

    pub fn put(&mut self, key: K, value: V) {
        let slot = self.search(key);
        if self.value_at(slot).is_none() {
            self.full += 1;
        }
        if self.slots[slot] == Slot::Deleted {
            self.deleted -= 1;
        }
        self.slots[slot] = Slot::Full { key, value };
        if 2 * (self.full + self.deleted) >= self.slots.len() {
            self.rebuild();
        }
    }

    pub fn delete(&mut self, key: K) -> Option<V> {
        let slot = self.search(key);
        let value = self.value_at(slot)?;
        self.slots[slot] = Slot::Deleted;
        self.full -= 1;
        self.deleted += 1;
        Some(value)
    }

    /// The slot that holds the key, or else the first free one on its way.
    fn search(&self, wanted: K) -> usize {
        let code = (self.encode)(wanted);
        let mut first_deleted = None;
        let mut step = 0;
        loop {
            let slot = self.probe.slot(code, step, self.slots.len());
            match self.slots[slot] {
                Slot::Full { key, .. } if key == wanted => return slot,
                // Only this proves the key absent, so a deleted slot may be reused.
                Slot::Empty => return first_deleted.unwrap_or(slot),
                Slot::Deleted if first_deleted.is_none() => first_deleted = Some(slot),
                _ => {}
            }
            step += 1;
        }
    }

    fn value_at(&self, slot: usize) -> Option<V> {
        match self.slots[slot] {
            Slot::Full { value, .. } => Some(value),
            _ => None,
        }
    }

    /// Frees the deleted slots, and grows only if over a quarter of the table is full.
    fn rebuild(&mut self) {
        let size = table_size(self.slots.len().max(4 * self.full));
        let old_slots = std::mem::replace(&mut self.slots, vec![Slot::Empty; size]);
        self.full = 0;
        self.deleted = 0;
        for slot in old_slots {
            if let Slot::Full { key, value } = slot {
                self.put(key, value);
            }
        }
    }
}
