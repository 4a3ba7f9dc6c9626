//! The help pages. Tests run each line that starts with "$ " and compare what follows it.

use super::bundling::MOST_SOURCE_MEGABYTES;
use super::option_rows;
use super::tool_list::{Tool, ToolRow, TOOLS};
use crate::catalog::{Bound, Format, Job, Mode, Task, MODES};
use crate::judge::build::languages::{extensions, FILE_TYPES};
use crate::judge::build::BUILD_SECONDS;
use crate::tools::explain;
use crate::tools::generate::kinds::{Kind, GROUPS};

pub fn overview() -> String {
    let tools = join(TOOLS.iter(), |tool| {
        let usage = format!("{} {}", tool.name, tool.arguments);
        format!("  fixedset {usage:<32} {}\n", tool.summary)
    });
    let modes = join(MODES.iter(), |mode| {
        format!("  {:<16} {}\n", mode.name, mode.summary)
    });
    let example = example("", MODES[0].formats[0]);
    format!(
        "fixedset: fast solvers for the hashing tasks of online judges

Usage:
  fixedset [--task WORDS] < test.in         solve a task; the default is Fixed Set
{tools}
WORDS are a task's number, name or URL, as in --task 1732 or --task 'yandex 2A'.
In place of --task, you can give one of these modes and its --format:
{modes}
Add --help (or -h) to a tool, a mode or a task to see its options and an example.
--version (or -V) prints the version.

Example:
{example}
Exit codes: 0 success, 1 bad input or failed I/O, 2 a wrong command line.
"
    )
}

pub fn tool_page(row: &ToolRow) -> String {
    let options = option_rows::lines(&option_rows::of_tool(row.tool));
    let page = match row.tool {
        Tool::Tasks => TASKS.to_string(),
        Tool::Explain => explain_page(&options),
        Tool::Test => test_page(&options),
        Tool::Stress => stress_page(&options),
        Tool::Bundle => bundle_page(&options),
        Tool::Generate => generate_page(&options),
        Tool::Collide => COLLIDE.to_string(),
        Tool::Theory => theory_page(&options),
    };
    format!("fixedset {}: {}\n\n{page}", row.name, row.summary)
}

/// `shown` are some or all of the mode's formats.
pub fn mode_page(mode: &'static Mode, shown: &[&Format]) -> String {
    let default = Job::with_format(mode, mode.formats[0]);
    let formats = join(shown.iter(), |format| {
        let heading = match format.name {
            "" => String::new(),
            name if *format == default.task.format => format!("--format {name} (default)\n"),
            name => format!("--format {name}\n"),
        };
        let tasks = join(Task::all_with(format), describe_task);
        let arguments = format!(" {}", Job::with_format(mode, format).name());
        let Format { input, output, .. } = format;
        let example = example(&arguments, format);
        format!("\n{heading}{tasks}  Input:  {input}\n  Output: {output}\n{example}")
    });
    let Mode { name, summary, .. } = mode;
    let options = option_rows::lines(&option_rows::of_mode(mode));
    format!(
        "fixedset {name}: {summary}

Usage: fixedset {name} [OPTIONS] < test.in

Options:
{options}
Below, / stands for a line break.
{formats}"
    )
}

fn describe_task(task: &Task) -> String {
    let mut lines = format!("  Task:   {} (--task {})\n", task.title(), task.id);
    if let Some(url) = task.url {
        lines += &format!("  URL:    https://{url}\n");
    }
    let time = task.limits.seconds.describe("s");
    let memory = task.limits.megabytes.describe("MB");
    let describe = |bound: &Bound| bound.describe(task);
    let bounds = Vec::from_iter(Bound::all_of(task).iter().map(describe)).join("\n          ");
    lines + &format!("  Limits: time {time}; memory {memory}\n  Bounds: {bounds}\n")
}

fn example(arguments: &str, format: &Format) -> String {
    let input = format.example_input.replace(" / ", "\\n");
    let output = format.example_output.replace(" / ", "\n  ");
    format!("  $ printf '{input}\\n' | fixedset{arguments}\n  {output}\n")
}

fn generate_page(options: &str) -> String {
    let describe = |kind: &Kind| {
        let beyond = if kind.is_beyond_the_judge() {
            " (breaks the constraints)"
        } else {
            ""
        };
        format!("  {:<17} {}{beyond}\n", kind.name, kind.has)
    };
    let kinds = join(GROUPS.iter(), |(users, kinds)| {
        let kinds = join(kinds.iter(), describe);
        format!("\nKinds for {users}, and what their tests have:\n{kinds}")
    });
    format!(
        "Usage: fixedset gen [--task WORDS] [OPTIONS]

Options:
{options}
Some kinds suit only a few of the tasks in their group.
{kinds}
Example:
  $ fixedset gen z-function --kind fibonacci --size 13
  abaababaabaab
"
    )
}

fn about_sources() -> String {
    let programs = extensions(|file_type| !file_type.is_fixed_set_header);
    let headers = extensions(|file_type| file_type.is_fixed_set_header);
    let mut variables = Vec::new();
    for file_type in FILE_TYPES {
        for variable in [file_type.compiler_variable, file_type.flags_variable] {
            variables.extend(variable.filter(|variable| !variables.contains(variable)));
        }
    }
    let variables = variables.join(", ");
    format!(
        "SOURCE is your program ({programs}), or a header with the class
FixedSet ({headers}). It is built once, in at most {BUILD_SECONDS} seconds.
These variables choose the compiler and its flags: {variables}.
"
    )
}

