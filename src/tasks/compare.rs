//! The lexicographic order of the two substrings of each query: "<", "=" or ">".

use crate::hash::prime::Mersenne61;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::strings::comparer::Comparer;
use crate::strings::prefix_hashes::order_after;
use crate::strings::symbol::Symbol;
use crate::tasks::run::Run;
use crate::tasks::substrings::{self, Batch, Question, Wording};

pub fn solve(console: &mut Console, run: &mut Run, wording: Wording) -> Result<(), Error> {
    substrings::solve(console, run, wording, Order)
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
        for (&common, (pair, lengths)) in comparer.common_prefixes(&batch.pairs)?.iter().zip(queries) {
            let (left, right) = (&text[pair.left..][..lengths[0]], &text[pair.right..][..lengths[1]]);
            let sign = b"<=>"[(order_after(common, left, right) as i8 + 1) as usize];
            out.text(&[sign, b'\n']);
        }
        Ok(())
    }
}
