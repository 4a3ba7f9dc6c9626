//! The help pages. Tests run each line that starts with "$ " and compare what follows it.

use super::tool::Tool;
use crate::catalog::job::Job;
use crate::catalog::{Format, Mode, Task, MODES};
use crate::tools::generate::kinds::{Kind, GROUPS};

pub fn tool_page(tool: Tool) -> String {
    match tool {
        Tool::Test => [TEST, RULE_OPTIONS, SOURCES, TEST_END].concat(),
        Tool::Stress => [STRESS, RULE_OPTIONS, AGAINST_OPTION, SOURCES, STRESS_END].concat(),
        Tool::Collide => COLLIDE.to_string(),
        Tool::Bundle => BUNDLE.to_string(),
        Tool::Gen => generate_page(),
        Tool::Tasks => TASKS.to_string(),
        Tool::Theory => THEORY.to_string(),
    }
}

const COMMON_OPTIONS: &str =
    "  --seed N       repeat a run exactly; without it each run draws fresh entropy
  --input FILE   read FILE instead of stdin
  --output FILE  write FILE instead of stdout
  --stats        print figures about the run on stderr
";
const FORMAT_OPTION: &str = "  --format NAME  which judge's wording of the task; never guessed\n";
const HASH_OPTION: &str =
    "  --hash NAME    carter-wegman (default) or matrix, for the dynamic tables\n";
const PROBE_OPTION: &str =
    "  --probe NAME   linear (default), quadratic or double, for open-addressing\n";

pub fn overview() -> String {
    let modes = join(MODES.iter(), |mode| {
        format!("  {:<16} {}\n", mode.name, mode.summary)
    });
    let example = example("", MODES[0].formats[0]);
    format!(
        "fixedset: fast solvers for the hashing tasks of online judges

Usage:
  fixedset [MODE] [OPTIONS] < test.in        solve; without MODE it is fixed-set
  fixedset tasks [WORD...]                   find the MODE and options for a judge's task
  fixedset test SOURCE [PATH...]             judge a solution on test files
  fixedset stress SOURCE [MODE] [OPTIONS]    find a small test that breaks a solution
  fixedset bundle --short [MODE] [OPTIONS]   print one Rust file to submit to a judge
  fixedset gen [MODE] [OPTIONS]              print a test input
  fixedset collide BASE:MODULUS...           print two strings with the same hash
  fixedset theory                            measure each theorem beside its bound

Modes:
{modes}
Options:
{FORMAT_OPTION}  --seed N, --input FILE, --output FILE, --stats; for the tables --hash NAME and --probe NAME
  -h, --help     after a mode or a tool: its formats, options and examples
  -V, --version  print the version

Example:
{example}
Exit codes: 0 success, 1 bad input or failed I/O, 2 bad usage.
"
    )
}

pub fn mode_page(mode: &'static Mode) -> String {
    let default = Job::with_format(mode, mode.formats[0]);
    let only_if = |applies: bool, line: &'static str| if applies { line } else { "" };
    let options = [
        only_if(mode.formats.len() > 1, FORMAT_OPTION),
        only_if(default.takes_hash(), HASH_OPTION),
        only_if(default.takes_probe(), PROBE_OPTION),
        COMMON_OPTIONS,
    ];
    let formats = join(mode.formats.iter(), |format| {
        let tasks: Vec<String> = Task::all_with(format).map(Task::title).collect();
        let tasks = tasks.join("; ");
        let title = match format.name {
            "" => tasks,
            name if name == default.task.format.name => {
                format!("--format {name} (default): {tasks}")
            }
            name => format!("--format {name}: {tasks}"),
        };
        let example = example(
            &format!(" {}", Job::with_format(mode, format).name()),
            format,
        );
        format!(
            "\n{title}\n  Input:  {}\n  Output: {}\n{example}",
            format.input, format.output
        )
    });
    let Mode { name, summary, .. } = mode;
    let options = options.concat();
    format!(
        "fixedset {name}: {summary}

Usage: fixedset {name} [OPTIONS] < test.in

Options:
{options}
Below, / stands for a line break.
{formats}"
    )
}

fn example(arguments: &str, format: &Format) -> String {
    let input = format.example.input.replace(" / ", "\\n");
    let output = format.example.output.replace(" / ", "\n  ");
    format!("  $ printf '{input}\\n' | fixedset{arguments}\n  {output}\n")
}

fn generate_page() -> String {
    let describe = |kind: &Kind| {
        let beyond = if kind.is_beyond_the_judge() {
            " (beyond the judge's constraints)"
        } else {
            ""
        };
        format!("  {:<17} {}{beyond}\n", kind.name, kind.has)
    };
    let kinds = join(GROUPS.iter(), |(users, kinds)| {
        format!(
            "\nKinds for {users}, and what their tests have:\n{}",
            join(kinds.iter(), describe)
        )
    });
    format!(
        "fixedset gen: print a valid test input

Usage: fixedset gen [MODE] [OPTIONS]

Options:
  --format NAME          the judge's wording, as for solving
  --kind NAME            one of the kinds below; the default is random
  --size N               keys, characters or commands; the default is the judge's maximum
  --seed N               the same seed gives the same test on every platform
  --output FILE          write FILE instead of stdout
  --list                 print each kind within the judge's constraints, and the maximum size
{AGAINST_OPTION}{kinds}
Example:
  $ fixedset gen z-function --kind fibonacci --size 13
  abaababaabaab
"
    )
}

