//! The command line: options, help and dispatch.

mod bundling;
mod generating;
mod help;
mod judge_help;
mod judging;
mod option_rows;
mod options;
mod solving;
mod task;
mod tool_list;
mod tools;
mod words;

use self::options::{Misuse, Options, Stop};
use self::tool_list::{ToolRow, TOOLS};
use crate::catalog::modes::{FIXED_SET, OPEN_ADDRESSING};
use crate::io::error::tell;
use crate::io::terminal::print;
use std::ffi::OsString;

const SUCCESS: u8 = 0;
const FAILURE: u8 = 1;
const BAD_USAGE: u8 = 2;
/// The exit codes that a shell reports for SIGINT and SIGPIPE.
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
    let tool = options.take_tool();
    refuse_unknown_option(tool, &options)?;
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

fn refuse_unknown_option(tool: Option<&ToolRow>, options: &Options) -> Result<(), Misuse> {
    if let Some(row) = tool {
        let taken = option_rows::names(&option_rows::of_tool(row.tool));
        return options.refuse_unknown(&format!("fixedset {}", row.name), &taken);
    }
    let first = options.words.first();
    let named = first.and_then(|word| task::mode_named(&word.to_string_lossy()));
    // Without a mode, --task may name a task of any mode, and open-addressing has every option.
    let (mode, command) = match named {
        Some(mode) => (mode, format!("fixedset {}", mode.name)),
        None if options.has("--task") => (&OPEN_ADDRESSING, "fixedset --task WORDS".to_string()),
        None => (&FIXED_SET, "fixedset fixed-set".to_string()),
    };
    let mut taken = option_rows::names(&option_rows::of_mode(mode));
    taken.push("--version");
    options.refuse_unknown(&command, &taken)
}

fn help_page(tool: Option<&ToolRow>, mut options: Options) -> Result<String, Misuse> {
    if let Some(row) = tool {
        return Ok(help::tool_page(row));
    }
    let mode = words::only_mode(&options, TOOLS)?;
    if options.has("--task") {
        let job = task::choose_job(mode, &mut options)?;
        let page = help::mode_page(job.mode, &[job.task.format]);
        return Ok(page + &judge_help::section(job.task.judge));
    }
    Ok(mode.map_or_else(help::overview, |mode| help::mode_page(mode, mode.formats)))
}
