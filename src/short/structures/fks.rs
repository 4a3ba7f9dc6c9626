use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::xorshift::Xorshift;

/// The first level: a hash function that sends each key to a bucket.
pub struct FixedSet {
    hash: Hash,
    buckets: Vec<Bucket>,
}

impl FixedSet {
    /// Draws functions until the buckets need at most 4n slots in all.
    pub fn new(keys: &[u64], rng: &mut Xorshift) -> FixedSet {
        // The sum of l^2 is n plus twice the colliding pairs, so under 2n on average.
        // By Markov's inequality, under half of the draws fail.
        loop {
            let hash = Hash::draw(rng);
            let groups = split(keys, &hash);
            let distinct: usize = groups.iter().map(Vec::len).sum();
            let slots: usize = groups.iter().map(|group| group.len().pow(2)).sum();
            if slots <= 4 * distinct {
                let buckets = groups.iter().map(|group| Bucket::new(group, rng)).collect();
                return FixedSet { hash, buckets };
            }
        }
    }

    /// Two hashes and one comparison, whatever the key.
    pub fn contains(&self, key: u64) -> bool {
        let bucket = self.hash.slot(key, self.buckets.len());
        self.buckets[bucket].contains(key)
    }

    /// The only slot that can hold the key, found with two hashes. An empty bucket has none.
    pub fn place_of(&self, key: u64) -> Option<Place> {
        let bucket = self.hash.slot(key, self.buckets.len());
        let Bucket { hash, slots } = &self.buckets[bucket];
        if slots.is_empty() {
            return None;
        }
        let slot = hash.slot(key, slots.len());
        Some(Place { bucket, slot })
    }

    /// The number of slots in each bucket.
    pub fn slot_counts(&self) -> Vec<usize> {
        let size = |bucket: &Bucket| bucket.slots.len();
        self.buckets.iter().map(size).collect()
    }
}

pub struct Place {
    pub bucket: usize,
    pub slot: usize,
}

/// The keys of each bucket, without repeats: a key would collide with its copy at every draw.
pub fn split(keys: &[u64], hash: &Hash) -> Vec<Vec<u64>> {
    let count = keys.len().max(1);
    let mut groups = vec![Vec::new(); count];
    for &key in keys {
        let group = &mut groups[hash.slot(key, count)];
        // On average a group holds under one other key, so this search is expected O(1).
        if group.iter().all(|&other| other != key) {
            group.push(key);
        }
    }
    groups
}

/// The second level: l keys in l^2 slots, no two in the same one.
struct Bucket {
    hash: Hash,
    slots: Vec<Option<u64>>,
}

impl Bucket {
    /// Draws functions until no keys collide.
    fn new(keys: &[u64], rng: &mut Xorshift) -> Bucket {
        // There are fewer than l^2 / 2 pairs of keys, and each collides with probability
        // <= 1 / l^2, so under half of the draws fail.
        loop {
            if let Some(bucket) = Bucket::without_collision(keys, Hash::draw(rng)) {
                return bucket;
            }
        }
    }

    /// None if this function puts two of the keys in one slot.
    fn without_collision(keys: &[u64], hash: Hash) -> Option<Bucket> {
        let mut slots = vec![None; keys.len().pow(2)];
        for &key in keys {
            let slot = hash.slot(key, slots.len());
            if slots[slot].is_some() {
                return None;
            }
            slots[slot] = Some(key);
        }
        Some(Bucket { hash, slots })
    }

    fn contains(&self, key: u64) -> bool {
        if self.slots.is_empty() {
            return false;
        }
        let slot = self.hash.slot(key, self.slots.len());
        self.slots[slot] == Some(key)
    }
}
