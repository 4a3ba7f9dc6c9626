//! The longest common substring: a search on the length, with a table of hashes.
//!
//! Most texts never get this far, since `seeds` is tried first.
//!
//! A match is extended letter by letter as far as it goes, which proves it and often reaches the
//! answer at once. So every second try is one more than the best so far; the others halve the range,
//! which keeps the rounds to O(log n).

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Mersenne61;
use crate::hash::xorshift::Xorshift;
use crate::machine::memory::OutOfMemory;
use crate::strings::prefix_hashes::PrefixHashes;
use crate::strings::seeds::{longest_by_seeds, Common};
use crate::strings::symbol::{common_prefix, Symbol};
use crate::tables::dynamic::layout::{Hash, Layout};
use crate::tables::dynamic::open_slots::OpenMap;
use crate::tables::dynamic::probe::Probe;

/// Windows are hashed this many at a time, so that their cache misses overlap.
const BATCH: usize = 64;
/// Unrelated texts share only short substrings, so the search starts low.
const FIRST_TRY: usize = 8;
/// A later try is at most this many times the best so far.
const GROWTH: usize = 4;

/// If several are equally long, this finds the one that starts earliest in the first text, and then in the second.
pub fn longest_common_substring<S: Symbol>(
    texts: [&[S]; 2],
    hasher: PolynomialHasher<Mersenne61>,
    rng: &mut Xorshift,
) -> Result<Common, OutOfMemory> {
    if let Some(common) = longest_by_seeds(texts, rng)? {
        return Ok(common);
    }
    let [first, second] = texts;
    let mut search = LengthSearch {
        first: Text::new(first, hasher)?,
        second: Text::new(second, hasher)?,
        starts: OpenMap::with_probe(Probe::Linear, rng),
    };
    let mut best = Common::default();
    let mut longest_possible = first.len().min(second.len());
    let mut tries_one_more = false;
    while best.len < longest_possible {
        let len = if tries_one_more {
            best.len + 1
        } else {
            let halfway = longest_possible - (longest_possible - best.len) / 2;
            halfway.min(FIRST_TRY.max(GROWTH * best.len))
        };
        search.index_second_text(len)?;
        match search.first_match(len) {
            Some(common) => best = common,
            None => longest_possible = len - 1,
        }
        tries_one_more = !tries_one_more && best.len > 0;
    }
    Ok(best)
}

struct Text<'a, S> {
    symbols: &'a [S],
    hashes: PrefixHashes<'a, S>,
}

impl<'a, S: Symbol> Text<'a, S> {
    fn new(symbols: &'a [S], hasher: PolynomialHasher<Mersenne61>) -> Result<Self, OutOfMemory> {
        let hashes = PrefixHashes::new(symbols, hasher)?;
        Ok(Text { symbols, hashes })
    }

    fn window_count(&self, len: usize) -> usize {
        self.symbols.len() + 1 - len
    }
}

/// A substring of the length that is being tried.
#[derive(Clone, Copy, Default)]
struct Window {
    /// Its polynomial hash, which is its key in the table.
    key: i64,
    /// The table's hash of that key.
    hash: Hash,
}

struct LengthSearch<'a, S> {
    first: Text<'a, S>,
    second: Text<'a, S>,
    /// For each key, where the earliest window with it starts in the second text.
    starts: OpenMap<i64, u32>,
}

impl<S: Symbol> LengthSearch<'_, S> {
    /// Fills `starts` from the windows of `len` symbols.
    fn index_second_text(&mut self, len: usize) -> Result<(), OutOfMemory> {
        let count = self.second.window_count(len);
        self.starts.empty_with_room(count)?;
        let mut buffer = [Window::default(); BATCH];
        let mut next = 0;
        while next < count {
            let batch = &mut buffer[..BATCH.min(count - next)];
            self.hash_windows(&self.second, next, len, batch);
            let mut last_entry = None;
            for (start, &Window { key, hash }) in (next..).zip(&*batch) {
                let search = self.starts.search(hash, &key);
                last_entry = search.entry;
                if search.entry.is_none() {
                    self.starts.insert_found(search, hash, key, start as u32)?;
                }
            }
            next += batch.len();
            if let Some(entry) = last_entry {
                next += self.repeats_after(next - 1, self.start_in(entry), len);
            }
        }
        Ok(())
    }

    /// The window at `start` hashes like the one at `earlier`. How many after it repeat a hash
    /// too, because the same letters enter and leave both?
    fn repeats_after(&self, start: usize, earlier: usize, len: usize) -> usize {
        let ours = &self.second.symbols[start..];
        let theirs = &self.second.symbols[earlier..];
        let same_entering = common_prefix(&ours[len..], &theirs[len..]);
        common_prefix(&ours[..same_entering], theirs)
    }

    /// The first common substring of `len` symbols, with all that follows it in both texts.
    fn first_match(&self, len: usize) -> Option<Common> {
        let count = self.first.window_count(len);
        let mut buffer = [Window::default(); BATCH];
        for next in (0..count).step_by(BATCH) {
            let batch = &mut buffer[..BATCH.min(count - next)];
            self.hash_windows(&self.first, next, len, batch);
            for (start, &Window { key, hash }) in (next..).zip(&*batch) {
                if let Some(entry) = self.starts.search(hash, &key).entry {
                    let common = self.common_from(start, self.start_in(entry));
                    // A shorter one means that the hashes collided.
                    if common.len >= len {
                        return Some(common);
                    }
                }
            }
        }
        None
    }

    fn common_from(&self, in_first: usize, in_second: usize) -> Common {
        let ours = &self.first.symbols[in_first..];
        let theirs = &self.second.symbols[in_second..];
        Common {
            starts: [in_first, in_second],
            len: common_prefix(ours, theirs),
        }
    }

    fn start_in(&self, entry: usize) -> usize {
        let (_, start) = self.starts.entries[entry];
        start as usize
    }

    /// Fills `batch` with the windows that start at `from` and after, and starts loading their slots.
    fn hash_windows(&self, text: &Text<S>, from: usize, len: usize, batch: &mut [Window]) {
        let power = text.hashes.power(len);
        for (start, window) in (from..).zip(batch) {
            let key = text.hashes.value(start, len, power) as i64;
            let hash = self.starts.hash(&key);
            *window = Window { key, hash };
            self.starts.layout.prefetch(hash);
        }
    }
}
