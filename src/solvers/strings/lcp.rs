//! The length of the longest common prefix of the two substrings of each query.

use super::substrings::{self, Batch, Question, COUNTED, RANGES, SUFFIXES};
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::Writer;
use crate::solvers::run::Run;
use crate::strings::comparer::Comparer;
use crate::strings::symbol::Symbol;

pub fn ranges(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    substrings::solve(console, run, RANGES, CommonPrefix)
}

pub fn counted(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    substrings::solve(console, run, COUNTED, CommonPrefix)
}

pub fn suffixes(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    substrings::solve(console, run, SUFFIXES, CommonPrefix)
}

struct CommonPrefix;

impl Question for CommonPrefix {
    #[inline(always)]
    fn answer<S: Symbol>(
        &mut self,
        comparer: &mut Comparer<S>,
        batch: &mut Batch,
        out: &mut Writer,
    ) -> Result<(), Error> {
        out.numbers(comparer.common_prefixes(&batch.pairs)?, b'\n');
        Ok(())
    }
}
