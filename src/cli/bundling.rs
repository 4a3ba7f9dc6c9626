//! The command `bundle`, for one of our solvers or for the user's own program.

use super::options::{Options, Stop};
use super::task::{choose_job, choose_table};
use super::words::{is_like_a_file, only_mode};
use super::{FAILURE, SUCCESS};
use crate::bundle::own_program::OwnProgram;
use crate::bundle::{objection_to_library, Bundle};
use crate::catalog::Judge;
use crate::io::error::{tell, Error};
use crate::io::terminal::{escape, print};
use crate::judge::build::objections_to_needing;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Four times what the most generous judge takes.
pub const MOST_SOURCE_MEGABYTES: u64 = 4;

pub fn run(mut options: Options) -> Result<u8, Stop> {
    match take_file(&mut options) {
        Some(file) => print_own_program(&file, options),
        None => print_solver(options),
    }
}

fn is_rust(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("rs")
}

/// Takes a Rust file from anywhere among the words, or any file from the first place. Another file
/// after a mode is probably meant as the input, and gets the message for that.
fn take_file(options: &mut Options) -> Option<PathBuf> {
    let words = &mut options.words;
    let is_first_a_file = is_like_a_file(&words.first()?.to_string_lossy());
    let rust_file = words.iter().position(|word| is_rust(word.as_ref()));
    let index = rust_file.or_else(|| is_first_a_file.then_some(0))?;
    Some(words.remove(index).into())
}

fn print_solver(mut options: Options) -> Result<u8, Stop> {
    let mode = only_mode(&options, &[])?;
    let seed = options.number("--seed", 0, u64::MAX)?;
    let job = choose_job(mode, &mut options)?;
    let bundle = Bundle {
        job: choose_table(job, &mut options)?,
        files: options.files(),
        seed,
        short: options.flag("--short"),
    };
    if bundle.files.input.is_some() && bundle.files.input == bundle.files.output {
        return Err(Error::OutputIsInput.into());
    }
    options.finish(&format!("bundle {}", job.name()))?;

    let source = bundle.source();
    print(&source)?;
    if bundle.files.output.as_deref().map_or(false, is_rust) {
        tell(&"note: --output names the file that the submitted program writes; use > to save the source");
    }
    if let Some(reason) = bundle.refusal(&source) {
        tell(&format_args!("warning: {reason}"));
    }
    Ok(SUCCESS)
}

fn print_own_program(file: &Path, mut options: Options) -> Result<u8, Stop> {
    let name = escape(&file.to_string_lossy());
    if !is_rust(file) {
        let misuse = format!("{name} is not a Rust file; give bundle a .rs file, a mode or --task");
        return Err(misuse.into());
    }
    if options.words.iter().any(|word| is_rust(word.as_ref())) {
        return Err(Stop::Misuse(
            "give bundle one file, as a judge takes only one".into(),
        ));
    }
    if options.flag("--short") {
        let misuse =
            format!("--short is for fixedset's own solvers; leave it out to bundle {name}");
        return Err(misuse.into());
    }
    let mode = only_mode(&options, &[])?;
    let judge = choose_job(mode, &mut options)?.task.judge;
    options.finish(&format!("bundle {name}"))?;

    match read_source(file, &name).and_then(|source| bundle(&source, &name, judge)) {
        Ok((text, warnings)) => {
            print(&text)?;
            for warning in warnings {
                tell(&format_args!("warning: {warning}"));
            }
            Ok(SUCCESS)
        }
        Err(message) => {
            tell(&message);
            Ok(FAILURE)
        }
    }
}

fn read_source(file: &Path, name: &str) -> Result<String, String> {
    let most_bytes = MOST_SOURCE_MEGABYTES << 20;
    let mut bytes = Vec::new();
    File::open(file)
        .and_then(|file| file.take(most_bytes + 1).read_to_end(&mut bytes))
        .map_err(|cause| format!("cannot read {name}: {cause}"))?;
    if bytes.len() as u64 > most_bytes {
        return Err(format!(
            "{name} is larger than {MOST_SOURCE_MEGABYTES} MB, which is the most that bundle reads"
        ));
    }
    String::from_utf8(bytes)
        .map_err(|_| format!("{name} is not UTF-8, which Rust requires; save it as UTF-8"))
}

/// The file to submit, and why the judge may refuse it.
fn bundle(source: &str, name: &str, judge: &Judge) -> Result<(String, Vec<String>), String> {
    if source.is_empty() {
        return Err(format!(
            "{name} is empty; if you sent the bundle to the same name with >, the shell has emptied it"
        ));
    }
    let program = OwnProgram::read(source).map_err(|flaw| flaw.in_file(name))?;
    if !program.has(&["fn"]) {
        return Err(format!("{name} is not a Rust program: it has no fn main"));
    }
    let text = program.bundle().map_err(|flaw| flaw.in_file(name))?;

    let mut warnings = Vec::new();
    for reason in objections_to_needing(&program.other_files()) {
        warnings.push(format!("{name} is not complete. {}", escape(&reason)));
    }
    if program.names_the_library() {
        warnings.extend(objection_to_library(judge));
    }
    warnings.extend(judge.objection_to_size(text.len()));
    Ok((text, warnings))
}
