//! Separate chaining: each slot heads a linked list of the entries that hash to it.
//!
//! The table doubles when it has as many keys as slots. With a universal family and load a, a
//! key's chain has expected length at most a if the key is absent and 1 + a if it is present.

use crate::hash::carter_wegman::CarterWegman;
use crate::machine::hints::prefetch;
use crate::machine::memory::{self, OutOfMemory};
use crate::machine::zeros::untouched_zeros;
use crate::tables::dynamic::layout::{reset_links, Hash, Layout, Links, Lookup, EMPTY, MIN_SLOTS};
use crate::tables::dynamic::table::Table;

/// A hash map with separate chaining. [`Table`] has its methods.
///
/// ```
/// use fixedset::ChainedMap;
///
/// let mut ages = ChainedMap::new();
/// ages.insert("oak".to_string(), 300);
/// assert_eq!(ages.get("oak"), Some(&300));
/// assert_eq!(ages.remove("oak"), Some(300));
/// assert!(ages.is_empty());
/// ```
pub type ChainedMap<K, V, F = CarterWegman> = Table<K, V, Chains, F>;

/// The layout of a [`ChainedMap`].
#[derive(Clone, Debug)]
pub struct Chains {
    heads: Vec<u32>,
    /// For each entry, the link to the next one in its chain.
    next: Vec<u32>,
    links: Links,
    grows: bool,
}

impl Default for Chains {
    fn default() -> Chains {
        Chains {
            heads: vec![EMPTY; MIN_SLOTS],
            next: Vec::new(),
            links: Links::new(MIN_SLOTS),
            grows: true,
        }
    }
}

impl Chains {
    /// Exactly `slots` chains, however many keys come.
    pub(crate) fn fixed(slots: usize) -> Result<Chains, OutOfMemory> {
        let heads = untouched_zeros(slots)?;
        Ok(Chains {
            heads,
            next: Vec::new(),
            // There is no bound on the entries, so a link has no bits to spare for a tag.
            links: Links { mask: u32::MAX },
            grows: false,
        })
    }

    /// The entries of one chain, newest first.
    pub(crate) fn chain(&self, slot: usize) -> impl Iterator<Item = usize> + '_ {
        let follow = move |link: u32| (link != EMPTY).then(|| self.links.entry(link));
        std::iter::successors(follow(self.heads[slot]), move |&entry| {
            follow(self.next[entry])
        })
    }

    /// Places number the heads first, then the `next` links.
    #[inline]
    fn link_at(&mut self, place: usize) -> &mut u32 {
        match place.checked_sub(self.heads.len()) {
            None => &mut self.heads[place],
            Some(entry) => &mut self.next[entry],
        }
    }
}

impl Layout for Chains {
    #[inline]
    fn slots(&self) -> usize {
        self.heads.len()
    }

    #[inline(always)]
    fn search(&self, hash: Hash, mut is_key: impl FnMut(usize) -> bool) -> Lookup {
        let slot = hash.home as usize;
        let mut place = slot;
        let mut link = self.heads[slot];
        let mut probes = 0;
        while link != EMPTY {
            probes += 1;
            let entry = self.links.entry(link);
            if self.links.may_match(link, hash) && is_key(entry) {
                return Lookup {
                    entry: Some(entry),
                    place,
                    probes,
                };
            }
            place = self.slots() + entry;
            link = self.next[entry];
        }
        Lookup {
            entry: None,
            place: slot,
            probes,
        }
    }

    #[inline(always)]
    fn vacancy(&self, hash: Hash) -> usize {
        hash.home as usize
    }

    #[inline(always)]
    fn attach(&mut self, slot: usize, hash: Hash, entry: usize) -> Result<(), OutOfMemory> {
        // A removal leaves the link of the old last entry behind.
        self.next.truncate(entry);
        memory::reserve(&mut self.next, 1)?;
        let old_head = std::mem::replace(&mut self.heads[slot], self.links.to(entry, hash));
        self.next.push(old_head);
        Ok(())
    }

    #[inline]
    fn detach(&mut self, place: usize, entry: usize) {
        *self.link_at(place) = self.next[entry];
    }

    #[inline(always)]
    fn renumber(&mut self, hash: Hash, last: usize, entry: usize) {
        let place = self.search(hash, |candidate| candidate == last).place;
        *self.link_at(place) = self.links.to(entry, hash);
        self.next[entry] = self.next[last];
    }

    #[inline]
    fn is_crowded(&self, len: usize) -> bool {
        self.grows && len >= self.slots()
    }

    fn room(&self, len: usize) -> usize {
        self.slots().saturating_sub(len)
    }

    #[inline]
    fn is_sparse(&self, len: usize) -> bool {
        self.grows && self.slots() > MIN_SLOTS && len < self.slots() / 8
    }

    fn reset(&mut self, len: usize) -> Result<(), OutOfMemory> {
        let slots = (2 * len).next_power_of_two().max(MIN_SLOTS);
        reset_links(&mut self.heads, slots)?;
        self.links = Links::new(slots);
        // `next` keeps room for `len` links, so attaching them again cannot fail.
        self.next.clear();
        self.next.shrink_to(slots);
        Ok(())
    }

    #[inline]
    fn prefetch(&self, hash: Hash) {
        prefetch(&self.heads, hash.home as usize);
    }

    #[inline(always)]
    fn prefetch_second(&self, hash: Hash) {
        let first = peek(&self.heads, hash.home as usize);
        prefetch(&self.next, self.links.entry(first));
    }

    #[inline(always)]
    fn likely_entry(&self, hash: Hash) -> usize {
        let first = peek(&self.heads, hash.home as usize);
        let second = peek(&self.next, self.links.entry(first));
        prefetch(&self.next, self.links.entry(second));
        self.links.likely_entry(&[first, second], hash)
    }

    fn each_chain_length(&self, mut visit: impl FnMut(usize)) {
        for slot in 0..self.slots() {
            visit(self.chain(slot).count());
        }
    }
}

/// A link for a guess, whose index may date from before a rebuild.
#[inline(always)]
fn peek(links: &[u32], index: usize) -> u32 {
    links.get(index).copied().unwrap_or(EMPTY)
}
