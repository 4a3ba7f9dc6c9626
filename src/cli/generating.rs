//! The arguments that choose tests and the hashes to aim them at.

use super::options::{choose, Misuse, Options};
use crate::catalog::job::Job;
use crate::tools::collide::Polynomial;
use crate::tools::generate::collisions::Planting;
use crate::tools::generate::folder::{marker_tests, sizes_up_to};
use crate::tools::generate::kinds::Kind;
use crate::tools::generate::pairs::Pairs;
use crate::tools::generate::{size_range, Test};
use std::ffi::OsString;
use std::rc::Rc;

pub fn hashes(words: &[OsString]) -> Result<Vec<Polynomial>, Misuse> {
    words
        .iter()
        .map(|word| Polynomial::parse(&word.to_string_lossy()))
        .collect()
}

/// What `gen --list` prints.
pub fn list_of_kinds(job: Job) -> String {
    let size = job.task.constraints.size;
    let mut list = String::new();
    for kind in judged_kinds(job) {
        list += &format!("{} {size}\n", kind.name);
    }
    list
}

pub fn choose_test(job: Job, seed: u64, options: &mut Options) -> Result<Test, Misuse> {
    let task = job.task;
    let named_kind = choose_kind(job, options)?;
    let against = options.take_all("--against");
    let pairs = choose_pairs(job, named_kind, &against)?;
    let kind = match named_kind {
        Some(kind) => kind,
        None if against.is_empty() => Kind::all_for(task)[0],
        None => collisions_kind(job)?,
    };
    let (least, most) = size_range(task.format);
    let size = options
        .number("--size", least, most)?
        .unwrap_or(kind.constraints(task).size);
    let test = Test {
        task,
        kind,
        size,
        seed,
        pairs,
    };
    if !against.is_empty() && Planting::new(&test).count == 0 {
        return Err(format!(
            "a test of size {size} has no room for the colliding strings; give a larger --size"
        ));
    }
    Ok(test)
}

/// The tests for `gen --cases`: each kind at each size, and then those that only a folder has.
pub fn choose_cases(job: Job, seed: u64, options: &mut Options) -> Result<Vec<Test>, Misuse> {
    let task = job.task;
    let kind = choose_kind(job, options)?;
    let pairs = choose_pairs(job, kind, &options.take_all("--against"))?;
    let (least, most) = size_range(task.format);
    let largest = options.number("--size", least, most)?;
    let mut tests = Vec::new();
    for size in sizes_up_to(largest.unwrap_or(task.constraints.size)) {
        for kind in kind.map_or_else(|| judged_kinds(job), |kind| vec![kind]) {
            let pairs = pairs.clone();
            tests.push(Test {
                task,
                kind,
                size,
                seed,
                pairs,
            });
        }
    }
    if kind.is_none() {
        tests.extend(marker_tests(&tests[0]));
    }
    Ok(tests)
}

pub fn judged_kinds(job: Job) -> Vec<&'static Kind> {
    Kind::within_the_constraints_of(job.task)
}

pub fn choose_kind(job: Job, options: &mut Options) -> Result<Option<&'static Kind>, Misuse> {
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
    let found = Kind::all_for(job.task)
        .into_iter()
        .find(|kind| kind.plants_pairs());
    found.ok_or_else(|| {
        format!(
            "--against does not apply to {}, which has no long words to hash",
            job.task.title()
        )
    })
}

pub fn choose_pairs(
    job: Job,
    kind: Option<&'static Kind>,
    against: &[OsString],
) -> Result<Rc<Pairs>, Misuse> {
    if against.is_empty() {
        return Ok(Rc::new(Pairs::popular()));
    }
    let collisions = collisions_kind(job)?;
    if !kind.unwrap_or(collisions).plants_pairs() {
        return Err("--against applies only to --kind collisions".into());
    }
    Pairs::against(hashes(against)?, job.task).map(Rc::new)
}
