use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::prime::PRIME;
use crate::short::hash::xorshift::Xorshift;

/// Marks a free slot: no key is as large.
const FREE: u64 = PRIME;

pub struct Fks {
    first: Hash,
    buckets: Vec<(Hash, u32, u32)>,
    pub slots: Vec<u64>,
}

impl Fks {
    pub fn new(mut keys: Vec<u64>, rng: &mut Xorshift) -> Fks {
        // A repeated key would collide with itself for ever.
        keys.sort_unstable();
        keys.dedup();
        let count = keys.len().max(1);
        // E[sum of l^2] < 2n, so by Markov's inequality under half of the draws fail.
        let (first, sizes) = loop {
            let (first, mut sizes) = (Hash::draw(rng), vec![0_u64; count]);
            for &key in &keys {
                sizes[first.slot(key, count)] += 1;
            }
            if sizes.iter().map(|l| l * l).sum::<u64>() <= 4 * count as u64 {
                break (first, sizes);
            }
        };
        keys.sort_by_cached_key(|&key| first.slot(key, count));
        let (mut buckets, mut slots, mut rest) = (Vec::new(), Vec::new(), &keys[..]);
        for size in sizes {
            let (group, later) = rest.split_at(size as usize);
            let (second, own) = place(group, rng);
            buckets.push((second, slots.len() as u32, own.len() as u32));
            slots.extend(own);
            rest = later;
        }
        Fks {
            first,
            buckets, // function, first slot, number of slots
            slots,
        }
    }

    /// The only slot that can hold the key.
    pub fn slot_of(&self, key: u64) -> usize {
        let (second, start, size) = &self.buckets[self.first.slot(key, self.buckets.len())];
        *start as usize + second.slot(key, *size as usize)
    }
}

/// Over half of the draws put l keys in l^2 slots with no collision.
fn place(keys: &[u64], rng: &mut Xorshift) -> (Hash, Vec<u64>) {
    let size = keys.len().pow(2).max(1);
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
