//! A command line with no tool, which solves a task.

use super::options::{self, Misuse, Options};
use super::task::{choose_job, choose_table};
use super::tool_list::TOOLS;
use super::words::only_mode;
use crate::catalog::{Format, Job, Outline, SolveCommand};
use crate::hash::xorshift::fresh_seed;
use crate::io::console::Console;
use crate::io::error::{tell, Error};
use crate::io::typed_lines::TypedLines;
use crate::judge::process;
use crate::solvers::run::Run;
use std::ffi::OsString;
use std::io::{self, Write};

pub fn parse(mut options: Options) -> Result<SolveCommand, Misuse> {
    let mode = only_mode(&options, TOOLS)?;
    let names_its_task = options.has("--task");
    let seed = options.number("--seed", 0, u64::MAX)?;
    let job = choose_job(mode, &mut options)?;
    let command = SolveCommand {
        job: choose_table(job, &mut options)?,
        names_its_task,
        files: options.files(),
        seed,
        wants_stats: options.flag("--stats"),
    };
    options.finish(&job.name())?;
    Ok(command)
}

/// A line of an `args` file is read as a command line that can only solve.
pub fn parse_line_of_args(words: Vec<OsString>) -> Result<SolveCommand, Misuse> {
    let mut options = options::parse(words)?;
    options.refuse_unknown("fixedset", &[])?;
    match options.take_tool() {
        Some(tool) => Err(format!("{} is a tool, not a mode", tool.name)),
        None => parse(options),
    }
}

pub fn run(command: &SolveCommand) -> Result<(), Error> {
    run_with(command, |job, _, console, run| job.solve(console, run))
}

/// `task` gets the job and the seed.
pub fn run_with(
    command: &SolveCommand,
    task: fn(Job, u64, &mut Console, &mut Run) -> Result<(), Error>,
) -> Result<(), Error> {
    let SolveCommand { job, files, .. } = command;
    let seed = command.seed.unwrap_or_else(fresh_seed);
    let mut run = Run::new(Some(seed));
    run.stats = command.wants_stats.then(|| format!("seed: {seed}\n"));
    run.interactive = files.input.is_none() && process::stdin_is_terminal();
    let mut streams = files.open()?;
    if run.interactive {
        streams.input = Box::new(TypedLines::new(streams.input));
        say_what_to_type(job.task.format);
    }
    run.perform(streams, |console, run| task(*job, seed, console, run))?;
    if let Some(stats) = run.stats {
        // Like every message, the figures are dropped if stderr cannot take them.
        let _ = io::stderr().write_all(stats.as_bytes());
    }
    Ok(())
}

fn say_what_to_type(format: &Format) {
    let ending = if !Outline::of(format.shape).is_open_ended() {
        ""
    } else if cfg!(windows) {
        "; end with Ctrl-Z, Enter"
    } else {
        "; end with Ctrl-D"
    };
    let input = format.input;
    tell(&format_args!(
        "type {input} (/ is a line break{ending}); --help shows an example"
    ));
}
