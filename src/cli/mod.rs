//! The command line: options, help and dispatch.

mod generating;
mod help;
mod judging;
mod options;
mod request;
mod task;

use self::request::Request;
use crate::catalog::job::Job;
use crate::io::error::{tell, Error};
use crate::io::writer::Writer;
use crate::tasks::plumbing::files::Files;
use crate::tasks::plumbing::run::Run;
use crate::tools::collide::collide;
use crate::tools::parsed::outline::Outline;
use crate::tools::platform::{self, Stream};
use crate::tools::terminal::print;
use crate::tools::theory;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;

/// The `fixedset` program: takes its arguments and returns its exit code. Not library API.
pub fn run_command_line(arguments: Vec<OsString>) -> u8 {
    match Request::new(arguments) {
        Ok(request) => carry_out(request).unwrap_or_else(|error| error.report()),
        Err(misuse) => {
            tell(&misuse);
            2
        }
    }
}

fn carry_out(request: Request) -> Result<u8, Error> {
    match request {
        Request::Print(text) => print(&text)?,
        Request::Solve {
            job,
            files,
            seed,
            stats,
        } => solve(&job, &files, seed, stats)?,
        Request::Bundle(bundle) => {
            let source = bundle.source();
            print(&source)?;
            if bundle.files.output.as_deref().and_then(Path::extension) == Some("rs".as_ref()) {
                tell(&"note: --output names the file that the submitted program writes; use > to save the source");
            }
            if let Some(reason) = bundle.refusal(&source) {
                tell(&format_args!("warning: {reason}"));
            }
        }
        Request::Judge(judging) => return cut_short(judging.run()),
        Request::Stress(stress) => return cut_short(stress.run()),
        Request::Collide(hashes) => match collide(&hashes, false) {
            Ok(pair) => print(&String::from_iter(pair.iter().flat_map(|word| {
                word.iter()
                    .map(|rank| char::from(b'a' + rank))
                    .chain(['\n'])
            })))?,
            Err(reason) => {
                tell(&reason);
                return Ok(1);
            }
        },
        Request::Generate(test, files) => {
            if let Some(reason) = test.beyond_the_judge() {
                tell(&format_args!("note: {reason}"));
            }
            let mut output = files.open_output()?;
            let mut out = Writer::new(&mut output);
            test.write(&mut out)?;
            out.flush()?;
        }
        Request::Theory(seed) => {
            let report = theory::report(seed)?;
            print(&report.text)?;
            return Ok(report.exit_code);
        }
    }
    Ok(0)
}

/// A judge that did not finish must not look like one whose cases all passed.
fn cut_short(outcome: Result<u8, Error>) -> Result<u8, Error> {
    match outcome {
        _ if platform::interrupted() => Ok(130),
        Err(error) if error.is_broken_pipe() => Ok(141),
        other => other,
    }
}

fn solve(job: &Job, files: &Files, seed: u64, stats: bool) -> Result<(), Error> {
    let mut run = Run::new(Some(seed));
    run.stats = stats.then(|| format!("seed: {seed}\n"));
    run.interactive = files.input.is_none() && platform::is_terminal(Stream::Input);
    let streams = files.open()?;
    if run.interactive {
        let open_ended = Outline::of(job.format.shape).is_open_ended();
        let end_key = if cfg!(windows) {
            "Ctrl-Z, Enter"
        } else {
            "Ctrl-D"
        };
        let ending = if open_ended {
            format!("; end with {end_key}")
        } else {
            String::new()
        };
        let input = job.format.input;
        tell(&format_args!(
            "type {input} (/ is a line break{ending}); --help shows an example"
        ));
    }
    run.perform(streams, |console, run| job.solve(console, run))?;
    // Like every message, the figures are dropped if stderr cannot take them.
    let _ = io::stderr().write_all(run.stats.unwrap_or_default().as_bytes());
    Ok(())
}
