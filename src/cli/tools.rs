//! Runs the tools.

use super::options::{Options, Stop};
use super::task::{choose_job, no_such_task};
use super::tool_list::Tool;
use super::words::{only_mode, unexpected};
use super::{bundling, generating, judging, solving, BROKEN_PIPE, FAILURE, INTERRUPTED, SUCCESS};
use crate::catalog::Job;
use crate::io::error::{tell, Error};
use crate::io::files::Files;
use crate::io::terminal::print;
use crate::io::writer::Writer;
use crate::judge::report::counted;
use crate::judge::{not_judged, process};
use crate::tools::generate::{self, Test};
use crate::tools::tasks::{self, Query};
use crate::tools::{collide, explain, theory};
use std::path::Path;

/// Returns the exit code.
pub fn run(tool: Tool, options: Options) -> Result<u8, Stop> {
    match tool {
        Tool::Tasks => list_tasks(options),
        Tool::Explain => print_working(options),
        Tool::Test => unless_cut_short(judging::test(options)?.run()),
        Tool::Stress => unless_cut_short(judging::stress(options)?.run()),
        Tool::Bundle => bundling::run(options),
        Tool::Generate => print_test(options),
        Tool::Collide => print_collision(options),
        Tool::Theory => measure_theory(options),
    }
}

/// A judge that did not finish must not look like one that has given its verdicts.
fn unless_cut_short(outcome: Result<u8, Error>) -> Result<u8, Stop> {
    match outcome {
        _ if process::interrupted() => Ok(INTERRUPTED),
        Err(error) if error.is_broken_pipe() => Ok(BROKEN_PIPE),
        Err(error) => Ok(not_judged(&error)),
        Ok(exit_code) => Ok(exit_code),
    }
}

fn list_tasks(options: Options) -> Result<u8, Stop> {
    options.finish("tasks")?;
    let words = options.words.iter().map(|word| word.to_string_lossy());
    let words = Vec::from_iter(words).join(" ");
    let all: Vec<Job> = Job::all().collect();
    let matches = Query::new(&words).matches(&all);
    if matches.is_empty() {
        tell(&no_such_task(&words, &all));
        return Ok(FAILURE);
    }
    print(&tasks::list(&matches))?;
    Ok(SUCCESS)
}

fn print_working(options: Options) -> Result<u8, Stop> {
    let command = solving::parse(options)?;
    if let Some(reason) = explain::refusal(command.job) {
        return Err(reason.into());
    }
    solving::run_with(&command, explain::explain)?;
    Ok(SUCCESS)
}

fn print_test(mut options: Options) -> Result<u8, Stop> {
    let mode = only_mode(&options, &[])?;
    let seed = options.seed()?;
    let job = choose_job(mode, &mut options)?;
    if let Some(folder) = options.take("--cases") {
        return write_cases(job, seed, Path::new(&folder), options);
    }
    let command = format!("gen {}", job.name());
    let files = Files {
        input: None,
        output: options.file("--output"),
    };
    if files.output.is_none() && options.flag("--list") {
        options.finish(&command)?;
        print(&generating::list_of_kinds(job))?;
        return Ok(SUCCESS);
    }
    let test = generating::choose_test(job, seed, &mut options)?;
    options.finish(&command)?;

    if let Some(reason) = test.beyond_the_judge() {
        tell(&format_args!("note: {reason}"));
    }
    let mut output = files.open_output()?;
    let mut out = Writer::new(&mut output);
    test.write(&mut out)?;
    out.flush()?;
    Ok(SUCCESS)
}

fn write_cases(job: Job, seed: u64, folder: &Path, mut options: Options) -> Result<u8, Stop> {
    let tests = generating::choose_cases(job, seed, &mut options)?;
    options.finish("gen --cases")?;
    if let Some(reason) = tests.iter().rev().find_map(Test::beyond_the_judge) {
        tell(&format_args!("note: {reason}"));
    }
    process::catch_interrupts();
    let written = generate::folder::write(job, &tests, folder);
    if process::interrupted() {
        return Ok(INTERRUPTED);
    }
    written?;
    let (count, title) = (counted(tests.len(), "case"), job.task.title());
    print(&format!(
        "Wrote {count} of {title} in {}\n",
        folder.display()
    ))?;
    Ok(SUCCESS)
}

fn print_collision(options: Options) -> Result<u8, Stop> {
    if options.words.is_empty() {
        return Err(Stop::Misuse(
            "collide takes BASE:MODULUS, such as 31:1000000007".into(),
        ));
    }
    options.finish("collide")?;
    let pair = match collide::collide(&generating::hashes(&options.words)?, false) {
        Ok(pair) => pair,
        Err(reason) => {
            tell(&reason);
            return Ok(FAILURE);
        }
    };
    let mut text = String::new();
    for word in pair {
        text.extend(word.iter().map(|rank| char::from(b'a' + rank)));
        text.push('\n');
    }
    print(&text)?;
    Ok(SUCCESS)
}

fn measure_theory(mut options: Options) -> Result<u8, Stop> {
    options.refuse_repeats()?;
    if let Some(word) = options.words.first() {
        return Err(unexpected(&word.to_string_lossy(), None).into());
    }
    let seed = options.seed()?;
    options.finish("theory")?;
    let report = theory::report(seed).map_err(Error::from)?;
    print(&report.text)?;
    Ok(report.exit_code)
}
