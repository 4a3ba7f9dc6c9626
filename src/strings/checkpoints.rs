//! Finds the first mismatch of two substrings by binary search, with few cache misses.
//!
//! A search does not need the prefix hash `H[i]` of every position. It is enough to find the mismatch
//! to within 32 symbols, since those can be compared directly. So we keep hashes only at checkpoints:
//!
//! - a left checkpoint at every 4th position;
//! - a right checkpoint at the first 4 positions of every 32.
//!
//! Move the starts of the two substrings forward together. Within 32 steps, the first is at a left
//! checkpoint while the second is at a right one, and that happens again after every 32 more. The search
//! looks only at those positions. Their hashes are stored side by side, as one row of a table.
//!
//! A checkpoint keeps `G[i] = H[i] / x^i` and not `H[i]` itself. If the substrings start d apart, then
//! `G[i + d] - G[i] / x^d` stays the same for as long as they are equal. We call that value the gap, and
//! checking it takes one multiplication.

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::{Mersenne61, Prime};
use crate::machine::hints::prefetch;
use crate::machine::memory::OutOfMemory;
use crate::machine::zeros::Zeros;
use crate::strings::pair::Pair;
use crate::strings::prefix_hashes::Powers;
use crate::strings::symbol::{Symbol, DIRECT};

/// One direct comparison covers the way from a checkpoint to the next.
const STRIDE: usize = DIRECT;
const SPACING: usize = 4;
const LEFT_ROWS: usize = STRIDE / SPACING;
const RIGHT_ROWS: usize = SPACING;

/// This many searches move together: enough for their cache misses to overlap, and so few that a
/// long one makes few others wait.
const GROUP: usize = 24;

pub struct Checkpoints {
    /// A row for each checkpoint of a block, the left ones first, and a column for each block.
    cells: Zeros<u64>,
    columns: usize,
    inverse_powers: Powers,
    searches: Vec<Search>,
}

/// The search of the pair at `index`. It moves along a left row and a right row.
#[derive(Clone, Copy)]
struct Search {
    index: usize,
    /// The left cell up to which the substrings are known to be equal.
    reached: usize,
    /// The last left cell within the substring.
    last: usize,
    /// From a left cell to its partner on the right.
    shift: usize,
    /// 1 / x^d.
    scale: u64,
    /// The gap at the first checkpoints.
    gap: u64,
}

impl Checkpoints {
    /// Takes O(n) time and 3n bytes.
    pub fn new<S: Symbol>(text: &[S], hasher: PolynomialHasher) -> Result<Self, OutOfMemory> {
        let columns = text.len() / STRIDE + 1;
        let mut cells = Zeros::new((LEFT_ROWS + RIGHT_ROWS) * columns)?;
        let inverse_powers = Powers::new::<Mersenne61>(hasher.inverse_base, text.len())?;
        let mut hash = 0;
        for (position, &symbol) in (1..).zip(text) {
            hash = hasher.append(hash, symbol);
            let scaled =
                || Mersenne61::mul_add(hash, inverse_powers.get::<Mersenne61>(position), 0);
            if position % SPACING == 0 {
                cells[left_cell(position, columns)] = scaled();
            }
            if position % STRIDE < SPACING {
                cells[right_cell(position, columns)] = scaled();
            }
        }
        Ok(Checkpoints {
            cells,
            columns,
            inverse_powers,
            searches: Vec::new(),
        })
    }

    /// Sets `common` for each `open` pair to the length of its common prefix, or to less than
    /// `DIRECT` symbols short of that. The first `DIRECT` symbols of these pairs must be equal.
    #[inline(always)]
    pub fn skip_equal(&mut self, pairs: &[Pair], open: &[usize], common: &mut [u32]) {
        self.searches.clear();
        for &index in open {
            common[index] = self.begin_search(index, pairs[index]) as u32;
        }
        self.keep_unequal();
        for group in self.searches.chunks_mut(GROUP) {
            let most = group.iter().map(Search::remaining).max();
            let mut step = most.unwrap_or(0).next_power_of_two() / 2;
            while step > 0 {
                advance(&self.cells, group, step);
                step /= 2;
            }
        }
        for search in &self.searches {
            common[search.index] -= (search.remaining() * STRIDE) as u32;
        }
    }

