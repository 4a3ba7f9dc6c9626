//! Works out what the arguments ask for.

use super::options::{self, Misuse, Options};
use super::task::{self, choose_job, choose_table};
use super::tool::Tool;
use super::{generating, help, judging};
use crate::catalog::solving::Solving;
use crate::catalog::Mode;
use crate::io::error::Error;
use crate::tasks::plumbing::files::Files;
use crate::tools::bundle::Bundle;
use crate::tools::collide::Polynomial;
use crate::tools::generate::Test;
use crate::tools::judge::Judging;
use crate::tools::stress::Stress;
use std::ffi::OsString;
use std::path::Path;

pub enum Request {
    Print(String),
    Solve(Solving),
    Tasks { words: String },
    Bundle(Bundle),
    Judge(Judging),
    Stress(Stress),
    Collide(Vec<Polynomial>),
    Generate { test: Test, files: Files },
    Theory { seed: u64 },
}

impl Request {
    pub fn new(arguments: Vec<OsString>) -> Result<Request, Misuse> {
        let mut options = options::parse(arguments)?;
        let has_help_word = options.take_word("help");
        let wants_help = options.flag("--help") || has_help_word;
        let tool = take_tool(&mut options);
        if wants_help {
            return help_page(tool, options).map(Request::Print);
        }
        if options.flag("--version") {
            return Ok(Request::Print(format!(
                "fixedset {}\n",
                env!("CARGO_PKG_VERSION")
            )));
        }
        match tool {
            None => solve(options).map(Request::Solve),
            Some(Tool::Tasks) => tasks(options),
            Some(Tool::Test) => judging::test(options, line_of_args).map(Request::Judge),
            Some(Tool::Stress) => judging::stress(options).map(Request::Stress),
            Some(Tool::Bundle) => bundle(options),
            Some(Tool::Gen) => generate(options),
            Some(Tool::Collide) => collide(options),
            Some(Tool::Theory) => theory(options),
        }
    }
}

fn help_page(tool: Option<Tool>, mut options: Options) -> Result<String, Misuse> {
    if let Some(tool) = tool {
        return Ok(help::tool_page(tool));
    }
    let mut mode = only_mode(None, &options)?;
    if options.has("--task") {
        mode = Some(choose_job(mode, &mut options)?.mode);
    }
    Ok(mode.map_or_else(help::overview, help::mode_page))
}

fn solve(options: Options) -> Result<Solving, Misuse> {
    let mode = only_mode(None, &options)?;
    task::solving(mode, options)
}

/// A line of an `args` file is read as a command line that can only solve.
fn line_of_args(words: Vec<OsString>) -> Result<Solving, Misuse> {
    let mut options = options::parse(words)?;
    match take_tool(&mut options) {
        Some(tool) => Err(format!("{} is a tool, not a mode", tool.name())),
        None => solve(options),
    }
}

fn take_tool(options: &mut Options) -> Option<Tool> {
    Tool::ALL
        .into_iter()
        .find(|tool| options.take_word(tool.name()))
}

fn tasks(options: Options) -> Result<Request, Misuse> {
    options.finish("tasks")?;
    let words = options.words.iter().map(|word| word.to_string_lossy());
    let words = Vec::from_iter(words).join(" ");
    Ok(Request::Tasks { words })
}

fn bundle(mut options: Options) -> Result<Request, Misuse> {
    let mode = only_mode(Some(Tool::Bundle), &options)?;
    let seed = options.number("--seed", 0, u64::MAX)?;
    let job = choose_job(mode, &mut options)?;
    let job = choose_table(job, &mut options)?;
    let files = options.files();
    if files.input.is_some() && files.input == files.output {
        return Err(Error::OutputIsInput.to_string());
    }
    let short = options.flag("--short");
    options.finish(&format!("bundle {}", job.name()))?;
    Ok(Request::Bundle(Bundle {
        job,
        files,
        seed,
        short,
    }))
}

fn generate(mut options: Options) -> Result<Request, Misuse> {
    let mode = only_mode(Some(Tool::Gen), &options)?;
    let seed = options.seed()?;
    let job = choose_job(mode, &mut options)?;
    let files = Files {
        input: None,
        output: options.file("--output"),
    };
    let request = if files.output.is_none() && options.flag("--list") {
        Request::Print(generating::list_of_kinds(job))
    } else {
        let test = generating::choose_test(job, seed, &mut options)?;
        Request::Generate { test, files }
    };
    options.finish(&format!("gen {}", job.name()))?;
    Ok(request)
}

fn collide(options: Options) -> Result<Request, Misuse> {
    if options.words.is_empty() {
        return Err("collide takes BASE:MODULUS, such as 31:1000000007".into());
    }
    options.finish("collide")?;
    generating::hashes(&options.words).map(Request::Collide)
}

fn theory(mut options: Options) -> Result<Request, Misuse> {
    options.refuse_repeats()?;
    if let Some(word) = options.words.first() {
        return Err(unexpected(&word.to_string_lossy(), None));
    }
    let seed = options.seed()?;
    options.finish("theory")?;
    Ok(Request::Theory { seed })
}

/// The mode that the words name, if there are any. They may hold nothing else.
fn only_mode(tool: Option<Tool>, options: &Options) -> Result<Option<&'static Mode>, Misuse> {
    options.refuse_repeats()?;
    let mut words = options.words.iter().map(|word| word.to_string_lossy());
    let mode = match words.next() {
        Some(word) => {
            task::find_mode(&word, options).map_err(|misuse| unknown_mode(misuse, &word, tool))?
        }
        None => return Ok(None),
    };
    match words.next() {
        Some(word) => Err(unexpected(&word, misplaced_hint(&word, mode))),
        None => Ok(Some(mode)),
    }
}

/// Adds what else the word may have been meant as.
fn unknown_mode(mut misuse: Misuse, word: &str, tool: Option<Tool>) -> Misuse {
    if tool.is_none() {
        misuse += &format!(", or the tools {}", Tool::ALL.map(Tool::name).join(", "));
    }
    match input_hint(word) {
        Some(hint) => format!("{misuse}; {hint}"),
        None => misuse,
    }
}

fn unexpected(word: &str, hint: Option<String>) -> Misuse {
    let hint = hint.or_else(|| input_hint(word));
    format!(
        "unexpected argument {word:?}; {}",
        hint.as_deref().unwrap_or("see fixedset --help")
    )
}

fn misplaced_hint(word: &str, mode: &Mode) -> Option<String> {
    if Tool::ALL.iter().any(|tool| tool.name() == word) {
        return Some(format!(
            "the tool comes first, as in fixedset bundle {}",
            mode.name
        ));
    }
    mode.format(word).map(|_| format!("use --format {word}"))
}

fn input_hint(word: &str) -> Option<String> {
    if word.contains("://") {
        return Some("to name a task by its URL, put --task before it".to_string());
    }
    let is_like_a_file = word.contains(['.', '/', '\\']) || Path::new(word).is_file();
    is_like_a_file.then(|| format!("to read that file, use --input {}", word.escape_debug()))
}
