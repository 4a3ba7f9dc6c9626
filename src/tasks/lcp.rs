//! The length of the longest common prefix of the two substrings of each query.

use crate::hash::prime::Mersenne61;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::strings::comparer::Comparer;
use crate::strings::symbol::Symbol;
use crate::tasks::run::Run;
use crate::tasks::substrings::{self, Batch, Question, Wording};

pub fn solve(console: &mut Console, run: &mut Run, wording: Wording) -> Result<(), Error> {
    substrings::solve(console, run, wording, CommonPrefix)
}

struct CommonPrefix;

impl Question for CommonPrefix {
    #[inline(always)]
    fn answer<S: Symbol>(
        &mut self,
        comparer: &mut Comparer<S, Mersenne61>,
        batch: &mut Batch,
        out: &mut Writer,
    ) -> Result<(), Error> {
        out.numbers(comparer.common_prefixes(&batch.pairs)?, b'\n');
        Ok(())
    }
}
