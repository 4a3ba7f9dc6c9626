//! After a crash of C or C++, builds the solution with the compiler's sanitizers to find the line.

use super::build::{compile, Compilation, Heap, Program, SourceFile};
use super::process::{Bounds, Stack, MEGABYTE};
use super::repeat::{repeat, until_it_fails};
use super::scratch::trouble;
use super::solution::Solution;
use super::stderr::Stderr;
use super::verdict::{NoVerdict, Outcome, Verdict};
use super::{Runner, Trial};
use crate::catalog::Language;
use crate::io::terminal::{escape, shorten, SHOWN_CHARACTERS};
use std::cell::{Cell, RefCell};
use std::path::Path;
use std::time::Duration;

/// Only checks whose faults can end a program, since a harmless overflow in a hash would hide the
/// real fault. Without optimisation, each line keeps its own code.
const FLAGS: [&str; 4] = [
    "-g",
    "-O0",
    "-fsanitize=address,bounds,integer-divide-by-zero,return",
    "-fno-sanitize-recover=all",
];
const OPTIONS: &str = "detect_leaks=0:handle_abort=1:handle_sigill=1:print_stacktrace=1:\
    allow_addr2line=1:stack_trace_format='fixedset-frame %l %s'";
const FRAME_MARK: &str = "fixedset-frame ";
const REPORT_MARKS: [&str; 2] = [": runtime error: ", "ERROR: AddressSanitizer: "];

/// This build is many times slower and larger than the plain one.
const BOUNDS: Bounds = Bounds {
    time: Duration::from_secs(20),
    bytes: Some(4096 * MEGABYTE),
    stack: Stack::Deep,
};
/// A solution that draws its hash functions may crash only in some runs.
const MOST_RUNS: u64 = 100;
const REPEATING_TIME: Duration = Duration::from_secs(2);

/// The sanitizers' words for a fault, and ours. Any other is quoted.
#[rustfmt::skip]
const FAULTS: &[(&str, &str)] = &[
    ("division by zero", "divides by zero"),
    ("FPE ", "divides by zero, or divides the least integer by -1"),
    ("stack-overflow", "overflows the stack. Look for endless recursion, or a large local array"),
    ("-buffer-", "reads or writes outside an array or a vector"),
    ("use-after", "uses memory that was freed, as through a reference into a vector that has grown"),
    ("SEGV ", "uses a null pointer, an empty vector, or an index far outside an array"),
    ("ABRT ", "fails an assertion, calls abort, or throws an exception that nothing catches"),
    ("allocat", "asks for too much memory"),
];

#[derive(Default)]
pub struct Sanitizer {
    /// Set by the first crash, to `None` if the compiler has no sanitizers.
    build: RefCell<Option<Option<Program>>>,
    /// After repeating in vain once, it gives each crash a single run.
    has_missed: Cell<bool>,
}

impl Sanitizer {
    /// A sentence with the file, the line and the fault, if `trial` has ended in such a `crash`.
    /// It replaces the output of the runner's latest run.
    pub fn locate(
        &self,
        runner: &Runner,
        trial: Trial,
        crash: &Outcome,
    ) -> Result<Option<String>, NoVerdict> {
        let is_a_signal =
            matches!(crash.verdict, Verdict::RuntimeError(status) if status.code().is_none());
        let (source, plain) = match (&runner.rules.solution, runner.launcher.program()) {
            (Solution::Source(source), Some(plain))
                if is_a_signal && source.file_type.language == Language::Cpp =>
            {
                (source, plain)
            }
            _ => return Ok(None),
        };
        let mut build = self.build.borrow_mut();
        let program = match build.get_or_insert_with(|| build_again(runner, source, plain)) {
            Some(program) => &*program,
            None => return Ok(None),
        };
        let run = || {
            let mut command = program.command(Heap::Unlimited);
            command
                .env("ASAN_OPTIONS", OPTIONS)
                .env("UBSAN_OPTIONS", OPTIONS);
            runner.judge_command(command, trial, BOUNDS)
        };
        let most_runs = if self.has_missed.get() { 1 } else { MOST_RUNS };
        let (rate, _) = repeat(run, None, until_it_fails(most_runs), REPEATING_TIME)?;
        self.has_missed.set(rate.failed == 0);
        let stderr = Stderr::read(runner.stderr()).map_err(trouble)?;
        Ok(finding(&stderr.text, &source.path))
    }
}

/// Builds it as the `plain` program was built, plus our flags. It says nothing, even if it fails.
fn build_again(runner: &Runner, source: &SourceFile, plain: &Program) -> Option<Program> {
    let folder = runner.scratch.file("sanitized");
    std::fs::create_dir(&folder).ok()?;
    let mut compilation = Compilation::new(source, runner.settings(), &folder).ok()?;
    compilation.standard = plain.standard.clone();
    compilation.user_flags.extend(FLAGS.map(String::from));
    let (program, _) = compile(&compilation).ok()?;
    program
}

fn finding(stderr: &str, source: &Path) -> Option<String> {
    let (_, report) = REPORT_MARKS
        .iter()
        .find_map(|mark| stderr.rsplit_once(mark))?;
    let place = report.lines().find_map(|frame| own_place(frame, source))?;
    let words = report.lines().next()?;
    let quoted = format!("has this fault: {}", shorten(words, SHOWN_CHARACTERS));
    let known = FAULTS.iter().find(|(theirs, _)| words.contains(theirs));
    let fault = known.map_or(quoted.as_str(), |(_, ours)| ours);
    Some(format!("{place} {fault}."))
}

/// Such as "mine.cpp:12", if the frame is in the source or in a file beside it, and not in a library.
fn own_place(frame: &str, source: &Path) -> Option<String> {
    let (line, file) = frame.strip_prefix(FRAME_MARK)?.split_once(' ')?;
    let own = source.with_file_name(Path::new(file).file_name()?);
    let is_own = own.canonicalize().ok()? == Path::new(file).canonicalize().ok()?;
    is_own.then(|| format!("{}:{line}", escape(&own.to_string_lossy())))
}
