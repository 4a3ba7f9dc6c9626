//! The Z-function as the library offers it.

use crate::hash::polynomial::PolynomialHasher;
use crate::hash::prime::Prime;
use crate::machine::memory::{self, OutOfMemory};
use crate::strings::symbol::Symbol;
use crate::strings::z_algorithm::z_algorithm;

/// For each position, the length of the longest common prefix of the text and its suffix there.
///
/// It takes O(n) time and is exact: the values do not depend on the hasher.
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
/// If memory runs out or the text has 2^32 symbols or more.
pub fn z_function<S: Symbol, M: Prime>(
    text: &[S],
    _: PolynomialHasher<M>,
) -> Result<Vec<usize>, OutOfMemory> {
    if u32::try_from(text.len()).is_err() {
        return Err(OutOfMemory);
    }
    let mut values = memory::filled(0, text.len())?;
    z_algorithm(text, &mut values);
    memory::collect(values.iter().map(|&value| value as usize))
}