const RULE_OPTIONS: &str = "  --time-limit SECONDS   for each case, by the clock; the default is 5
  --memory-limit MB      more is MLE; by default there is no limit
  --compare WAY          tokens, lines or exact; the default is the way of the task's judge
  --input FILE           the solution reads this file instead of stdin
  --output FILE          the solution writes this file instead of stdout
";

const SOURCES: &str = "
SOURCE is a .cpp, .cc, .cxx, .c, .rs, .java or .py file, or a .h or .hpp file with the class
FixedSet. It is built once, as CXX, CXXFLAGS, CC, CFLAGS, RUSTC, RUSTFLAGS and PYTHON say.
";

const TEST: &str = "fixedset test: judge a solution on test files

Usage: fixedset test [SOURCE] [PATH...] [OPTIONS]

Judges every case at or under each PATH (default: the current folder). A case is
NAME.in with NAME.out, NAME.ans or NAME.a; NAME.dat with NAME.ans; 01 with 01.a;
input1.txt with output1.txt; in1.txt with ans1.txt or out1.txt; those two without the
number in a folder such as 1/; or a file in in/ or input/ with its twin in out/ or output/.
Each line of an \"args\" file names a task for the cases at or under its folder.

Options:
  --command CMD          judge this shell command; with no SOURCE either, fixedset is judged
  --mode M, --format F   the task, in place of an args file
";

const TEST_END: &str = "
Exit codes: 0 all passed, 1 a case failed or there was none, 2 bad usage or a compile error.

Example:
  $ mkdir -p cases && echo '1 5 1 5' > cases/1.in && echo Yes > cases/1.out
  $ fixedset test cases --command 'echo No' | tail -n 1
  0 passed, 1 failed
";

const AGAINST_OPTION: &str =
    "  --against B:M          aim the collisions at base B modulo M; twice for a double hash\n";

const STRESS: &str = "fixedset stress: find, shrink and save a test that breaks a solution

Usage: fixedset stress SOURCE [MODE] [OPTIONS]
       fixedset stress 'COMMAND' [MODE] [OPTIONS]

Runs it against fixedset on generated tests of every kind, smallest first, up to the
judge's maximum. The first failure is cut down and saved under ./stress-failures/.

Options:
  --mode M               the same as MODE
  --format NAME          the judge's wording, as for solving; so are --probe and --hash
  --rounds N             tests of each kind at each size; the default is 3
  --kind NAME            only this kind, even one beyond the judge's constraints
  --size N               the largest size
  --seed N               the first seed; the default is 1
  --keep-going           after a failure, drop that kind and go on with the others
";

const STRESS_END: &str = "
Exit codes: 0 all passed, 1 a test failed, 2 bad usage or the solution cannot be run.

Example:
  $ fixedset stress 'echo 1' period > report; cat stress-failures/period-*/small.*
  sk
  2
";

const COLLIDE: &str = "fixedset collide: print two strings with the same polynomial hash

Usage: fixedset collide BASE:MODULUS...

The hash is the sum of s[i] * BASE^(n-1-i) modulo MODULUS, for any numbering of the letters that
goes up by one from a to z. Both numbers are decimal and at most 2^64. The strings agree under
every hash given; the moduli may have 128 bits in all.

Example:
  $ fixedset collide 31:1000000007
  eiaacaaa
  aafialfg
";

const BUNDLE: &str = "fixedset bundle: print one Rust file to submit to a judge

Usage: fixedset bundle [--short] [MODE] [OPTIONS] > main.rs

With --short the file is plain and commented, has at most 12,000 bytes and needs Rust 1.37.
Without, it is as fast and forgiving as fixedset, has at most 64,000 bytes and needs Rust 1.63.

A judge passes no arguments, so the mode and these options are built into the file:
  --format NAME, --hash NAME, --probe NAME   as for solving
  --seed N                                   without it each run draws fresh entropy
  --input FILE, --output FILE                the files that the submitted program uses

Example:
  $ fixedset bundle --short find --format cses > main.rs && rustc -O main.rs
  $ printf 'banana\\nana\\n' | ./main
  2
";

const TASKS: &str = "fixedset tasks: find the arguments that select a judge's task

Usage: fixedset tasks [WORD...]

Lists the tasks whose line has every WORD, in any letter case. The last column is what to give
fixedset, stress, bundle or gen. The exit code is 1 if no task matches.

Example:
  $ fixedset tasks cses borders
  CSES  1732 Finding Borders  period --format borders
";

const THEORY: &str = "fixedset theory: measure each theorem beside its bound

Usage: fixedset theory [--seed N]

Runs the library's own hash functions and tables, and prints a table of claims, bounds,
measured values and verdicts. The exit code is 1 if a claim fails.

Example:
  $ fixedset theory --seed 1 | tail -n 1
  All 11 claims hold.
";

fn join<T>(items: impl Iterator<Item = T>, line: impl Fn(T) -> String) -> String {
    items.map(line).collect()
}
