//! The command line: options, help and dispatch.

mod generating;
mod help;
mod judging;
mod options;
mod request;
mod task;
mod tool;

use self::request::Request;
use crate::catalog::job::Job;
use crate::catalog::solving::Solving;
use crate::catalog::Format;
use crate::hash::xorshift::fresh_seed;
use crate::io::error::{tell, Error};
use crate::io::writer::Writer;
use crate::tasks::plumbing::files::Files;
use crate::tasks::plumbing::run::Run;
use crate::tools::bundle::Bundle;
use crate::tools::collide::{collide, Polynomial};
use crate::tools::generate::Test;
use crate::tools::parsed::outline::Outline;
use crate::tools::platform::{self, Stream};
use crate::tools::tasks::{self, Query};
use crate::tools::terminal::print;
use crate::tools::theory;
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::path::Path;

const SUCCESS: u8 = 0;
const FAILURE: u8 = 1;
const BAD_USAGE: u8 = 2;
/// As a shell reports SIGINT and SIGPIPE.
const INTERRUPTED: u8 = 130;
const BROKEN_PIPE: u8 = 141;

/// The `fixedset` program: takes its arguments and returns its exit code. Not library API.
pub fn run_command_line(arguments: Vec<OsString>) -> u8 {
    match Request::new(arguments) {
        Ok(request) => carry_out(request).unwrap_or_else(|error| error.report()),
        Err(misuse) => {
            tell(&misuse);
            BAD_USAGE
        }
    }
}

fn carry_out(request: Request) -> Result<u8, Error> {
    match request {
        Request::Print(text) => print(&text)?,
        Request::Solve(solving) => solve(&solving)?,
        Request::Bundle(bundle) => print_bundle(&bundle)?,
        Request::Generate { test, files } => generate(&test, &files)?,
        Request::Tasks { words } => return print_tasks(&words),
        Request::Judge(judging) => return cut_short(judging.run()),
        Request::Stress(stress) => return cut_short(stress.run()),
        Request::Collide(hashes) => return print_collision(&hashes),
        Request::Theory { seed } => {
            let report = theory::report(seed)?;
            print(&report.text)?;
            return Ok(report.exit_code);
        }
    }
    Ok(SUCCESS)
}

/// A judge that did not finish must not look like one whose cases all passed.
fn cut_short(outcome: Result<u8, Error>) -> Result<u8, Error> {
    match outcome {
        _ if platform::interrupted() => Ok(INTERRUPTED),
        Err(error) if error.is_broken_pipe() => Ok(BROKEN_PIPE),
        other => other,
    }
}

fn solve(solving: &Solving) -> Result<(), Error> {
    let Solving {
        job,
        files,
        seed,
        wants_stats,
        ..
    } = solving;
    let seed = seed.unwrap_or_else(fresh_seed);
    let mut run = Run::new(Some(seed));
    run.stats = wants_stats.then(|| format!("seed: {seed}\n"));
    run.interactive = files.input.is_none() && platform::is_terminal(Stream::Input);
    let streams = files.open()?;
    if run.interactive {
        say_what_to_type(job.task.format);
    }
    run.perform(streams, |console, run| job.solve(console, run))?;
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

fn print_tasks(words: &str) -> Result<u8, Error> {
    let all: Vec<Job> = Job::all().collect();
    let matches = Query::new(words).matches(&all);
    if matches.is_empty() {
        tell(&task::no_such_task(words, &all));
        return Ok(FAILURE);
    }
    print(&tasks::list(&matches))?;
    Ok(SUCCESS)
}

fn print_bundle(bundle: &Bundle) -> Result<(), Error> {
    let source = bundle.source();
    print(&source)?;
    if bundle.files.output.as_deref().and_then(Path::extension) == Some(OsStr::new("rs")) {
        tell(&"note: --output names the file that the submitted program writes; use > to save the source");
    }
    if let Some(reason) = bundle.refusal(&source) {
        tell(&format_args!("warning: {reason}"));
    }
    Ok(())
}

fn generate(test: &Test, files: &Files) -> Result<(), Error> {
    if let Some(reason) = test.beyond_the_judge() {
        tell(&format_args!("note: {reason}"));
    }
    let mut output = files.open_output()?;
    let mut out = Writer::new(&mut output);
    test.write(&mut out)?;
    out.flush()
}

fn print_collision(hashes: &[Polynomial]) -> Result<u8, Error> {
    let pair = match collide(hashes, false) {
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
