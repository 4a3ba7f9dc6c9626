//! Tells a solution that could not start from one that failed on its input.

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

const OWN_DLLS: &str = "Put your compiler's folder first in PATH, or link with -static.";
const STATIC_MAIN: &str = "Your main is not static, so Java must create an object of its class, \
    and it cannot. Write public static void main(String[] args).";
const NO_MAIN: &str = "The class needs the method public static void main(String[] args). \
    Only Java 25 and later also run void main().";
const CHECK_OPTIONS: &str = "Java refused its options. If _JAVA_OPTIONS, JAVA_TOOL_OPTIONS or \
    JDK_JAVA_OPTIONS is set, unset it: a memory limit sets the size of the heap and the collector, \
    and the two must not disagree.";
const NO_MODULE: &str =
    "Install that module, or do without it; most judges have only the standard library.";

/// What a runtime says when it never got as far as the input, and our advice. One list serves all the
/// languages, since a command may run any of them.
#[rustfmt::skip]
const OF_RUNTIMES: &[(&str, &str)] = &[
    ("error while loading shared libraries", "Install that library, or link with -static."),
    ("(a DLL is missing)", OWN_DLLS),
    ("(PATH has the wrong version of a DLL)", OWN_DLLS),
    ("Error: Main method", NO_MAIN),
    ("Error: no non-private zero argument constructor", STATIC_MAIN),
    ("Error: abstract class ", STATIC_MAIN),
    ("UnsupportedClassVersionError", "Your java is older than your javac. Put the folder of one JDK first in PATH."),
    ("Could not find or load main class", "Check the name of the class and of its package."),
    ("Unable to access jarfile", "Check the path of the file."),
    ("Error occurred during initialization of VM", CHECK_OPTIONS),
    ("Could not create the Java Virtual Machine", CHECK_OPTIONS),
    ("ModuleNotFoundError: No module named", NO_MODULE),
];

/// The stage at which the solution stopped, if the `status` and the `messages` show that it never started.
pub fn find(launch: &Launch, status: ExitStatus, messages: &str) -> Option<Stage> {
    let of_a_runtime = OF_RUNTIMES.iter().find(|(mark, _)| messages.contains(mark));
    let is_unparsed = SYNTAX_MARKS.iter().any(|mark| messages.contains(mark));
    let advice = match (launch, of_a_runtime) {
        (Launch::Shell(line), _) if lacks_a_file(&line.to_string_lossy(), messages) => NO_FILE,
        (_, Some((_, advice))) => advice,
        (Launch::Shell(line), _) if is_unparsed || process::is_unrunnable(line, status) => {
            return Some(Stage::Shell(NO_PROGRAM))
        }
        _ => return None,
    };
    Some(Stage::Runtime(advice))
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
