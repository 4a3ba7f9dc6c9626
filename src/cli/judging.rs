//! The arguments of the tools that run a solution. As in the scripts, an option's last value counts.

use super::generating::{choose_largest, kinds_to_try};
use super::options::{Misuse, Options};
use super::solving::parse_line_of_args;
use super::task::{choose_job, choose_table, find_mode, mode_named, tasks_left_open, SEE_TASKS};
use crate::catalog::{Job, Mode, COMPARISONS};
use crate::io::error::Error;
use crate::io::files::Files;
use crate::judge::build::SourceFile;
use crate::judge::solution::{how_to_name_a_solution, Solution};
use crate::judge::Rules;
use crate::tools::stress::{StressCommand, FIRST_SEED};
use crate::tools::test::cases::case_of;
use crate::tools::test::layouts::is_packed;
use crate::tools::test::TestCommand;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// A longer time limit is cut to this, which no run reaches and no clock overflows on.
const MOST_SECONDS: f64 = 1e9;
const MOST_MEGABYTES: u64 = 1 << 30;

pub fn test(mut options: Options) -> Result<TestCommand, Misuse> {
    let checkout = options.file("--checkout");
    let is_source = |path: &PathBuf| SourceFile::named(path).is_some() && !path.is_dir();
    let words = options.words.iter().map(PathBuf::from);
    let (sources, mut paths): (Vec<_>, Vec<_>) = words.partition(is_source);
    let solution = choose_solution(sources, &mut options)?;
    for path in &paths {
        refuse_other_files(path)?;
        // The script reports every missing folder as a failed case.
        if checkout.is_none() {
            refuse_a_mode(path)?;
        }
    }
    // Missing paths go last, so that a mistyped name is reported beside the summary.
    paths.sort_by_cached_key(|path| !path.exists());
    if paths.is_empty() {
        let samples = checkout.as_ref().map(|checkout| checkout.join("samples"));
        paths.push(samples.unwrap_or_else(|| ".".into()));
    }
    let skips_other_tasks = options.has("--task");
    let mode = match options.take("--mode") {
        Some(word) => Some(find_mode(&word.to_string_lossy(), &options, &[])?),
        None => None,
    };
    let other_tasks = tasks_left_open(mode, &options);
    let task = named_task(mode, &mut options)?;
    if let Some(job) = task {
        solution.check_task(job.task.format)?;
    }
    let rules = rules(solution, &mut options)?;
    let repeats = options.number("--rounds", 1, u64::MAX)?;
    options.finish("test")?;
    Ok(TestCommand {
        paths,
        rules,
        task,
        skips_other_tasks,
        other_tasks,
        repeats,
        checkout,
        parse_args: parse_line_of_args,
    })
}

/// The one source file, or else `--command`, or else this program.
fn choose_solution(mut sources: Vec<PathBuf>, options: &mut Options) -> Result<Solution, Misuse> {
    match (sources.pop(), options.take("--command")) {
        (None, None) => Ok(Solution::Ourselves),
        (None, Some(command)) => Solution::typed_as(command),
        (Some(source), _) if !source.exists() => Err(format!("{}: no such file", source.display())),
        (Some(source), None) if sources.is_empty() => Solution::typed_as(source.into()),
        (Some(_), _) => Err("give one solution: a source file, or --command".into()),
    }
}

fn refuse_other_files(path: &Path) -> Result<(), Misuse> {
    if !path.is_file() || !matches!(case_of(path), Ok(None)) {
        return Ok(());
    }
    let name = path.display();
    Err(if is_packed(path) {
        format!("{name} is a packed archive; unpack it first")
    } else {
        format!(
            "{name} is not a source file, a folder or a test's input. {}",
            how_to_name_a_solution()
        )
    })
}

fn refuse_a_mode(path: &Path) -> Result<(), Misuse> {
    let word = path.to_string_lossy();
    if !path.exists() && mode_named(&word).is_some() {
        return Err(format!(
            "there is no folder {word}; to name the task, use --mode {word}"
        ));
    }
    Ok(())
}

