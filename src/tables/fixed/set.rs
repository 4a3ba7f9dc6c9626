//! A static set of `i64` on an FKS table.
//!
//! A small fixed prime cannot separate keys that are equal modulo it. So the prime follows the
//! keys: 2^31 - 1 or 2^61 - 1 on their offsets from the least key while those stay below it, and
//! else 2^89 - 1.

use crate::hash::carter_wegman::{Field, Mersenne89};
use crate::hash::prime::{Mersenne31, Mersenne61, Prime};
use crate::hash::xorshift::Xorshift;
use crate::machine::cpu::Cpu;
use crate::machine::memory::{self, OutOfMemory};
use crate::tables::fixed::fks::code::{Code, NARROW_PRIME};
use crate::tables::fixed::fks::{Fks, FksStats, BATCH};

/// A set of integers that is built once and answers each query in worst-case O(1), exactly.
///
/// ```
/// use fixedset::{FixedSet, Xorshift};
///
/// let set = FixedSet::new(&[3, -7, 3, i64::MAX], &mut Xorshift::from_entropy())?;
/// assert!(set.contains(-7) && !set.contains(7));
/// assert_eq!(set.len(), 3);
///
/// let mut answers = [false; 2];
/// set.contains_batch(&[0, 3], &mut answers);
/// assert_eq!(answers, [false, true]);
/// # Ok::<(), fixedset::OutOfMemory>(())
/// ```
#[derive(Clone)]
pub struct FixedSet(pub(crate) Width);

#[derive(Clone)]
pub enum Width {
    /// The table holds each key's distance above `origin`.
    Narrow {
        origin: i64,
        table: Fks<u32, Mersenne31>,
    },
    /// The same with distances of up to 61 bits.
    Medium {
        origin: i64,
        table: Fks<u64, Mersenne61>,
    },
    Wide(Fks<u64, Mersenne89>),
}

impl FixedSet {
    /// Builds the set in expected O(n) time. Keys may repeat.
    ///
    /// # Errors
    /// If memory runs out or there are more than 2^29 keys.
    pub fn new(keys: &[i64], rng: &mut Xorshift) -> Result<FixedSet, OutOfMemory> {
        let mut builder = Builder::expecting(keys.len());
        builder.add(keys)?;
        builder.build(rng, Cpu::detect())
    }

    /// Whether `key` is in the set: two hashes and one comparison.
    #[inline]
    pub fn contains(&self, key: i64) -> bool {
        match &self.0 {
            Width::Narrow { origin, table } => table.contains(narrow_offset(key, *origin)),
            Width::Medium { origin, table } => table.contains(medium_offset(key, *origin)),
            Width::Wide(table) => table.contains(key as u64),
        }
    }

    /// Sets `answers[i]` to `contains(keys[i])`, with vector code where there is any.
    ///
    /// # Panics
    /// If the slices differ in length.
    #[track_caller]
    pub fn contains_batch(&self, keys: &[i64], answers: &mut [bool]) {
        assert_eq!(keys.len(), answers.len(), "one answer per key");
        match &self.0 {
            &Width::Narrow { origin, ref table } => {
                ask(table, keys, answers, move |key| narrow_offset(key, origin))
            }
            &Width::Medium { origin, ref table } => {
                ask(table, keys, answers, move |key| medium_offset(key, origin))
            }
            Width::Wide(table) => ask(table, keys, answers, |key| key as u64),
        }
    }

    /// The number of distinct keys.
    pub fn len(&self) -> usize {
        match &self.0 {
            Width::Narrow { table, .. } => table.len,
            Width::Medium { table, .. } => table.len,
            Width::Wide(table) => table.len,
        }
    }

    /// Whether the set has no keys.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Measures the table, in O(n).
    pub fn stats(&self) -> FksStats {
        match &self.0 {
            Width::Narrow { table, .. } => table.stats(),
            Width::Medium { table, .. } => table.stats(),
            Width::Wide(table) => table.stats(),
        }
    }
}

