//! Chooses the mode, the format and the table.

use super::options::{choose, Misuse, Options};
use crate::catalog::job::{Job, HASHES, PROBES};
use crate::catalog::{Mode, MODES};

pub fn find_mode(word: &str) -> Result<&'static Mode, Misuse> {
    choose("mode", word, MODES.iter().map(|mode| (mode.name, mode)))
}

pub fn choose_job(mode: &'static Mode, options: &mut Options) -> Result<Job, Misuse> {
    let typed = if mode.formats.len() > 1 {
        options.take("--format")
    } else {
        None
    };
    let typed = typed.map_or(mode.formats[0].name.into(), |typed| {
        typed.to_string_lossy().into_owned()
    });
    let format = choose(
        "format",
        &typed,
        mode.formats.iter().map(|format| (format.name, format)),
    );
    format
        .map(|format| Job::new(mode, format))
        .map_err(|misuse| {
            let owners = MODES
                .iter()
                .filter(|other| other.formats.iter().any(|format| format.name == typed));
            let owners: Vec<_> = owners.map(|other| other.name).collect();
            if owners.is_empty() {
                misuse
            } else {
                format!("{misuse}; {typed} is a format of {}", owners.join(" and "))
            }
        })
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
