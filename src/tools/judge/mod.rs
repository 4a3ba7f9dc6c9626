//! `fixedset test`: a local judge for any test archive.

pub mod cases;
pub mod compare;
mod lines;
pub mod report;
pub mod runner;
mod scratch;

use self::cases::Case;
use self::lines::{read_saved, tidy};
use self::report::Report;
use self::runner::{Rules, Runner, Trial};
use crate::catalog::job::Job;
use crate::catalog::MODES;
use crate::io::error::Error;
use std::io;
use std::path::{Path, PathBuf};

pub struct Judging {
    pub paths: Vec<PathBuf>,
    pub rules: Rules,
    /// Takes the place of `args` files.
    pub task: Option<Job>,
    /// Set by `scripts/run-samples.sh`, whose labels start from its checkout.
    pub checkout: Option<PathBuf>,
    /// The task that a line of an `args` file asks for.
    pub task_of: fn(&[String]) -> Option<Job>,
}

impl Judging {
    /// Returns the exit code.
    pub fn run(&self) -> Result<u8, Error> {
        let (runner, mut report) = (Runner::new(self.rules.clone())?, Report::new());
        report.brief = self.checkout.is_some();
        for path in &self.paths {
            match cases::find(path) {
                Err(cause) => report.refuse(&self.label(path), &cause.to_string())?,
                Ok(cases) if cases.is_empty() => report.refuse(
                    &self.label(path),
                    "no cases found (a case is NAME.in and NAME.out in a folder; --help lists the other layouts)",
                )?,
                Ok(cases) => cases.iter().try_for_each(|case| self.judge(case, &runner, &mut report))?,
            }
        }
        report.finish()
    }

    fn label(&self, path: &Path) -> String {
        let inside = self
            .checkout
            .as_ref()
            .and_then(|checkout| path.strip_prefix(checkout).ok());
        let short = inside
            .or(path.strip_prefix(".").ok())
            .filter(|short| !short.as_os_str().is_empty());
        compare::shorten(&short.unwrap_or(path).to_string_lossy(), usize::MAX)
    }

    fn judge(&self, case: &Case, runner: &Runner, report: &mut Report) -> Result<(), Error> {
        let label = self.label(&case.input);
        let (answer, lines) =
            match the_answer(case).and_then(|answer| Ok((answer, self.command_lines(case)?))) {
                Ok(found) => found,
                Err(reason) => return report.refuse(&label, &reason),
            };
        for arguments in &lines {
            let label = if self.rules.command.is_some() {
                label.clone()
            } else {
                format!("{label} ({})", arguments.join(" "))
            };
            let format = (self.task_of)(arguments)
                .filter(|_| !arguments.is_empty())
                .map(|job| job.format);
            let judged = runner.judge(Trial {
                input: &case.input,
                answer,
                format,
                arguments,
            });
            match judged.and_then(|mut outcome| runner.keep_stderr(&mut outcome).map(|()| outcome))
            {
                Ok(outcome) => {
                    report.count(&label, &outcome);
                    report.show(&label, &outcome)?;
                }
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {
                    return Err(Error::io("judge", cause))
                }
                Err(cause) if cause.kind() == io::ErrorKind::InvalidData => report.refuse(
                    &label,
                    &format!("cannot read {}: {cause}", answer.display()),
                )?,
                Err(cause) => report.refuse(&label, &format!("cannot judge it: {cause}"))?,
            }
        }
        Ok(())
    }

    /// The arguments of each run. A command runs once, and has none if its task is not known.
    fn command_lines(&self, case: &Case) -> Result<Vec<Vec<String>>, String> {
        let text = match (self.task, cases::args_file(&case.input)) {
            (Some(job), _) => job.name().into_bytes(),
            (None, Some(file)) => read_saved(&file)
                .map_err(|cause| format!("cannot read {}: {cause}", file.display()))?,
            (None, None) => Vec::new(),
        };
        let words = |line: &[u8]| {
            Vec::from_iter(
                String::from_utf8_lossy(&tidy(line))
                    .split_whitespace()
                    .map(String::from),
            )
        };
        let mut lines: Vec<_> = text
            .split(|&byte| byte == b'\n')
            .map(words)
            .filter(|words| !words.is_empty())
            .collect();
        if self.rules.command.is_some() {
            lines.resize(1, Vec::new());
        } else if lines.is_empty() {
            lines.push(vec![MODES[0].name.to_string()]);
        }
        Ok(lines)
    }
}

fn the_answer(case: &Case) -> Result<&Path, String> {
    let answers = case
        .answers
        .as_ref()
        .map_err(|wanted| format!("missing {wanted}"))?;
    for other in &answers[1..] {
        let both = format!(
            "the answer files {} and {}",
            answers[0].display(),
            other.display()
        );
        if !compare::agree(&answers[0], other)
            .map_err(|cause| format!("cannot compare {both}: {cause}"))?
        {
            return Err(format!("{both} disagree"));
        }
    }
    Ok(&answers[0])
}
