//! Chooses the task, its mode and its table.

use super::options::{choose, Misuse, Options};
use super::tool_list::ToolRow;
use crate::catalog::job::{Job, HASHES, PROBES};
use crate::catalog::{Mode, Task, MODES};
use crate::io::nearest::did_you_mean;
use crate::tools::tasks::{list, Query};

pub const SEE_TASKS: &str = "fixedset tasks lists the tasks that --task can name";

pub fn mode_named(word: &str) -> Option<&'static Mode> {
    MODES.iter().copied().find(|mode| mode.name == word)
}

/// `tools` are those that could have stood in the mode's place.
pub fn find_mode(
    word: &str,
    options: &Options,
    tools: &[ToolRow],
) -> Result<&'static Mode, Misuse> {
    mode_named(word).ok_or_else(|| unknown_mode(word, options.has("--task"), tools))
}

fn unknown_mode(word: &str, has_task: bool, tools: &[ToolRow]) -> Misuse {
    let modes = Vec::from_iter(MODES.iter().map(|mode| mode.name));
    let tools = Vec::from_iter(tools.iter().map(|tool| tool.name));
    let start = format!("unknown mode {word:?}");
    // A word with a dot in it is more likely a file.
    let guess = did_you_mean(word, [&modes[..], &tools].concat()).filter(|_| !word.contains('.'));
    let advice = if has_task {
        "put all the words of --task in one pair of quotes"
    } else {
        SEE_TASKS
    };
    match guess {
        Some(guess) if has_task => {
            return format!("{start}{guess} If not, {advice}, or run fixedset --help")
        }
        Some(guess) => return format!("{start}{guess} For the modes, run fixedset --help"),
        None => {}
    }
    let mut message = format!("{start}; {advice}, or choose from {}", modes.join(", "));
    if !tools.is_empty() {
        message += &format!(", or the tools {}", tools.join(", "));
    }
    message
}

/// The job that `--task`, `--format` and the mode select, if one was given.
pub fn choose_job(mode: Option<&'static Mode>, options: &mut Options) -> Result<Job, Misuse> {
    match options.take("--task") {
        Some(words) => choose_task(&words.to_string_lossy(), mode, options),
        None => choose_format(mode.unwrap_or(MODES[0]), options),
    }
}

/// The tasks that the user may have meant. Call it before the options are claimed.
pub fn tasks_left_open(mode: Option<&Mode>, options: &Options) -> Vec<&'static Task> {
    if options.has("--task") || options.has("--format") {
        return Vec::new();
    }
    let fits_the_mode =
        |task: &&Task| mode.map_or(true, |mode| mode.formats.contains(&task.format));
    Task::all().filter(fits_the_mode).collect()
}

/// A mode or a format beside `--task` narrows the choice.
fn choose_task(words: &str, mode: Option<&Mode>, options: &mut Options) -> Result<Job, Misuse> {
    let query = Query::new(words);
    let all: Vec<Job> = Job::all().collect();
    let mut allowed = all.clone();
    if let Some(mode) = mode {
        allowed.retain(|job| job.mode.name == mode.name);
    }
    if let Some(format) = options.take("--format") {
        allowed.retain(|job| job.task.format.name == format);
    }
    let matches = query.best_matches(&allowed);
    let task = match matches.first() {
        Some(job) => job.task,
        None => return Err(no_such_task(words, &all)),
    };
    if matches.iter().any(|job| job.task != task) {
        return Err(with_lines(
            &format!("several tasks match {words:?}; add a word, and put all the words in one pair of quotes"),
            &query.matches(&allowed),
        ));
    }
    let usual = matches.iter().find(|job| job.mode.name == task.mode().name);
    Ok(*usual.unwrap_or(&matches[0]))
}

pub fn no_such_task(words: &str, all: &[Job]) -> Misuse {
    let query = Query::new(words);
    let with_other_arguments = query.best_matches(all);
    if !with_other_arguments.is_empty() {
        let message = format!(
            "the task {words:?} does not go with that mode or format; leave them out, or use these"
        );
        return with_lines(&message, &with_other_arguments);
    }
    let message = format!("no task matches {words:?}; fixedset tasks lists them all");
    match &query.nearest(all)[..] {
        [] => message,
        nearest => with_lines(&format!("{message}, and the nearest are these"), nearest),
    }
}

fn with_lines(message: &str, jobs: &[Job]) -> Misuse {
    format!("{message}:\n{}", list(jobs).trim_end())
}

fn choose_format(mode: &'static Mode, options: &mut Options) -> Result<Job, Misuse> {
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
