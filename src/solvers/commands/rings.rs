//! Linked lists of words, in the order that they were added. A removed word's node is used again.

use crate::machine::memory::{self, OutOfMemory};
use crate::solvers::word::Word;
use crate::tables::dynamic::ring::{link_last, unlink, Link};

#[derive(Default)]
pub struct Rings {
    pub links: Vec<Link>,
    pub words: Vec<Word>,
    /// The latest free node. Each links to the one freed before it, or to itself.
    free: Option<usize>,
}

impl Rings {
    /// Starts an empty list, and returns its anchor.
    pub fn add_list(&mut self) -> Result<usize, OutOfMemory> {
        let anchor = self.spare_node()?;
        link_last(&mut self.links, anchor, anchor);
        Ok(anchor)
    }

    /// Adds a word at the end of the anchor's list, and returns its node.
    pub fn add(&mut self, word: Word, anchor: usize) -> Result<usize, OutOfMemory> {
        let node = self.spare_node()?;
        self.words[node] = word;
        link_last(&mut self.links, node, anchor);
        Ok(node)
    }

    /// A node that is in no list: a freed one if there is any.
    fn spare_node(&mut self) -> Result<usize, OutOfMemory> {
        if let Some(node) = self.free {
            self.free = self.next_before(node, node);
            return Ok(node);
        }
        memory::push(&mut self.links, Link::default())?;
        memory::push(&mut self.words, Word::default())?;
        Ok(self.links.len() - 1)
    }

    /// Frees a node, and returns its word.
    pub fn remove(&mut self, node: usize) -> Word {
        unlink(&mut self.links, node);
        self.links[node].next = self.free.unwrap_or(node);
        self.free = Some(node);
        std::mem::take(&mut self.words[node])
    }

    /// The oldest node of the anchor's list, unless that is empty.
    pub fn first(&self, anchor: usize) -> Option<usize> {
        self.next_before(anchor, anchor)
    }

    /// The nodes of the anchor's list, oldest first.
    pub fn list(&self, anchor: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.first(anchor), move |&node| {
            self.next_before(node, anchor)
        })
    }

    /// The node after `node`, unless that is `end`.
    fn next_before(&self, node: usize, end: usize) -> Option<usize> {
        let next = self.links[node].next;
        (next != end).then_some(next)
    }
}
