//! `fixedset stress`: finds, shrinks and saves a test that breaks a solution.

mod constraints;
mod failure;
mod fault;
mod shrink;
mod tester;

use self::tester::Tester;
use crate::catalog::job::Job;
use crate::io::error::{tell, Error};
use crate::tools::generate::collisions::{Pairs, Planting};
use crate::tools::generate::kinds::{Kind, Pattern};
use crate::tools::generate::Test;
use crate::tools::judge::report::Report;
use crate::tools::judge::runner::{Outcome, Rules, Runner, Verdict};
use crate::tools::judge::solution::Solution;
use crate::tools::platform;
use std::path::{Path, PathBuf};
use std::rc::Rc;

const SIZES: [u64; 15] = [
    1, 2, 3, 5, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000, 10_000_000,
];
/// Every colliding pair is tried in tests of this size. They come early, before chance finds a
/// collision in a long text that would not shrink.
const SWEEP_SIZE: u64 = 10_000;
const SWEEP_AFTER: u64 = 30;

/// Tests of one kind and size, with consecutive seeds.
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
        let tester = match Runner::new(self.rules.clone()) {
            Ok(runner) => Tester::new(self.job, runner),
            Err(not_ready) => return not_ready.report(),
        };
        let mut report = Report::new();
        let mut seed = self.first_seed;
        // A sanitizer is likely to say the same of every test.
        let mut has_warned = false;
        let batches = self.batches();
        for (index, &Batch { kind, size, tests }) in batches.iter().enumerate() {
            for _ in 0..tests {
                report.progress(&format!(
                    "size {size}, {}: {} passed",
                    kind.name, report.passed
                ))?;
                let test = self.test(kind, size, seed);
                let outcome = tester.try_test(&test)?;
                report.count(&label(&test), &outcome);
                if outcome.verdict != Verdict::Accepted {
                    return self.fail(&tester, report, &test, outcome);
                }
                if !outcome.details.is_empty() && !has_warned {
                    report.show(&label(&test), &outcome)?;
                    report.line(&format!("Regenerate it with: {}", self.gen_command(&test)))?;
                    has_warned = true;
                }
                seed = seed.wrapping_add(1);
            }
            let size_is_done = batches[index + 1..].iter().all(|later| later.size > size);
            if size_is_done && !report.is_on_terminal {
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
        let smaller = SIZES.into_iter().filter(|&size| size < self.largest);
        let mut batches = Vec::new();
        for size in smaller.chain([self.largest]) {
            for &kind in &self.kinds {
                batches.push(Batch {
                    kind,
                    size,
                    tests: self.rounds,
                });
            }
        }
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

    /// Reports, saves and shrinks the test that the solution has just failed. Returns the exit code.
    fn fail(
        &self,
        tester: &Tester,
        mut report: Report,
        test: &Test,
        mut outcome: Outcome,
    ) -> Result<u8, Error> {
        if let (Verdict::RuntimeError(status), Solution::Command(command)) =
            (outcome.verdict, &self.rules.solution)
        {
            if platform::is_unrunnable(command, status) {
                report.show(&label(test), &outcome)?;
                tell(&format_args!("cannot run {command:?}"));
                return Ok(2);
            }
        }
        tester.runner.keep_stderr(&mut outcome);
        report.show(&label(test), &outcome)?;
        report.line(&format!("Regenerate it with: {}", self.gen_command(test)))?;

        let folder = self.folder_for(test);
        let cannot_save =
            |cause| Error::io(&format!("save the case in {}", folder.display()), cause);
        let original = tester.latest_failure(outcome)?;
        original
            .save(&folder, "case", self.job)
            .map_err(cannot_save)?;
        let mut saved = "case.in";
        if matches!(
            original.outcome.verdict,
            Verdict::WrongAnswer | Verdict::RuntimeError(_)
        ) {
            let shrunk = tester.shrink(test, &original, &mut report)?;
            let small = shrunk.smallest.unwrap_or(original);
            small
                .save(&folder, "small", self.job)
                .map_err(cannot_save)?;
            saved = "small.in, and the original case.in,";
            report.show(
                &format!("shrunk to {} bytes", small.input.len()),
                &small.outcome,
            )?;
            small.show_texts(&mut report)?;
            if shrunk.ran_out_of_time {
                report.line("Shrinking ran out of time, so a smaller input may fail too.")?;
            }
        }
        report.line(&format!(
            "Saved {saved} in {}; fixedset test --command replays the folder",
            folder.display()
        ))?;
        report.finish()
    }

    fn gen_command(&self, test: &Test) -> String {
        let Test {
            kind, size, seed, ..
        } = test;
        let against = match kind.pattern {
            Pattern::Collisions => self.against.as_str(),
            _ => "",
        };
        let task = self.job.name();
        format!(
            "fixedset gen {task} --kind {} --size {size} --seed {seed}{against}",
            kind.name
        )
    }

    fn folder_for(&self, test: &Test) -> PathBuf {
        let task = self.job.name().replace(" --format ", "-");
        let name = format!("{task}-{}-{}-{}", test.kind.name, test.size, test.seed);
        Path::new("stress-failures").join(name)
    }
}

fn label(test: &Test) -> String {
    format!("{}, size {}, seed {}", test.kind.name, test.size, test.seed)
}
