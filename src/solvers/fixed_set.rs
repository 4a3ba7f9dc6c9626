//! Fixed Set: n integers, then q queries, each answered "Yes" or "No".

use super::fks_stats::report;
use super::run::Run;
use crate::io::column::Integers;
use crate::io::console::{Console, MAX_ITEMS, UNLIMITED};
use crate::io::error::Error;
use crate::io::rows::Rows;
use crate::io::scan::CAPACITY;
use crate::io::writer::Verdicts;
use crate::tables::fixed::set::Builder;

pub fn solve(console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let count = console.count("the number of keys", 0, MAX_ITEMS)?;
    let mut builder = Builder::expecting(count as usize);
    Rows::single("key", count).read(console, Integers, |keys, _| Ok(builder.add(keys)?))?;
    let set = builder.build(&mut run.rng, console.window.cpu)?;

    let count = console.count("the number of queries", 0, UNLIMITED)?;
    let verdicts = Verdicts::new("Yes", "No");
    let mut answers = [false; CAPACITY];
    Rows::single("query", count).read(console, Integers, |queries, out| {
        let answers = &mut answers[..queries.len()];
        set.contains_batch(queries, answers);
        verdicts.write(out, answers);
        Ok(())
    })?;
    if run.wants_stats() {
        report(run, set.stats());
    }
    Ok(())
}
