//! The Z-function as n longest-common-prefix queries: O(n log n) at worst.
//!
//! A long match at position p shows that a prefix of the text has the period p. The matches at
//! the multiples of p then end where that one does, so they need no query.

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Prime;
use crate::machine::cpu::Cpu;
use crate::machine::memory::{self, OutOfMemory};
use crate::strings::comparer::{Comparer, Pair};
use crate::strings::symbol::Symbol;

/// For each position, the length of the longest common prefix of the text and its suffix there.
///
/// Some value is wrong with probability below 1.5 n^2 / (p - 1).
///
/// ```
/// use fixedset::{z_function, Mersenne61, PolynomialHasher, Xorshift};
///
/// let hasher = PolynomialHasher::<Mersenne61>::draw(&mut Xorshift::from_entropy());
/// assert_eq!(z_function(b"abacaba", hasher)?, [7, 0, 1, 0, 3, 0, 1]);
/// # Ok::<(), fixedset::OutOfMemory>(())
/// ```
///
/// # Errors
/// If memory runs out.
pub fn z_function<S: Symbol, M: Prime>(text: &[S], hasher: PolynomialHasher<M>) -> Result<Vec<usize>, OutOfMemory> {
    let mut values = Vec::new();
    memory::reserve(&mut values, text.len())?;
    stream_z_function(text, hasher, Cpu::detect(), |batch| {
        values.extend_from_slice(batch);
        Ok::<(), OutOfMemory>(())
    })?;
    Ok(values)
}

/// Hands the Z-function to `take` in order, a batch at a time.
pub fn stream_z_function<S: Symbol, M: Prime, E: From<OutOfMemory>>(
    text: &[S],
    hasher: PolynomialHasher<M>,
    cpu: Cpu,
    mut take: impl FnMut(&[usize]) -> Result<(), E>,
) -> Result<(), E> {
    const BATCH: usize = 256;
    let (mut comparer, mut pairs) = (Comparer::new(text, hasher), Vec::new());
    let (mut values, mut period, mut period_end) = (Vec::new(), 1, 0);
    for first in (0..text.len()).step_by(BATCH) {
        let starts = first..text.len().min(first + BATCH);
        pairs.clear();
        pairs.extend(starts.clone().map(|right| Pair { left: 0, right, len: text.len() - right }));
        if first < period_end {
            let mut multiple = first + (period - first % period) % period;
            pairs.retain(|pair| {
                let known = pair.right == multiple && multiple < period_end;
                multiple += period * usize::from(known);
                !known
            });
        }
        let lengths = cpu.tuned(
            #[inline(always)]
            || comparer.common_prefixes(&pairs),
        )?;
        if pairs.len() == starts.len() {
            take(lengths)?;
        } else {
            values.clear();
            values.extend(starts.map(|right| period_end.saturating_sub(right)));
            pairs.iter().zip(lengths).for_each(|(pair, &common)| values[pair.right - first] = common);
            take(&values)?;
        }
        if lengths.iter().fold(0, |all, common| all | common) >= BATCH {
            for (&Pair { right, .. }, &common) in pairs.iter().zip(lengths) {
                if right > 0 && common >= BATCH && right + common > period_end {
                    (period, period_end) = (right, right + common);
                }
            }
        }
    }
    Ok(())
}
