use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::xorshift::Xorshift;

/// Separate chaining: each slot has a list of the keys that hash to it. With at most 2 keys
/// for each slot, a key is expected to share its list with at most 2 others.
pub struct Table<K, V> {
    /// Turns a key into a number below p.
    encode: Box<dyn Fn(K) -> u64>,
    hash: Hash,
    chains: Vec<Vec<Entry<K, V>>>,
    entry_count: usize,
}

#[derive(Clone)]
struct Entry<K, V> {
    key: K,
    value: V,
}

impl<K: Copy + Eq, V: Copy> Table<K, V> {
    pub fn new(encode: impl Fn(K) -> u64 + 'static, rng: &mut Xorshift) -> Self {
        Table {
            encode: Box::new(encode),
            hash: Hash::draw(rng),
            chains: vec![Vec::new(); 8],
            entry_count: 0,
        }
    }

    pub fn get(&self, key: K) -> Option<V> {
        let chain = &self.chains[self.slot_of(key)];
        let entry = chain.iter().find(|entry| entry.key == key)?;
        Some(entry.value)
    }

    pub fn put(&mut self, key: K, value: V) {
        let slot = self.slot_of(key);
        let chain = &mut self.chains[slot];
        if let Some(entry) = chain.iter_mut().find(|entry| entry.key == key) {
            entry.value = value;
            return;
        }
        chain.push(Entry { key, value });
        self.entry_count += 1;
        if self.entry_count > 2 * self.chains.len() {
            self.grow();
        }
    }

    pub fn delete(&mut self, key: K) -> Option<V> {
        let slot = self.slot_of(key);
        let chain = &mut self.chains[slot];
        let index = chain.iter().position(|entry| entry.key == key)?;
        self.entry_count -= 1;
        Some(chain.swap_remove(index).value)
    }

    fn slot_of(&self, key: K) -> usize {
        let code = (self.encode)(key);
        self.hash.slot(code, self.chains.len())
    }

    /// Doubles the slots. Moving n keys takes O(n) time, but only after n / 2 more were put.
    fn grow(&mut self) {
        let doubled = vec![Vec::new(); 2 * self.chains.len()];
        let old_chains = std::mem::replace(&mut self.chains, doubled);
        for entry in old_chains.into_iter().flatten() {
            let slot = self.slot_of(entry.key);
            self.chains[slot].push(entry);
        }
    }
}
