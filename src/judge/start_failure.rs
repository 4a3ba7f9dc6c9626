//! Tells a solution that could not start from one that failed on its input.

use super::build::languages::FILE_TYPES;
use super::solution::Launch;
use super::verdict::Stage;
use super::{process, shell_words};
use std::path::Path;
use std::process::ExitStatus;

/// How interpreters say that they did not find their script.
const MISSING_FILE_MARKS: [&str; 2] = ["No such file", "Cannot find module"];
/// How bash and dash say that they cannot parse a command.
const SYNTAX_MARKS: [&str; 2] = ["bash: -c: ", "sh: 1: Syntax error: "];

const NO_FILE: &str =
    "The command names a file that does not exist. Check its name and its folder.";
const NO_PROGRAM: &str = "Check the name of the program, and that it is executable. One in the \
    current folder needs ./ before it.";

/// `Stage::Starting`, if the `status` and the `messages` show that the solution got no further.
pub fn find(launch: &Launch, status: ExitStatus, messages: &str) -> Option<Stage> {
    let starting = |advice, is_the_shells| {
        Some(Stage::Starting {
            advice,
            is_the_shells,
        })
    };
    // A command may run any language.
    let mut known = FILE_TYPES
        .iter()
        .flat_map(|file_type| file_type.start_failures);
    let of_a_runtime = known.find(|failure| messages.contains(failure.message));
    let is_unparsed = SYNTAX_MARKS.iter().any(|mark| messages.contains(mark));
    match (launch, of_a_runtime) {
        (Launch::Shell(line), _) if lacks_a_file(&line.to_string_lossy(), messages) => {
            starting(NO_FILE, false)
        }
        (_, Some(failure)) => starting(failure.advice, false),
        (Launch::Shell(line), _) if is_unparsed || process::is_unrunnable(line, status) => {
            starting(NO_PROGRAM, true)
        }
        _ => None,
    }
}

/// Whether the command names a file that is not there, as `python3 absent.py` does.
fn lacks_a_file(command: &str, messages: &str) -> bool {
    let is_reported = |file: &str| {
        let mut lines = messages.lines().filter(|line| line.contains(file));
        lines.any(|line| MISSING_FILE_MARKS.iter().any(|mark| line.contains(mark)))
    };
    let words = shell_words::split(command).unwrap_or_default();
    words.iter().skip(1).any(|word| {
        let path = Path::new(word);
        path.extension().is_some() && !path.exists() && is_reported(word.trim_start_matches("./"))
    })
}
