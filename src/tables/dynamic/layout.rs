//! How a table finds its entries: what separate chaining and open addressing have in common.
//!
//! Entries lie in one dense array. A layout stores 32-bit links to them, each an entry's number
//! with spare bits of its hash, so that a search seldom looks at a wrong entry.

use crate::hash::family::remainder;
use crate::machine::memory::{self, OutOfMemory};

/// The link to no entry.
pub const EMPTY: u32 = 0;

/// The fewest slots that a growing table has.
pub const MIN_SLOTS: usize = 16;

/// Keeps every slot and every link within 32 bits.
pub const MAX_SLOTS: usize = 1 << 30;

/// A key's hash, cut to the present size of the table.
#[derive(Clone, Copy, Default)]
pub struct Hash {
    /// The function's value modulo the number of slots.
    pub home: u32,
    /// Other bits of that value, which tell apart the keys of one slot.
    pub tag: u32,
}

impl Hash {
    #[inline]
    pub fn new(value: u128, slots: usize) -> Hash {
        let slots = slots as u32;
        // For a power of two, the remainder is the low bits.
        let home = if slots & (slots - 1) == 0 {
            value as u32 & (slots - 1)
        } else {
            remainder(value, slots)
        };
        Hash {
            home,
            // Modulo a prime below 2^32, the high half alone would always be 0.
            tag: (value >> 32) as u32 ^ value as u32,
        }
    }
}

/// Where a search ended.
#[derive(Clone, Copy)]
pub struct Lookup {
    pub entry: Option<usize>,
    /// Where the link to that entry is, or where one could go. Only the layout reads it.
    pub place: usize,
    /// How many slots or entries were examined.
    pub probes: usize,
}

/// The way a [`Table`](crate::Table) resolves collisions: [`Chains`](crate::Chains) or
/// [`OpenSlots`](crate::OpenSlots). It cannot be implemented outside this crate.
pub trait Layout {
    #[doc(hidden)]
    fn slots(&self) -> usize;

    /// Looks for the entry with this hash whose number passes `is_key`.
    #[doc(hidden)]
    fn search(&self, hash: Hash, is_key: impl FnMut(usize) -> bool) -> Lookup;

    /// Where a key that is known to be absent would go.
    #[doc(hidden)]
    fn vacancy(&self, hash: Hash) -> usize;

    /// Links the newest entry in, given the place where the search for it failed.
    #[doc(hidden)]
    fn attach(&mut self, place: usize, hash: Hash, entry: usize) -> Result<(), OutOfMemory>;

    /// Unlinks an entry, given the place where the search found it.
    #[doc(hidden)]
    fn detach(&mut self, place: usize, entry: usize);

    /// The last entry, with this hash, has moved down into the gap at `entry`.
    #[doc(hidden)]
    fn renumber(&mut self, hash: Hash, last: usize, entry: usize);

    /// Whether a rebuild must come before a table of `len` entries takes another.
    #[doc(hidden)]
    fn is_crowded(&self, len: usize) -> bool;

    /// How many more entries a table of `len` takes before it is crowded.
    #[doc(hidden)]
    fn room(&self, len: usize) -> usize;

    /// Whether a table of `len` entries should give memory back.
    #[doc(hidden)]
    fn is_sparse(&self, len: usize) -> bool;

    /// Drops every link and takes the right size for `len` entries. Failure changes nothing.
    #[doc(hidden)]
    fn reset(&mut self, len: usize) -> Result<(), OutOfMemory>;

    /// Starts loading the hash's first slot. A hash from before a rebuild is harmless.
    #[doc(hidden)]
    fn prefetch(&self, hash: Hash);

    /// Once that slot has arrived, starts loading the link that comes after it.
    #[doc(hidden)]
    fn prefetch_second(&self, _: Hash) {}

    /// A quick guess at the entry that a search will compare. An old hash is harmless here too.
    #[doc(hidden)]
    fn likely_entry(&self, hash: Hash) -> usize;

    /// For statistics. Open addressing has no chains.
    #[doc(hidden)]
    fn each_chain_length(&self, _: impl FnMut(usize)) {}
}

/// Splits a link: the low bits hold an entry's number plus one, the rest come from its tag.
#[derive(Clone, Copy, Debug)]
pub struct Links {
    /// All the low bits. As a link it means no entry, so it can mark a deleted slot.
    pub mask: u32,
}

impl Links {
    /// Links for up to `entries` entries.
    pub fn new(entries: usize) -> Links {
        Links {
            mask: u32::MAX >> (entries as u32 + 1).leading_zeros(),
        }
    }

    #[inline]
    pub fn to(self, entry: usize, hash: Hash) -> u32 {
        self.tag_bits(hash) | (entry as u32 + 1)
    }

    #[inline]
    fn tag_bits(self, hash: Hash) -> u32 {
        hash.tag & !self.mask
    }

    /// The link's entry; 0 for `EMPTY`, which is harmless to prefetch.
    #[inline]
    pub fn entry(self, link: u32) -> usize {
        (link & self.mask).saturating_sub(1) as usize
    }

    /// Whether a link that is not `EMPTY` may lead to a key with this hash.
    #[inline]
    pub fn may_match(self, link: u32, hash: Hash) -> bool {
        // Equal tags cancel and leave the low bits, which are all ones only in a deleted mark.
        (link ^ self.tag_bits(hash)) < self.mask
    }

    /// The entry of the link that may match, or else 0, without a branch.
    #[inline(always)]
    pub fn likely_entry(self, links: &[u32], hash: Hash) -> usize {
        // As in `may_match`, a link with the right tag comes out below the mask.
        let untagged = links.iter().map(|link| link ^ self.tag_bits(hash));
        let least = untagged.fold(u32::MAX, u32::min);
        // All ones if the difference is negative, and else 0.
        let if_below_mask = (i64::from(least) - i64::from(self.mask)) >> 32;
        (least & if_below_mask as u32).saturating_sub(1) as usize
    }
}

/// Makes `links` hold `len` empty links, reusing its memory. Failure changes nothing.
pub fn reset_links(links: &mut Vec<u32>, len: usize) -> Result<(), OutOfMemory> {
    if len > MAX_SLOTS {
        return Err(OutOfMemory);
    }
    memory::reserve(links, len.saturating_sub(links.len()))?;
    links.clear();
    links.resize(len, EMPTY);
    links.shrink_to(2 * len);
    Ok(())
}
