//! The command line: options, help and dispatch.

mod bounds;
mod generating;
mod help;
mod judging;
mod options;
mod solving;
mod task;
mod tool_list;
mod tools;
mod words;

use self::options::{Misuse, Options, Stop};
use self::tool_list::{take_tool, ToolRow, TOOLS};
use crate::io::error::tell;
use crate::io::terminal::print;
use std::ffi::OsString;

const SUCCESS: u8 = 0;
const FAILURE: u8 = 1;
const BAD_USAGE: u8 = 2;
/// As a shell reports SIGINT and SIGPIPE.
const INTERRUPTED: u8 = 130;
const BROKEN_PIPE: u8 = 141;

/// The `fixedset` program: takes its arguments and returns its exit code. Not library API.
pub fn run_command_line(arguments: Vec<OsString>) -> u8 {
    match dispatch(arguments) {
        Ok(exit_code) => exit_code,
        Err(Stop::Error(error)) => error.report(),
        Err(Stop::Misuse(misuse)) => {
            tell(&misuse);
            BAD_USAGE
        }
    }
}

fn dispatch(arguments: Vec<OsString>) -> Result<u8, Stop> {
    let mut options = options::parse(arguments)?;
    let has_help_word = options.take_word("help");
    let tool = take_tool(&mut options);
    if options.flag("--help") || has_help_word {
        print(&help_page(tool, options)?)?;
    } else if options.flag("--version") {
        print(&format!("fixedset {}\n", env!("CARGO_PKG_VERSION")))?;
    } else if let Some(row) = tool {
        return tools::run(row.tool, options);
    } else {
        solving::run(&solving::parse(options)?)?;
    }
    Ok(SUCCESS)
}

fn help_page(tool: Option<&ToolRow>, mut options: Options) -> Result<String, Misuse> {
    if let Some(row) = tool {
        return Ok(help::tool_page(row));
    }
    let mode = words::only_mode(&options, TOOLS)?;
    if options.has("--task") {
        let job = task::choose_job(mode, &mut options)?;
        return Ok(help::mode_page(job.mode, &[job.task.format]));
    }
    Ok(mode.map_or_else(help::overview, |mode| help::mode_page(mode, mode.formats)))
}
