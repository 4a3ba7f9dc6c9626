//! The Z-function as n longest-common-prefix queries: O(n log n) at worst.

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
    for first in (0..text.len()).step_by(BATCH) {
        let starts = first..text.len().min(first + BATCH);
        pairs.clear();
        pairs.extend(starts.map(|right| Pair { left: 0, right, len: text.len() - right }));
        cpu.tuned(
            #[inline(always)]
            || take(comparer.common_prefixes(&pairs)?),
        )?;
    }
    Ok(())
}
