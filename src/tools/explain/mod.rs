//! `fixedset explain`: prints the working of a solver in place of its bare answers.
//!
//! These files only look at the real structures and word what they see.

mod commands;
mod fks;
mod page;
mod pictures;
mod substrings;
mod tables;

use self::page::Page;
use crate::catalog::modes::{CHAINED, FIXED_SET, LCP, OPEN_ADDRESSING, SUBSTRING_EQ};
use crate::catalog::{Format, Job, Mode, Shape};
use crate::hash::prime::Prime;
use crate::io::console::Console;
use crate::io::error::Error;
use crate::solvers::run::Run;

pub static MODES: [&Mode; 5] = [&FIXED_SET, &SUBSTRING_EQ, &LCP, &CHAINED, &OPEN_ADDRESSING];

/// A prime that is small enough to check with a pencil.
#[derive(Clone, Copy)]
struct Pencil;

impl Prime for Pencil {
    const P: u64 = 101;
}

/// The solvers of the other formats keep more than a table, or a table of their own.
fn can_show(format: &Format) -> bool {
    !matches!(
        format.shape,
        Shape::LinkedMap | Shape::Multimap | Shape::Pat { .. }
    )
}

/// Why the job cannot be explained, if it cannot.
pub fn refusal(job: Job) -> Option<String> {
    let (mode, format) = (job.mode.name, job.task.format.name);
    let modes = MODES.map(|mode| mode.name);
    if !modes.contains(&mode) {
        let modes = modes.join(", ");
        return Some(format!("explain cannot show {mode}; choose from {modes}"));
    }
    let formats = job.mode.formats.iter().filter(|format| can_show(format));
    let formats = Vec::from_iter(formats.map(|format| format.name)).join(", ");
    (!can_show(job.task.format))
        .then(|| format!("explain cannot show the format {format}; choose from {formats}"))
}

/// If the input is wrong, the working up to there is still printed.
pub fn explain(job: Job, seed: u64, console: &mut Console, run: &mut Run) -> Result<(), Error> {
    let page = &mut Page::default();
    let ending = match job.task.format.shape {
        Shape::Keys { .. } => fks::explain(console, run, page),
        Shape::Substrings(wording) => substrings::explain(job, wording, console, run, page),
        _ => commands::explain(job, console, run, page),
    };
    console.out.text(page.finish(seed).as_bytes());
    ending
}
