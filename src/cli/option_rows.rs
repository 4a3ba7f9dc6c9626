//! The options of each command. Its help lists them, and a mistyped option is matched against them.

use super::tool_list::{Tool, TOOLS};
use crate::catalog::modes::OPEN_ADDRESSING;
use crate::catalog::{Job, Mode};

/// How an option is typed, and what it does.
pub type OptionRow = (&'static str, &'static str);

const TASK: OptionRow = (
    "--task WORDS",
    "the task, by its number, name or URL; a MODE works too",
);
const FORMAT: OptionRow = (
    "--format NAME",
    "how the MODE's input is laid out; it is never guessed",
);
const HASH: OptionRow = (
    "--hash NAME",
    "the table's hash family: carter-wegman (default) or matrix",
);
const PROBE: OptionRow = (
    "--probe NAME",
    "the probe sequence: linear (default), quadratic or double",
);
const OUTPUT: OptionRow = ("--output FILE", "write FILE instead of stdout");
const SEED: OptionRow = (
    "--seed N",
    "repeat a run exactly; without it, each run draws new hash functions",
);
const AGAINST: OptionRow = (
    "--against B:M",
    "aim the collisions at base B modulo M; give it twice for a double hash",
);

#[rustfmt::skip]
const JUDGING: &[OptionRow] = &[
    ("--strict", "use the judge's limits and compiler settings; otherwise they only advise"),
    ("--time-limit SECONDS", "stop each run after this long; the default is 5, or the task's if longer"),
    ("--memory-limit MB", "give MLE for using more"),
    ("--compare MODE", "tokens, lines or exact; the default is what the task's judge does"),
    ("--ignore-case", "ignore the case of letters in the output, so that YES passes for Yes"),
    ("--input FILE", "your solution reads this file instead of stdin"),
    ("--output FILE", "your solution writes this file instead of stdout"),
    ("--command CMD", "judge this shell command instead of a SOURCE"),
];

#[rustfmt::skip]
const TEST: &[OptionRow] = &[
    ("--task WORDS", "the task, by its number, name or URL; other tasks' folders are skipped"),
    ("--mode M, --format F", "the task of all the cases, whatever their args files say"),
    ("--rounds N", "run each case up to N times; it passes only if every run does"),
];

#[rustfmt::skip]
const STRESS: &[OptionRow] = &[
    TASK,
    FORMAT,
    ("--rounds N", "the number of tests of each kind at each size; for most kinds it is 3"),
    ("--kind NAME", "try only this kind, even one that breaks the task's constraints"),
    ("--size N", "the largest size to try"),
    ("--seed N", "the seed of the first test of each kind; the default is 1"),
    ("--keep-going", "after a failure, drop that kind and go on with the others"),
    AGAINST,
];

#[rustfmt::skip]
const BUNDLE: &[OptionRow] = &[
    ("--short", "print the plain file instead of the fast one"),
    TASK,
    FORMAT,
    HASH,
    PROBE,
    ("--seed N", "leave it out when you submit, so that each run draws new hash functions"),
    ("--input FILE", "the submitted program reads this file instead of stdin"),
    ("--output FILE", "the submitted program writes this file instead of stdout"),
];

#[rustfmt::skip]
const GENERATE: &[OptionRow] = &[
    TASK,
    FORMAT,
    ("--kind NAME", "one of the kinds below; the default is random"),
    ("--size N", "the number of keys, characters or commands; the default is the task's\n\
                  maximum, or half of it for random, churn and multiples in ITMO's Set"),
    ("--seed N", "the same seed gives the same test on every platform"),
    OUTPUT,
    ("--cases DIR", "write a folder of cases with their answers: each kind at three sizes, up\n\
                     to --size"),
    ("--list", "print the kinds that stress tries on the task, and its maximum size"),
    AGAINST,
];

/// No help page has a row for these.
const UNLISTED: &[OptionRow] = &[("--help, --version, --checkout DIR", "")];

pub fn of_tool(tool: Tool) -> Vec<OptionRow> {
    match tool {
        Tool::Tasks | Tool::Collide => Vec::new(),
        Tool::Explain => of_mode(&OPEN_ADDRESSING),
        Tool::Test => [TEST, JUDGING].concat(),
        Tool::Stress => [STRESS, JUDGING].concat(),
        Tool::Bundle => BUNDLE.to_vec(),
        Tool::Generate => GENERATE.to_vec(),
        Tool::Theory => vec![SEED],
    }
}

pub fn of_mode(mode: &'static Mode) -> Vec<OptionRow> {
    let default = Job::with_format(mode, mode.formats[0]);
    let mut rows = vec![(
        "--task WORDS",
        "the task, by its number, name or URL, in place of the mode",
    )];
    rows.extend((mode.formats.len() > 1).then_some(FORMAT));
    rows.extend(default.takes_hash().then_some(HASH));
    rows.extend(default.takes_probe().then_some(PROBE));
    rows.extend([
        SEED,
        ("--input FILE", "read FILE instead of stdin"),
        OUTPUT,
        ("--stats", "print figures about the run on stderr"),
    ]);
    rows
}

pub struct Spelling {
    pub name: &'static str,
    pub takes_a_value: bool,
}

/// A row may have two options.
fn spellings(rows: &[OptionRow]) -> impl Iterator<Item = Spelling> + '_ {
    let usages = rows.iter().flat_map(|(usage, _)| usage.split(", "));
    usages.map(|usage| Spelling {
        name: usage.split_once(' ').map_or(usage, |(name, _)| name),
        takes_a_value: usage.contains(' '),
    })
}

pub fn names(rows: &[OptionRow]) -> Vec<&'static str> {
    spellings(rows).map(|option| option.name).collect()
}

/// The option of any command that is typed so.
pub fn find(typed: &str) -> Option<Spelling> {
    let long = match typed {
        "-h" => "--help",
        "-V" => "--version",
        other => other,
    };
    // `explain` has all the options of the modes, and comes early.
    let listed = TOOLS.iter().map(|row| of_tool(row.tool));
    let mut pages = listed.chain([UNLISTED.to_vec()]);
    pages.find_map(|rows| spellings(&rows).find(|option| option.name == long))
}

/// The lines for a help page.
pub fn lines(rows: &[OptionRow]) -> String {
    let mut text = String::new();
    for &(mut usage, meaning) in rows {
        for line in meaning.lines() {
            text += &format!("  {usage:<22} {line}\n");
            usage = "";
        }
    }
    text
}
