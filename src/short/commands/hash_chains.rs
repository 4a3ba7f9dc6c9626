//! Separate chaining with the hash and the number of chains that the task prescribes. A command
//! takes time in proportion to the length of its chain, and nothing is left to chance.

use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use std::io::Write;

pub fn solve(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let size = input.number(1, 10_000_000)?;
    let mut set = ChainedSet::new(size);
    for _ in 0..input.count()? {
        let command = input.word()?;
        if command == b"check" {
            let slot = input.number(0, size - 1)?;
            write_line(out, &set.newest_first(slot).join(&b' '))?;
            continue;
        }
        let word = input.word()?;
        match command {
            b"add" => set.add(word),
            b"del" => set.delete(word),
            b"find" => write_line(out, if set.contains(word) { b"yes" } else { b"no" })?,
            _ => return Err("expected add, del, find or check".into()),
        }
    }
    Ok(())
}

struct ChainedSet<'a> {
    /// Each chain holds its words oldest first, so that adding one moves no other.
    chains: Vec<Vec<&'a [u8]>>,
}

impl<'a> ChainedSet<'a> {
    fn new(size: usize) -> ChainedSet<'a> {
        let chains = vec![Vec::new(); size];
        ChainedSet { chains }
    }

    fn contains(&self, word: &'a [u8]) -> bool {
        self.chains[self.slot_of(word)].contains(&word)
    }

    fn add(&mut self, word: &'a [u8]) {
        if !self.contains(word) {
            let slot = self.slot_of(word);
            self.chains[slot].push(word);
        }
    }

    fn delete(&mut self, word: &[u8]) {
        let slot = self.slot_of(word);
        self.chains[slot].retain(|&other| other != word);
    }

    fn newest_first(&self, slot: usize) -> Vec<&'a [u8]> {
        self.chains[slot].iter().rev().copied().collect()
    }

    fn slot_of(&self, word: &[u8]) -> usize {
        // The sum of word[i] * 263^i modulo 1000000007, by Horner's rule from the last letter.
        let mut hash = 0;
        for &letter in word.iter().rev() {
            hash = (hash * 263 + u64::from(letter)) % 1_000_000_007;
        }
        hash as usize % self.chains.len()
    }
}
