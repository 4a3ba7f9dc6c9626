//! Separate chaining, with a filter for each chain and a sentinel node at the end of them all.

use super::{Cells, HasCells, Progress, Staged, AHEAD, FIRST_SLOTS, MAX_BATCH};
use crate::machine::hints::prefetch;
use crate::machine::memory::OutOfMemory;
use crate::machine::zeros::Zeros;
use crate::tables::dynamic::chains::Chains;
use crate::tables::dynamic::layout::Hash;

/// A key, its value, and the next node.
type Node = [u64; 3];
const KEY: usize = 0;
const VALUE: usize = 1;
const NEXT: usize = 2;

/// The node that ends every chain. A search gives it the wanted key, and so needs only one test.
const END: usize = 0;

pub struct ChainedCells {
    /// The low bits of a head are the first node of its chain. The others are a filter, in which
    /// each key of the chain sets one bit, so a search for an absent key seldom visits a node.
    heads: Zeros<u32>,
    /// Those from 1 to `len` are in chains.
    nodes: Zeros<Node>,
    len: u32,
    node_mask: u32,
}

/// The first node of the hash's chain, or `END` if the filter lacks its bit.
#[inline(always)]
fn first_node(heads: &[u32], hash: Hash, node_mask: u32) -> usize {
    let head = heads[hash.home as usize];
    // All ones unless the bit is missing. A comparison would tempt the compiler to branch.
    let if_passed = (u64::from(head & hash.tag).wrapping_neg() >> 32) as u32;
    (head & node_mask & if_passed) as usize
}

impl HasCells for Chains {
    type Cells = ChainedCells;

    fn cells(&self, power_of_two: usize) -> Result<ChainedCells, OutOfMemory> {
        let nodes = power_of_two / 2;
        Ok(ChainedCells {
            heads: Zeros::new(power_of_two)?,
            nodes: Zeros::new(nodes + 1)?,
            len: 0,
            node_mask: nodes as u32 - 1,
        })
    }
}

impl ChainedCells {
    /// The keys in one chain, newest first.
    fn keys_in(&self, slot: usize) -> impl Iterator<Item = u64> + '_ {
        let first = (self.heads[slot] & self.node_mask) as usize;
        let follow = move |&node: &usize| Some(self.nodes[node][NEXT] as usize);
        std::iter::successors(Some(first), follow)
            .take_while(|&node| node != END)
            .map(move |node| self.nodes[node][KEY])
    }

    /// `apply`. For a table that `is_large`, it loads the nodes of the coming commands meanwhile.
    #[inline(always)]
    fn apply_with(&mut self, is_large: bool, staged: &mut Staged) -> usize {
        let heads = &mut self.heads[..];
        let nodes = &mut self.nodes[..];
        let node_mask = self.node_mask;
        let mut len = self.len;
        let mut progress = Progress::default();
        if is_large {
            for &hash in &staged.hashes[..AHEAD] {
                prefetch_node(nodes, first_node(heads, hash, node_mask));
            }
        }
        for index in 0..staged.len.min(MAX_BATCH) {
            let key = staged.keys[index] as u64;
            let hash = staged.hashes[index];
            let verb = staged.verbs[index];
            let mut node = (heads[hash.home as usize] & node_mask) as usize;
            if is_large {
                let coming = staged.hashes[index + AHEAD];
                prefetch_node(nodes, first_node(heads, coming, node_mask));
                node = first_node(heads, hash, node_mask);
            }
            nodes[END][KEY] = key;
            while nodes[node][KEY] != key {
                node = nodes[node][NEXT] as usize;
            }
            // One test for a put whose search has come to `END`.
            if node | usize::from(verb) == 0 {
                let head = &mut heads[hash.home as usize];
                len += 1;
                node = len as usize;
                nodes[node] = [key, 0, u64::from(*head & node_mask)];
                *head = *head & !node_mask | hash.tag | len;
            }
            staged.exchange(verb, &mut nodes[node][VALUE], &mut progress);
        }
        self.len = len;
        progress.gets
    }
}

#[inline(always)]
fn prefetch_node(nodes: &[Node], node: usize) {
    // A node may lie across two cache lines.
    prefetch(&nodes[node], KEY);
    prefetch(&nodes[node], NEXT);
}

impl Cells for ChainedCells {
    #[inline]
    fn slot_count(&self) -> usize {
        self.heads.len()
    }

    #[inline]
    fn key_count(&self) -> usize {
        self.len as usize
    }

    fn places(&self) -> usize {
        self.key_count() + 1
    }

    #[inline]
    fn entry_at(&self, place: usize) -> (u64, u64, bool) {
        let [key, value, _] = self.nodes[place];
        (key, value, place != END)
    }

    /// The tag becomes the key's bit in a filter.
    #[inline(always)]
    fn adapted(&self, hash: Hash) -> Hash {
        let filter_bits = u64::from(self.node_mask.leading_zeros());
        let tag = 1 << 31 >> ((u64::from(hash.tag) * filter_bits) >> 32);
        Hash { tag, ..hash }
    }

    #[inline(always)]
    fn prefetch_slot(&self, slot: usize) {
        prefetch(&self.heads, slot);
    }

    #[inline(never)]
    fn apply(&mut self, staged: &mut Staged) -> usize {
        if self.heads.len() > FIRST_SLOTS {
            self.apply_with(true, staged)
        } else {
            self.apply_with(false, staged)
        }
    }

    fn count_probes(&self, key: u64, hash: Hash) -> usize {
        let chain = || self.keys_in(hash.home as usize);
        let place = chain().position(|stored| stored == key);
        place.map_or_else(|| chain().count(), |place| place + 1)
    }

    fn chain_length(&self, slot: usize) -> Option<usize> {
        Some(self.keys_in(slot).count())
    }
}
