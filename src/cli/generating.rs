//! The arguments that choose tests and the hashes to aim them at.

use super::options::{Misuse, Options};
use super::request::Request;
use crate::catalog::job::Job;
use crate::tasks::plumbing::files::Files;
use crate::tools::collide::Polynomial;
use crate::tools::generate::collisions::{Pairs, Planting};
use crate::tools::generate::kinds::{kinds, Kind, Pattern};
use crate::tools::generate::{limits, size_range, Test};
use std::ffi::OsString;
use std::rc::Rc;

pub fn hashes(words: &[OsString]) -> Result<Vec<Polynomial>, Misuse> {
    words
        .iter()
        .map(|word| Polynomial::parse(&word.to_string_lossy()))
        .collect()
}

pub fn choose_test(
    job: Job,
    files: Files,
    seed: u64,
    options: &mut Options,
) -> Result<Request, Misuse> {
    let format = job.format;
    if files.output.is_none() && options.flag("--list") {
        let lines = judged_kinds(job)
            .into_iter()
            .map(|kind| format!("{} {}\n", kind.name, format.limits.size));
        return Ok(Request::Print(lines.collect()));
    }
    let (kind, against) = (choose_kind(job, options)?, options.take_all("--against"));
    let pairs = choose_pairs(job, kind, &against)?;
    let is_default = |kind: &&Kind| against.is_empty() || kind.pattern == Pattern::Collisions;
    let kind = kind
        .or_else(|| kinds(format).into_iter().find(is_default))
        .ok_or("there is no such kind")?;
    let (least, most) = size_range(format);
    let size = options
        .number("--size", least, most)?
        .unwrap_or(limits(format, kind).size);
    let test = Test {
        format,
        kind,
        size,
        seed,
        pairs,
    };
    if !against.is_empty() && Planting::new(&test).count == 0 {
        return Err(format!("--size {size} has no room for the collision"));
    }
    Ok(Request::Generate(test, files))
}

pub fn judged_kinds(job: Job) -> Vec<&'static Kind> {
    kinds(job.format)
        .into_iter()
        .filter(|kind| !kind.is_beyond_the_judge())
        .collect()
}

pub fn choose_kind(job: Job, options: &mut Options) -> Result<Option<&'static Kind>, Misuse> {
    options.choice(
        "--kind",
        kinds(job.format).into_iter().map(|kind| (kind.name, kind)),
    )
}

pub fn choose_pairs(
    job: Job,
    kind: Option<&'static Kind>,
    against: &[OsString],
) -> Result<Rc<Pairs>, Misuse> {
    if against.is_empty() {
        return Ok(Rc::new(Pairs::popular()));
    }
    match (
        kind,
        kinds(job.format)
            .iter()
            .any(|kind| kind.pattern == Pattern::Collisions),
    ) {
        (_, false) => Err(format!(
            "--against does not apply to {}, which has no long words",
            job.name()
        )),
        (Some(kind), _) if kind.pattern != Pattern::Collisions => {
            Err("--against applies only to --kind collisions".into())
        }
        _ => Pairs::against(hashes(against)?, job.format).map(Rc::new),
    }
}
