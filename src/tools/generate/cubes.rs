//! Tests that are a row of coloured cubes.

use super::letters::{ranked, Text};
use super::pairs::popular_bases;
use super::{end_item, select, write_row, Test};
use crate::io::error::Error;
use crate::io::writer::Writer;

pub struct Cubes {
    /// A cube's colour is its rank plus 1.
    row: Text,
    /// The input states at least so many colours, even if fewer are used.
    least_stated: u64,
}

impl Cubes {
    fn new(row: Text) -> Cubes {
        Cubes {
            row,
            least_stated: 1,
        }
    }

    pub fn write(&self, out: &mut Writer) -> Result<(), Error> {
        let count = self.row.len;
        let colour = |index: u64| 1 + self.row.rank(index);
        let stated = (0..count).map(colour).fold(self.least_stated, u64::max);
        write_row(out, &[count, stated])?;
        for index in 0..count {
            out.signed(colour(index) as i64);
            end_item(out, index, count)?;
        }
        Ok(())
    }
}

pub fn one_for_each_letter(_: &Test, text: Text) -> Cubes {
    Cubes::new(text)
}

/// The least and the greatest colour, each with another that has the same low 16 bits.
pub fn edges(test: &Test, _: Text) -> Cubes {
    let last = test.constraints().extent - 1;
    let ranks = [0, last, last - (1 << 16), 1 << 16];
    Cubes::new(ranked(test, move |test, index| {
        select(test.noise(index), &ranks)
    }))
}

/// A single cube or a few colours where the most are stated, or a new colour for every cube.
pub fn extreme_counts(test: &Test, text: Text) -> Cubes {
    let most = test.constraints().extent;
    let with_most_stated = |row: Text| Cubes {
        row,
        least_stated: most,
    };
    match test.variation(3) {
        0 => with_most_stated(text.part(0, 1)),
        1 => with_most_stated(text),
        _ => Cubes::new(Text::new(test.size, move |index| index % most)),
    }
}

/// The trap for a base takes so many cubes.
const TRAP_LEN: u64 = 6;

/// The popular bases whose trap needs no more colours than there are.
fn bases_to_trap(test: &Test) -> Vec<u64> {
    let fits = |base: &u64| base * base + 1 < test.constraints().extent;
    popular_bases().into_iter().filter(fits).collect()
}

pub fn tests_for_all_bases(test: &Test) -> u64 {
    if test.size < TRAP_LEN {
        return 0;
    }
    bases_to_trap(test).len() as u64
}

/// Random colours, after six that are no palindrome but hash like one under one popular base.
///
/// Their halves differ by (b, -(b^2 + 1), b). As a polynomial that is 0 at b, whichever end it is read
/// from, so the halves collide under every modulus.
pub fn many_colours(test: &Test, _: Text) -> Cubes {
    let base = test.in_turn(&bases_to_trap(test));
    let trap: [u64; TRAP_LEN as usize] = [base, 0, base, 0, base * base + 1, 0];
    let most = test.constraints().extent;
    Cubes::new(ranked(test, move |test, index| {
        if index < TRAP_LEN {
            trap[index as usize]
        } else {
            test.noise(index) % most
        }
    }))
}
