//! How a table finds its entries: what separate chaining and open addressing have in common.
//!
//! Entries lie in one dense array. A layout stores 32-bit links to them, each an entry's number
//! with spare bits of its hash, so that a search seldom looks at a wrong entry.

use crate::hash::family::remainder;
use crate::machine::memory::OutOfMemory;

/// The link to no entry.
pub const EMPTY: u32 = 0;

/// The fewest slots that a growing table has.
pub const MIN_SLOTS: usize = 16;

/// Where a search ended.
#[derive(Clone, Copy)]
pub struct Search {
    pub entry: Option<usize>,
    /// Where the link to that entry is, or where one would go. Only the layout reads it.
    pub place: usize,
    /// How many slots or entries were examined.
    pub probes: usize,
}

/// The way a [`Table`](crate::Table) resolves collisions: [`Chains`](crate::Chains) or
/// [`OpenSlots`](crate::OpenSlots). It cannot be implemented outside this crate.
pub trait Layout {
    #[doc(hidden)]
    fn slots(&self) -> usize;

    #[doc(hidden)]
    fn search(&self, hash: u128, is_key: impl FnMut(usize) -> bool) -> Search;

    /// Where a key that is known to be absent would go.
    #[doc(hidden)]
    fn vacancy(&self, hash: u128) -> usize;

    /// Links the newest entry in at a place that a failed search gave.
    #[doc(hidden)]
    fn attach(&mut self, place: usize, hash: u128, entry: usize) -> Result<(), OutOfMemory>;

    #[doc(hidden)]
    fn detach(&mut self, place: usize, entry: usize);

    /// The last entry, with this hash, has moved down into the gap at `entry`.
    #[doc(hidden)]
    fn renumber(&mut self, hash: u128, last: usize, entry: usize);

    /// Whether a rebuild must come before a table of `len` entries takes another.
    #[doc(hidden)]
    fn is_crowded(&self, len: usize) -> bool;

    /// Whether a table of `len` entries should give memory back.
    #[doc(hidden)]
    fn is_sparse(&self, len: usize) -> bool;

    /// Drops every link and takes the right size for `len` entries. Failure changes nothing.
    #[doc(hidden)]
    fn reset(&mut self, len: usize) -> Result<(), OutOfMemory>;

    /// Starts loading the hash's first slot.
    #[doc(hidden)]
    fn prefetch(&self, hash: u128);

    /// The entry that a search will probably compare, from a look at the first slot alone.
    #[doc(hidden)]
    fn likely_entry(&self, hash: u128) -> usize;
}

/// `hash mod slots`.
#[inline(always)]
pub fn home(hash: u128, slots: usize) -> usize {
    if slots & (slots - 1) == 0 {
        hash as usize & (slots - 1)
    } else {
        remainder(hash, slots as u32) as usize
    }
}

/// Splits a link: the low bits hold an entry's number plus one, the rest come from its hash.
#[derive(Clone, Copy, Debug)]
pub struct Links {
    /// All the low bits. As a link it means no entry, so it can mark a deleted slot.
    pub mask: u32,
}

impl Links {
    /// Links for up to `entries` entries.
    pub fn new(entries: usize) -> Links {
        Links { mask: u32::MAX >> (entries as u32).saturating_add(1).leading_zeros() }
    }

    #[inline(always)]
    pub fn to(self, entry: usize, hash: u128) -> u32 {
        (hash >> 32) as u32 & !self.mask | (entry as u32 + 1)
    }

    /// The entry of a link that is not `EMPTY`.
    #[inline(always)]
    pub fn entry(self, link: u32) -> usize {
        ((link & self.mask) as usize).wrapping_sub(1)
    }

    /// Whether a link that is not `EMPTY` may lead to a key with this hash.
    #[inline(always)]
    pub fn may_match(self, link: u32, hash: u128) -> bool {
        (link ^ ((hash >> 32) as u32 & !self.mask)) < self.mask
    }

    /// The link's entry if it may match, and otherwise 0, which is harmless to prefetch.
    #[inline(always)]
    pub fn likely_entry(self, link: u32, hash: u128) -> usize {
        self.entry(link) * usize::from(self.may_match(link, hash) & (link != EMPTY))
    }
}

/// Makes `links` hold `len` empty links, in the memory it has if that fits. Failure changes nothing.
pub fn reset_links(links: &mut Vec<u32>, len: usize) -> Result<(), OutOfMemory> {
    if len > 1 << 30 {
        return Err(OutOfMemory);
    }
    if len == links.len() {
        links.fill(EMPTY);
    } else {
        *links = crate::machine::memory::filled(EMPTY, len)?;
    }
    Ok(())
}
