//! The arguments of the tools that run a solution. As in the scripts, an option's last value counts.

use super::generating::{choose_kind, choose_pairs, judged_kinds};
use super::options::{Misuse, Options};
use super::request::Request;
use super::task::{choose_job, choose_table, find_mode};
use crate::catalog::job::Job;
use crate::catalog::MODES;
use crate::io::error::Error;
use crate::tasks::plumbing::files::Files;
use crate::tools::generate::size_range;
use crate::tools::judge::cases::case_of;
use crate::tools::judge::runner::Rules;
use crate::tools::judge::Judging;
use crate::tools::stress::Stress;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

pub fn test(words: Vec<OsString>, mut options: Options) -> Result<Judging, Misuse> {
    let checkout = options.file("--checkout");
    let mut paths: Vec<PathBuf> = words.into_iter().map(PathBuf::from).collect();
    if let Some(file) = paths
        .iter()
        .find(|path| path.is_file() && matches!(case_of(path), Ok(None)))
    {
        return Err(format!(
            "{} is not a folder or a test's input; to judge a program, use --command",
            file.display()
        ));
    }
    if let Some(word) = paths
        .iter()
        .find(|path| !path.exists() && find_mode(&path.to_string_lossy()).is_ok())
    {
        if checkout.is_none() {
            return Err(format!(
                "there is no folder {0}; to name the task, use --mode {0}",
                word.display()
            ));
        }
    }
    if paths.is_empty() {
        paths.push(
            checkout
                .as_ref()
                .map_or(".".into(), |checkout| checkout.join("samples")),
        );
    }
    let task = match options.take("--mode") {
        Some(mode) => Some(choose_job(
            find_mode(&mode.to_string_lossy())?,
            &mut options,
        )?),
        None if options.flag("--format") => {
            return Err("--format needs --mode, as in --mode find --format cses".into())
        }
        None => None,
    };
    let rules = rules(options.take("--command"), &mut options)?;
    options.finish("test")?;
    Ok(Judging {
        paths,
        rules,
        task,
        checkout,
        task_of,
    })
}

pub fn stress(words: Vec<OsString>, mut options: Options) -> Result<Stress, Misuse> {
    let (command, mode) = match &words[..] {
        [command] => (command, MODES[0].name.into()),
        [command, mode] => (command, mode.to_string_lossy()),
        _ => {
            return Err(
                "give one quoted COMMAND and at most one MODE; see fixedset stress --help".into(),
            )
        }
    };
    if mode.contains(['.', '/']) {
        return Err(format!(
            "{mode} is not a mode; quote the whole command, as in '{} {mode}'",
            command.to_string_lossy()
        ));
    }
    let job = choose_table(choose_job(find_mode(&mode)?, &mut options)?, &mut options)?;
    let (kind, against) = (
        choose_kind(job, &mut options)?,
        options.take_all("--against"),
    );
    let stress = Stress {
        job,
        rules: rules(Some(command.clone()), &mut options)?,
        kinds: kind.map_or_else(|| judged_kinds(job), |kind| vec![kind]),
        rounds: options.number("--rounds", 1, u64::MAX)?.unwrap_or(3),
        largest: options
            .number("--size", 1, size_range(job.format).1)?
            .unwrap_or(job.format.limits.size),
        first_seed: options.number("--seed", 0, u64::MAX)?.unwrap_or(1),
        pairs: choose_pairs(job, kind, &against)?,
        against: against
            .iter()
            .map(|hash| format!(" --against {}", hash.to_string_lossy()))
            .collect(),
    };
    options
        .finish(&format!("stress {}", job.name()))
        .map(|()| stress)
}

fn task_of(words: &[String]) -> Option<Job> {
    match Request::new(words.iter().map(OsString::from).collect()) {
        Ok(Request::Solve { job, .. }) => Some(job),
        _ => None,
    }
}

fn rules(command: Option<OsString>, options: &mut Options) -> Result<Rules, Misuse> {
    let typed = options
        .take("--time-limit")
        .map_or("5".into(), |typed| typed.to_string_lossy().into_owned());
    let seconds = typed
        .parse()
        .ok()
        .filter(|&seconds: &f64| seconds > 0.0 && seconds.is_finite());
    let seconds = seconds.ok_or(format!(
        "--time-limit takes a positive number of seconds, not {typed:?}"
    ))?;
    let mut file = |option: &str| match options.file(option) {
        Some(path) => match path.strip_prefix(".").unwrap_or(&path) {
            name if name.file_name() == Some(name.as_os_str()) => Ok(Some(name.to_path_buf())),
            _ => Err(format!(
                "{option} takes the bare name of the solution's file, such as {}.txt",
                &option[2..]
            )),
        },
        None => Ok(None),
    };
    let files = Files {
        input: file("--input")?,
        output: file("--output")?,
    };
    if files.input.is_some() && files.input == files.output {
        return Err(Error::OutputIsInput.to_string());
    }
    let megabytes = options.number("--memory-limit", 1, 1 << 30)?;
    Ok(Rules {
        command,
        time_limit: Duration::from_secs_f64(seconds.min(1e9)),
        megabytes,
        files,
    })
}
