//! A binary search on the length. For each length, the polynomial hashes of one string's windows
//! go into a table, and those of the other are looked up. It takes expected O(n log n) time.
//! A collision can only hide a match, with probability below n^2 log n / p, for p = 2^61 - 1.

use crate::short::hash::xorshift::Xorshift;
use crate::short::input::{Input, Outcome};
use crate::short::output::write_line;
use crate::short::structures::prefix_hashes::PrefixHashes;
use std::io::Write;

pub fn spoj(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let first = input.line()?;
    let second = input.line()?;
    writeln!(out, "{}", longest_common(first, second).length)?;
    Ok(())
}

pub fn coursera(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    while input.has_more() {
        let first = input.word()?;
        let second = input.word()?;
        let best = longest_common(first, second);
        writeln!(out, "{} {} {}", best.in_first, best.in_second, best.length)?;
    }
    Ok(())
}

pub fn library_checker(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let first = input.line()?;
    let second = input.line()?;
    let best = longest_common(first, second);
    write!(out, "{} {} ", best.in_first, best.in_first + best.length)?;
    writeln!(out, "{} {}", best.in_second, best.in_second + best.length)?;
    Ok(())
}

pub fn timus(input: &mut Input, out: &mut impl Write) -> Outcome<()> {
    let size = input.count()?;
    let first = input.line_of(size)?;
    let second = input.line_of(size)?;
    let best = longest_common(first, second);
    write_line(out, &first[best.in_first..][..best.length])
}

/// A common substring: where it starts in each string, and its length.
#[derive(Default)]
struct Common {
    in_first: usize,
    in_second: usize,
    length: usize,
}

impl Common {
    /// Equal hashes make a match likely, and equal letters make it certain.
    fn is_real(&self, first: &[u8], second: &[u8]) -> bool {
        first[self.in_first..][..self.length] == second[self.in_second..][..self.length]
    }
}

/// Of several longest ones, the earliest.
fn longest_common(first: &[u8], second: &[u8]) -> Common {
    // The hashes of both strings need the same base, so the strings are hashed as one.
    let joined = [first, second].concat();
    let hashes = PrefixHashes::new(&joined, &mut Xorshift::from_entropy());
    // A common substring contains all shorter lengths, so the answer stays in best.length..=high.
    let mut best = Common::default();
    let mut high = first.len().min(second.len());
    while best.length < high {
        let middle = high - (high - best.length) / 2;
        match common_of_length(first, second, &hashes, middle) {
            Some(common) => best = common,
            None => high = middle - 1,
        }
    }
    best
}

/// `hashes` are those of `first` followed by `second`.
fn common_of_length(
    first: &[u8],
    second: &[u8],
    hashes: &PrefixHashes,
    length: usize,
) -> Option<Common> {
    let window_count = second.len() - length + 1;
    let mut windows = WindowTable::new(window_count);
    for start in 0..window_count {
        let hash = hashes.substring(first.len() + start, length);
        windows.insert(Window { hash, start });
    }
    for start in 0..=first.len() - length {
        if let Some(window) = windows.get(hashes.substring(start, length)) {
            let common = Common {
                in_first: start,
                in_second: window.start,
                length,
            };
            if common.is_real(first, second) {
                return Some(common);
            }
        }
    }
    None
}

#[derive(Clone, Copy)]
struct Window {
    hash: u64,
    start: usize,
}

/// Finds a window by its hash, with linear probing. At least half of the slots stay empty.
struct WindowTable {
    slots: Vec<Option<Window>>,
}

impl WindowTable {
    fn new(window_count: usize) -> WindowTable {
        let slots = vec![None; (2 * window_count).next_power_of_two()];
        WindowTable { slots }
    }

    /// Of windows with the same hash, the first one stays.
    fn insert(&mut self, window: Window) {
        let slot = self.search(window.hash);
        if self.slots[slot].is_none() {
            self.slots[slot] = Some(window);
        }
    }

    fn get(&self, hash: u64) -> Option<Window> {
        self.slots[self.search(hash)]
    }

    /// The slot that holds the hash, or else the empty one where it belongs.
    fn search(&self, hash: u64) -> usize {
        // Similar windows have neighbouring hashes, and the product scatters those.
        let scattered = hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        // The size is a power of two, so `& mask` is the remainder.
        let mask = self.slots.len() - 1;
        let mut slot = scattered as usize & mask;
        while let Some(window) = self.slots[slot] {
            if window.hash == hash {
                break;
            }
            slot = (slot + 1) & mask;
        }
        slot
    }
}