fn ask<C: Code, F: Field>(
    table: &Fks<C, F>,
    keys: &[i64],
    answers: &mut [bool],
    encode: impl Fn(i64) -> C,
) {
    let mut codes = [table.vacant; BATCH];
    for (keys, answers) in keys.chunks(BATCH).zip(answers.chunks_mut(BATCH)) {
        table.cpu.accelerate(
            #[inline(always)]
            || {
                for (code, &key) in codes.iter_mut().zip(keys) {
                    *code = encode(key);
                }
                table.contains_each(&codes[..keys.len()], answers);
            },
        );
    }
}

/// The key's distance above `origin`; every key out of reach becomes the prime, which misses.
#[inline]
fn narrow_offset(key: i64, origin: i64) -> u32 {
    // Vector code can compare 32-bit numbers more cheaply than 64-bit ones.
    let distance = key.wrapping_sub(origin);
    let if_far = u32::from((distance >> 32) as u32 != 0).wrapping_neg();
    (distance as u32 | if_far).min(NARROW_PRIME)
}

/// The same for the prime 2^61 - 1.
#[inline]
fn medium_offset(key: i64, origin: i64) -> u64 {
    (key.wrapping_sub(origin) as u64).min(Mersenne61::P)
}

#[derive(Clone, Copy)]
struct Span {
    least: i64,
    most: i64,
}

impl Span {
    fn is_below(self, prime: u64) -> bool {
        self.most.abs_diff(self.least) < prime
    }
}

/// The span of no keys, which any key replaces.
impl Default for Span {
    fn default() -> Span {
        Span {
            least: i64::MAX,
            most: i64::MIN,
        }
    }
}

/// Gathers keys as they arrive, in four bytes each while their span is narrow.
#[derive(Default)]
pub struct Builder {
    /// For how many keys a list makes room when it gets its first.
    room: usize,
    span: Span,
    /// The least of the narrow keys.
    origin: i64,
    /// The low 32 bits of each narrow key, which with `origin` give its offset.
    low_halves: Vec<u32>,
    /// The first keys that made the span wide, and all later ones.
    wide: Vec<u64>,
}

impl Builder {
    /// `count` comes from the input and may be wrong, so only so much room is taken on trust.
    pub fn expecting(count: usize) -> Builder {
        const TRUSTED: usize = 1 << 18;
        Builder {
            room: count.min(TRUSTED),
            ..Builder::default()
        }
    }

    pub fn add(&mut self, keys: &[i64]) -> Result<(), OutOfMemory> {
        self.span = Cpu::detect().accelerate(
            #[inline(always)]
            || {
                keys.iter().fold(self.span, |span, &key| Span {
                    least: span.least.min(key),
                    most: span.most.max(key),
                })
            },
        );
        if self.span.is_below(Mersenne31::P) {
            self.origin = self.span.least;
            append(
                &mut self.low_halves,
                self.room,
                keys.iter().map(|&key| key as u32),
            )
        } else {
            append(
                &mut self.wide,
                self.room,
                keys.iter().map(|&key| key as u64),
            )
        }
    }

    pub fn build(self, rng: &mut Xorshift, cpu: Cpu) -> Result<FixedSet, OutOfMemory> {
        let mut offsets = self.low_halves;
        let mut wide = self.wide;
        let origin = self.origin;
        for low_half in &mut offsets {
            *low_half = low_half.wrapping_sub(origin as u32);
        }
        if wide.is_empty() {
            let table = Fks::new(offsets, rng, cpu)?;
            return Ok(FixedSet(Width::Narrow { origin, table }));
        }
        let restored = offsets
            .into_iter()
            .map(|offset| (origin + i64::from(offset)) as u64);
        memory::extend(&mut wide, restored)?;
        if !self.span.is_below(Mersenne61::P) {
            return Ok(FixedSet(Width::Wide(Fks::new(wide, rng, cpu)?)));
        }
        let origin = self.span.least;
        for key in &mut wide {
            *key = key.wrapping_sub(origin as u64);
        }
        let table = Fks::new(wide, rng, cpu)?;
        Ok(FixedSet(Width::Medium { origin, table }))
    }
}

/// Taking the `room` at once spares the copies and page faults of growing.
fn append<C>(
    codes: &mut Vec<C>,
    room: usize,
    more: impl ExactSizeIterator<Item = C>,
) -> Result<(), OutOfMemory> {
    if codes.is_empty() {
        *codes = memory::to_be_filled(room)?;
    }
    memory::extend(codes, more)
}
