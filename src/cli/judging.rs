//! The arguments of the tools that run a solution. As in the scripts, an option's last value counts.

use super::options::{Misuse, Options};
use super::request::Request;
use super::task::{choose_job, find_mode};
use crate::catalog::job::Job;
use crate::io::error::Error;
use crate::tasks::plumbing::files::Files;
use crate::tools::judge::cases::case_of;
use crate::tools::judge::runner::Rules;
use crate::tools::judge::Judging;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

pub fn test(words: Vec<OsString>, mut options: Options) -> Result<Judging, Misuse> {
    let checkout = options.file("--checkout");
    let mut paths: Vec<PathBuf> = words.into_iter().map(PathBuf::from).collect();
    if let Some(file) = paths.iter().find(|path| path.is_file() && case_of(path).is_none()) {
        return Err(format!("{} is not a folder or a test's input; to judge a program, use --command", file.display()));
    }
    if let Some(word) = paths.iter().find(|path| !path.exists() && find_mode(&path.to_string_lossy()).is_ok()) {
        if checkout.is_none() {
            return Err(format!("there is no folder {0}; to name the task, use --mode {0}", word.display()));
        }
    }
    if paths.is_empty() {
        paths.push(checkout.as_ref().map_or(".".into(), |checkout| checkout.join("samples")));
    }
    let task = match options.take("--mode") {
        Some(mode) => Some(choose_job(find_mode(&mode.to_string_lossy())?, &mut options)?),
        None if options.flag("--format") => return Err("--format needs --mode, as in --mode find --format cses".into()),
        None => None,
    };
    let rules = rules(options.take("--command"), &mut options)?;
    options.finish("test")?;
    Ok(Judging { paths, rules, task, checkout, task_of })
}

fn task_of(words: &[String]) -> Option<Job> {
    match Request::new(words.iter().map(OsString::from).collect()) {
        Ok(Request::Solve { job, .. }) => Some(job),
        _ => None,
    }
}

fn rules(command: Option<OsString>, options: &mut Options) -> Result<Rules, Misuse> {
    let typed = options.take("--time-limit").map_or("5".into(), |typed| typed.to_string_lossy().into_owned());
    let seconds = typed.parse().ok().filter(|&seconds: &f64| seconds > 0.0 && seconds.is_finite());
    let seconds = seconds.ok_or(format!("--time-limit takes a positive number of seconds, not {typed:?}"))?;
    let mut file = |option: &str| match options.file(option) {
        Some(path) => match path.strip_prefix(".").unwrap_or(&path) {
            name if name.file_name() == Some(name.as_os_str()) => Ok(Some(name.to_path_buf())),
            _ => Err(format!("{option} takes the bare name of the solution's file, such as {}.txt", &option[2..])),
        },
        None => Ok(None),
    };
    let files = Files { input: file("--input")?, output: file("--output")? };
    if files.input.is_some() && files.input == files.output {
        return Err(Error::OutputIsInput.to_string());
    }
    let megabytes = options.number("--memory-limit", 1, 1 << 30)?;
    Ok(Rules { command, time_limit: Duration::from_secs_f64(seconds.min(1e9)), megabytes, files })
}
