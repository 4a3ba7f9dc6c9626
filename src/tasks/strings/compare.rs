//! The lexicographic order of the two substrings of each query: "<", "=" or ">".

use super::plumbing::substrings::{self, Batch, Question, COUNTED, RANGES};
use crate::hash::prime::Mersenne61;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::strings::comparer::Comparer;
use crate::strings::prefix_hashes::order_after;
use crate::strings::symbol::Symbol;
use crate::tasks::plumbing::run::Run;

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
        comparer: &mut Comparer<S, Mersenne61>,
        batch: &mut Batch,
        out: &mut Writer,
    ) -> Result<(), Error> {
        let text = comparer.text;
        let queries = batch.pairs.iter().zip(&batch.lengths);
        for (&common, (pair, lengths)) in
            comparer.common_prefixes(&batch.pairs)?.iter().zip(queries)
        {
            let (left, right) = (
                &text[pair.left..][..lengths[0]],
                &text[pair.right..][..lengths[1]],
            );
            let sign = b"<=>"[(order_after(common, left, right) as i8 + 1) as usize];
            out.text(&[sign, b'\n']);
        }
        Ok(())
    }
}
