//! Separate chaining: each slot heads a linked list of the keys that hash to it. With no more keys
//! than slots, a key's list has expected length at most 2.

use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::xorshift::Xorshift;

/// The link that ends a list.
const END: usize = !0;

pub struct Table<K, V, E> {
    /// Turns a key into a number below p.
    encode: E,
    hash: Hash,
    heads: Vec<usize>,
    /// A key, its value and the next node of its list. Removed nodes stay until a rebuild.
    nodes: Vec<(K, V, usize)>,
}

impl<K: Copy + Eq, V: Copy, E: Fn(K) -> u64> Table<K, V, E> {
    pub fn new(encode: E, rng: &mut Xorshift) -> Self {
        Table {
            encode,
            hash: Hash::draw(rng), // at random, since any fixed function has keys that ruin it
            heads: vec![END; 8],
            nodes: Vec::new(),
        }
    }

    pub fn lookup(&self, key: K) -> Option<V> {
        let (_, _, node) = self.search(key);
        self.nodes.get(node).map(|found| found.1)
    }

    pub fn put(&mut self, key: K, value: V) {
        let (slot, _, node) = self.search(key);
        if node != END {
            self.nodes[node].1 = value;
            return;
        }
        self.nodes.push((key, value, self.heads[slot]));
        self.heads[slot] = self.nodes.len() - 1;
        if self.nodes.len() > self.heads.len() {
            self.rebuild();
        }
    }

    pub fn delete(&mut self, key: K) -> Option<V> {
        let (slot, previous, node) = self.search(key);
        let (_, value, next) = *self.nodes.get(node)?;
        match previous {
            END => self.heads[slot] = next,
            _ => self.nodes[previous].2 = next,
        }
        Some(value)
    }

    /// The key's slot, the node before its own, and its own or END.
    fn search(&self, key: K) -> (usize, usize, usize) {
        let slot = self.hash.slot((self.encode)(key), self.heads.len());
        let (mut previous, mut node) = (END, self.heads[slot]);
        while node != END && self.nodes[node].0 != key {
            previous = node;
            node = self.nodes[node].2;
        }
        (slot, previous, node)
    }

    /// Moves the keys to twice as many slots as there are keys.
    fn rebuild(&mut self) {
        let mut live = Vec::new();
        for mut node in self.heads.drain(..) {
            while node != END {
                live.push(self.nodes[node]);
                node = self.nodes[node].2;
            }
        }
        self.heads = vec![END; (2 * live.len()).next_power_of_two()];
        self.nodes.clear();
        for (key, value, _) in live {
            self.put(key, value);
        }
    }
}