fn named_task(mode: Option<&'static Mode>, options: &mut Options) -> Result<Option<Job>, Misuse> {
    if mode.is_some() || options.has("--task") {
        return choose_job(mode, options).map(Some);
    }
    if options.has("--format") {
        return Err(format!(
            "--format needs --mode, as in --mode find --format cses; {SEE_TASKS}"
        ));
    }
    Ok(None)
}

pub fn stress(mut options: Options) -> Result<StressCommand, Misuse> {
    let named_mode = options.take("--mode");
    options.words.extend(named_mode);
    let command = options.take("--command");
    options.words.splice(..0, command);
    let (command, mode) = command_and_mode(&options)?;
    let other_tasks = tasks_left_open(mode, &options);
    let job = choose_job(mode, &mut options)?;
    let job = choose_table(job, &mut options)?;
    let solution = Solution::typed_as(command)?;
    solution.check_task(job.task.format)?;
    let spell = |hash: &OsString| format!(" --against {}", hash.to_string_lossy());
    let against = options.values("--against").iter().map(spell).collect();
    let seed = options.number("--seed", 0, u64::MAX)?.unwrap_or(FIRST_SEED);
    let (kind, largest) = choose_largest(job, seed, 1, &mut options)?;
    let stress = StressCommand {
        job,
        other_tasks,
        rules: rules(solution, &mut options)?,
        kinds: kinds_to_try(job, kind),
        rounds: options.number("--rounds", 1, u64::MAX)?,
        largest,
        against,
        keeps_going: options.flag("--keep-going"),
    };
    options.finish(&format!("stress {}", job.name()))?;
    Ok(stress)
}

fn command_and_mode(options: &Options) -> Result<(OsString, Option<&'static Mode>), Misuse> {
    let (command, mode) = match &options.words[..] {
        [command] => return Ok((command.clone(), None)),
        [command, mode] => (command, mode.to_string_lossy()),
        _ => return Err(
            "give one SOURCE or quoted COMMAND, and at most one MODE; see fixedset stress --help"
                .into(),
        ),
    };
    if mode.contains("://") {
        return Err("to name a task by its URL, put --task before it".into());
    }
    if mode.contains(['.', '/']) && !options.has("--task") {
        let command = command.to_string_lossy();
        if mode_named(&command).is_some() {
            return Err(format!(
                "the solution comes first, as in fixedset stress {mode} {command}"
            ));
        }
        return Err(format!(
            "{mode} is not a mode; quote the whole command, as in '{command} {mode}'"
        ));
    }
    Ok((command.clone(), Some(find_mode(&mode, options, &[])?)))
}

fn rules(solution: Solution, options: &mut Options) -> Result<Rules, Misuse> {
    let seconds = time_limit(options)?;
    let files = Files {
        input: bare_name("--input", options)?,
        output: bare_name("--output", options)?,
    };
    if files.input.is_some() && files.input == files.output {
        return Err(Error::OutputIsInput.to_string());
    }
    let megabytes = options.number("--memory-limit", 1, MOST_MEGABYTES)?;
    let comparison = options.choice("--compare", COMPARISONS)?;
    Ok(Rules {
        solution,
        seconds,
        megabytes: megabytes.map(|whole| whole as f64),
        is_strict: options.flag("--strict"),
        files,
        comparison,
        ignores_case: options.flag("--ignore-case"),
    })
}

fn time_limit(options: &mut Options) -> Result<Option<f64>, Misuse> {
    let typed = match options.take("--time-limit") {
        Some(typed) => typed.to_string_lossy().into_owned(),
        None => return Ok(None),
    };
    match typed.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 && seconds.is_finite() => Ok(Some(seconds.min(MOST_SECONDS))),
        _ => Err(format!(
            "--time-limit takes a positive number of seconds, not {typed:?}"
        )),
    }
}

/// The name of a file in the folder where the solution runs.
fn bare_name(option: &str, options: &mut Options) -> Result<Option<PathBuf>, Misuse> {
    let path = match options.file(option) {
        Some(path) => path,
        None => return Ok(None),
    };
    let name = path.strip_prefix(".").unwrap_or(&path);
    if name.file_name() != Some(name.as_os_str()) {
        let usual = option.trim_start_matches('-');
        return Err(format!(
            "{option} takes a bare name with no folder, such as {usual}.txt"
        ));
    }
    Ok(Some(name.to_path_buf()))
}
