//! Chooses the mode, the format and the table.

use super::options::{choose, Misuse, Options};
use crate::catalog::job::{Job, HASHES, PROBES};
use crate::catalog::solving::Solving;
use crate::catalog::{Mode, MODES};

pub const SEE_TASKS: &str = "fixedset tasks lists the arguments for each judge's task";

pub fn solving(mode: &'static Mode, mut options: Options) -> Result<Solving, Misuse> {
    let seed = options.number("--seed", 0, u64::MAX)?;
    let job = choose_job(mode, &mut options)?;
    let job = choose_table(job, &mut options)?;
    let files = options.files();
    let wants_stats = options.flag("--stats");
    options.finish(&job.name())?;
    Ok(Solving {
        job,
        files,
        seed,
        wants_stats,
    })
}

pub fn find_mode(word: &str) -> Result<&'static Mode, Misuse> {
    MODES
        .iter()
        .copied()
        .find(|mode| mode.name == word)
        .ok_or_else(|| {
            let names: Vec<_> = MODES.iter().map(|mode| mode.name).collect();
            format!(
                "unknown mode {word:?}; {SEE_TASKS}, or choose from {}",
                names.join(", ")
            )
        })
}

pub fn choose_job(mode: &'static Mode, options: &mut Options) -> Result<Job, Misuse> {
    let name = match options.take("--format") {
        Some(typed) => typed.to_string_lossy().into_owned(),
        None => return Ok(Job::with_format(mode, mode.formats[0])),
    };
    if mode.formats.len() == 1 {
        let owners = owners_of_format(&name);
        return Err(format!(
            "--format does not apply to {}{owners}; {SEE_TASKS}",
            mode.name
        ));
    }
    let formats = mode.formats.iter().map(|format| (format.name, format));
    match choose("format", &name, formats) {
        Ok(format) => Ok(Job::with_format(mode, format)),
        Err(misuse) => Err(misuse + &owners_of_format(&name)),
    }
}

/// The end of a message, if other modes have a format of this name.
fn owners_of_format(name: &str) -> String {
    let owners = MODES.iter().filter(|mode| mode.format(name).is_some());
    let owners: Vec<_> = owners.map(|mode| mode.name).collect();
    if owners.is_empty() {
        return String::new();
    }
    format!("; {name} is a format of {}", owners.join(" and "))
}

pub fn choose_table(mut job: Job, options: &mut Options) -> Result<Job, Misuse> {
    if job.takes_hash() {
        job.hash = options.choice("--hash", HASHES)?.unwrap_or(job.hash);
    }
    if job.takes_probe() {
        job.probe = options.choice("--probe", PROBES)?.unwrap_or(job.probe);
    }
    Ok(job)
}
