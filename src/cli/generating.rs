//! The arguments that choose tests and the hashes to aim them at.

use super::options::{choose, Misuse, Options};
use crate::catalog::Job;
use crate::tools::collide::Polynomial;
use crate::tools::generate::collisions::Planting;
use crate::tools::generate::folder::{marker_tests, sizes_up_to};
use crate::tools::generate::kinds::Kind;
use crate::tools::generate::pairs::Pairs;
use crate::tools::generate::{size_range, Test};
use std::ffi::OsString;

pub fn hashes(words: &[OsString]) -> Result<Vec<Polynomial>, Misuse> {
    let parse = |word: &OsString| Polynomial::parse(&word.to_string_lossy());
    words.iter().map(parse).collect()
}

/// What `gen --list` prints.
pub fn list_of_kinds(job: Job) -> String {
    let size = job.task.constraints.size;
    let line = |kind: &&Kind| format!("{} {size}\n", kind.name);
    kinds_to_try(job, None).iter().map(line).collect()
}

/// The test that `gen` prints.
pub fn choose_test(job: Job, seed: u64, options: &mut Options) -> Result<Test, Misuse> {
    let has_size = options.has("--size");
    let is_aimed = options.has("--against");
    let (least, _) = size_range(job.task.format);
    let (kind, mut test) = choose_largest(job, seed, least, options)?;
    test.kind = match kind {
        Some(kind) => kind,
        None if is_aimed => collisions_kind(job)?,
        None => test.kind,
    };
    if !has_size {
        test.size = test.kind.constraints(job.task).size;
    }
    if is_aimed && Planting::new(&test).count == 0 {
        return Err(format!(
            "a test of size {} has no room for the colliding strings; give a larger --size",
            test.size
        ));
    }
    Ok(test)
}

/// The tests for `gen --cases`: each kind at each size, and then those that only a folder has.
pub fn choose_cases(job: Job, seed: u64, options: &mut Options) -> Result<Vec<Test>, Misuse> {
    let (least, _) = size_range(job.task.format);
    let (kind, largest) = choose_largest(job, seed, least, options)?;
    let mut tests = Vec::new();
    for size in sizes_up_to(largest.size) {
        for kind in kinds_to_try(job, kind) {
            tests.push(largest.with(kind, size, seed));
        }
    }
    if kind.is_none() {
        tests.extend(marker_tests(&tests[0]));
    }
    Ok(tests)
}

/// The kind that `--kind` names, and a test with the pairs of `--against` and the size of `--size`,
/// which may be as small as `least`.
pub fn choose_largest(
    job: Job,
    seed: u64,
    least: u64,
    options: &mut Options,
) -> Result<(Option<&'static Kind>, Test), Misuse> {
    let kind = choose_kind(job, options)?;
    let mut test = Test::new(job.task, seed);
    let against = options.take_all("--against");
    if !against.is_empty() {
        if !kind.unwrap_or(collisions_kind(job)?).plants_pairs() {
            return Err("--against applies only to --kind collisions".into());
        }
        test.pairs = Pairs::against(hashes(&against)?, job.task)?;
    }
    let (_, most) = size_range(job.task.format);
    test.size = options.number("--size", least, most)?.unwrap_or(test.size);
    Ok((kind, test))
}

pub fn kinds_to_try(job: Job, named: Option<&'static Kind>) -> Vec<&'static Kind> {
    named.map_or_else(
        || Kind::within_the_constraints_of(job.task),
        |kind| vec![kind],
    )
}

fn choose_kind(job: Job, options: &mut Options) -> Result<Option<&'static Kind>, Misuse> {
    let typed = match options.take("--kind") {
        Some(typed) => typed.to_string_lossy().into_owned(),
        None => return Ok(None),
    };
    let suitable = Kind::all_for(job.task);
    let names: Vec<&str> = suitable.iter().map(|kind| kind.name).collect();
    let exists = Kind::all().any(|kind| kind.name == typed);
    if exists && !names.contains(&typed.as_str()) {
        return Err(format!(
            "the kind {typed} is for other tasks than {}; choose from {}",
            job.task.title(),
            names.join(", ")
        ));
    }
    choose("kind", &typed, names.into_iter().zip(suitable)).map(Some)
}

fn collisions_kind(job: Job) -> Result<&'static Kind, Misuse> {
    let mut kinds = Kind::all_for(job.task).into_iter();
    let title = job.task.title();
    let found = kinds.find(|kind| kind.plants_pairs());
    found.ok_or(format!(
        "--against does not apply to {title}, which has no long words to hash"
    ))
}
