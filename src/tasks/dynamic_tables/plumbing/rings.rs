//! Lists of words in the order of their coming, with nodes that are used again.

use crate::machine::memory::{self, OutOfMemory};
use crate::tables::ring::{link_last, unlink, Link};
use crate::tasks::plumbing::word::Word;
use std::iter::once;

#[derive(Default)]
pub struct Rings {
    pub links: Vec<Link>,
    pub words: Vec<Word>,
    /// The latest free node. Each links to the one freed before it, or to itself.
    free: Option<usize>,
}

impl Rings {
    /// Adds a node at the end of the anchor's list. With no anchor, it anchors a new one.
    pub fn add(&mut self, word: Word, anchor: Option<usize>) -> Result<usize, OutOfMemory> {
        let node = self.free.unwrap_or(self.links.len());
        if node == self.links.len() {
            memory::extend(
                &mut self.links,
                once(Link {
                    previous: node,
                    next: node,
                }),
            )?;
            memory::extend(&mut self.words, once(Word::default()))?;
        }
        self.free = Some(self.links[node].next).filter(|&next| next != node);
        self.words[node] = word;
        link_last(&mut self.links, node, anchor.unwrap_or(node));
        Ok(node)
    }

    pub fn remove(&mut self, node: usize) -> Word {
        unlink(&mut self.links, node);
        self.links[node].next = self.free.replace(node).unwrap_or(node);
        std::mem::take(&mut self.words[node])
    }

    /// The nodes of the anchor's list, oldest first.
    pub fn list(&self, anchor: usize) -> impl Iterator<Item = usize> + '_ {
        let after = move |&node: &usize| Some(self.links[node].next).filter(|&next| next != anchor);
        std::iter::successors(after(&anchor), after)
    }
}
