//! Works out what the arguments ask for.

use super::help;
use super::options::{choose, Misuse, Options};
use crate::catalog::job::{Job, HASHES, PROBES};
use crate::catalog::{Mode, MODES};
use crate::hash::xorshift::fresh_seed;
use crate::io::error::Error;
use crate::tasks::plumbing::files::Files;
use crate::tools::bundle::Bundle;
use crate::tools::generate::{self, Test};
use std::path::{Path, PathBuf};

pub enum Request {
    Print(String),
    Solve { job: Job, files: Files, seed: u64, stats: bool },
    Bundle(Bundle),
    Generate(Test, Files),
    Theory(u64),
}

const TOOLS: [&str; 3] = ["bundle", "gen", "theory"];

impl Request {
    pub fn new(mut options: Options) -> Result<Request, Misuse> {
        let mut words = std::mem::take(&mut options.words).into_iter().peekable();
        let wants_help = words.next_if_eq("help").is_some();
        let tool = words.next_if(|word| TOOLS.contains(&word.as_str())).unwrap_or_default();
        let typed_mode = words.next_if(|_| tool != "theory");
        let mode = typed_mode.map(|word| find_mode(&word, tool.is_empty())).transpose()?;
        if let Some(word) = words.next() {
            let hint = misplaced_hint(&word, mode).or_else(|| input_hint(&word));
            let hint = hint.unwrap_or_else(|| "see fixedset --help".to_string());
            return Err(format!("unexpected argument {word:?}; {hint}"));
        }
        if wants_help || options.flag("--help") {
            return Ok(Request::Print(help::page(&tool, mode)));
        }
        if options.flag("--version") {
            return Ok(Request::Print(format!("fixedset {}\n", env!("CARGO_PKG_VERSION"))));
        }
        let seed = options.number("--seed", 0, u64::MAX)?;
        if tool == "theory" {
            options.finish("theory")?;
            return Ok(Request::Theory(seed.unwrap_or_else(fresh_seed)));
        }

        let job = choose_job(mode.unwrap_or(&MODES[0]), &mut options)?;
        let mut files = Files { input: None, output: file(&mut options, "--output") };
        let request = if tool == "gen" {
            choose_test(job, files, seed.unwrap_or_else(fresh_seed), &mut options)?
        } else {
            let job = choose_table(job, &mut options)?;
            files.input = file(&mut options, "--input");
            if tool == "bundle" {
                if files.input.is_some() && files.input == files.output {
                    return Err(Error::OutputIsInput.to_string());
                }
                Request::Bundle(Bundle { job, files, seed, short: options.flag("--short") })
            } else {
                Request::Solve { job, files, seed: seed.unwrap_or_else(fresh_seed), stats: options.flag("--stats") }
            }
        };
        options.finish(format!("{tool} {}", job.name()).trim_start())?;
        Ok(request)
    }
}

fn find_mode(word: &str, could_be_a_tool: bool) -> Result<&'static Mode, Misuse> {
    choose("mode", word, MODES.iter().map(|mode| (mode.name, mode))).map_err(|mut misuse| {
        if could_be_a_tool {
            misuse += &format!(", or the tools {}", TOOLS.join(", "));
        }
        input_hint(word).map_or(misuse.clone(), |hint| format!("{misuse}; {hint}"))
    })
}

fn file(options: &mut Options, name: &str) -> Option<PathBuf> {
    options.take(name).filter(|path| path != "-").map(PathBuf::from)
}

fn misplaced_hint(word: &str, mode: Option<&Mode>) -> Option<String> {
    let mode = mode?;
    if TOOLS.contains(&word) {
        return Some(format!("the tool comes first, as in fixedset bundle {}", mode.name));
    }
    mode.formats.iter().any(|format| format.name == word).then(|| format!("use --format {word}"))
}

fn input_hint(word: &str) -> Option<String> {
    let like_a_file = word.contains(['.', '/', '\\']) || Path::new(word).is_file();
    like_a_file.then(|| format!("to read that file, use --input {}", word.escape_debug()))
}

fn choose_job(mode: &'static Mode, options: &mut Options) -> Result<Job, Misuse> {
    let typed = if mode.formats.len() > 1 { options.take("--format") } else { None };
    let Some(typed) = typed else { return Ok(Job::new(mode, &mode.formats[0])) };
    let typed = typed.to_string_lossy();
    let format = choose("format", &typed, mode.formats.iter().map(|format| (format.name, format)));
    format.map(|format| Job::new(mode, format)).map_err(|misuse| {
        let owners = MODES.iter().filter(|other| other.formats.iter().any(|format| format.name == typed));
        let owners: Vec<_> = owners.map(|other| other.name).collect();
        if owners.is_empty() {
            misuse
        } else {
            format!("{misuse}; {typed} is a format of {}", owners.join(" and "))
        }
    })
}

fn choose_table(mut job: Job, options: &mut Options) -> Result<Job, Misuse> {
    if job.takes_hash() {
        job.hash = options.choice("--hash", HASHES)?.unwrap_or(job.hash);
    }
    if job.takes_probe() {
        job.probe = options.choice("--probe", PROBES)?.unwrap_or(job.probe);
    }
    Ok(job)
}

fn choose_test(job: Job, files: Files, seed: u64, options: &mut Options) -> Result<Request, Misuse> {
    let (format, kinds) = (job.format, generate::kinds(job.format));
    if files.output.is_none() && options.flag("--list") {
        let within = kinds.iter().filter(|kind| !kind.beyond_the_judge);
        return Ok(Request::Print(within.map(|kind| format!("{} {}\n", kind.name, format.limits.size)).collect()));
    }
    let kind = options.choice("--kind", kinds.iter().map(|kind| (kind.name, kind)))?.unwrap_or(&kinds[0]);
    let (least, most) = generate::size_range(format);
    let size = options.number("--size", least, most)?.unwrap_or(format.limits.size);
    Ok(Request::Generate(Test { format, kind, size, seed }, files))
}
