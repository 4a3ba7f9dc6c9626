//! The binary matrix family: a random matrix over GF(2) times the key's bits.

use crate::hash::family::Family;
use crate::hash::xorshift::Xorshift;

/// One random 64 x 64 matrix over GF(2).
///
/// A table of 2^b slots uses the first b rows, and two different keys then collide with
/// probability exactly 2^-b. For any other size m it is below 1/m + 2^-64.
///
/// ```
/// use fixedset::{BinaryMatrix, Family, Xorshift};
///
/// let matrix = BinaryMatrix::draw(&mut Xorshift::new(1));
/// assert_eq!(matrix.hash(5 ^ 900), matrix.hash(5) ^ matrix.hash(900));
/// ```
#[derive(Clone, Debug)]
pub struct BinaryMatrix {
    /// For each byte of the key, the sums of all 256 subsets of its eight columns.
    column_sums: Box<[[u64; 256]; 8]>,
}

impl Family for BinaryMatrix {
    fn draw(rng: &mut Xorshift) -> Self {
        let mut column_sums = Box::new([[0; 256]; 8]);
        for sums in column_sums.iter_mut() {
            for bit in 0..8 {
                let column = rng.next_u64();
                // Each subset of the earlier columns gives one more with this column.
                for subset in 0..(1 << bit) {
                    sums[subset | (1 << bit)] = sums[subset] ^ column;
                }
            }
        }
        BinaryMatrix { column_sums }
    }

    #[inline]
    fn hash(&self, key: u64) -> u128 {
        let sum = |byte: usize| self.column_sums[byte][usize::from((key >> (8 * byte)) as u8)];
        u128::from((0..8).fold(0, |product, byte| product ^ sum(byte)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hash_is_the_sum_of_the_chosen_columns() {
        let matrix = BinaryMatrix::draw(&mut Xorshift::new(5));
        let mut rng = Xorshift::new(5);
        let columns: Vec<u64> = (0..64).map(|_| rng.next_u64()).collect();
        for key in (0..500).map(|_| rng.next_u64()) {
            let chosen = (0..64).filter(|bit| key >> bit & 1 == 1);
            let sum = chosen.fold(0, |sum, bit| sum ^ columns[bit]);
            assert_eq!(matrix.hash(key), u128::from(sum));
        }
    }
}
