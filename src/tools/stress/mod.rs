//! `fixedset stress`: finds, shrinks and saves a test that breaks a solution.

mod bench;
mod constraints;
mod shrink;

use self::bench::Bench;
use crate::catalog::job::Job;
use crate::io::error::{tell, Error};
use crate::tools::generate::collisions::{Pairs, Planting};
use crate::tools::generate::kinds::{Kind, Pattern};
use crate::tools::generate::Test;
use crate::tools::judge::report::Report;
use crate::tools::judge::runner::{Outcome, Rules, Runner, Verdict};
use crate::tools::platform;
use std::path::Path;
use std::rc::Rc;

const SIZES: [u64; 15] = [
    1, 2, 3, 5, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000, 10_000_000,
];
/// Every colliding pair is tried in tests of this size. They come early, before chance finds a
/// collision in a long text that would not shrink.
const SWEEP_SIZE: u64 = 10_000;
const SWEEP_AFTER: u64 = 30;

struct Batch {
    kind: &'static Kind,
    size: u64,
    tests: u64,
}

pub struct Stress {
    pub job: Job,
    pub rules: Rules,
    pub kinds: Vec<&'static Kind>,
    pub rounds: u64,
    pub largest: u64,
    pub first_seed: u64,
    pub pairs: Rc<Pairs>,
    /// The `--against` options, as they go into a command line.
    pub against: String,
}

impl Stress {
    /// Returns the exit code.
    pub fn run(&self) -> Result<u8, Error> {
        let (mut bench, mut report) = (
            Bench::new(self.job, Runner::new(self.rules.clone())?),
            Report::new(),
        );
        let (mut seed, batches) = (self.first_seed, self.batches());
        for (index, &Batch { kind, size, tests }) in batches.iter().enumerate() {
            for _ in 0..tests {
                report.progress(&format!(
                    "size {size}, {}: {} passed",
                    kind.name, report.passed
                ))?;
                let test = self.test(kind, size, seed);
                let (label, outcome) = (
                    format!("{}, size {size}, seed {seed}", kind.name),
                    bench.try_test(&test)?,
                );
                report.count(&label, &outcome);
                if outcome.verdict != Verdict::Accepted {
                    return self.fail(&mut bench, report, &test, &label, outcome);
                }
                seed = seed.wrapping_add(1);
            }
            if batches[index + 1..].iter().all(|later| later.size > size) && !report.progress("")? {
                report.line(&format!("size {size}: ok"))?;
            }
        }
        report.finish()
    }

    fn test(&self, kind: &'static Kind, size: u64, seed: u64) -> Test {
        Test {
            format: self.job.format,
            kind,
            size,
            seed,
            pairs: self.pairs.clone(),
        }
    }

    fn batches(&self) -> Vec<Batch> {
        let sizes = SIZES
            .into_iter()
            .filter(|&size| size < self.largest)
            .chain([self.largest]);
        let of_size = |size| {
            self.kinds.iter().map(move |&kind| Batch {
                kind,
                size,
                tests: self.rounds,
            })
        };
        let mut batches: Vec<Batch> = sizes.flat_map(of_size).collect();
        if let Some(&kind) = self
            .kinds
            .iter()
            .find(|kind| kind.pattern == Pattern::Collisions)
        {
            let size = SWEEP_SIZE.min(self.largest);
            let tests = Planting::new(&self.test(kind, size, 0))
                .tests_for_all()
                .unwrap_or(0);
            let place = batches.partition_point(|batch| batch.size <= SWEEP_AFTER);
            batches.insert(place, Batch { kind, size, tests });
        }
        batches
    }

    fn fail(
        &self,
        bench: &mut Bench,
        mut report: Report,
        test: &Test,
        label: &str,
        mut outcome: Outcome,
    ) -> Result<u8, Error> {
        if matches!(outcome.verdict, Verdict::RuntimeError(status) if platform::is_unrunnable(status))
        {
            report.show(label, &outcome)?;
            let command = self.rules.command.clone().unwrap_or_default();
            tell(&format_args!("cannot run {command:?}"));
            return Ok(2);
        }
        bench
            .runner
            .keep_stderr(&mut outcome)
            .map_err(|cause| Error::io("keep stderr", cause))?;
        report.show(label, &outcome)?;

        let (
            task,
            Test {
                kind, size, seed, ..
            },
        ) = (self.job.name(), test);
        let folder = Path::new("stress-failures").join(format!(
            "{}-{}-{size}-{seed}",
            task.replace(" --format ", "-"),
            kind.name
        ));
        let cannot_save =
            |cause| Error::io(&format!("save the case in {}", folder.display()), cause);
        let against = if kind.pattern == Pattern::Collisions {
            &self.against[..]
        } else {
            ""
        };
        report.line(&format!(
            "Regenerate it with: fixedset gen {task} --kind {} --size {size} --seed {seed}{against}",
            kind.name
        ))?;
        bench.save(&folder, "case").map_err(cannot_save)?;
        let mut saved = "case.in";
        if matches!(
            outcome.verdict,
            Verdict::WrongAnswer | Verdict::RuntimeError(_)
        ) {
            if let Some(small) = bench.shrink(test, outcome.verdict, &mut report)? {
                bench.save(&folder, "small").map_err(cannot_save)?;
                saved = "small.in, and the original case.in,";
                bench.show(&small, &mut report)?;
            }
        }
        report.line(&format!(
            "Saved {saved} in {}; fixedset test --command replays the folder",
            folder.display()
        ))?;
        report.finish()
    }
}
