use crate::short::hash::carter_wegman::Hash;
use crate::short::hash::polynomial::{draw_base, polynomial_hash};
use crate::short::hash::xorshift::Xorshift;

#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub key: &'a [u8],
    pub value: &'a [u8],
}

/// A pair with its key's code, the number that both levels hash in place of the word.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    code: u64,
    pair: Pair<'a>,
}

/// The first level: a hash function that sends each code to a bucket.
pub struct FixedMap<'a> {
    /// A word's code is its polynomial hash at this base.
    base: u64,
    hash: Hash,
    buckets: Vec<Bucket<'a>>,
}

impl<'a> FixedMap<'a> {
    /// Draws until the keys have different codes and the buckets need at most 4n slots in all.
    pub fn new(pairs: &[Pair<'a>], rng: &mut Xorshift) -> FixedMap<'a> {
        // E[sum of l^2] < 2n, so by Markov's inequality under half of the draws fail.
        loop {
            let base = draw_base(rng);
            let hash = Hash::draw(rng);
            let groups = match split(pairs, base, &hash) {
                Some(groups) => groups,
                None => continue,
            };
            let n: usize = groups.iter().map(Vec::len).sum();
            let slots: usize = groups.iter().map(|group| group.len().pow(2)).sum();
            if slots <= 4 * n {
                let buckets = groups.iter().map(|group| Bucket::new(group, rng)).collect();
                return FixedMap {
                    base,
                    hash,
                    buckets,
                };
            }
        }
    }

    pub fn get(&self, key: &[u8]) -> Option<&'a [u8]> {
        let code = polynomial_hash(key, self.base);
        let bucket = self.hash.slot(code, self.buckets.len());
        let pair = self.buckets[bucket].candidate(code)?.pair;
        // An absent word can land on a full slot, so the words themselves are compared.
        if pair.key == key {
            Some(pair.value)
        } else {
            None
        }
    }
}

/// The entries of each bucket, one for each key. None if two different keys have the same code,
/// since no function of the code could then part them.
pub fn split<'a>(pairs: &[Pair<'a>], base: u64, hash: &Hash) -> Option<Vec<Vec<Entry<'a>>>> {
    let count = pairs.len().max(1);
    let mut groups: Vec<Vec<Entry>> = vec![Vec::new(); count];
    for &pair in pairs {
        let code = polynomial_hash(pair.key, base);
        let group = &mut groups[hash.slot(code, count)];
        // On average a group holds under one other key, so this search is expected O(1).
        match group.iter().position(|entry| entry.code == code) {
            None => group.push(Entry { code, pair }),
            // A repeated key keeps its last value.
            Some(index) if group[index].pair.key == pair.key => group[index].pair = pair,
            Some(_) => return None,
        }
    }
    Some(groups)
}

/// The second level: l entries in l^2 slots, no two in the same one.
struct Bucket<'a> {
    hash: Hash,
    slots: Vec<Option<Entry<'a>>>,
}

impl<'a> Bucket<'a> {
    /// Draws functions until no codes collide.
    fn new(entries: &[Entry<'a>], rng: &mut Xorshift) -> Bucket<'a> {
        // There are fewer than l^2 / 2 pairs of codes, and each collides with probability
        // <= 1 / l^2, so under half of the draws fail.
        loop {
            if let Some(bucket) = Bucket::without_collision(entries, Hash::draw(rng)) {
                return bucket;
            }
        }
    }

    /// None if this function puts two of the entries in one slot.
    fn without_collision(entries: &[Entry<'a>], hash: Hash) -> Option<Bucket<'a>> {
        let mut slots = vec![None; entries.len().pow(2)];
        for &entry in entries {
            let slot = hash.slot(entry.code, slots.len());
            if slots[slot].is_some() {
                return None;
            }
            slots[slot] = Some(entry);
        }
        Some(Bucket { hash, slots })
    }

    /// The only entry that can have this code.
    fn candidate(&self, code: u64) -> Option<Entry<'a>> {
        if self.slots.is_empty() {
            return None;
        }
        let slot = self.hash.slot(code, self.slots.len());
        self.slots[slot]
    }
}
