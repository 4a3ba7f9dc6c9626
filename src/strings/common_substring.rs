//! The longest common substring: a search on the length, with a table of hashes.
//!
//! A match is extended letter by letter as far as it goes, which proves it and often reaches the
//! answer at once. So every second try is one more than the best so far; the others halve the range,
//! which keeps the rounds to O(log n).

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Mersenne61;
use crate::hash::xorshift::Xorshift;
use crate::machine::memory::OutOfMemory;
use crate::strings::prefix_hashes::PrefixHashes;
use crate::strings::symbol::{common_prefix, Symbol};
use crate::tables::layout::{Hash, Layout};
use crate::tables::open_slots::OpenMap;
use crate::tables::probe::Probe;

/// Windows are hashed this many at a time, so that their cache misses overlap.
const BATCH: usize = 64;
/// Unrelated texts share only short substrings, so the search starts low.
const FIRST_TRY: usize = 8;

/// Where the substring starts in each text.
#[derive(Clone, Copy, Default)]
pub struct Common {
    pub starts: [usize; 2],
    pub len: usize,
}

/// Of several, it is the one that starts earliest in the first text, and then in the second.
pub fn longest_common_substring<S: Symbol>(
    texts: [&[S]; 2],
    hasher: PolynomialHasher<Mersenne61>,
    rng: &mut Xorshift,
) -> Result<Common, OutOfMemory> {
    let hashes = [
        PrefixHashes::new(texts[0], hasher)?,
        PrefixHashes::new(texts[1], hasher)?,
    ];
    let mut search = Search {
        texts,
        hashes,
        starts: OpenMap::with_probe(Probe::Linear, rng),
    };
    let (mut best, mut most, mut confirming) =
        (Common::default(), texts[0].len().min(texts[1].len()), false);
    while best.len < most {
        let halfway = most - (most - best.len) / 2;
        let len = if confirming {
            best.len + 1
        } else {
            halfway.min(FIRST_TRY.max(4 * best.len))
        };
        match search.first_match(len)? {
            Some(common) => best = common,
            None => most = len - 1,
        }
        confirming = !confirming && best.len > 0;
    }
    Ok(best)
}

struct Search<'a, S> {
    texts: [&'a [S]; 2],
    hashes: [PrefixHashes<'a, S>; 2],
    /// The first start in the second text of a window with each hash.
    starts: OpenMap<i64, u32>,
}

impl<S: Symbol> Search<'_, S> {
    /// The first common substring of `len` symbols, with all that follows it in both texts.
    fn first_match(&mut self, len: usize) -> Result<Option<Common>, OutOfMemory> {
        let [first_count, second_count] = self.texts.map(|text| text.len() + 1 - len);
        self.starts.empty_with_room(second_count)?;
        let mut batch = [(0, Hash::default()); BATCH];
        let mut first = 0;
        while first < second_count {
            let (batch, mut earlier) = (
                self.windows(1, first, len, &mut batch[..BATCH.min(second_count - first)]),
                None,
            );
            for (start, &(key, hash)) in (first..).zip(batch) {
                let search = self.starts.search(hash, &key);
                earlier = search
                    .entry
                    .map(|entry| self.starts.entries[entry].1 as usize);
                if earlier.is_none() {
                    self.starts.insert_found(search, hash, key, start as u32)?;
                }
            }
            first += batch.len();
            // After a hash that came earlier too, the next ones did while the same letters enter and leave.
            if let Some(earlier) = earlier {
                let (ours, theirs) = (&self.texts[1][first - 1..], &self.texts[1][earlier..]);
                let entering = common_prefix(&ours[len..], &theirs[len..]);
                first += common_prefix(&ours[..entering], theirs);
            }
        }
        for first in (0..first_count).step_by(BATCH) {
            let batch = self.windows(0, first, len, &mut batch[..BATCH.min(first_count - first)]);
            for (start, &(key, hash)) in (first..).zip(batch) {
                if let Some(entry) = self.starts.search(hash, &key).entry {
                    let starts = [start, self.starts.entries[entry].1 as usize];
                    let common = Common {
                        starts,
                        len: common_prefix(
                            &self.texts[0][starts[0]..],
                            &self.texts[1][starts[1]..],
                        ),
                    };
                    if common.len >= len {
                        return Ok(Some(common));
                    }
                }
            }
        }
        Ok(None)
    }

    /// Fills `batch` with the keys of consecutive windows, and starts loading their slots.
    fn windows<'b>(
        &self,
        text: usize,
        first: usize,
        len: usize,
        batch: &'b mut [(i64, Hash)],
    ) -> &'b [(i64, Hash)] {
        let (hashes, power) = (&self.hashes[text], self.hashes[text].power(len));
        for (start, window) in (first..).zip(&mut *batch) {
            let key = hashes.value(start, len, power) as i64;
            *window = (key, self.starts.hash(&key));
            self.starts.layout.prefetch(window.1);
        }
        batch
    }
}
