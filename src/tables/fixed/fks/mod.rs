//! FKS two-level perfect hashing (Fredman, Komlos and Szemeredi).
//!
//! The first level sends n distinct keys to n buckets. A bucket of l keys gets l^2 slots and a
//! function of its own with no collision there. Finding a key's slot takes two hashes in the
//! worst case; building takes expected O(n) time, and there are at most 4n slots. Chance affects
//! only the building time, never an answer.
//!
//! The textbook loops never end on a repeated key, so repeats are removed here.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod batch;
mod buckets;
pub mod code;
mod divisor;
mod inspect;
mod repeats;

use self::buckets::{Bucket, Buckets};
use self::code::Code;
use self::divisor::Divisor;
use self::repeats::remove_repeats;
use crate::hash::carter_wegman::{CarterWegman, Field};
use crate::hash::family::Family;
use crate::hash::xorshift::Xorshift;
use crate::machine::cpu::Cpu;
use crate::machine::memory::{allocated_bytes, OutOfMemory};
use crate::machine::zeros::Zeros;

/// Keys go through each stage this many at a time, so that their cache misses overlap.
pub const BATCH: usize = 256;

/// Keeps 4n slots and every packed bucket within 32 bits.
const MAX_KEYS: usize = 1 << 29;

/// A perfect hash function for a set of keys, and the keys in their slots.
/// The keys must be below the prime of the field `F`.
#[derive(Clone, Debug)]
pub struct Fks<C, F> {
    first_level: CarterWegman<F>,
    bucket_count: Divisor,
    buckets: Buckets,
    /// One random sequence serves all buckets: each takes the first function that fits it.
    second_level: Vec<CarterWegman<F>>,
    pub slots: Zeros<C>,
    /// Marks a free slot. It is no key, and a query for it must be answered "no".
    pub vacant: C,
    /// The number of distinct keys.
    pub len: usize,
    first_level_draws: u64,
    pub cpu: Cpu,
}

/// The shape of an FKS table and the work that building it took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FksStats {
    /// The number n of distinct keys.
    pub keys: u64,
    /// The prime of the Carter-Wegman functions.
    pub prime: u128,
    /// First-level functions drawn for the distinct keys, the accepted one included.
    pub first_level_draws: u64,
    /// The sum of the squared bucket sizes, at most 4n.
    pub sum_of_squares: u64,
    /// The number of keys in the fullest bucket.
    pub largest_bucket: u64,
    /// The number of buckets that hold a key.
    pub used_buckets: u64,
    /// Second-level functions tried, summed over the used buckets.
    pub second_level_draws: u64,
    /// The memory that the table has allocated. From 512 KB of slots up, that includes 4 MB which
    /// serve to align the slots to a huge page, and which mostly stay untouched.
    pub bytes: u64,
}

impl<C: Code, F: Field> Fks<C, F> {
    /// Builds the table of `keys`, which may repeat.
    pub fn new(mut keys: Vec<C>, rng: &mut Xorshift, cpu: Cpu) -> Result<Self, OutOfMemory> {
        if keys.len() > MAX_KEYS {
            return Err(OutOfMemory);
        }
        loop {
            let mut table = Self::draw_first_level(&mut keys, rng, cpu)?;
            if table.draw_second_level(&keys, rng)? {
                return Ok(table);
            }
            // The second level met a repeated key.
            remove_repeats::<C, F>(&mut keys, rng)?;
        }
    }

    /// Draws functions onto n buckets until the squared bucket sizes sum to at most 4n.
    fn draw_first_level(
        keys: &mut Vec<C>,
        rng: &mut Xorshift,
        cpu: Cpu,
    ) -> Result<Self, OutOfMemory> {
        let mut first_level_draws = 0;
        loop {
            first_level_draws += 1;
            let first_level = CarterWegman::draw(rng);
            let sizes = batch::bucket_sizes(&first_level, keys, cpu)?;
            let sum_of_squares: u64 = sizes.iter().map(|&l| u64::from(l) * u64::from(l)).sum();
            if sum_of_squares <= 4 * keys.len() as u64 {
                let vacant = C::absent_from(keys, rng);
                let mut slots = Zeros::new(sum_of_squares.max(1) as usize)?;
                slots.fill(vacant);
                return Ok(Fks {
                    first_level,
                    bucket_count: Divisor::new(sizes.len() as u32),
                    buckets: Buckets::from_sizes(sizes)?,
                    second_level: Vec::new(),
                    slots,
                    vacant,
                    len: keys.len(),
                    first_level_draws,
                    cpu,
                });
            }
            // Repeats are looked for only after a failure, so most inputs never pay for it.
            if first_level_draws == 1 && remove_repeats::<C, F>(keys, rng)? {
                first_level_draws = 0;
            }
        }
    }

    /// Puts every key in its slot; buckets with a collision try again with the next function.
    /// Returns `false` on meeting a repeated key.
    fn draw_second_level(&mut self, keys: &[C], rng: &mut Xorshift) -> Result<bool, OutOfMemory> {
        let mut unplaced = Vec::new();
        loop {
            let pending = if self.second_level.is_empty() {
                keys
            } else {
                &unplaced
            };
            self.second_level.push(CarterWegman::draw(rng));
            unplaced = match self.place(pending)? {
                None => return Ok(false),
                Some(evicted) if evicted.is_empty() => return Ok(true),
                Some(evicted) => evicted,
            };
            self.reopen(&mut unplaced)?;
        }
    }

    #[inline(always)]
    fn slot_within(&self, bucket: Bucket, key: C) -> u32 {
        let function = &self.second_level[bucket.function as usize];
        bucket.start + Divisor::square(bucket.size).reduce::<F>(function.hash(key.into()))
    }

    /// The only slot that can hold `key`.
    #[inline(always)]
    pub fn slot_of(&self, key: C) -> usize {
        let hash = self.first_level.hash(key.into());
        let number = self.bucket_count.reduce::<F>(hash);
        self.slot_within(self.buckets.get(number as usize), key) as usize
    }

    #[inline]
    pub fn contains(&self, key: C) -> bool {
        self.slots[self.slot_of(key)] == key && key != self.vacant
    }

    /// Measures the table, in O(n).
    pub fn stats(&self) -> FksStats {
        let mut stats = FksStats {
            prime: F::ORDER,
            first_level_draws: self.first_level_draws,
            bytes: (self.buckets.bytes()
                + self.slots.allocated_bytes()
                + allocated_bytes(&self.second_level)) as u64,
            ..FksStats::default()
        };
        let buckets = (0..self.buckets.len()).map(|number| self.buckets.get(number));
        for bucket in buckets.filter(|bucket| bucket.size > 0) {
            stats.keys += u64::from(bucket.size);
            stats.sum_of_squares += u64::from(bucket.slots());
            stats.largest_bucket = stats.largest_bucket.max(u64::from(bucket.size));
            stats.used_buckets += 1;
            stats.second_level_draws += u64::from(bucket.function) + 1;
        }
        stats
    }
}

#[cfg(test)]
mod tests;
