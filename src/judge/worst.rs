//! The most time and memory that any case took, and the cases that broke the task's limits.

use super::allowance::Allowance;
use super::process::MEGABYTE;
use super::verdict::{Outcome, Verdict};
use crate::catalog::{Language, Limit, Limits};

#[derive(Default)]
pub struct Worst {
    slowest: Option<Record>,
    largest: Option<Record>,
    /// Of the accepted cases, the ones that are furthest over their task's limits.
    too_slow: Option<Record>,
    too_large: Option<Record>,
}

struct Record {
    label: String,
    /// Seconds or megabytes.
    used: f64,
    /// What `used` is measured against. The cases of one folder may be of different tasks.
    limit: f64,
}

impl Worst {
    pub fn add(&mut self, label: &str, outcome: &Outcome, allowance: &Allowance) {
        let keep_if_worse = |record: &mut Option<Record>, used: f64, limit: f64| {
            let is_worse = |old: &Record| used / limit > old.used / old.limit;
            if record.as_ref().map_or(true, is_worse) {
                let label = label.to_string();
                *record = Some(Record { label, used, limit });
            }
        };
        let seconds = outcome.time.as_secs_f64();
        let megabytes = outcome.peak_bytes as f64 / MEGABYTE as f64;
        keep_if_worse(&mut self.slowest, seconds, 1.0);
        if outcome.peak_bytes > 0 {
            keep_if_worse(&mut self.largest, megabytes, 1.0);
        }
        if outcome.verdict != Verdict::Accepted {
            return;
        }
        for (record, used, advised) in [
            (&mut self.too_slow, seconds, allowance.advised_seconds),
            (&mut self.too_large, megabytes, allowance.advised_megabytes),
        ] {
            if let Some(limit) = advised.filter(|&limit| used > limit) {
                keep_if_worse(record, used, limit);
            }
        }
    }

    pub fn slowest_case(&self) -> Option<String> {
        let Record { label, used, .. } = self.slowest.as_ref()?;
        Some(format!("slowest: {used:.3}s  {label}"))
    }

    /// One note, if any accepted case broke its task's limits.
    pub fn advice(&self) -> Option<String> {
        let mut overruns = Vec::new();
        if let Some(Record { label, used, limit }) = &self.too_slow {
            overruns.push(format!(
                "took {used:.3} s on {label}, and the task allows {limit} s"
            ));
        }
        if let Some(Record { label, used, limit }) = &self.too_large {
            overruns.push(format!(
                "used {used:.1} MB on {label}, and the task allows {limit} MB"
            ));
        }
        if overruns.is_empty() {
            return None;
        }
        Some(format!(
            "Note: your solution {}. The judge's machine may differ from yours; add --strict to make such a case fail.",
            overruns.join(". It ")
        ))
    }

    /// A line for time and one for memory, for cases that are all of one task.
    pub fn beside(&self, limits: Limits, language: Option<Language>) -> String {
        let line = |record: &Option<Record>, decimals: usize, unit: &str, limit: Limit| {
            let used = match record {
                Some(Record { used, .. }) => format!("{used:.decimals$} {unit}"),
                None => "not known".to_string(),
            };
            let limit = limit.of(language).map_or(limit, Limit::for_all);
            format!("{used}; the task's limit is {}.", limit.describe(unit))
        };
        format!(
            "The worst time was {}\nThe worst memory was {}",
            line(&self.slowest, 3, "s", limits.seconds),
            line(&self.largest, 1, "MB", limits.megabytes)
        )
    }
}
