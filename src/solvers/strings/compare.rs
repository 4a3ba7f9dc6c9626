//! The lexicographic order of the two substrings of each query: "<", "=" or ">".

use super::substrings::{self, Batch, Question, COUNTED, RANGES};
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::solvers::run::Run;
use crate::strings::comparer::Comparer;
use crate::strings::prefix_hashes::order_after;
use crate::strings::symbol::Symbol;

pub fn ranges(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    substrings::solve(console, run, RANGES, Order)
}

pub fn counted(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    substrings::solve(console, run, COUNTED, Order)
}

struct Order;

impl Question for Order {
    #[inline(always)]
    fn answer<S: Symbol>(
        &mut self,
        comparer: &mut Comparer<S>,
        batch: &mut Batch,
        out: &mut Writer,
    ) -> Result<(), Error> {
        let text = comparer.text;
        let common_prefixes = comparer.common_prefixes(&batch.pairs)?;
        let queries = batch.pairs.iter().zip(&batch.lengths);
        for (&common, (pair, lengths)) in common_prefixes.iter().zip(queries) {
            let left = &text[pair.left..][..lengths.left];
            let right = &text[pair.right..][..lengths.right];
            // An `Ordering` is -1, 0 or 1, so it picks the sign with no branch.
            let order = order_after(common as usize, left, right) as i8;
            let sign = b"<=>"[(order + 1) as usize];
            out.text(&[sign, b'\n']);
        }
        Ok(())
    }
}