    /// Returns how many symbols of the pair lie before its last checkpoints.
    #[inline(always)]
    fn begin_search(&mut self, index: usize, pair: Pair) -> usize {
        let left = pair.left.min(pair.right);
        let right = pair.left.max(pair.right);
        let head = distance_to_checkpoints(left, right);
        let strides = (pair.len - head) / STRIDE;
        let first = left_cell(left + head, self.columns);
        let search = Search {
            index,
            reached: first,
            last: first + strides,
            shift: right_cell(right + head, self.columns) - first,
            scale: self.inverse_powers.get::<Mersenne61>(right - left),
            // `keep_unequal` sets it, when the cells have had time to load.
            gap: 0,
        };
        search.prefetch(&self.cells, first);
        search.prefetch(&self.cells, search.last);
        self.searches.push(search);
        head + strides * STRIDE
    }

    /// Drops the searches whose substrings are equal up to their last checkpoints.
    #[inline(always)]
    fn keep_unequal(&mut self) {
        let cells = &self.cells[..];
        let searches = &mut self.searches[..];
        let mut kept = 0;
        for position in 0..searches.len() {
            let mut search = searches[position];
            let scaled = Mersenne61::mul_add(cells[search.reached], search.scale, 0);
            search.gap = Mersenne61::sub(cells[search.reached + search.shift], scaled);
            // Every search is written down, but only an unequal one moves `kept` past it.
            searches[kept] = search;
            kept += usize::from(search.difference(cells, search.last) != 0);
        }
        self.searches.truncate(kept);
    }
}

impl Search {
    #[inline(always)]
    fn remaining(&self) -> usize {
        self.last - self.reached
    }

    /// 0 if the substrings hash alike up to the left `cell`.
    #[inline(always)]
    fn difference(&self, cells: &[u64], cell: usize) -> u64 {
        Mersenne61::mul_add(cells[cell], self.scale, self.gap) ^ cells[cell + self.shift]
    }

    #[inline(always)]
    fn prefetch(&self, cells: &[u64], cell: usize) {
        prefetch(cells, cell);
        prefetch(cells, cell + self.shift);
    }
}

/// Moves each search `step` checkpoints on if the symbols up to there are equal.
#[inline(never)]
fn advance(cells: &[u64], searches: &mut [Search], step: usize) {
    for search in searches {
        // A step that is too long stops at `last`, where it fails as it did in `keep_unequal`.
        let probe = search.last.min(search.reached + step);
        // The outcome is a coin toss, so it must choose by a mask and not by a branch.
        let if_equal = ones_if_zero(search.difference(cells, probe));
        search.reached += step & if_equal;
        search.prefetch(cells, search.reached + step / 2);
    }
}

/// How far two positions must move on to be a left and a right checkpoint: less than `STRIDE`.
#[inline(always)]
fn distance_to_checkpoints(left: usize, right: usize) -> usize {
    let to_block = right.wrapping_neg() % STRIDE;
    let to_multiple = (left + to_block).wrapping_neg() % SPACING;
    (to_block + to_multiple) % STRIDE
}

#[inline(always)]
fn left_cell(position: usize, columns: usize) -> usize {
    let row = position % STRIDE / SPACING;
    row * columns + position / STRIDE
}

#[inline(always)]
fn right_cell(position: usize, columns: usize) -> usize {
    let row = LEFT_ROWS + position % STRIDE;
    row * columns + position / STRIDE
}

/// All ones for 0, and else 0, for a value below 2^63. A comparison would tempt the compiler to branch.
#[inline(always)]
fn ones_if_zero(value: u64) -> usize {
    ((value as i64 - 1) >> 63) as usize
}
