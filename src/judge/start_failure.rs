//! Tells a solution that could not start from one that failed on its input.

use super::build::languages::FILE_TYPES;
use super::solution::Solution;
use super::verdict::Verdict;
use super::{process, shell_words};
use std::path::Path;

/// How interpreters say that they did not find their script.
const MISSING_FILE_MARKS: [&str; 2] = ["No such file", "Cannot find module"];

/// What to do about it, if `messages` show that the solution never started.
pub fn advice(solution: &Solution, messages: &str) -> Option<&'static str> {
    if let Solution::Command(line) = solution {
        if lacks_a_file(&line.to_string_lossy(), messages) {
            return Some(
                "The command names a file that does not exist. Check its name and its folder.",
            );
        }
    }
    // A command may run any language.
    let mut known = FILE_TYPES
        .iter()
        .flat_map(|file_type| file_type.start_failures);
    let failure = known.find(|failure| messages.contains(failure.message))?;
    Some(failure.advice)
}

/// What to do about it, if `verdict` is the shell's way to say that it could not start the command.
pub fn of_the_shell(solution: &Solution, verdict: Verdict) -> Option<&'static str> {
    let command = match solution {
        Solution::Command(line) => line.as_os_str(),
        #[cfg(unix)]
        Solution::Script(path) => path.as_os_str(),
        _ => return None,
    };
    match verdict {
        Verdict::RuntimeError(status) if process::is_unrunnable(command, status) => Some(
            "Check the name of the program, and that it is executable. One in the current folder \
             needs ./ before it.",
        ),
        _ => None,
    }
}

/// As in `python3 absent.py`.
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
