use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::prime::PRIME;
use crate::short::hash::xorshift::Xorshift;

/// Marks a free slot. Keys and queries are below it.
const FREE: u64 = PRIME;

pub struct Fks {
    first: Hash,
    buckets: Vec<(Hash, Vec<u64>)>,
}

impl Fks {
    pub fn new(keys: &[u64], rng: &mut Xorshift) -> Fks {
        // A repeated key would collide with itself for ever, so repeats go first.
        let keys = spread(keys, &Hash::draw(rng)).concat();
        // E[sum of l^2] < 2n, so by Markov's inequality under half of the draws fail.
        loop {
            let first = Hash::draw(rng);
            let groups = spread(&keys, &first);
            let squares = groups.iter().map(|group| group.len().pow(2));
            if squares.sum::<usize>() <= 4 * keys.len() {
                let buckets = groups.iter().map(|group| place(group, rng)).collect();
                return Fks { first, buckets };
            }
        }
    }

    /// The key's bucket and its slot there, if it is present.
    pub fn locate(&self, key: u64) -> Option<(usize, usize)> {
        let bucket = self.first.slot(key, self.buckets.len());
        let (second, slots) = &self.buckets[bucket];
        let slot = second.slot(key, slots.len().max(1));
        Some((bucket, slot)).filter(|_| slots.get(slot) == Some(&key))
    }
}

/// Sends n keys to n groups, keeping one of each.
fn spread(keys: &[u64], hash: &Hash) -> Vec<Vec<u64>> {
    let count = keys.len().max(1);
    let mut groups = vec![Vec::new(); count];
    for &key in keys {
        let group = &mut groups[hash.slot(key, count)];
        if !group.contains(&key) {
            group.push(key);
        }
    }
    groups
}

/// Draws until l keys have no collision in l^2 slots, as they do over half the time.
fn place(keys: &[u64], rng: &mut Xorshift) -> (Hash, Vec<u64>) {
    let size = keys.len().pow(2);
    loop {
        let (hash, mut slots) = (Hash::draw(rng), vec![FREE; size]);
        for &key in keys {
            slots[hash.slot(key, size)] = key;
        }
        if keys.iter().all(|&key| slots[hash.slot(key, size)] == key) {
            return (hash, slots);
        }
    }
}