fn test_page(options: &str) -> String {
    let sources = about_sources();
    format!(
        "Usage: fixedset test [SOURCE] [PATH...] [OPTIONS]

It judges every case in each PATH and its subfolders; the default is the current folder.
With no SOURCE and no --command, it judges fixedset itself. A case is one of these pairs:
  NAME.in and NAME.out, NAME.ans or NAME.a     NAME.dat and NAME.ans     01 and 01.a
  input1.txt and output1.txt                   in1.txt and ans1.txt or out1.txt
  the last two without the number, in a folder such as 1/
  a file in in/ or input/, and its answer in out/ or output/
A file called args names the task of the cases in its folder.

Options:
{options}
{sources}
Exit codes: 0 all passed, 1 a case failed or there was none, 2 nothing could be judged.

Example:
  $ mkdir -p cases && echo '1 5 1 5' > cases/1.in && echo Yes > cases/1.out
  $ fixedset test cases --command 'echo No' | tail -n 1
  0 passed, 1 failed
"
    )
}

fn stress_page(options: &str) -> String {
    let sources = about_sources();
    format!(
        "Usage: fixedset stress SOURCE [--task WORDS] [OPTIONS]
       fixedset stress 'COMMAND' [--task WORDS] [OPTIONS]

It compares your solution with fixedset on generated tests of every kind, from the smallest
to the largest that the task allows. The first test that fails is made as small as possible,
and is saved under ./stress-failures/. The default task is Fixed Set.

Options:
{options}
{sources}
Exit codes: 0 all passed, 1 a test failed, 2 nothing could be judged.

Example:
  $ fixedset stress 'echo 1' --task 2B > report; cat stress-failures/period-*/small.*
  jy
  2
"
    )
}

fn explain_page(options: &str) -> String {
    let modes = explain::MODES.map(|mode| mode.name).join(", ");
    format!(
        "Usage: fixedset explain [MODE] [OPTIONS] < test.in

It reads what the solver reads, and prints the working in place of the bare answers.
The modes are {modes}.
Fixed Set with keys from 0 to 100, and a text of up to 26 small letters, are hashed modulo 101, so that
you can check them with a pencil. A large input gets a summary.

Options:
{options}
Example:
  $ echo 3 4 8 15 2 15 9 | fixedset explain --seed 1 | grep query
  query 15:  h(15) = 2,  g(15) = 3,  that slot holds 15:  Yes
  query 9:  h(9) = 2,  g(9) = 2,  that slot holds 4:  No
"
    )
}

fn bundle_page(options: &str) -> String {
    format!(
        "Usage: fixedset bundle [--short] [--task WORDS] [OPTIONS] > main.rs
       fixedset bundle mine.rs [--task WORDS] > main.rs

Given your Rust file, of up to {MOST_SOURCE_MEGABYTES} MB, it prints that file and the part of the fixedset library that it
uses, such as fixedset::PrefixHashes, OpenMap or FixedSet. The result needs Rust 1.63. Add --task to
be warned if that task's judge would refuse it.

Given no file, it prints fixedset's own solution to the task.
With --short, the file is plain and commented. It has at most 12,000 bytes and needs Rust 1.37.
Without --short, it is as fast as fixedset. It has at most 64,000 bytes and needs Rust 1.63.

A judge passes no arguments, so these options are built into the file:
{options}
Example:
  $ fixedset bundle --short --task 1753 > main.rs && rustc -O main.rs
  $ printf 'banana\\nana\\n' | ./main
  2
"
    )
}

const COLLIDE: &str = "Usage: fixedset collide BASE:MODULUS...

The hash is the sum of s[i] * BASE^(n-1-i) modulo MODULUS. It does not matter whether the letter a
counts as 0, 1 or 97. Write both numbers in decimal; each may be up to 2^64. If you give several
hashes, the strings collide under all of them; their moduli may have 128 bits in total.

Example:
  $ fixedset collide 31:1000000007
  eiaacaaa
  aafialfg
";

const TASKS: &str = "Usage: fixedset tasks [WORD...]

It lists the tasks that have every WORD, in any letter case. A WORD may also be a task's URL or
one of its other names, such as its Russian title. The same words select the task after --task,
and so do the arguments in the last column. The exit code is 1 if no task matches.

Example:
  $ fixedset tasks cses borders
  CSES  1732 Finding Borders  period --format borders
";

fn theory_page(options: &str) -> String {
    format!(
        "Usage: fixedset theory [--seed N]

It runs fixedset's own hash functions and tables, and prints each claim with its bound, the
measured value and a verdict. The exit code is 1 if a claim fails.

Options:
{options}
Example:
  $ fixedset theory --seed 1 | tail -n 1
  All 11 claims hold.
"
    )
}

fn join<T>(items: impl Iterator<Item = T>, line: impl Fn(T) -> String) -> String {
    items.map(line).collect()
}
