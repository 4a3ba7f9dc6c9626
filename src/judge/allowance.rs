//! How much time and memory one run gets.
//!
//! A laptop is not the judge's machine, so the task's limits only advise unless the user asks for
//! more.

use super::build::Heap;
use super::process::{Bounds, Stack, MEGABYTE};
use super::rules::Rules;
use crate::catalog::{Limit, Limits, Task};
use crate::io::error::tell;
use std::time::Duration;

const DEFAULT_SECONDS: f64 = 5.0;

#[derive(Clone, Copy)]
pub struct Allowance {
    /// A longer run is stopped and gets TLE.
    pub seconds: f64,
    /// More gets MLE.
    pub megabytes: Option<f64>,
    /// The task's limits, unless the user has set others. Breaking only these gets a note.
    pub advised_seconds: Option<f64>,
    pub advised_megabytes: Option<f64>,
}

impl Allowance {
    pub fn new(rules: &Rules, task: Option<&Task>) -> Allowance {
        let limits = task.map_or(Limits::UNKNOWN, |task| task.limits);
        let language = rules.solution.language();
        let seconds = limits.seconds.of(language);
        let megabytes = limits.megabytes.of(language);
        let usual_seconds = match seconds {
            Some(seconds) if rules.is_strict || seconds > DEFAULT_SECONDS => seconds,
            _ => DEFAULT_SECONDS,
        };
        Allowance {
            seconds: rules.seconds.unwrap_or(usual_seconds),
            megabytes: rules.megabytes.or(megabytes.filter(|_| rules.is_strict)),
            advised_seconds: seconds.filter(|_| rules.seconds.is_none()),
            advised_megabytes: megabytes.filter(|_| rules.megabytes.is_none()),
        }
    }

    pub fn bounds(&self, stack: Stack) -> Bounds {
        Bounds {
            time: Duration::from_secs_f64(self.seconds),
            bytes: self.megabytes.map(|megabytes| megabytes as u64 * MEGABYTE),
            stack,
        }
    }

    pub fn heap(&self) -> Heap {
        match (self.megabytes, self.advised_megabytes) {
            (Some(limit), _) => Heap::MustFit(limit as u64),
            (None, Some(limit)) => Heap::ShouldFit(limit as u64),
            (None, None) => Heap::Unlimited,
        }
    }
}

/// Says what `--strict` cannot hold a solution to, and what takes its place.
pub fn tell_gaps_in_strictness(rules: &Rules, task: Option<&Task>) {
    const NO_TASK: &str =
        "note: --strict needs to know the task, so the default limits apply; add --task";
    let task = match task {
        _ if !rules.is_strict => return,
        Some(task) => task,
        None => return tell(&NO_TASK),
    };
    let language = rules.solution.language();
    let why_unknown = |limit: Limit| match language {
        _ if limit.by_language.is_empty() => "is not known".to_string(),
        Some(language) => format!("is not known for {}", language.name()),
        None => "depends on the language, and fixedset cannot tell the language of a command"
            .to_string(),
    };
    let title = task.title();
    let Limits { seconds, megabytes } = task.limits;
    if rules.seconds.or(seconds.of(language)).is_none() {
        tell(&format_args!(
            "note: the time limit of {title} {}, so a run gets {DEFAULT_SECONDS} s; --time-limit sets another",
            why_unknown(seconds)
        ));
    }
    if rules.megabytes.or(megabytes.of(language)).is_none() {
        tell(&format_args!(
            "note: the memory limit of {title} {}, so there is none; --memory-limit sets one",
            why_unknown(megabytes)
        ));
    }
}
