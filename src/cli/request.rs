//! Works out what the arguments ask for.

use super::generating::{choose_test, hashes};
use super::options::{self, Misuse};
use super::task::{choose_job, choose_table, find_mode};
use super::{help, judging};
use crate::catalog::job::Job;
use crate::catalog::{Mode, MODES};
use crate::hash::xorshift::fresh_seed;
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
    Solve {
        job: Job,
        files: Files,
        seed: u64,
        stats: bool,
    },
    Bundle(Bundle),
    Judge(Judging),
    Stress(Stress),
    Collide(Vec<Polynomial>),
    Generate(Test, Files),
    Theory(u64),
}

const TOOLS: [&str; 6] = ["test", "stress", "bundle", "gen", "collide", "theory"];

impl Request {
    pub fn new(arguments: Vec<OsString>) -> Result<Request, Misuse> {
        let mut options = options::parse(arguments)?;
        let mut words = std::mem::take(&mut options.words).into_iter().peekable();
        let wants_help = words.next_if_eq("help").is_some() | options.flag("--help");
        let tool = TOOLS
            .into_iter()
            .find(|&tool| words.next_if_eq(tool).is_some())
            .unwrap_or("");
        if wants_help && !tool.is_empty() {
            return Ok(Request::Print(help::tool_page(tool)));
        }
        if !wants_help && options.flag("--version") {
            return Ok(Request::Print(format!(
                "fixedset {}\n",
                env!("CARGO_PKG_VERSION")
            )));
        }
        match tool {
            "test" => return judging::test(words.collect(), options).map(Request::Judge),
            "stress" => return judging::stress(words.collect(), options).map(Request::Stress),
            "collide" if words.peek().is_none() => {
                return Err("collide takes BASE:MODULUS, such as 31:1000000007".into())
            }
            "collide" => {
                return options
                    .finish(tool)
                    .and(hashes(&Vec::from_iter(words)))
                    .map(Request::Collide)
            }
            _ => options.refuse_repeats()?,
        }
        let mode = only_mode(tool, words.map(|word| word.to_string_lossy().into_owned()))?;
        if wants_help {
            return Ok(Request::Print(
                mode.map_or_else(help::overview, help::mode_page),
            ));
        }
        let seed = options.number("--seed", 0, u64::MAX)?;
        if tool == "theory" {
            options.finish("theory")?;
            return Ok(Request::Theory(seed.unwrap_or_else(fresh_seed)));
        }

        let job = choose_job(mode.unwrap_or(&MODES[0]), &mut options)?;
        let mut files = Files {
            input: None,
            output: options.file("--output"),
        };
        let request = if tool == "gen" {
            choose_test(job, files, seed.unwrap_or_else(fresh_seed), &mut options)?
        } else {
            let job = choose_table(job, &mut options)?;
            files.input = options.file("--input");
            if tool == "bundle" {
                if files.input.is_some() && files.input == files.output {
                    return Err(Error::OutputIsInput.to_string());
                }
                Request::Bundle(Bundle {
                    job,
                    files,
                    seed,
                    short: options.flag("--short"),
                })
            } else {
                Request::Solve {
                    job,
                    files,
                    seed: seed.unwrap_or_else(fresh_seed),
                    stats: options.flag("--stats"),
                }
            }
        };
        options.finish(format!("{tool} {}", job.name()).trim_start())?;
        Ok(request)
    }
}

/// The mode, if the words name one. They may hold nothing else.
fn only_mode(
    tool: &str,
    mut words: impl Iterator<Item = String>,
) -> Result<Option<&'static Mode>, Misuse> {
    let explained = |word: String| {
        find_mode(&word).map_err(|mut misuse| {
            if tool.is_empty() {
                misuse += &format!(", or the tools {}", TOOLS.join(", "));
            }
            input_hint(&word).map_or(misuse.clone(), |hint| format!("{misuse}; {hint}"))
        })
    };
    let mode = if tool == "theory" {
        None
    } else {
        words.next().map(explained).transpose()?
    };
    words.next().map_or(Ok(mode), |word| {
        let hint = misplaced_hint(&word, mode).or_else(|| input_hint(&word));
        Err(format!(
            "unexpected argument {word:?}; {}",
            hint.as_deref().unwrap_or("see fixedset --help")
        ))
    })
}

fn misplaced_hint(word: &str, mode: Option<&Mode>) -> Option<String> {
    let mode = mode?;
    if TOOLS.contains(&word) {
        return Some(format!(
            "the tool comes first, as in fixedset bundle {}",
            mode.name
        ));
    }
    mode.formats
        .iter()
        .any(|format| format.name == word)
        .then(|| format!("use --format {word}"))
}

fn input_hint(word: &str) -> Option<String> {
    let like_a_file = word.contains(['.', '/', '\\']) || Path::new(word).is_file();
    like_a_file.then(|| format!("to read that file, use --input {}", word.escape_debug()))
}
