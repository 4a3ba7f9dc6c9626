//! Substring equality: are the two substrings of each query equal?

use super::substrings::{
    self, Batch, Question, Wording, COUNTED, LENGTH_FIRST, LENGTH_LAST, RANGES,
};
use crate::io::console::Console;
use crate::io::error::Error;
use crate::io::writer::{Verdicts, Writer};
use crate::solvers::run::Run;
use crate::strings::comparer::Comparer;
use crate::strings::symbol::Symbol;

pub fn ranges(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    solve(console, run, RANGES, "Yes", "No")
}

pub fn counted(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    solve(console, run, COUNTED, "Yes", "No")
}

pub fn coursera(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    solve(console, run, LENGTH_LAST, "Yes", "No")
}

pub fn yandex(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    solve(console, run, LENGTH_FIRST, "yes", "no")
}

fn solve(
    console: &mut Console,
    run: &mut Run,
    wording: Wording,
    yes: &str,
    no: &str,
) -> Result<(), Error> {
    let question = Equality {
        verdicts: Verdicts::new(yes, no),
        answers: Vec::new(),
    };
    substrings::solve(console, run, wording, question)
}

struct Equality {
    verdicts: Verdicts,
    answers: Vec<bool>,
}

impl Question for Equality {
    #[inline(always)]
    fn answer<S: Symbol>(
        &mut self,
        comparer: &mut Comparer<S>,
        batch: &mut Batch,
        out: &mut Writer,
    ) -> Result<(), Error> {
        // Substrings of different lengths differ, so there is nothing of them to compare.
        for (pair, lengths) in batch.pairs.iter_mut().zip(&batch.lengths) {
            pair.len *= usize::from(lengths.left == lengths.right);
        }
        let matched = comparer.match_whole(&batch.pairs)?;
        let answers = matched
            .iter()
            .zip(&batch.lengths)
            .map(|(&matched, lengths)| matched as usize == lengths.left.max(lengths.right));
        self.answers.clear();
        self.answers.extend(answers);
        self.verdicts.write(out, &self.answers);
        Ok(())
    }
}
